/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that say how often something is repeated, and how many times. */
#ifndef LCDCTL_OPTIONS_FRAME_CLOCK_H
#define LCDCTL_OPTIONS_FRAME_CLOCK_H

#include "base/clock.h"
#include "commands/options/args.h"

extern const struct option_spec opt_interval, opt_count;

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

/* Take --interval, or else @seconds, and --count. From now on a signal ends the program. */
void frame_clock_start(struct frame_clock *clock, const struct args *args, double seconds);

/* Sleep until the next frame is due. */
void frame_clock_wait(struct frame_clock *clock);

/* Count a finished round, and say whether another follows. */
bool frame_clock_again(struct frame_clock *clock);

#endif
