// SPDX-License-Identifier: GPL-2.0-only
#include "timing.h"

const char *const auxlcd_timing_names[AUXLCD_TIMINGS] = {
	[AUXLCD_TIMING_STANDARD]	= "standard",
	[AUXLCD_TIMING_FAST]		= "fast",
	[AUXLCD_TIMING_SLOW]		= "slow",
	[AUXLCD_TIMING_WS0010]		= "ws0010",
};

const struct auxlcd_delays auxlcd_delays[AUXLCD_TIMINGS] = {
	/* HD44780U and KS0066U with the slowest oscillator allowed, 190 kHz */
	[AUXLCD_TIMING_STANDARD]	= { 56, 61, 2200, 40000 },
	/* the usual modules, at 250 kHz or more */
	[AUXLCD_TIMING_FAST]		= { 40, 46, 1640, 40000 },
	/* SPLC780D over its whole temperature range */
	[AUXLCD_TIMING_SLOW]		= { 100, 100, 4100, 40000 },
	/* Its sheet lists no time for short instructions, so borrow "fast". */
	[AUXLCD_TIMING_WS0010]		= { 40, 46, 6200, 500000 },
};
