/* SPDX-License-Identifier: GPL-2.0-only */
/* Widgets side by side. */
#ifndef LCDCTL_ROW_H
#define LCDCTL_ROW_H

#include "widgets/widget.h"

/*
 * It sets the place and the width of each of its @pieces: the fixed width, or what a text
 * needs, or a share of what is left. Pieces keep their own height and alignment. Together
 * they are aligned in the row's box, and cut at its edge.
 */
struct row {
	struct widget widget;
	struct widget *pieces;
};

void row_init(struct row *row, const struct box *box);

/* @width is 0, or the cells that @piece gets whatever it needs. */
void row_add(struct row *row, struct widget *piece, unsigned int width);

#endif
