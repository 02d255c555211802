// SPDX-License-Identifier: GPL-2.0-only
/* Getting in step with controllers whose state is not known. */
#include "controller.h"

/* The waits that the datasheets ask for when initialising by instruction. */
#define FIRST_SYNC_US		4100
#define LATER_SYNC_US		100
#define WS0010_SYNC_ZEROS	5

static void sync_pulse(struct auxlcd_controller *ctl, u8 byte, u32 microseconds)
{
	auxlcd_instruct_timed(ctl, byte, true, microseconds);
}

/*
 * Three pulses of 0x3 reach 8-bit mode from any state; at worst the first one
 * completes Return Home. But a healthy four-wire panel would take the first two
 * as 0x33, and drop to one line. So a live one gets its own line count as the
 * second nibble. From then on the pull-ups on D0-D3 keep it at two lines.
 */
static void sync_hd44780(struct auxlcd_controller *ctl, u8 function, bool live)
{
	u8 wake = HD44780_FUNCTION | HD44780_FUNCTION_8_BIT | function;

	sync_pulse(ctl, wake, FIRST_SYNC_US);
	if (live && !ctl->bus->eight_bit) {
		/* The spare low bits keep this from being half of a slow instruction. */
		sync_pulse(ctl, function << 4 | wake, LATER_SYNC_US);
		sync_pulse(ctl, wake, LATER_SYNC_US);
	}
	sync_pulse(ctl, wake, LATER_SYNC_US);
	sync_pulse(ctl, wake, LATER_SYNC_US);
	if (!ctl->bus->eight_bit)
		sync_pulse(ctl, HD44780_FUNCTION, LATER_SYNC_US);
}

/* With time to spare, so that a chip slower than its timing gets as far as polling. */
static void sync_instruct(struct auxlcd_controller *ctl, u8 instruction)
{
	auxlcd_instruct_timed(ctl, instruction, false, LATER_SYNC_US);
}

/* A WS0010 takes a new line count or font only with the display off. */
static void sync_ws0010(struct auxlcd_controller *ctl, u8 function_set, bool live)
{
	u32 home = auxlcd_delays[ctl->timing].clear;
	int i;

	if (ctl->bus->eight_bit) {
		if (!live)
			sync_instruct(ctl, HD44780_CONTROL);
		sync_pulse(ctl, function_set, home);
		sync_instruct(ctl, function_set);
		sync_instruct(ctl, function_set);
	} else {
		/* Five zeros reset its count of nibbles. */
		for (i = 0; i < WS0010_SYNC_ZEROS; i++)
			sync_pulse(ctl, 0, LATER_SYNC_US);
		sync_pulse(ctl, function_set, home);
	}
	sync_instruct(ctl, HD44780_CONTROL);
	sync_instruct(ctl, function_set);
	sync_instruct(ctl, WS0010_TEXT_MODE_POWER_ON);
}

/* Floating lines cannot echo two addresses that differ in nearly every bit. */
static void try_polling(struct auxlcd_controller *ctl)
{
	static const u8 addresses[] = { 0x1a, 0x45 };
	unsigned int chip, i;
	u8 wrong = 0;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		sync_instruct(ctl, HD44780_SET_DDRAM | addresses[i]);
		for (chip = 0; ctl->all & BIT(chip); chip++)
			wrong |= auxlcd_read_status(ctl, chip) ^ addresses[i];
	}
	ctl->polling = !wrong;
	ctl->busy_stuck = wrong == HD44780_STATUS_BUSY;
}

/**
 * auxlcd_controller_synchronise() - get in step with the chips, whatever their state
 * @ctl: the controllers
 * @function: the line count and font to set
 * @control: the display control bits to set
 * @live: the panel probably shows text in that mode, which must not flicker
 *
 * The chips keep their memories and end in increment mode; their address and
 * shift are unknown.
 */
void auxlcd_controller_synchronise(struct auxlcd_controller *ctl, u8 function, u8 control,
				   bool live)
{
	u8 function_set = HD44780_FUNCTION | function;

	if (ctl->bus->eight_bit)
		function_set |= HD44780_FUNCTION_8_BIT;

	ctl->polling = false;
	auxlcd_controller_lower_lines(ctl);
	if (ctl->timing == AUXLCD_TIMING_WS0010) {
		sync_ws0010(ctl, function_set, live);
	} else {
		sync_hd44780(ctl, function, live);
		sync_instruct(ctl, function_set);
	}
	sync_instruct(ctl, HD44780_CONTROL | control);
	sync_instruct(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	if (ctl->bus->readable)
		try_polling(ctl);
}
