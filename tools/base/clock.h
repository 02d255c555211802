/* SPDX-License-Identifier: GPL-2.0-only */
/* Times, in nanoseconds on the monotonic clock. */
#ifndef LCDCTL_CLOCK_H
#define LCDCTL_CLOCK_H

#include <time.h>

#include "core/types.h"

#define NS_PER_SECOND	1000000000ULL
#define NEVER		(~0ULL)

/* The range of every time that the user gives. */
#define SECONDS_LEAST	0.001
#define SECONDS_MOST	86400

u64 monotonic_ns(void);
struct timespec to_timespec(u64 ns);
void sleep_until(u64 deadline);

/* The beat after @last, or @now if that has passed: nothing rushes to catch up after a stall. */
u64 next_beat(u64 last, u64 interval, u64 now);

#endif
