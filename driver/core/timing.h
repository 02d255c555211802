/* SPDX-License-Identifier: GPL-2.0-only */
/* The families of controllers that a user can choose between. family.c describes them. */
#ifndef AUXLCD_CORE_TIMING_H
#define AUXLCD_CORE_TIMING_H

enum auxlcd_timing {
	AUXLCD_TIMING_STANDARD,
	AUXLCD_TIMING_FAST,
	AUXLCD_TIMING_SLOW,
	AUXLCD_TIMING_WS0010,
	AUXLCD_TIMINGS
};

extern const char *const auxlcd_timing_names[AUXLCD_TIMINGS];

#endif
