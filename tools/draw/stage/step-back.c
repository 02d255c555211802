// SPDX-License-Identifier: GPL-2.0-only
/* Leaving a box to another program that has written in it. */

#include "draw/stage/stage.h"

#define FNV_BASIS	0xcbf29ce484222325
#define FNV_PRIME	0x100000001b3

static u64 digest(const struct box *box)
{
	struct display_cells screen;
	u64 sum = FNV_BASIS;

	display_read_shared(box->display, &screen);
	for (unsigned int row = box->row; row < box->row + box->height; row++) {
		for (unsigned int column = box->column; column < box->column + box->width; column++)
			sum = (sum ^ screen.cell[row][column]) * FNV_PRIME;
	}
	return sum;
}

u64 step_back_until(struct step_back *step_back, const struct box *box, u64 now)
{
	u64 seen;

	if (!step_back->ours)
		return 0;
	seen = digest(box);
	if (seen == step_back->ours)
		return 0;
	if (seen != step_back->theirs)
		step_back->until = now + step_back->patience;
	step_back->theirs = seen;
	return step_back->until;
}

void step_back_note_ours(struct step_back *step_back, const struct box *box)
{
	if (step_back->enabled)
		step_back->ours = digest(box);
	step_back->theirs = 0;
}
