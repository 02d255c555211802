/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps the glass right, in short steps. auxlcd_paint() may come between any two. */
#ifndef AUXLCD_CORE_REPAIR_H
#define AUXLCD_CORE_REPAIR_H

#include "shadow.h"

enum auxlcd_repair_mode {
	AUXLCD_REPAIR_FOREGROUND,	/* the user waits for it, and may see it */
	AUXLCD_REPAIR_BACKGROUND,	/* it must not be seen */
};

enum auxlcd_repair_stage {
	AUXLCD_REPAIR_DONE,
	AUXLCD_REPAIR_SETTLE,
	AUXLCD_REPAIR_MODES,
	AUXLCD_REPAIR_SHIFT,
	AUXLCD_REPAIR_MEMORY,
};

/**
 * struct auxlcd_repair - how far a repair has come; all zero at first
 * @stage: its next step
 * @address: the next address to restore, in the last stage
 * @background: it must not be seen, even if an OLED's line count then stays wrong
 * @damaged: it has found damage, which it can only on a readable bus
 * @count: how many repairs have found damage
 */
struct auxlcd_repair {
	enum auxlcd_repair_stage stage;
	unsigned int address;
	bool background;
	bool damaged;
	unsigned int count;
};

void auxlcd_repair_begin(struct auxlcd_repair *repair, enum auxlcd_repair_mode mode);

/* A step may leave the cursor hidden. */
int auxlcd_repair_step(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow);

static inline bool auxlcd_repairing(const struct auxlcd_repair *repair)
{
	return repair->stage != AUXLCD_REPAIR_DONE;
}

/* In these stages the address counter moves, and a cursor would move with it. */
static inline bool auxlcd_repair_hides_cursor(const struct auxlcd_repair *repair)
{
	return repair->stage == AUXLCD_REPAIR_SHIFT || repair->stage == AUXLCD_REPAIR_MEMORY;
}

static inline void auxlcd_repair_cancel(struct auxlcd_repair *repair)
{
	repair->stage = AUXLCD_REPAIR_DONE;
}

#endif
