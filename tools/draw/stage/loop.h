/* SPDX-License-Identifier: GPL-2.0-only */
/* The one poll() loop: files, deadlines, and the signals that end the program. */
#ifndef LCDCTL_LOOP_H
#define LCDCTL_LOOP_H

#include <poll.h>

#include "base/base.h"

/**
 * struct event - a file to watch, a deadline, or both
 * @fd: the file, or -1
 * @mask: what to ask poll() for
 * @due: the deadline, or NEVER, which it becomes when it passes
 * @ready: during @handle, what poll() said; 0 if only the deadline has passed
 * @handle: may change, add or remove any event, but must not block
 * @context: its argument
 * @next: in the loop's list
 *
 * The owner may set @fd, @mask and @due at any time.
 */
struct event {
	int fd;
	short mask;
	u64 due;
	short ready;
	void (*handle)(void *context);
	void *context;
	struct event *next;
};

/**
 * struct loop - all zero is an empty one
 * @events: the newest first, which is the order in which they are handled
 * @cursor: the next one to be handled
 * @persistent: keep running even when there is nothing to wait for
 * @quit: ends loop_run(), once the events that are ready or due have been handled
 */
struct loop {
	struct event *events;
	struct event *cursor;
	bool persistent;
	bool quit;
};

/* @event starts with no file, a mask of POLLIN and no deadline. */
void loop_add(struct loop *loop, struct event *event, void (*handle)(void *context), void *context);
void loop_remove(struct loop *loop, struct event *event);

/* A handler for an event whose context is the loop. */
void loop_quit(void *loop);

/* Return the signal that ended it (SIGINT, SIGTERM or SIGHUP), or 0. */
int loop_run(struct loop *loop);

#endif
