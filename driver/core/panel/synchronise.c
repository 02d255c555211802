// SPDX-License-Identifier: GPL-2.0-only
/* Getting in step with controllers whose state is not known. */
#include "panel.h"

/* The waits that the datasheets ask for when initialising by instruction. */
#define FIRST_SYNC_US		4100
#define LATER_SYNC_US		100
#define WS0010_SYNC_ZEROS	5
#define WS0010_SUPPLY_US	500

#define WAKE			(HD44780_FUNCTION | HD44780_FUNCTION_8_BIT)
#define FOUR_WIRES		HD44780_FUNCTION
#define PAD			HD44780_SET_DDRAM

/* Function Sets with these reach the relatives' extended registers, and clear them. */
#define US2066_EXTENSION	BIT(1)
#define KS0073_EXTENSION	BIT(2)

/*
 * Pulses that get in step from any state, by the number of wires; 0 ends each list.
 * The datasheets' way takes every panel through 8-bit mode, where open DB0-DB3 set
 * the relatives' extension bits and grounded ones turn the second line off.
 */
static const u8 thorough_pulses[2][5] = {
	{ WAKE, WAKE, WAKE, FOUR_WIRES },
	{ WAKE, WAKE, WAKE },
};

/*
 * A panel that is in step on four wires takes these as Set Address, 0x83 and 0x82.
 * One that is half a byte out reads 0x38, and then follows the datasheets' way. So
 * does one on eight wires that has fallen into 4-bit mode, whichever half it is at.
 */
static const u8 gentle_pulses[2][9] = {
	{ PAD, WAKE, PAD, WAKE, PAD, WAKE, PAD, FOUR_WIRES },
	{ PAD, WAKE, PAD, PAD, WAKE, PAD, WAKE },
};

static void sync_pulse(struct auxlcd_controller *ctl, u8 byte, u32 microseconds)
{
	auxlcd_instruct_timed(ctl, byte, true, microseconds);
}

/* Wait longer than usual, so that a chip slower than its timing still gets to polling. */
static void sync_instruct(struct auxlcd_controller *ctl, u8 instruction)
{
	auxlcd_instruct_timed(ctl, instruction, false, LATER_SYNC_US);
}

/* The first WAKE gets longer: it may complete a Return Home, or be the first since power-on. */
static void sync_pulses(struct auxlcd_controller *ctl, const u8 *pulse, u8 function)
{
	u32 wait = FIRST_SYNC_US;

	for (; *pulse; pulse++) {
		if (*pulse == WAKE) {
			sync_pulse(ctl, WAKE | function, wait);
			wait = LATER_SYNC_US;
		} else {
			sync_pulse(ctl, *pulse, LATER_SYNC_US);
		}
	}
}

static void sync_thoroughly(struct auxlcd_controller *ctl, u8 function_set)
{
	sync_pulses(ctl, thorough_pulses[ctl->bus->eight_bit], function_set);
	sync_instruct(ctl, function_set);
	sync_instruct(ctl, (function_set & ~KS0073_EXTENSION) | US2066_EXTENSION);
	sync_instruct(ctl, function_set | KS0073_EXTENSION);
	sync_instruct(ctl, function_set);
}

static void sync_gently(struct auxlcd_controller *ctl, u8 function_set, u8 control)
{
	/*
	 * Hide the cursor, which would follow the addresses of gentle_pulses. A panel that is
	 * out of step may execute either half of this instruction, so wait after both.
	 */
	sync_pulse(ctl, HD44780_CONTROL | control, LATER_SYNC_US);
	if (!ctl->bus->eight_bit)
		sync_pulse(ctl, (HD44780_CONTROL | control) << 4, LATER_SYNC_US);

	sync_pulses(ctl, gentle_pulses[ctl->bus->eight_bit], function_set);
	/* To other controllers this bit is the font, so it is harmless only in two-line mode. */
	if (function_set & HD44780_FUNCTION_TWO_LINES)
		sync_instruct(ctl, function_set | KS0073_EXTENSION);
	sync_instruct(ctl, function_set);
}

void auxlcd_hd44780_synchronise(struct auxlcd_controller *ctl, u8 control,
				enum auxlcd_sync_kind kind)
{
	auxlcd_controller_reset_lines(ctl);
	if (kind == AUXLCD_SYNC_THOROUGH)
		sync_thoroughly(ctl, ctl->function_set);
	else
		sync_gently(ctl, ctl->function_set, control);
}

/* A WS0010 takes a new line count or font only with the display off. */
void auxlcd_ws0010_synchronise(struct auxlcd_controller *ctl, u8 control,
			       enum auxlcd_sync_kind kind)
{
	u8 function_set = ctl->function_set;
	u32 home = ctl->delays->clear;
	int i;

	(void)control;
	auxlcd_controller_reset_lines(ctl);
	if (ctl->bus->eight_bit) {
		if (kind == AUXLCD_SYNC_THOROUGH)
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
	if (kind != AUXLCD_SYNC_UNSEEN)
		sync_instruct(ctl, HD44780_CONTROL);
	sync_instruct(ctl, function_set);
	auxlcd_instruct_timed(ctl, WS0010_TEXT_MODE_POWER_ON, false, WS0010_SUPPLY_US);
}

/* Whole bytes cannot be out of step. */
void auxlcd_aip31068_synchronise(struct auxlcd_controller *ctl, u8 control,
				 enum auxlcd_sync_kind kind)
{
	(void)control;
	(void)kind;
	sync_instruct(ctl, ctl->function_set);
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
 * @kind: how much may be done to a panel that was healthy all along
 *
 * The chips keep their memories and end in increment mode; their address and
 * shift are unknown.
 */
void auxlcd_controller_synchronise(struct auxlcd_controller *ctl, u8 function, u8 control,
				   enum auxlcd_sync_kind kind)
{
	ctl->function_set = HD44780_FUNCTION | function;
	if (ctl->bus->eight_bit)
		ctl->function_set |= HD44780_FUNCTION_8_BIT;

	ctl->polling = false;
	ctl->family->synchronise(ctl, control, kind);
	sync_instruct(ctl, HD44780_CONTROL | control);
	sync_instruct(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	if (ctl->bus->readable)
		try_polling(ctl);
}
