// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise can change anything in a controller, and without RW nothing can be asked
 * of it. So a repair sends again all that it should hold. That leaves a healthy
 * panel as it is, because nothing is cleared first.
 */
#include "panel.h"

/* Addresses in one step, which a frame may have to wait for. */
#define STEP_ADDRESSES	16

/* A panel that is not started needs no repair: the next frame starts it. */
void auxlcd_repair_begin(struct auxlcd_painter *painter)
{
	if (!painter->started)
		return;

	painter->repair.damaged = false;
	painter->repair.stage = AUXLCD_REPAIR_SETTLE;
}

/* A chip that is half a byte out of step, or was reset, reports another address. */
static bool lost_its_place(struct auxlcd_painter *painter, unsigned int chip)
{
	u8 address = painter->sent[chip].address;

	return address >= HD44780_SET_DDRAM &&
	       auxlcd_read_status(&painter->ctl, chip) != address - HD44780_SET_DDRAM;
}

static void restore_modes(struct auxlcd_painter *painter)
{
	unsigned int chip;

	for (chip = 0; chip < painter->chips; chip++) {
		if (painter->ctl.polling && lost_its_place(painter, chip))
			painter->repair.damaged = true;
	}
	auxlcd_panel_synchronise(painter, true);
}

static void restore_shift(struct auxlcd_painter *painter)
{
	unsigned int shift = painter->shift;

	auxlcd_panel_home(painter);
	auxlcd_panel_shift(painter, shift);
}

/* A read is valid only after Set Address or another read, so a write ends the run. */
static void compare_byte(struct auxlcd_painter *painter, unsigned int chip, u8 address)
{
	struct auxlcd_chip_state *sent = &painter->sent[chip];
	u8 meaningful = address < HD44780_SET_DDRAM ? HD44780_CGRAM_DOTS : 0xff;

	if ((auxlcd_panel_fetch(painter, chip, address) ^ sent->ram[address]) & meaningful) {
		auxlcd_panel_store(painter, chip, address, sent->ram[address]);
		sent->address = AUXLCD_UNKNOWN_ADDRESS;
		painter->repair.damaged = true;
	}
}

/* CGRAM comes first, so that text returning after a power cut finds its glyphs. */
static void restore_some_memory(struct auxlcd_painter *painter)
{
	unsigned int address = painter->repair.address, end = address + STEP_ADDRESSES, chip;
	bool compare = painter->ctl.polling;

	if (compare)
		auxlcd_panel_forget_addresses(painter);

	for (; address < end && auxlcd_panel_has_address(painter, address); address++) {
		for (chip = 0; chip < painter->chips; chip++) {
			if (compare)
				compare_byte(painter, chip, address);
			else
				auxlcd_panel_store(painter, chip, address,
						   painter->sent[chip].ram[address]);
		}
	}
	painter->repair.address = end;
}

static void end_repair(struct auxlcd_painter *painter)
{
	unsigned int chip;

	/* Leave an address that the next repair can check. */
	for (chip = 0; chip < painter->chips && painter->ctl.polling; chip++)
		auxlcd_panel_seek(painter, chip, HD44780_SET_DDRAM | HD44780_SECOND_LINE);
	auxlcd_panel_show_cursor(painter);
	painter->repairs += painter->repair.damaged;
	painter->repair.stage = AUXLCD_REPAIR_DONE;
}

/* The cursor is wherever the address counter is, and would be seen to travel. */
static void hide_cursor(struct auxlcd_painter *painter)
{
	unsigned int chip;

	for (chip = 0; chip < painter->chips; chip++)
		auxlcd_panel_control(painter, chip, painter->control & HD44780_CONTROL_DISPLAY);
}

int auxlcd_repair_step(struct auxlcd_painter *painter)
{
	switch (painter->repair.stage) {
	case AUXLCD_REPAIR_SETTLE:
		auxlcd_controller_settle(&painter->ctl);
		painter->repair.stage = AUXLCD_REPAIR_MODES;
		break;
	case AUXLCD_REPAIR_MODES:
		restore_modes(painter);
		painter->repair.stage = AUXLCD_REPAIR_SHIFT;
		break;
	case AUXLCD_REPAIR_SHIFT:
		hide_cursor(painter);
		restore_shift(painter);
		painter->repair.stage = AUXLCD_REPAIR_MEMORY;
		painter->repair.address = HD44780_SET_CGRAM;
		break;
	case AUXLCD_REPAIR_MEMORY:
		hide_cursor(painter);
		restore_some_memory(painter);
		if (painter->repair.address == AUXLCD_RAM_END)
			end_repair(painter);
		break;
	case AUXLCD_REPAIR_DONE:
		return 0;
	}

	return auxlcd_panel_finish(painter);
}
