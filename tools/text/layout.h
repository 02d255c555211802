/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines laid out as the rows of a box. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "text/cell-row.h"
#include "text/slots.h"

/* A long line goes on in the next row. */
#define LAYOUT_WRAP	BIT(0)
/* What does not fit moves: wrapped text upwards, and other rows each along itself. */
#define LAYOUT_SCROLL	BIT(1)
/* The box has the last rows, not the first. */
#define LAYOUT_FOLLOW	BIT(2)
/* Moving text does not pause at its start. */
#define LAYOUT_NO_PAUSE	BIT(3)

/*
 * A row, perhaps wider than the box, with its cells in the order that they have on the glass.
 * One that is read @from_right starts there. It has scrolled by @steps, at first 0.
 */
struct layout_row {
	u32 *cell;
	size_t length;
	bool from_right;
	size_t steps;
};

/* At least one row, and more than the box has only if they move up. @width counts end spaces. */
struct layout {
	struct layout_row *row;
	size_t count;
	size_t width;
};

/* Fill @layout anew from lines that have newlines between them. */
void layout_make(struct layout *layout, const struct box *box, unsigned int flags,
		 struct slots *slots, const u32 *ch, size_t length);
void layout_free(struct layout *layout);

#endif
