/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines laid out as the rows of a box, and how far those that do not fit have moved. */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "text/box.h"
#include "text/cell-row.h"
#include "text/line-buffer.h"
#include "text/spelling.h"

/* A long line goes on in the next row. */
#define LAYOUT_WRAP	BIT(0)
/* What does not fit moves: wrapped text upwards, and other rows each along itself. */
#define LAYOUT_SCROLL	BIT(1)
/* The box has the last rows, not the first. */
#define LAYOUT_FOLLOW	BIT(2)
/* Moving text does not pause at its start. */
#define LAYOUT_NO_PAUSE	BIT(3)

/* The blank cells between the end of a moving row and its start. */
#define LAYOUT_GAP	4

/**
 * struct layout_row - a row, perhaps wider than the box
 * @cell: its cells, in the order that they have on the glass
 * @length: how many there are
 * @from_right: it is read, and so starts, at the right
 * @steps: how many steps it has been there for
 */
struct layout_row {
	u32 *cell;
	size_t length;
	bool from_right;
	size_t steps;
};

/**
 * struct layout - a text in a box; all but the first two start as zero
 * @box: where it goes
 * @flags: LAYOUT_* bits
 * @row: its rows
 * @count: how many there are; once it is set, at least one
 * @used: rows of the box that ever had text, and so are ours to blank
 * @steps: as for a row, for the text as a whole
 */
struct layout {
	struct box box;
	unsigned int flags;
	struct layout_row *row;
	size_t count;
	unsigned int used;
	size_t steps;
};

/* Take the first @length characters of @lines. A row that stays keeps its place. */
void layout_set(struct layout *layout, const struct line_buffer *lines, size_t length);

/* The first line of @source alone, however wide. False if it is empty. */
bool layout_one_row(const struct box *box, struct text_source *source, struct cell_row *row);

bool layout_moves(const struct layout *layout);

/* The steps until all of it has been seen and is back at its start. */
size_t layout_round(const struct layout *layout);

/* How many of those its widest row has made. */
size_t layout_progress(const struct layout *layout);
void layout_step(struct layout *layout);
void layout_rewind(struct layout *layout);

void layout_send(struct layout *layout);

#endif
