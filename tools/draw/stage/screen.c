// SPDX-License-Identifier: GPL-2.0-only
/* Screens, and whose turn it is. The highest priority shows, and equals take turns. */

#include <sys/param.h>

#include "draw/stage/stage.h"

static bool is_ready(const struct screen *screen, u64 now)
{
	return screen->ready && now >= screen->rests_until;
}

u64 screens_rest_end(const struct screen *first, u64 now)
{
	u64 end = NEVER;

	for (const struct screen *screen = first; screen; screen = screen->next)
		if (screen->ready && screen->rests_until > now)
			end = MIN(end, screen->rests_until);
	return end;
}

static bool goes_before(const struct screen *screen, const struct screen *other)
{
	if (screen->priority != other->priority)
		return screen->priority > other->priority;
	return screen->pops_up && screen->queued_at < other->queued_at;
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
		if (is_ready(screen, now) && (!best || goes_before(screen, best)))
			best = screen;
	}
	if (!best || best->pops_up)
		return best;

	for (screen = first; screen; screen = screen->next) {
		if (screen->has_turn && screen->priority == best->priority)
			last = screen;
	}
	if (last && last->left && is_ready(last, now))
		return last;

	if (last) {
		best = screens_next(first, last, true, now);
		*wrapped = !comes_after(best, last);
	}
	screens_give_turn(first, best);
	return best;
}
