/* SPDX-License-Identifier: GPL-2.0-only */
/* Leaving a box to another program that has written in it. */
#ifndef LCDCTL_STEP_BACK_H
#define LCDCTL_STEP_BACK_H

#include "text/box.h"

/**
 * struct step_back - whose text is in a box
 * @enabled: the box is looked at
 * @patience: for how many nanoseconds another's text may stand unchanged
 * @ours: a digest of the box as we left it, or 0
 * @theirs: a digest of the box as it was last seen, if that differed
 * @until: when @patience with that runs out
 */
struct step_back {
	bool enabled;
	u64 patience;
	u64 ours;
	u64 theirs;
	u64 until;
};

/* Ask this before drawing: the time until which the box is another's, or 0 if it is ours. */
u64 step_back_until(struct step_back *step_back, const struct box *box, u64 now);

/* Call this after drawing. */
void step_back_note_ours(struct step_back *step_back, const struct box *box);

#endif
