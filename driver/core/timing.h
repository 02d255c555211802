/* SPDX-License-Identifier: GPL-2.0-only */
/* How long each family of controllers takes. */
#ifndef AUXLCD_CORE_TIMING_H
#define AUXLCD_CORE_TIMING_H

#include "types.h"

enum auxlcd_timing {
	AUXLCD_TIMING_STANDARD,
	AUXLCD_TIMING_FAST,
	AUXLCD_TIMING_SLOW,
	AUXLCD_TIMING_WS0010,
	AUXLCD_TIMINGS
};

/* In microseconds. Return Home takes as long as Clear. */
struct auxlcd_delays {
	u32 instruction;
	u32 data;
	u32 clear;
	u32 power_on;
};

extern const char *const auxlcd_timing_names[AUXLCD_TIMINGS];
extern const struct auxlcd_delays auxlcd_delays[AUXLCD_TIMINGS];

#endif
