// SPDX-License-Identifier: GPL-2.0-only
/* The options that say how often something is repeated, and how many times. */

#include <limits.h>

#include "base/base.h"
#include "commands/options/options.h"

const struct option_spec opt_interval = { 'i', "--interval", "SECONDS", "the time between frames" };
const struct option_spec opt_count = { 'n', "--count", "N", "stop after N rounds, not at Ctrl-C" };

u64 option_duration(const struct args *args, const struct option_spec *spec, double unset)
{
	double seconds = option_real(args, spec, unset);

	if (seconds < SECONDS_LEAST || seconds > SECONDS_MOST)
		fail_usage("%s takes from %g to %d seconds", spec->name, SECONDS_LEAST, SECONDS_MOST);
	return seconds * NS_PER_SECOND;
}

void frame_clock_start(struct frame_clock *clock, const struct args *args, double seconds)
{
	clock->interval = option_duration(args, &opt_interval, seconds);
	clock->rounds = option_integer(args, &opt_count, 1, INT_MAX, 0);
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
