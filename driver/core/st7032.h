/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7032, which makes the voltage for its own glass. */
#ifndef AUXLCD_CORE_ST7032_H
#define AUXLCD_CORE_ST7032_H

#include "family.h"

#define ST7032_MAX_RATIO	7
#define ST7032_LEVELS_PER_STEP	4
#define ST7032_USUAL_V0_MV	4500

/**
 * struct auxlcd_st7032_supply - what the voltage depends on, beside the contrast
 * @millivolts: the module's supply, 3300 or 5000
 * @ratio: the setting of the voltage follower, up to ST7032_MAX_RATIO
 */
struct auxlcd_st7032_supply {
	u32 millivolts;
	u32 ratio;
};

u32 auxlcd_st7032_default_ratio(u32 millivolts);
u8 auxlcd_st7032_level(const struct auxlcd_st7032_supply *supply, u32 v0_mv);
void auxlcd_st7032_synchronise(struct auxlcd_controller *ctl, u8 control,
			       enum auxlcd_sync_kind kind);
void auxlcd_st7032_set_contrast(struct auxlcd_controller *ctl, u8 level);

#endif
