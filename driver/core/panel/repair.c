// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise can change anything in a controller, and without RW nothing can be asked
 * of it. So a repair sends again all that it should hold. That leaves a healthy
 * panel as it is, because nothing is cleared first.
 */
#include "panel.h"

void auxlcd_repair_begin(struct auxlcd_repair *repair, enum auxlcd_repair_mode mode)
{
	repair->stage = AUXLCD_REPAIR_SETTLE;
	repair->background = mode == AUXLCD_REPAIR_BACKGROUND;
	repair->damaged = false;
}

/* A chip that is half a byte out of step, or was reset, reports another address. */
static bool address_is_wrong(struct auxlcd_shadow *shadow, unsigned int chip)
{
	u8 address = shadow->sent[chip].address;

	if (address < HD44780_SET_DDRAM)
		return false;

	return auxlcd_read_status(&shadow->ctl, chip) != address - HD44780_SET_DDRAM;
}

static void restore_modes(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow)
{
	enum auxlcd_sync_kind kind = AUXLCD_SYNC_GENTLE;
	unsigned int chip;

	for (chip = 0; chip < shadow->chips; chip++) {
		if (shadow->ctl.polling && address_is_wrong(shadow, chip))
			repair->damaged = true;
	}

	if (repair->damaged)
		kind = AUXLCD_SYNC_THOROUGH;
	else if (repair->background)
		kind = AUXLCD_SYNC_UNSEEN;
	auxlcd_shadow_synchronise(shadow, shadow->control & HD44780_CONTROL_DISPLAY, kind);
}

static void restore_shift(struct auxlcd_shadow *shadow)
{
	unsigned int shift = shadow->shift;

	auxlcd_shadow_home(shadow);
	auxlcd_shadow_shift(shadow, shift);
}

/* A read is valid only after Set Address or another read, so a write ends the run. */
static void compare_byte(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow,
			 unsigned int chip, u8 address)
{
	struct auxlcd_chip_state *sent = &shadow->sent[chip];
	u8 meaningful = address < HD44780_SET_DDRAM ? HD44780_CGRAM_DOTS : 0xff;
	u8 held = auxlcd_shadow_fetch(shadow, chip, address);

	if ((held ^ sent->ram[address]) & meaningful) {
		auxlcd_shadow_store(shadow, chip, address, sent->ram[address]);
		sent->address = AUXLCD_UNKNOWN_ADDRESS;
		repair->damaged = true;
	}
}

/* Steps are short because frames and the cursor wait for them. On I2C they take 4 to 12 ms. */
static unsigned int step_addresses(const struct auxlcd_controller *ctl)
{
	if (ctl->bus->quick_repair)
		return 16;

	return ctl->polling ? 4 : 8;
}

/* CGRAM comes first, so that text returning after a power cut finds its glyphs. */
static void restore_some_memory(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow)
{
	unsigned int address = repair->address;
	unsigned int end = address + step_addresses(&shadow->ctl);
	bool compare = shadow->ctl.polling;
	unsigned int chip;

	if (compare)
		auxlcd_shadow_forget_addresses(shadow);

	for (; address < end && auxlcd_shadow_has_address(shadow, address); address++) {
		for (chip = 0; chip < shadow->chips; chip++) {
			if (compare)
				compare_byte(repair, shadow, chip, address);
			else
				auxlcd_shadow_store(shadow, chip, address,
						    shadow->sent[chip].ram[address]);
		}
	}

	/* Skip the gap after a line, where a step would send nothing but still cost a round. */
	while (address < AUXLCD_RAM_END && !auxlcd_shadow_has_address(shadow, address))
		address++;
	repair->address = address;
}

static void end_repair(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow)
{
	unsigned int chip;

	/* Leave an address that the next repair can check. */
	for (chip = 0; chip < shadow->chips && shadow->ctl.polling; chip++)
		auxlcd_shadow_seek(shadow, chip, HD44780_SET_DDRAM | HD44780_SECOND_LINE);
	auxlcd_shadow_show_cursor(shadow);
	if (repair->damaged)
		repair->count++;
	repair->stage = AUXLCD_REPAIR_DONE;
}

/* The cursor is wherever the address counter is, and would be seen to travel. */
static void hide_cursor(struct auxlcd_shadow *shadow)
{
	unsigned int chip;

	for (chip = 0; chip < shadow->chips; chip++)
		auxlcd_shadow_control(shadow, chip, shadow->control & HD44780_CONTROL_DISPLAY);
}

int auxlcd_repair_step(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow)
{
	/* A panel that is not started needs no repair: the next frame starts it. */
	if (!shadow->started)
		repair->stage = AUXLCD_REPAIR_DONE;

	switch (repair->stage) {
	case AUXLCD_REPAIR_SETTLE:
		auxlcd_controller_settle(&shadow->ctl);
		repair->stage = AUXLCD_REPAIR_MODES;
		break;
	case AUXLCD_REPAIR_MODES:
		restore_modes(repair, shadow);
		repair->stage = AUXLCD_REPAIR_SHIFT;
		break;
	case AUXLCD_REPAIR_SHIFT:
		hide_cursor(shadow);
		restore_shift(shadow);
		repair->stage = AUXLCD_REPAIR_MEMORY;
		repair->address = HD44780_SET_CGRAM;
		break;
	case AUXLCD_REPAIR_MEMORY:
		hide_cursor(shadow);
		restore_some_memory(repair, shadow);
		if (repair->address == AUXLCD_RAM_END)
			end_repair(repair, shadow);
		break;
	case AUXLCD_REPAIR_DONE:
		return 0;
	}

	return auxlcd_shadow_finish(shadow);
}
