/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of config.txt's model sections, such as [pi4], a Raspberry Pi obeys. */
#ifndef LCDCTL_SETUP_MODEL_H
#define LCDCTL_SETUP_MODEL_H

#include <stdbool.h>

/**
 * struct model - a kind of Raspberry Pi
 * @filter: the name of its own section
 * @product: what follows "Raspberry Pi " in its device tree
 * @family: the filter of the model whose sections it obeys too, or NULL
 */
struct model {
	const char *filter;
	const char *product;
	const char *family;
};

/* Both give NULL for none. */
const struct model *model_find(const char *filter);
const struct model *model_of_this_machine(void);

bool model_obeys(const struct model *model, const struct model *section);

#endif
