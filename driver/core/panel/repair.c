// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise can change anything in a controller, and without RW nothing can be asked
 * of it. So a repair sends again all that it should hold. That leaves a healthy
 * panel as it is, because nothing is cleared first.
 *
 * A periodic repair saves the bus by skipping most of what nobody can see. It notes
 * those bytes, and the frame that brings one into use sends it again.
 */
#include "panel.h"

/* Each periodic repair restores one slice whole, so that all bytes get their turn. */
#define SLICE_SIZE	16
#define SLICES		((AUXLCD_RAM_END - HD44780_SET_CGRAM) / SLICE_SIZE)

void auxlcd_repair_begin(struct auxlcd_repair *repair, enum auxlcd_repair_mode mode)
{
	repair->stage = AUXLCD_REPAIR_SETTLE;
	repair->mode = mode;
	repair->damaged = false;
	if (mode == AUXLCD_REPAIR_PERIODIC)
		repair->turn = (repair->turn + 1) % SLICES;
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
	else if (repair->mode != AUXLCD_REPAIR_FOREGROUND)
		kind = AUXLCD_SYNC_UNSEEN;
	auxlcd_shadow_synchronise(shadow, shadow->control & HD44780_CONTROL_DISPLAY, kind);
}

static void restore_shift(struct auxlcd_shadow *shadow)
{
	unsigned int shift = shadow->shift;

	auxlcd_shadow_home(shadow);
	auxlcd_shadow_shift(shadow, shift);
}

static void restore_byte(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow,
			 unsigned int chip, u8 address)
{
	struct auxlcd_chip_state *sent = &shadow->sent[chip];

	if (!shadow->ctl.polling) {
		auxlcd_shadow_store(shadow, chip, address, sent->ram[address]);
	} else if (auxlcd_shadow_verify(shadow, chip, address)) {
		auxlcd_set_remove(&sent->skipped, address);
	} else {
		auxlcd_shadow_store(shadow, chip, address, sent->ram[address]);
		/* A read is valid only after Set Address or another read. */
		sent->address = AUXLCD_UNKNOWN_ADDRESS;
		repair->damaged = true;
	}
}

static bool repair_skips(const struct auxlcd_repair *repair,
			 const struct auxlcd_address_set *in_use, unsigned int address)
{
	return repair->mode == AUXLCD_REPAIR_PERIODIC && !auxlcd_set_has(in_use, address) &&
	       (address - HD44780_SET_CGRAM) / SLICE_SIZE != repair->turn;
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
	unsigned int left = step_addresses(&shadow->ctl);
	struct auxlcd_address_set in_use;
	unsigned int chip, address;

	auxlcd_shadow_find_in_use(shadow, &in_use);
	if (shadow->ctl.polling)
		auxlcd_shadow_forget_addresses(shadow);

	/* Stop only at a byte that is due, as a step that sends nothing still costs a round. */
	for (address = repair->address; address < AUXLCD_RAM_END; address++) {
		if (!auxlcd_shadow_has_address(shadow, address))
			continue;

		if (repair_skips(repair, &in_use, address)) {
			for (chip = 0; chip < shadow->chips; chip++)
				auxlcd_set_add(&shadow->sent[chip].skipped, address);
			shadow->any_skipped = true;
			continue;
		}

		if (!left--)
			break;
		for (chip = 0; chip < shadow->chips; chip++)
			restore_byte(repair, shadow, chip, address);
	}
	repair->address = address;
}

/* For the end of a frame: send the bytes that repairs have skipped, and that are now in use. */
void auxlcd_repair_catch_up(struct auxlcd_shadow *shadow)
{
	struct auxlcd_address_set in_use;
	unsigned int chip, address;

	if (!shadow->any_skipped)
		return;

	auxlcd_shadow_find_in_use(shadow, &in_use);
	for (chip = 0; chip < shadow->chips; chip++) {
		const struct auxlcd_chip_state *sent = &shadow->sent[chip];

		for (address = HD44780_SET_CGRAM; address < AUXLCD_RAM_END; address++) {
			if (auxlcd_set_has(&in_use, address) &&
			    auxlcd_set_has(&sent->skipped, address))
				auxlcd_shadow_store(shadow, chip, address, sent->ram[address]);
		}
	}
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
