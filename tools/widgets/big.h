/* SPDX-License-Identifier: GPL-2.0-only */
/* Digits two or four rows high. */
#ifndef LCDCTL_BIG_H
#define LCDCTL_BIG_H

#include "widgets/text.h"

/**
 * struct big - the largest form that has room and slots, down to plain digits
 * @widget: its box
 * @line: what to enlarge; fill it with text_set() or text_set_string()
 * @narrow: use no form that is wider than a column a digit
 * @width: after a layout, the columns that it needs; if the box has fewer, it shows #s
 * @height: the rows
 * @cell: the result
 */
struct big {
	struct widget widget;
	struct text line;
	bool narrow;
	size_t width;
	unsigned int height;
	u32 cell[AUXLCD_MAX_ROWS][COLUMNS_MAX];
};

void big_init(struct big *big, const struct box *box);

#endif
