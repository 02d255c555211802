// SPDX-License-Identifier: GPL-2.0-only
/* Times, in nanoseconds on the monotonic clock. */

#include <errno.h>
#include <sys/param.h>

#include "base/base.h"

u64 monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

struct timespec to_timespec(u64 ns)
{
	return (struct timespec){ .tv_sec = ns / NS_PER_SECOND, .tv_nsec = ns % NS_PER_SECOND };
}

void sleep_until(u64 deadline)
{
	struct timespec until = to_timespec(deadline);

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR)
		;
}

u64 next_beat(u64 last, u64 interval, u64 now)
{
	return MAX(last + interval, now);
}
