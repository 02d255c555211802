// SPDX-License-Identifier: GPL-2.0-only
/* The LED drivers that light the boards with I2C inside. Blinking shows as its average. */
#include <linux/math.h>
#include <linux/string.h>

#include "sim.h"

enum { PCA_MODE1, PCA_MODE2, PCA_PWM0, PCA_GRPPWM = 6, PCA_GRPFREQ, PCA_LEDOUT, PCA_LAST = 12 };
#define PCA_SLEEP		0x10	/* in MODE1 */
#define PCA_ALLCALL		0x01
#define PCA_INVRT		0x10	/* in MODE2 */
#define PCA_AUTO_INCREMENT	0x80	/* in the control byte, above the range and the address */

enum { SGM_CONTROL, SGM_BLINK_DUTY = 2, SGM_MODES = 4, SGM_CURRENT = 6 };
#define SGM_RESET		0x07
#define SGM_RESET_NS		200000
#define SGM_STEPS		192	/* of 0.125 mA; the register holds one less */

enum { SN_SHUTDOWN, SN_CURRENT = 3, SN_PWM, SN_UPDATE = 7, SN_ENABLES = 0x1d, SN_RESET = 0x2f };
#define SN_RUNNING		0x20
#define SN_RUNNING_MASK		0x21

static bool is_pca9633(const struct sim *sim)
{
	return sim->settings.light == SIM_PCA9633 || sim->settings.light == SIM_PCA9633_MONO;
}

static u8 pca9633_level(const struct sim_light_chip *chip, unsigned int output)
{
	unsigned int duty = chip->reg[PCA_PWM0 + output];
	const u8 by_state[] = { 0, SIM_FULL, duty, duty * chip->reg[PCA_GRPPWM] / SIM_FULL };
	u8 level = by_state[chip->reg[PCA_LEDOUT] >> 2 * output & 3];

	if (chip->reg[PCA_MODE1] & PCA_SLEEP)
		return 0;
	return chip->reg[PCA_MODE2] & PCA_INVRT ? SIM_FULL - level : level;
}

/* The register that the control byte points at. It then moves on as that byte says. */
static u8 *pca9633_access(struct sim_light_chip *chip)
{
	static const struct {
		u8 first, last;
	} ranges[] = { { 0, PCA_LAST }, { 2, 5 }, { 6, 7 }, { 2, 7 } };
	unsigned int address = chip->pointer & 0x0f, range = chip->pointer >> 5 & 3;
	unsigned int next = (address + 1) % (PCA_LAST + 1);

	if (address == ranges[range].last)
		next = ranges[range].first;
	if (chip->pointer & PCA_AUTO_INCREMENT)
		chip->pointer = (chip->pointer & 0xf0) | next;
	return &chip->reg[address];
}

static u8 sgm31323_level(const struct sim_light_chip *chip, unsigned int output)
{
	unsigned int steps = min(chip->reg[SGM_CURRENT + output] + 1, SGM_STEPS);
	unsigned int level = DIV_ROUND_CLOSEST(steps * SIM_FULL, SGM_STEPS);
	unsigned int mode = chip->reg[SGM_MODES] >> 2 * output & 3;

	if (mode < 2)
		return mode ? level : 0;
	return level * chip->reg[SGM_BLINK_DUTY + mode - 2] / 256;
}

/* Duties and enables count only from the next write to the update register. */
static void sn3193_update(struct sim_light_chip *chip)
{
	chip->updated_duty = chip->reg[SN_ENABLES] & BIT(0) ? chip->reg[SN_PWM] : 0;
}

static void show_light_chip(struct sim *sim)
{
	const struct sim_light_chip *chip = &sim->light_chip;
	u8 level[SIM_LIGHTS] = { };

	switch (sim->settings.light) {
	case SIM_PCA9633:
		for (unsigned int i = 0; i < 3; i++)
			level[SIM_BLUE - i] = pca9633_level(chip, i);
		break;
	case SIM_PCA9633_MONO:
		level[SIM_BACKLIGHT] = pca9633_level(chip, 0);
		break;
	case SIM_SGM31323:
		for (unsigned int i = 0; i < 3; i++)
			level[SIM_RED + i] = sgm31323_level(chip, i);
		break;
	case SIM_SN3193:
		if ((chip->reg[SN_SHUTDOWN] & SN_RUNNING_MASK) == SN_RUNNING)
			level[SIM_BACKLIGHT] = chip->updated_duty;
		break;
	case SIM_DFROBOT:
		memcpy(&level[SIM_RED], &chip->reg[1], 3);
		break;
	}

	for (enum sim_light light = SIM_BACKLIGHT; light < SIM_LIGHTS; light++)
		sim_set_light(sim, light, level[light]);
}

/* The state at power-on, in which each is dark. */
void sim_light_chip_reset(struct sim *sim)
{
	static const struct sim_light_chip fresh[SIM_LIGHT_CHIPS] = {
		[SIM_PCA9633] = {
			.pointer = PCA_AUTO_INCREMENT,
			.reg = { 0x11, 0x05, [PCA_GRPPWM] = 0xff, [9] = 0xe2, 0xe4, 0xe8, 0xe0 },
		},
		[SIM_SGM31323].reg = { [SGM_BLINK_DUTY] = 1, 1, [SGM_CURRENT] = 0x4f, 0x4f, 0x4f },
		[SIM_SN3193].reg = { [SN_SHUTDOWN] = 0x01, [SN_ENABLES] = 0x07 },
	};

	sim->light_chip = fresh[is_pca9633(sim) ? SIM_PCA9633 : sim->settings.light];
	show_light_chip(sim);
}

/* The current at full duty that an SN3193 is set to; 0 for other chips. */
u32 sim_light_chip_current_ua(const struct sim *sim)
{
	static const u32 by_code[] = { 42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500 };

	if (sim->settings.light != SIM_SN3193)
		return 0;
	return by_code[sim->light_chip.reg[SN_CURRENT] >> 2 & 7];
}

bool sim_light_chip_answers(const struct sim *sim, u16 address)
{
	const u8 *reg = sim->light_chip.reg;

	if (is_pca9633(sim) && reg[PCA_MODE1] & PCA_ALLCALL && address == reg[PCA_LAST] >> 1)
		return true;
	return sim->settings.light != SIM_NO_LIGHT_CHIP && address == sim->settings.light_address;
}

static void write_light_register(struct sim *sim, u8 byte, u64 now)
{
	struct sim_light_chip *chip = &sim->light_chip;
	u32 kind = sim->settings.light;
	u8 address = chip->pointer;

	chip->reg[address] = byte;
	if (kind == SIM_SN3193 && address == SN_UPDATE)
		sn3193_update(chip);
	if (kind == SIM_SN3193 && address == SN_RESET)
		sim_light_chip_reset(sim);
	if (kind == SIM_SGM31323 && address == SGM_CONTROL && (byte & SGM_RESET) == SGM_RESET) {
		sim_light_chip_reset(sim);
		chip->ready_ns = now + SGM_RESET_NS;
	}
}

/* @index counts the bytes of the message. Only the PCA9633 is known to take more than two. */
void sim_light_chip_write(struct sim *sim, u8 byte, unsigned int index, u64 now)
{
	struct sim_light_chip *chip = &sim->light_chip;

	if (now < chip->ready_ns)
		sim->panel.count[SIM_WHILE_BUSY]++;
	else if (!index)
		chip->pointer = byte;
	else if (is_pca9633(sim))
		*pca9633_access(chip) = byte;
	else if (index == 1)
		write_light_register(sim, byte, now);
	else
		sim->panel.count[SIM_FORBIDDEN]++;
	show_light_chip(sim);
}

u8 sim_light_chip_read(struct sim *sim)
{
	if (!is_pca9633(sim))
		return 0xff;
	return *pca9633_access(&sim->light_chip);
}
