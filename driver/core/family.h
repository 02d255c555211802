/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between families of controllers. */
#ifndef AUXLCD_CORE_FAMILY_H
#define AUXLCD_CORE_FAMILY_H

#include "charset/charset.h"
#include "timing.h"
#include "types.h"

struct auxlcd_controller;

/* In microseconds. Return Home takes as long as Clear. */
struct auxlcd_delays {
	u32 instruction;
	u32 data;
	u32 clear;
	u32 power_on;
};

enum auxlcd_sync_kind {
	AUXLCD_SYNC_THOROUGH,	/* the panel shows nothing worth keeping */
	AUXLCD_SYNC_GENTLE,	/* it is probably healthy, and must stay so */
	AUXLCD_SYNC_UNSEEN,	/* as that, and an OLED must not blink either */
};

/**
 * struct auxlcd_family - controllers that are driven alike
 * @delays: how long they take
 * @line_cells: the addresses in each line of DDRAM, in two-line mode
 * @rom: their usual character ROM
 * @no_glyph_aliases: codes 8 to 15 may be characters of that, and not the glyphs again
 * @cyrillic_bits: the bits of Function Set that select a Cyrillic ROM, if any do
 * @synchronise: from any state, get in step and set the function. @control is what
 *	the display control bits should stay meanwhile
 * @set_contrast: change the contrast to @level, from 0 to 255; NULL if VO is a pin
 */
struct auxlcd_family {
	struct auxlcd_delays delays;
	unsigned int line_cells;
	enum auxlcd_rom rom;
	bool no_glyph_aliases;
	u8 cyrillic_bits;
	void (*synchronise)(struct auxlcd_controller *ctl, u8 control, enum auxlcd_sync_kind kind);
	void (*set_contrast)(struct auxlcd_controller *ctl, u8 level);
};

/* Those with a parallel bus, which the driver cannot tell apart. */
extern const struct auxlcd_family auxlcd_families[AUXLCD_TIMINGS];
/* Those that take whole bytes. */
extern const struct auxlcd_family auxlcd_aip31068;
extern const struct auxlcd_family auxlcd_st7032;

#endif
