// SPDX-License-Identifier: GPL-2.0-only
/* The one poll() loop: files, deadlines, and the signals that end the program. */

#include <errno.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/stage/loop.h"

static volatile sig_atomic_t caught;

static void note_signal(int number)
{
	caught = number;
}

void loop_add(struct loop *loop, struct event *event, void (*handle)(void *context), void *context)
{
	*event = (struct event){
		.fd = -1,
		.mask = POLLIN,
		.due = NEVER,
		.handle = handle,
		.context = context,
		.next = loop->events,
	};
	loop->events = event;
}

void loop_remove(struct loop *loop, struct event *event)
{
	struct event **link = &loop->events;

	while (*link && *link != event)
		link = &(*link)->next;
	if (*link)
		*link = event->next;
	if (loop->cursor == event)
		loop->cursor = event->next;
}

void loop_quit(void *loop)
{
	((struct loop *)loop)->quit = true;
}

/* Signals are blocked until the wait begins, so that none comes between the test and the wait. */
static void poll_until(struct pollfd *files, size_t count, u64 deadline)
{
	u64 now = monotonic_ns();
	struct timespec left = to_timespec(MAX(deadline, now) - now);
	const sigset_t *unblocked = defer_signals(true);
	int ready = 0;

	if (!caught)
		ready = ppoll(files, count, deadline == NEVER ? NULL : &left, unblocked);
	if (ready < 0 && errno != EINTR)
		fail("cannot wait for input: %m");
	defer_signals(false);
}

static void poll_events(struct loop *loop, size_t count, u64 deadline)
{
	struct pollfd files[count + 1];
	struct event *event;
	size_t i = 0;

	for (event = loop->events; event; event = event->next) {
		if (event->fd >= 0)
			files[i++] = (struct pollfd){ .fd = event->fd, .events = event->mask };
	}
	poll_until(files, count, deadline);

	i = 0;
	for (event = loop->events; event; event = event->next) {
		if (event->fd >= 0)
			event->ready = files[i++].revents;
	}
}

/* False if there is nothing to wait for. */
static bool wait_for_events(struct loop *loop)
{
	u64 deadline = NEVER;
	size_t files = 0;

	for (struct event *event = loop->events; event; event = event->next) {
		event->ready = 0;
		deadline = MIN(deadline, event->due);
		if (event->fd >= 0)
			files++;
	}
	if (!files && deadline == NEVER && !loop->persistent)
		return false;
	if (files || deadline > monotonic_ns())
		poll_events(loop, files, deadline);
	return true;
}

static void handle_events(struct loop *loop)
{
	u64 now = monotonic_ns();

	loop->cursor = loop->events;
	while (loop->cursor) {
		struct event *event = loop->cursor;
		bool passed = now >= event->due;
		bool ready = event->ready && event->fd >= 0;

		loop->cursor = event->next;
		if (passed)
			event->due = NEVER;
		if (passed || ready)
			event->handle(event->context);
	}
}

int loop_run(struct loop *loop)
{
	/* A command that only draws once is spared the system calls for signals. */
	if (loop->quit) {
		handle_events(loop);
	} else {
		catch_signals(note_signal);
		while (!loop->quit && wait_for_events(loop) && !caught)
			handle_events(loop);
		catch_signals(exit_for_signal);
	}
	loop->quit = false;
	return caught;
}
