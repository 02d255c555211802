// SPDX-License-Identifier: GPL-2.0-only
/* Leaving the rows of a box to another program that has written in them. */

#include <sys/param.h>

#include "draw/stage/stage.h"

static bool is_same(const struct display_cells *a, const struct display_cells *b,
		    const struct box *box, unsigned int row)
{
	return !memcmp(&a->cell[row][box->column], &b->cell[row][box->column],
		       box->width * sizeof(u32));
}

static void copy(u32 *to, const u32 *from, const struct box *box)
{
	memcpy(to + box->column, from + box->column, box->width * sizeof(*to));
}

unsigned int step_back_look(struct step_back *step_back, const struct box *box, u64 now)
{
	struct display_cells seen;
	unsigned int rows = 0;

	if (!step_back->enabled)
		return 0;
	display_read_shared(box->display, &seen);
	for (unsigned int row = box->row; row < box->row + box->height; row++) {
		bool borrowed = step_back->borrowed & BIT(row);

		if (is_same(&seen, &step_back->ours, box, row)) {
			if (!borrowed)
				step_back->until[row] = 0;
			continue;
		}
		if (borrowed || !step_back->until[row] || !is_same(&seen, &step_back->theirs, box, row))
			step_back->until[row] = now + step_back->patience;
		copy(step_back->theirs.cell[row], seen.cell[row], box);
		step_back->borrowed &= ~BIT(row);
		rows |= BIT(row);
	}
	return rows;
}

unsigned int step_back_apply(struct step_back *step_back, const struct box *box,
			     struct canvas *canvas, bool borrows, u64 now, u64 *due)
{
	unsigned int ours = 0, borrowed = step_back->borrowed;

	step_back->borrowed = 0;
	for (unsigned int row = box->row; row < box->row + box->height; row++) {
		if (now >= step_back->until[row]) {
			ours |= BIT(row);
		} else if (borrows) {
			ours |= BIT(row);
			step_back->borrowed |= BIT(row);
		} else {
			*due = MIN(*due, step_back->until[row]);
			for (unsigned int i = 0; i < COLUMNS_MAX; i++)
				canvas->cell[row][i] = CANVAS_UNUSED;
			if (borrowed & BIT(row))
				copy(canvas->cell[row], step_back->theirs.cell[row], box);
		}
	}
	return ours;
}

void step_back_note_ours(struct step_back *step_back, const struct box *box, unsigned int rows)
{
	struct display_cells seen;

	if (!step_back->enabled)
		return;
	display_read_shared(box->display, &seen);
	for (unsigned int row = box->row; row < box->row + box->height; row++) {
		if (!(rows & BIT(row)))
			continue;
		copy(step_back->ours.cell[row], seen.cell[row], box);
		if (!(step_back->borrowed & BIT(row)))
			step_back->until[row] = 0;
	}
}
