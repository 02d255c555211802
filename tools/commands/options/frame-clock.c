// SPDX-License-Identifier: GPL-2.0-only
/* The options that say how often something is repeated, and how many times. */

#include "base/base.h"
#include "commands/options/options.h"

struct frame_options frame_options;

const struct option_spec opt_interval = {
	'i', "--interval", "SECONDS", "the time between frames", .duration = &frame_options.interval
};
const struct option_spec opt_count = {
	'n', "--count", "N", "stop after N rounds, not at Ctrl-C",
	.integer = &frame_options.count, .least = 1
};

void frame_clock_start(struct frame_clock *clock, double seconds)
{
	clock->interval = frame_options.interval ?: (u64)(seconds * NS_PER_SECOND);
	clock->rounds = frame_options.count;
	clock->due = monotonic_ns();
	catch_signals(exit_for_signal);
}

void frame_clock_wait(struct frame_clock *clock)
{
	clock->due = next_beat(clock->due, clock->interval, monotonic_ns());
	sleep_until(clock->due);
}

bool frame_clock_again(struct frame_clock *clock)
{
	return !clock->rounds || --clock->rounds;
}
