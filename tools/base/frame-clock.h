/* SPDX-License-Identifier: GPL-2.0-only */
/* The clock and the end of a command that runs until Ctrl-C. */
#ifndef LCDCTL_PACE_H
#define LCDCTL_PACE_H

#include "options.h"

/**
 * struct pace - when the frames of a command are due
 * @interval: nanoseconds between them
 * @due: when the last one was
 * @rounds: how many rounds are left, or 0 for no end
 */
struct pace {
	u64 interval;
	u64 due;
	long rounds;
};

/* Take --interval, or else @seconds, and --count. Calls exit_on_signal(NULL). */
void pace_start(struct pace *pace, const struct args *args, double seconds);

/* Sleep until the next frame is due. */
void pace_wait(struct pace *pace);

/* Count a finished round, and say whether another follows. */
bool pace_again(struct pace *pace);

/*
 * Make Ctrl-C, SIGTERM and SIGHUP end the program with status 0, after calling
 * @cleanup, if any, from the handler. An update is one write(), so none is torn.
 */
void exit_on_signal(void (*cleanup)(void));

/* Put those signals off, around work that must not stop half-way. */
void defer_signals(bool defer);

u64 monotonic_ns(void);
void sleep_until(u64 deadline);

#endif
