// SPDX-License-Identifier: GPL-2.0-only
/*
 * The voltage across an ST7032's panel is
 *
 *	V0 = gain of the follower * supply * (contrast + 36) / 100
 *
 * and the follower is off after a reset, which leaves the panel blank.
 */
#include "panel.h"

#define ST7032_FUNCTION_TABLE_1		BIT(0)
#define ST7032_FUNCTION_DOUBLE_HEIGHT	BIT(2)

/* Instruction table 1, whose codes mean shifts and CGRAM addresses in table 0. */
#define ST7032_BIAS_1_5_183_HZ		0x14
#define ST7032_POWER			0x50
#define ST7032_POWER_BOOSTER		BIT(2)
#define ST7032_FOLLOWER			0x60
#define ST7032_FOLLOWER_ON		BIT(3)
#define ST7032_CONTRAST_LOW		0x70

#define ST7032_MAX_CONTRAST		63
#define ST7032_CONTRAST_OFFSET		36
#define ST7032_MAX_V0_MV		7000
#define ST7032_MAX_BOOSTED_MV		3500
#define ST7032_FOLLOWER_SETTLE_US	200000

static const u16 gain_percent[ST7032_MAX_RATIO + 1] = { 100, 125, 150, 180, 200, 250, 300, 375 };

/* The booster doubles the supply, so it must stay off at 5 V. */
static bool needs_booster(u32 millivolts)
{
	return millivolts <= ST7032_MAX_BOOSTED_MV;
}

/* The highest contrast that keeps V0 within @v0_mv; 0 if none does. */
static u8 contrast_within(const struct auxlcd_st7032_supply *supply, u32 v0_mv)
{
	u32 sum = v0_mv * 100 * 100 / (gain_percent[supply->ratio] * supply->millivolts);

	if (sum < ST7032_CONTRAST_OFFSET)
		return 0;
	if (sum > ST7032_CONTRAST_OFFSET + ST7032_MAX_CONTRAST)
		return ST7032_MAX_CONTRAST;

	return sum - ST7032_CONTRAST_OFFSET;
}

/* With these the usual voltage is in the middle of the contrast's range. */
u32 auxlcd_st7032_default_ratio(u32 millivolts)
{
	return needs_booster(millivolts) ? 4 : 1;
}

/* The level of the contrast file that comes nearest to @v0_mv from below. */
u8 auxlcd_st7032_level(const struct auxlcd_st7032_supply *supply, u32 v0_mv)
{
	return contrast_within(supply, v0_mv) * ST7032_LEVELS_PER_STEP;
}

static void st7032_instruct(struct auxlcd_controller *ctl, u8 instruction)
{
	auxlcd_instruct(ctl, ctl->all, instruction);
}

/*
 * The contrast takes two instructions. In this order the value between them is never
 * above both the old and the new one. Table 1 must be selected.
 */
static void st7032_send_contrast(struct auxlcd_controller *ctl, u8 level)
{
	u8 limit = contrast_within(&ctl->supply, ST7032_MAX_V0_MV);
	u8 contrast = level / ST7032_LEVELS_PER_STEP;
	u8 high, low;

	if (contrast > limit)
		contrast = limit;

	low = ST7032_CONTRAST_LOW | (contrast & 0x0f);
	high = ST7032_POWER | contrast >> 4;
	if (needs_booster(ctl->supply.millivolts))
		high |= ST7032_POWER_BOOSTER;

	if (level > ctl->contrast) {
		st7032_instruct(ctl, low);
		st7032_instruct(ctl, high);
	} else {
		st7032_instruct(ctl, high);
		st7032_instruct(ctl, low);
	}
}

void auxlcd_st7032_set_contrast(struct auxlcd_controller *ctl, u8 level)
{
	st7032_instruct(ctl, ctl->function_set | ST7032_FUNCTION_TABLE_1);
	st7032_send_contrast(ctl, level);
	st7032_instruct(ctl, ctl->function_set);
}

void auxlcd_st7032_synchronise(struct auxlcd_controller *ctl, u8 control,
			       enum auxlcd_sync_kind kind)
{
	bool starting = kind == AUXLCD_SYNC_THOROUGH;

	(void)control;

	/* On other controllers that bit is the 5x10 font, which this one lacks. */
	ctl->function_set &= ~ST7032_FUNCTION_DOUBLE_HEIGHT;

	st7032_instruct(ctl, ctl->function_set | ST7032_FUNCTION_TABLE_1);
	/* Other software may have left a ratio that is too high for our contrast. */
	if (starting)
		st7032_instruct(ctl, ST7032_FOLLOWER);
	st7032_instruct(ctl, ST7032_BIAS_1_5_183_HZ);
	st7032_send_contrast(ctl, ctl->contrast);
	st7032_instruct(ctl, ST7032_FOLLOWER | ST7032_FOLLOWER_ON | ctl->supply.ratio);

	/* In a repair the follower is most likely on already, and frames must not wait. */
	if (starting)
		auxlcd_instruct_timed(ctl, ctl->function_set, false, ST7032_FOLLOWER_SETTLE_US);
	else
		st7032_instruct(ctl, ctl->function_set);
}
