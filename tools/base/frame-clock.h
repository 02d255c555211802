/* SPDX-License-Identifier: GPL-2.0-only */
/* The clock and the end of a command that runs until Ctrl-C. */
#ifndef LCDCTL_FRAME_CLOCK_H
#define LCDCTL_FRAME_CLOCK_H

#include "base/options.h"

extern const struct option_spec opt_interval, opt_count;

#define NS_PER_SECOND	1000000000ULL
#define NEVER		(~0ULL)

/* The range of every time that the user gives. */
#define SECONDS_LEAST	0.001
#define SECONDS_MOST	86400

/**
 * struct frame_clock - when the frames of a command are due
 * @interval: nanoseconds between them
 * @due: when the last one was
 * @rounds: how many rounds are left, or 0 for no end
 */
struct frame_clock {
	u64 interval;
	u64 due;
	long rounds;
};

/* An option that is given in seconds, in nanoseconds. */
u64 option_duration(const struct args *args, const struct option_spec *spec, double unset);

/* Take --interval, or else @seconds, and --count. Calls exit_on_signal(NULL). */
void frame_clock_start(struct frame_clock *clock, const struct args *args, double seconds);

/* Go on to the next frame, and return when it is due or sleep until then. */
u64 frame_clock_next(struct frame_clock *clock);
void frame_clock_wait(struct frame_clock *clock);

/* Count a finished round, and say whether another follows. */
bool frame_clock_again(struct frame_clock *clock);

/*
 * Make Ctrl-C, SIGTERM and SIGHUP call @cleanup, if any, from the handler. Then the first
 * kills the program, and the others end it with status 0. An update is one write(), so
 * none is torn.
 */
void exit_on_signal(void (*cleanup)(int number));

/* Put those signals off, around work that must not stop half-way. */
void defer_signals(bool defer);

u64 monotonic_ns(void);
void sleep_until(u64 deadline);

/* Whether @fd, which may be -1, has input before @deadline. Deferred signals act here. */
bool wait_for_input(int fd, u64 deadline);

#endif
