/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of Raspberry Pi: which sections, such as [pi4], each obeys, and its pins. */
#ifndef LCDCTL_MODEL_H
#define LCDCTL_MODEL_H

#include "core/types.h"

/* Sets of GPIOs. */
#define GPIO(n)			(1ULL << (n))
#define GPIOS(first, last)	(2 * GPIO(last) - GPIO(first))
#define HEADER_GPIOS		GPIOS(0, 27)

/**
 * struct model - a kind of Raspberry Pi
 * @filter: the name of its own section
 * @product: what follows "Raspberry Pi " in its device tree
 * @family: the filter of the model whose sections it obeys too, or NULL
 * @pins: the GPIOs that can be wired to
 * @unsafe: those of them that some boards of this name lack, or use themselves
 */
struct model {
	const char *filter;
	const char *product;
	const char *family;
	u64 pins, unsafe;
};

/* Both give NULL for none. */
const struct model *model_find(const char *filter);
const struct model *model_of_system(const char *root);

/* Whether the system under @root runs on other hardware than a Pi, as far as can be seen. */
bool is_other_board(const char *root);

bool model_obeys(const struct model *model, const struct model *section);

/* The GPIO at that position of the 40-pin header, or -1. */
int gpio_at_position(long position);

#endif
