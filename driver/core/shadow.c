// SPDX-License-Identifier: GPL-2.0-only
#include "panel.h"

/* DDRAM has gaps, which depend on the line count. */
bool auxlcd_panel_has_address(const struct auxlcd_painter *painter, unsigned int address)
{
	unsigned int line = HD44780_ADDRESSES;

	if (address < HD44780_SET_DDRAM)
		return true;
	if (painter->function & HD44780_FUNCTION_TWO_LINES)
		line = HD44780_SECOND_LINE;

	return address < AUXLCD_RAM_END && (address & (line - 1)) < painter->line_cells;
}

void auxlcd_panel_seek(struct auxlcd_painter *painter, unsigned int chip, u8 address)
{
	if (painter->sent[chip].address != address)
		auxlcd_instruct(&painter->ctl, BIT(chip), address);
	painter->sent[chip].address = address;
}

/* Where the counter goes from the end of a line differs between controllers. */
static u8 next_address(const struct auxlcd_painter *painter, u8 address)
{
	unsigned int next = address + 1;

	if (next % HD44780_SECOND_LINE && auxlcd_panel_has_address(painter, next))
		return next;

	return AUXLCD_UNKNOWN_ADDRESS;
}

void auxlcd_panel_store(struct auxlcd_painter *painter, unsigned int chip, u8 address, u8 value)
{
	auxlcd_panel_seek(painter, chip, address);
	auxlcd_write_ram(&painter->ctl, BIT(chip), value);
	painter->sent[chip].ram[address] = value;
	painter->sent[chip].address = next_address(painter, address);
}

u8 auxlcd_panel_fetch(struct auxlcd_painter *painter, unsigned int chip, u8 address)
{
	auxlcd_panel_seek(painter, chip, address);
	painter->sent[chip].address = next_address(painter, address);

	return auxlcd_read_ram(&painter->ctl, chip);
}

void auxlcd_panel_control(struct auxlcd_painter *painter, unsigned int chip, u8 control)
{
	if (painter->sent[chip].control != control)
		auxlcd_instruct(&painter->ctl, BIT(chip), HD44780_CONTROL | control);
	painter->sent[chip].control = control;
}

/* Go the shorter way round. Even the longest is about as quick as Return Home. */
void auxlcd_panel_shift(struct auxlcd_painter *painter, unsigned int shift)
{
	unsigned int period = painter->line_cells;
	unsigned int left = (shift + period - painter->shift) % period;
	bool go_left = left <= period / 2;
	unsigned int steps = go_left ? left : period - left;

	while (steps--)
		auxlcd_instruct(&painter->ctl, painter->ctl.all,
				go_left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	painter->shift = shift;
}

void auxlcd_panel_forget_addresses(struct auxlcd_painter *painter)
{
	unsigned int chip;

	for (chip = 0; chip < painter->chips; chip++)
		painter->sent[chip].address = AUXLCD_UNKNOWN_ADDRESS;
}

/* The only way to a known shift. */
void auxlcd_panel_home(struct auxlcd_painter *painter)
{
	auxlcd_instruct(&painter->ctl, painter->ctl.all, HD44780_HOME);
	auxlcd_panel_forget_addresses(painter);
	painter->shift = 0;
}

/* Get in step, with the cursor hidden. Only a @live display stays on. */
void auxlcd_panel_synchronise(struct auxlcd_painter *painter, bool live)
{
	u8 control = live ? painter->control & HD44780_CONTROL_DISPLAY : 0;
	unsigned int chip;

	auxlcd_controller_synchronise(&painter->ctl, painter->function, control, live);
	auxlcd_panel_forget_addresses(painter);
	for (chip = 0; chip < painter->chips; chip++)
		painter->sent[chip].control = control;
}

static u8 cursor_address(const struct auxlcd_painter *painter)
{
	return HD44780_SET_DDRAM | painter->cursor % HD44780_ADDRESSES;
}

/* Only the chip that holds the cursor shows one. */
u8 auxlcd_panel_wanted_control(const struct auxlcd_painter *painter, unsigned int chip)
{
	if (painter->cursor / HD44780_ADDRESSES == (int)chip &&
	    auxlcd_panel_has_address(painter, cursor_address(painter)))
		return painter->control;

	return painter->control & ~HD44780_CONTROL_ANY_CURSOR;
}

void auxlcd_panel_show_cursor(struct auxlcd_painter *painter)
{
	unsigned int chip;

	for (chip = 0; chip < painter->chips; chip++) {
		u8 control = auxlcd_panel_wanted_control(painter, chip);

		if (control & HD44780_CONTROL_ANY_CURSOR)
			auxlcd_panel_seek(painter, chip, cursor_address(painter));
		auxlcd_panel_control(painter, chip, control);
	}
}

int auxlcd_panel_finish(struct auxlcd_painter *painter)
{
	int error = auxlcd_controller_finish(&painter->ctl);

	if (error)
		auxlcd_painter_forget(painter);

	return error;
}
