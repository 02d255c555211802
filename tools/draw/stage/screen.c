// SPDX-License-Identifier: GPL-2.0-only
/* Screens, and whose turn it is. The highest priority shows, and equals take turns. */

#include "draw/stage/stage.h"

static bool is_ready(const struct screen *screen, u64 now)
{
	return now < screen->ready_until;
}

void screens_give_turn(struct screen *first, struct screen *screen)
{
	for (struct screen *other = first; other; other = other->next) {
		if (other->priority == screen->priority)
			other->has_turn = false;
	}
	screen->has_turn = true;
	screen->left = screen->duration;
}

struct screen *screens_next(struct screen *first, struct screen *from, bool forward, u64 now)
{
	struct screen *screen = from, *found = NULL;

	/* Once round the list: the first that is found is the next, and the last the one before. */
	for (;;) {
		screen = screen->next ? screen->next : first;
		if (screen == from)
			break;
		if (screen->priority == from->priority && is_ready(screen, now))
			found = screen;
		if (found && forward)
			break;
	}
	if (!found && is_ready(from, now))
		return from;
	return found;
}

static bool comes_after(const struct screen *screen, const struct screen *other)
{
	for (other = other->next; other; other = other->next) {
		if (other == screen)
			return true;
	}
	return false;
}

struct screen *screens_choose(struct screen *first, u64 now, bool *wrapped)
{
	struct screen *screen, *best = NULL, *last = NULL;

	for (screen = first; screen; screen = screen->next) {
		if (is_ready(screen, now) && (!best || screen->priority > best->priority))
			best = screen;
	}
	if (!best)
		return NULL;

	for (screen = first; screen; screen = screen->next) {
		if (screen->has_turn && screen->priority == best->priority)
			last = screen;
	}
	if (last && last->left && is_ready(last, now))
		return last;

	if (last) {
		best = screens_next(first, last, true, now);
		*wrapped = !last->pops_up && !comes_after(best, last);
	}
	screens_give_turn(first, best);
	return best;
}
