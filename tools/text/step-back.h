/* SPDX-License-Identifier: GPL-2.0-only */
/* Leaving a box to another program that has written in it. */
#ifndef LCDCTL_STEP_BACK_H
#define LCDCTL_STEP_BACK_H

#include "text/box.h"

/**
 * struct step_back - whose text is in a box
 * @patience: for how many nanoseconds another's text may stand unchanged; 0 to ignore it
 * @ours: a digest of the box as we left it, or 0
 * @theirs: a digest of the box as it was last seen, if that differed
 * @until: when @patience with that runs out
 */
struct step_back {
	u64 patience;
	u64 ours;
	u64 theirs;
	u64 until;
};

/* Ask the first before drawing, and call the second afterwards. */
bool step_back_holds(struct step_back *step_back, const struct box *box);
void step_back_note_ours(struct step_back *step_back, const struct box *box);

#endif
