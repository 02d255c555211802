// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why does a panel show nothing? Each test here runs only if those before it pass. So if
 * RW is grounded, the panel gets a single status read. It takes that for Set Address 0x7f,
 * which is harmless, while a read of its memory would overwrite the text.
 */
#include "panel.h"

/* A testable bus has four wires. */
#define WIRED_LINES	0xf0

/* Each line is high once and low once, and always differs from its neighbours. */
static u8 find_shorted_lines(struct auxlcd_controller *ctl)
{
	u8 shorted = auxlcd_sense_data_lines(ctl, 0x50) ^ 0x50;

	return shorted | (auxlcd_sense_data_lines(ctl, 0xa0) ^ 0xa0);
}

/* With RS open, a read only echoes the last byte, which must therefore be no address. */
static bool status_is_address(struct auxlcd_controller *ctl, unsigned int chip, u8 set_address)
{
	auxlcd_instruct(ctl, BIT(chip), HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	return (auxlcd_read_status(ctl, chip) | HD44780_SET_DDRAM) == set_address;
}

/*
 * An open line always reads high, and the panel takes it for high too. That may have kept
 * it in 8-bit mode, or put it out of step. But a Set Address whose halves are equal works
 * in any such state, if it is sent twice. The last of these has D7 low in its second half,
 * for clones whose busy flag never clears.
 */
static struct auxlcd_diagnosis diagnose_status(struct auxlcd_controller *ctl, unsigned int chip)
{
	static const u8 set_addresses[] = { 0x88, 0x99, 0xcc, 0xa2 };
	u8 ever_high = 0, always_high = 0xff, wrong = 0, open;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(set_addresses); i++) {
		u8 status;

		auxlcd_instruct(ctl, BIT(chip), set_addresses[i]);
		auxlcd_instruct(ctl, BIT(chip), set_addresses[i]);
		status = auxlcd_read_status(ctl, chip);
		if (status == 0xff)
			return (struct auxlcd_diagnosis){ .verdict = AUXLCD_VERDICT_SILENT };

		ever_high |= status;
		always_high &= status;
		wrong |= (status ^ set_addresses[i]) & ~HD44780_STATUS_BUSY;
	}
	if (!wrong && status_is_address(ctl, chip, set_addresses[i - 1]))
		return (struct auxlcd_diagnosis){ .verdict = AUXLCD_VERDICT_OK };

	/* A line can be blamed only if others follow the address. */
	open = always_high & (always_high << 4) & WIRED_LINES;
	if (wrong && open && ever_high != always_high)
		return (struct auxlcd_diagnosis){ AUXLCD_VERDICT_STUCK, open };

	return (struct auxlcd_diagnosis){ .verdict = AUXLCD_VERDICT_SILENT };
}

static bool holds_what_is_in_use(struct auxlcd_shadow *shadow, unsigned int chip)
{
	struct auxlcd_address_set in_use;
	unsigned int address;

	auxlcd_shadow_find_in_use(shadow, &in_use);
	for (address = HD44780_SET_CGRAM; address < AUXLCD_RAM_END; address++) {
		if (auxlcd_set_has(&in_use, address) &&
		    !auxlcd_shadow_verify(shadow, chip, address))
			return false;
	}

	return true;
}

static struct auxlcd_diagnosis diagnose_controllers(struct auxlcd_shadow *shadow)
{
	struct auxlcd_diagnosis diagnosis = { .verdict = AUXLCD_VERDICT_OK };
	unsigned int chip;

	auxlcd_controller_settle(&shadow->ctl);
	auxlcd_shadow_synchronise(shadow, shadow->control & HD44780_CONTROL_DISPLAY,
				  AUXLCD_SYNC_UNSEEN);

	for (chip = 0; chip < shadow->chips && diagnosis.verdict == AUXLCD_VERDICT_OK; chip++) {
		diagnosis = diagnose_status(&shadow->ctl, chip);
		if (diagnosis.verdict == AUXLCD_VERDICT_OK && !holds_what_is_in_use(shadow, chip))
			diagnosis.verdict = AUXLCD_VERDICT_WRONG;
	}

	return diagnosis;
}

/**
 * auxlcd_diagnose() - test the lines, the status and the memories of a panel
 * @shadow: a panel on a testable bus, which has been painted, even if that failed
 *
 * The panel needs a repair afterwards.
 *
 * Return: what was found, which is AUXLCD_VERDICT_UNTESTED if the bus failed.
 */
struct auxlcd_diagnosis auxlcd_diagnose(struct auxlcd_shadow *shadow)
{
	struct auxlcd_diagnosis diagnosis = { .verdict = AUXLCD_VERDICT_UNTESTED };
	struct auxlcd_controller *ctl = &shadow->ctl;

	/* A line that is shorted to the supply looks like a loss of power, and fails each start. */
	if (!shadow->started)
		auxlcd_controller_power_on(ctl);
	auxlcd_controller_reset_lines(ctl);

	diagnosis.stuck_lines = find_shorted_lines(ctl);
	if (diagnosis.stuck_lines == WIRED_LINES)
		diagnosis.verdict = AUXLCD_VERDICT_SILENT;	/* a panel with no supply */
	else if (diagnosis.stuck_lines)
		diagnosis.verdict = AUXLCD_VERDICT_STUCK;
	else if (shadow->started)
		diagnosis = diagnose_controllers(shadow);

	if (auxlcd_shadow_finish(shadow))
		diagnosis.verdict = AUXLCD_VERDICT_UNTESTED;

	return diagnosis;
}
