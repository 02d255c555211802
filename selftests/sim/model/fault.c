// SPDX-License-Identifier: GPL-2.0-only
/*
 * What noise, a loose plug or an earlier program does to a panel. A fault takes
 * no time and is not counted, so the counters still describe the driver alone.
 */
#include "panel.h"

#define RANDOM_FUSE	8	/* a random fault spoils one of this many next pulses */

const char * const sim_fault_names[SIM_FAULTS] = {
	[SIM_EXTRA_PULSE] = "extra_pulse",
	[SIM_STRAY_INSTRUCTION] = "stray_instruction",
	[SIM_LOST_PULSE] = "lost_pulse",
	[SIM_FLIPPED_BIT] = "flipped_bit",
	[SIM_FLIPPED_RAM] = "flipped_ram",
	[SIM_POWER_CUT] = "power_cut",
	[SIM_SCRAMBLE] = "scramble",
	[SIM_UNPLUG] = "unplug",
	[SIM_EIGHT_BIT] = "eight_bit",
	[SIM_FOUR_BIT] = "four_bit",
	[SIM_PENDING_NIBBLE] = "pending_nibble",
	[SIM_DISARM] = "disarm",
};

static void flip_ram(struct sim_chip *chip, u32 value)
{
	unsigned int byte = value % 256, bit = 1U << (value / 256 % 8);

	if (byte < SIM_DDRAM_SIZE)
		chip->ddram[byte] ^= bit;
	else
		chip->cgram[byte % SIM_CGRAM_SIZE] ^= bit;
}

static void set_interface(struct sim_panel *panel, bool eight_bit, bool half, u8 nibble)
{
	for (unsigned int i = 0; i < panel->config.chips; i++) {
		panel->chip[i].eight_bit = eight_bit;
		panel->chip[i].half = half;
		panel->chip[i].pending = nibble & 0x0f;
		panel->chip[i].zeros = 0;
	}
}

static void run_stray(struct sim_chip *chip, bool rs, u8 byte)
{
	sim_chip_execute(chip, rs, byte);
	if (chip->eight_bit)
		chip->half = false;
}

static void scramble(struct sim_chip *chip, u32 *seed)
{
	/* Display off, so that Function Set takes; then each register in turn. */
	static const struct {
		u8 opcode, operand;
	} steps[] = {
		{ 0x08, 0x00 }, { 0x20, 0x1f }, { 0x10, 0x0f }, { 0x08, 0x07 },
		{ 0x04, 0x03 }, { 0x40, 0xbf }, { 0x00, 0x00 },
	};

	for (unsigned int i = 0; i < SIM_DDRAM_SIZE; i++)
		chip->ddram[i] = sim_random(seed);
	for (unsigned int i = 0; i < SIM_CGRAM_SIZE; i++)
		chip->cgram[i] = sim_random(seed);
	for (unsigned int i = 0; steps[i].opcode; i++)
		run_stray(chip, false, steps[i].opcode | (sim_random(seed) & steps[i].operand));

	chip->shift = sim_random(seed) % sim_chip_line_length(chip);
	chip->half = !chip->eight_bit && sim_random(seed) % 2;
	chip->pending = sim_random(seed) % 16;
}

static void cut_power(struct sim_panel *panel, u64 now)
{
	sim_panel_power_on(panel, now);
	for (unsigned int i = 0; i < panel->config.chips; i++) {
		panel->port[i].ready_ns = now;
		panel->port[i].idle_ns = now;
	}
}

static void inject_fault(struct sim_panel *panel, enum sim_fault fault, u32 value, u64 now)
{
	unsigned int index = (value & SIM_E2) && panel->config.chips == 2;
	unsigned int unwired = panel->config.wires == 4 ? panel->pins & SIM_DB & ~SIM_DB_HIGH : 0;

	switch (fault) {
	case SIM_EXTRA_PULSE:
		sim_panel_latch(panel, index, (value & (SIM_DB | SIM_RS)) | unwired);
		break;
	case SIM_STRAY_INSTRUCTION:
		run_stray(&panel->chip[index], value & SIM_RS, value & SIM_DB);
		break;
	case SIM_LOST_PULSE:
		panel->fuse = value + 1;
		panel->spoil = 0;
		break;
	case SIM_FLIPPED_BIT:
		panel->fuse = value / 16 + 1;
		panel->spoil = 1U << (value % 16 % 9);
		break;
	case SIM_FLIPPED_RAM:
		flip_ram(&panel->chip[index], value);
		break;
	case SIM_POWER_CUT:
		cut_power(panel, now);
		break;
	case SIM_SCRAMBLE:
		for (unsigned int i = 0; i < panel->config.chips; i++)
			scramble(&panel->chip[i], &value);
		break;
	case SIM_UNPLUG:
		panel->unplugged = true;
		panel->floating = value;
		break;
	case SIM_EIGHT_BIT:
	case SIM_FOUR_BIT:
	case SIM_PENDING_NIBBLE:
		set_interface(panel, fault == SIM_EIGHT_BIT, fault == SIM_PENDING_NIBBLE, value);
		break;
	default:
		panel->fuse = 0;
		break;
	}
}

void sim_fault(struct sim_panel *panel, enum sim_fault fault, u32 value, u64 now)
{
	u32 count[SIM_COUNTERS];

	memcpy(count, panel->count, sizeof(count));
	inject_fault(panel, fault, value, now);
	memcpy(panel->count, count, sizeof(count));
	sim_visible_notify(panel, now);
}

/* A lost pulse or a flipped bit needs traffic to act on; the rest act at once. */
enum sim_fault sim_fault_random(struct sim_panel *panel, u32 seed, u64 now)
{
	enum sim_fault fault = sim_random(&seed) % SIM_RANDOM_FAULTS;
	unsigned int first_pin = 8 - panel->config.wires;
	u32 value = sim_random(&seed);

	if (fault == SIM_LOST_PULSE)
		value %= RANDOM_FUSE;
	if (fault == SIM_FLIPPED_BIT)
		value = value % RANDOM_FUSE * 16 + first_pin + sim_random(&seed) % (9 - first_pin);
	if (fault == SIM_STRAY_INSTRUCTION)	/* every instruction equally often */
		value = (value & SIM_E2) | ((value & SIM_DB) | 0x80) >> sim_random(&seed) % 8;

	sim_fault(panel, fault, value, now);
	return fault;
}
