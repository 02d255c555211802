// SPDX-License-Identifier: GPL-2.0-only
/* The LED drivers beside the controllers with I2C inside. One that blinks counts as steady. */

#include <sys/param.h>

#include "clients/preload/board.h"

#define FULL	255

enum { PCA_MODE1, PCA_MODE2, PCA_PWM0, PCA_GRPPWM = 6, PCA_GRPFREQ, PCA_LEDOUT, PCA_ALLCALLADR = 12 };
#define PCA_SLEEP		0x10	/* in MODE1 */
#define PCA_INVERT		0x10	/* in MODE2 */
#define PCA_BLINK		0x20
#define PCA_REGISTER		0x0f	/* in the pointer */
#define PCA_INCREMENT		0xe0

enum { SGM_CONTROL, SGM_MODES = 4, SGM_CURRENT = 6 };
#define SGM_RESET		0x07
#define SGM_CURRENT_MAX		191

enum { SN_SHUTDOWN, SN_PWM = 4, SN_UPDATE = 7, SN_ENABLES = 0x1d, SN_RESET = 0x2f };
#define SN_OUTPUTS_ON		0x20	/* in SN_SHUTDOWN */
#define SN_ASLEEP		0x01

#define DFROBOT_RED		1

void light_chip_power_on(struct led_driver *chip)
{
	static const u8 pca9633[] = { 0x11, 0x05, [PCA_GRPPWM] = FULL, [9] = 0xe2, 0xe4, 0xe8, 0xe0 };

	memset(chip->registers, 0, sizeof(chip->registers));
	chip->updated_level = 0;
	if (chip->kind == PCA9633) {
		memcpy(chip->registers, pca9633, sizeof(pca9633));
		chip->pointer = 0x80;
	} else if (chip->kind == SGM31323) {
		memset(&chip->registers[SGM_CURRENT], 0x4f, LIGHT_CHANNELS);
	} else if (chip->kind == SN3193) {
		chip->registers[SN_SHUTDOWN] = SN_ASLEEP;
		chip->registers[SN_ENABLES] = 0x07;
	}
}

/* Outputs 2, 1 and 0 are red, green and blue. A light of one colour is on 0. */
static u8 pca9633_level(const u8 *registers, unsigned int output)
{
	unsigned int duty = registers[PCA_PWM0 + output];
	unsigned int group = registers[PCA_MODE2] & PCA_BLINK ? FULL : registers[PCA_GRPPWM];
	const u8 by_mode[] = { 0, FULL, duty, duty * group / FULL };
	u8 level = by_mode[registers[PCA_LEDOUT] >> 2 * output & 3];

	if (registers[PCA_MODE1] & PCA_SLEEP)
		return 0;
	return registers[PCA_MODE2] & PCA_INVERT ? FULL - level : level;
}

static u8 sgm31323_level(const u8 *registers, unsigned int channel)
{
	if (!(registers[SGM_MODES] >> 2 * channel & 3))
		return 0;
	return (MIN(registers[SGM_CURRENT + channel], SGM_CURRENT_MAX) * FULL + SGM_CURRENT_MAX / 2) /
	       SGM_CURRENT_MAX;
}

static u8 sn3193_level(const struct led_driver *chip)
{
	bool running = (chip->registers[SN_SHUTDOWN] & (SN_OUTPUTS_ON | SN_ASLEEP)) == SN_OUTPUTS_ON;

	return running ? chip->updated_level : 0;
}

static u8 channel_level(const struct led_driver *chip, unsigned int channel)
{
	switch (chip->kind) {
	case PCA9633:
		return pca9633_level(chip->registers, chip->colors - 1 - channel);
	case SGM31323:
		return sgm31323_level(chip->registers, channel);
	case SN3193:
		return sn3193_level(chip);
	default:
		return chip->registers[DFROBOT_RED + channel];
	}
}

/* The register at a PCA9633's pointer, whose top bits choose a range for it to go round in. */
static u8 *access_pca9633(struct led_driver *chip)
{
	static const u8 first[] = { PCA_MODE1, PCA_PWM0, PCA_GRPPWM, PCA_PWM0 };
	static const u8 last[] = { PCA_ALLCALLADR, PCA_GRPPWM - 1, PCA_GRPFREQ, PCA_GRPFREQ };
	unsigned int index = chip->pointer & PCA_REGISTER, range = chip->pointer >> 5 & 3;
	unsigned int next = (index + 1) % (PCA_ALLCALLADR + 1);
	u8 increment = chip->pointer & PCA_INCREMENT;

	if (increment & 0x80)
		chip->pointer = increment | (index == last[range] ? first[range] : next);
	chip->registers[PCA_MODE1] = (chip->registers[PCA_MODE1] & ~PCA_INCREMENT) | increment;
	return &chip->registers[index];
}

static void write_register(struct led_driver *chip, u8 byte)
{
	u8 index = chip->pointer++, *registers = chip->registers;

	registers[index] = byte;
	if (chip->kind == SN3193 && index == SN_UPDATE)
		chip->updated_level = registers[SN_ENABLES] & BIT(0) ? registers[SN_PWM] : 0;
	if ((chip->kind == SN3193 && index == SN_RESET) ||
	    (chip->kind == SGM31323 && index == SGM_CONTROL && (byte & SGM_RESET) == SGM_RESET))
		light_chip_power_on(chip);
}

void light_chip_write(struct led_driver *chip, const u8 *bytes, size_t length,
		      struct emulated_light *light)
{
	for (size_t i = 0; i < length; i++) {
		if (!i)
			chip->pointer = bytes[i];
		else if (chip->kind == PCA9633)
			*access_pca9633(chip) = bytes[i];
		else
			write_register(chip, bytes[i]);
	}
	if (length < 2)
		return;
	*light = (struct emulated_light){ .channels = chip->colors, .dims = true };
	for (unsigned int i = 0; i < chip->colors; i++)
		light->level[i] = channel_level(chip, i);
}

/* Only a PCA9633 can be read. */
u8 light_chip_read(struct led_driver *chip)
{
	return chip->kind == PCA9633 ? *access_pca9633(chip) : 0xff;
}
