/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows of text with fields in braces. */
#ifndef LCDCTL_TEMPLATE_H
#define LCDCTL_TEMPLATE_H

#include "pages/format.h"

/* Some text, and the field that follows it, which at the end of a row is NULL. */
struct part {
	char *literal;
	struct field *field;
	struct format format;
};

/* All zero is an empty one. */
struct template {
	struct part *part;
	size_t count;
};

/* Add a row, or several. Return NULL, or the mistake for the caller to free. */
char *template_add(struct template *template, struct fields *fields, const char *text);

bool template_uses(const struct template *template, const struct field *field);

/* Read its built-in fields, and return when they may next look different. */
u64 template_refresh(const struct template *template, struct fields *fields);

#endif
