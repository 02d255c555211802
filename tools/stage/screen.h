/* SPDX-License-Identifier: GPL-2.0-only */
/* Screens, and whose turn it is. The highest priority shows, and equals take turns. */
#ifndef LCDCTL_SCREEN_H
#define LCDCTL_SCREEN_H

#include "widgets/widget.h"

/**
 * struct screen - widgets that show together
 * @widget: the first of them
 * @priority: it shows only while no screen with a higher one is ready
 * @duration: of its turn, in nanoseconds, or NEVER
 * @repeats: with no equal ready, it still leaves and enters after each @duration
 * @pending: it has nothing to show yet, so the last frame stays; screen_changed() clears this
 * @enter: if set, is called when it comes up, before it is drawn
 * @leave: if set, is called when it goes, before the next one enters
 * @expired: for @leave: its turn has run out, and was not cut short
 * @stage: where it is
 * @ready_until: it is skipped from this time on; this and the rest are private
 * @pops_up: it is no part of a round
 * @has_turn: of its priority, it was the last to show
 * @left: what remains of that turn
 * @next: in the order of turns
 */
struct screen {
	struct widget *widget;
	int priority;
	u64 duration;
	bool repeats;
	bool pending;
	void (*enter)(struct screen *screen);
	void (*leave)(struct screen *screen);
	bool expired;
	struct stage *stage;

	u64 ready_until;
	bool pops_up;
	bool has_turn;
	u64 left;
	struct screen *next;
};

/* These take the first screen of a list. */

/*
 * The screen that is to show at @now, or NULL. If that starts a turn, it gets its duration.
 * *@wrapped is set if it starts a new round as well.
 */
struct screen *screens_choose(struct screen *first, u64 now, bool *wrapped);

/* The nearest ready screen of the same priority, which may be @from itself; or NULL. */
struct screen *screens_next(struct screen *first, struct screen *from, bool forward, u64 now);

void screens_give_turn(struct screen *first, struct screen *screen);

#endif
