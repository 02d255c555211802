// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032's second instruction table, and the voltage that it makes for the panel. */
#include "chip.h"

#define MAX_V0_MV		7000
#define MAX_BOOSTED_SUPPLY_MV	3500

/* V0 by the sheet's formula, which knows no limit. */
u32 sim_st7032_v0_set_mv(const struct sim_chip *chip)
{
	static const u32 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_st7032 *st = &chip->st7032;

	if (!st->follower)
		return 0;
	return gain_percent[st->ratio] * chip->make->supply_mv * (st->contrast + 36) / 10000;
}

/* V0 saturates at VOUT: the supply, which the booster doubles. */
u32 sim_st7032_v0_mv(const struct sim_chip *chip)
{
	u32 vout = chip->make->supply_mv * (chip->st7032.booster ? 2 : 1);
	u32 v0 = sim_st7032_v0_set_mv(chip);

	return v0 < vout ? v0 : vout;
}

/* Runs an instruction of table 1. Returns false for one that both tables share. */
bool sim_st7032_execute(struct sim_chip *chip, u8 byte)
{
	struct sim_st7032 *st = &chip->st7032;
	u32 v0_before = sim_st7032_v0_mv(chip);

	switch (byte & 0xf0) {
	case 0x10:
		st->quarter_bias = byte & 0x08;
		st->oscillator = byte & 0x07;
		break;
	case 0x40:
		st->in_icons = true;
		break;
	case 0x50:
		st->icons_on = byte & 0x08;
		st->booster = byte & 0x04;
		st->contrast = (byte & 0x03) << 4 | (st->contrast & 0x0f);
		if (st->booster && chip->make->supply_mv > MAX_BOOSTED_SUPPLY_MV)
			chip->count[SIM_OVER_VOLTAGE]++;
		break;
	case 0x60:
		st->follower = byte & 0x08;
		st->ratio = byte & 0x07;
		break;
	case 0x70:
		st->contrast = (st->contrast & 0x30) | (byte & 0x0f);
		break;
	default:
		return false;
	}

	if (v0_before <= MAX_V0_MV && sim_st7032_v0_mv(chip) > MAX_V0_MV)
		chip->count[SIM_OVER_VOLTAGE]++;
	return true;
}
