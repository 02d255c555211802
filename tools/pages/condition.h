/* SPDX-License-Identifier: GPL-2.0-only */
/* A page's 'when'. */
#ifndef LCDCTL_CONDITION_H
#define LCDCTL_CONDITION_H

#include "pages/fields.h"

/**
 * struct condition - a test of a field; all zero always holds
 * @field: the field
 * @outcomes: the results of comparing it with @value that pass, as bits
 * @value: as it was written, or NULL if the field only has to be set
 */
struct condition {
	struct field *field;
	unsigned int outcomes;
	char *value;
};

/* Take the comparison that @text starts with, such as ">=", and return its outcomes, or 0. */
unsigned int condition_take_operator(char **text);

/* What to tell the user about a value that may not compare as it was meant to, or NULL. */
const char *condition_doubt(const struct condition *condition);

bool condition_holds(const struct condition *condition);

#endif
