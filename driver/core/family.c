// SPDX-License-Identifier: GPL-2.0-only
#include "panel/panel.h"

const char *const auxlcd_timing_names[AUXLCD_TIMINGS] = {
	[AUXLCD_TIMING_STANDARD]	= "standard",
	[AUXLCD_TIMING_FAST]		= "fast",
	[AUXLCD_TIMING_SLOW]		= "slow",
	[AUXLCD_TIMING_WS0010]		= "ws0010",
};

const struct auxlcd_family auxlcd_families[AUXLCD_TIMINGS] = {
	/* HD44780U and KS0066U with the slowest oscillator allowed, 190 kHz */
	[AUXLCD_TIMING_STANDARD] = {
		.delays = { .instruction = 56, .data = 61, .clear = 2200, .power_on = 40000 },
		.line_cells = HD44780_LINE_CELLS,
		.synchronise = auxlcd_hd44780_synchronise,
	},
	/* The usual boards, at 250 kHz or more */
	[AUXLCD_TIMING_FAST] = {
		.delays = { .instruction = 40, .data = 46, .clear = 1640, .power_on = 40000 },
		.line_cells = HD44780_LINE_CELLS,
		.synchronise = auxlcd_hd44780_synchronise,
	},
	/* SPLC780D over its whole temperature range */
	[AUXLCD_TIMING_SLOW] = {
		.delays = { .instruction = 100, .data = 100, .clear = 4100, .power_on = 40000 },
		.line_cells = HD44780_LINE_CELLS,
		.synchronise = auxlcd_hd44780_synchronise,
	},
	/* Its sheet lists no time for short instructions, so those are from "fast". */
	[AUXLCD_TIMING_WS0010] = {
		.delays = { .instruction = 40, .data = 46, .clear = 6200, .power_on = 500000 },
		.line_cells = WS0010_LINE_CELLS,
		.cyrillic_bits = WS0010_FUNCTION_CYRILLIC,
		.synchronise = auxlcd_ws0010_synchronise,
	},
};

/* At 190 kHz, as "standard". Its sheet asks for 15 ms after power-on, but the boards' for 50. */
const struct auxlcd_family auxlcd_aip31068 = {
	.delays = { .instruction = 56, .data = 61, .clear = 2200, .power_on = 50000 },
	.line_cells = HD44780_LINE_CELLS,
	.synchronise = auxlcd_aip31068_synchronise,
};

/* With the slowest oscillator allowed, 350 kHz */
const struct auxlcd_family auxlcd_st7032 = {
	.delays = { .instruction = 29, .data = 29, .clear = 1200, .power_on = 40000 },
	.line_cells = HD44780_LINE_CELLS,
	.rom = AUXLCD_ROM_ST7032,
	.no_glyph_aliases = true,
	.synchronise = auxlcd_st7032_synchronise,
	.set_contrast = auxlcd_st7032_set_contrast,
};
