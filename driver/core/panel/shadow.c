// SPDX-License-Identifier: GPL-2.0-only
#include "panel.h"

#define MODE_BITS	(HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_5X10)

void auxlcd_shadow_init(struct auxlcd_shadow *shadow, struct auxlcd_bus *bus, unsigned int chips)
{
	auxlcd_controller_init(&shadow->ctl, bus, chips);
	shadow->chips = chips;
}

/* Assume nothing of the panel any more, not even that it kept its power. */
void auxlcd_shadow_forget(struct auxlcd_shadow *shadow)
{
	shadow->started = false;
}

/* DDRAM has gaps, which depend on the line count. */
bool auxlcd_shadow_has_address(const struct auxlcd_shadow *shadow, unsigned int address)
{
	unsigned int line = HD44780_ADDRESSES;

	if (address < HD44780_SET_DDRAM)
		return true;
	if (shadow->function & HD44780_FUNCTION_TWO_LINES)
		line = HD44780_SECOND_LINE;

	return address < AUXLCD_RAM_END && (address & (line - 1)) < shadow->line_cells;
}

void auxlcd_shadow_seek(struct auxlcd_shadow *shadow, unsigned int chip, u8 address)
{
	if (shadow->sent[chip].address != address)
		auxlcd_instruct(&shadow->ctl, BIT(chip), address);
	shadow->sent[chip].address = address;
}

/* Where the counter goes from the end of a line differs between controllers. */
static u8 next_address(const struct auxlcd_shadow *shadow, u8 address)
{
	unsigned int next = address + 1;

	if (next % HD44780_SECOND_LINE && auxlcd_shadow_has_address(shadow, next))
		return next;

	return AUXLCD_UNKNOWN_ADDRESS;
}

void auxlcd_shadow_store(struct auxlcd_shadow *shadow, unsigned int chip, u8 address, u8 value)
{
	auxlcd_shadow_seek(shadow, chip, address);
	auxlcd_write_ram(&shadow->ctl, BIT(chip), value);
	shadow->sent[chip].ram[address] = value;
	auxlcd_set_remove(&shadow->sent[chip].skipped, address);
	shadow->sent[chip].address = next_address(shadow, address);
}

/* Read a byte back, and return whether it is what was sent. */
bool auxlcd_shadow_verify(struct auxlcd_shadow *shadow, unsigned int chip, u8 address)
{
	u8 meaningful = address < HD44780_SET_DDRAM ? HD44780_CGRAM_DOTS : 0xff;
	struct auxlcd_chip_state *sent = &shadow->sent[chip];

	auxlcd_shadow_seek(shadow, chip, address);
	sent->address = next_address(shadow, address);

	return !((auxlcd_read_ram(&shadow->ctl, chip) ^ sent->ram[address]) & meaningful);
}

/* The cells in view, and the glyphs that they show. */
void auxlcd_shadow_find_in_use(const struct auxlcd_shadow *shadow, struct auxlcd_address_set *set)
{
	/* A byte of the set is a slot, and a 5x10 glyph has an even slot and the next. */
	u8 *slots = &set->bits[HD44780_SET_CGRAM / HD44780_SLOT_SIZE];
	unsigned int pair = (shadow->function & MODE_BITS) == HD44780_FUNCTION_5X10;
	unsigned int chip, address;

	*set = shadow->in_view;
	for (chip = 0; chip < shadow->chips; chip++) {
		for (address = HD44780_SET_DDRAM; address < AUXLCD_RAM_END; address++) {
			u8 code = shadow->sent[chip].ram[address];

			if (code >= HD44780_GLYPH_CODES || !auxlcd_set_has(set, address))
				continue;
			slots[code % HD44780_SLOTS] = 0xff;
			slots[(code % HD44780_SLOTS) ^ pair] = 0xff;
		}
	}
}

void auxlcd_shadow_control(struct auxlcd_shadow *shadow, unsigned int chip, u8 control)
{
	if (shadow->sent[chip].control != control)
		auxlcd_instruct(&shadow->ctl, BIT(chip), HD44780_CONTROL | control);
	shadow->sent[chip].control = control;
}

/* Only for a family with set_contrast(). A panel that is not started gets it at the start. */
void auxlcd_shadow_set_contrast(struct auxlcd_shadow *shadow, u8 level)
{
	struct auxlcd_controller *ctl = &shadow->ctl;

	if (shadow->started && ctl->contrast != level)
		ctl->family->set_contrast(ctl, level);
	ctl->contrast = level;
}

/* Go the shorter way round. Even the longest is about as quick as Return Home. */
void auxlcd_shadow_shift(struct auxlcd_shadow *shadow, unsigned int shift)
{
	unsigned int period = shadow->line_cells;
	unsigned int steps = (shift + period - shadow->shift) % period;
	u8 instruction = HD44780_SHIFT_LEFT;

	if (steps > period / 2) {
		steps = period - steps;
		instruction = HD44780_SHIFT_RIGHT;
	}
	while (steps--)
		auxlcd_instruct(&shadow->ctl, shadow->ctl.all, instruction);
	shadow->shift = shift;
}

void auxlcd_shadow_forget_addresses(struct auxlcd_shadow *shadow)
{
	unsigned int chip;

	for (chip = 0; chip < shadow->chips; chip++)
		shadow->sent[chip].address = AUXLCD_UNKNOWN_ADDRESS;
}

/* The shift cannot be read or set, so Return Home is the only way to know it. */
void auxlcd_shadow_home(struct auxlcd_shadow *shadow)
{
	auxlcd_instruct(&shadow->ctl, shadow->ctl.all, HD44780_HOME);
	auxlcd_shadow_forget_addresses(shadow);
	shadow->shift = 0;
}

/* Get in step, and leave the controllers with @control. */
void auxlcd_shadow_synchronise(struct auxlcd_shadow *shadow, u8 control, enum auxlcd_sync_kind kind)
{
	unsigned int chip;

	auxlcd_controller_synchronise(&shadow->ctl, shadow->function, control, kind);
	auxlcd_shadow_forget_addresses(shadow);
	for (chip = 0; chip < shadow->chips; chip++)
		shadow->sent[chip].control = control;
}

/* Bring the panel to a known state: dark, blank, and with empty glyphs. */
void auxlcd_shadow_start(struct auxlcd_shadow *shadow)
{
	unsigned int chip, address;

	if (!shadow->started)
		auxlcd_controller_power_on(&shadow->ctl);
	auxlcd_shadow_synchronise(shadow, 0, AUXLCD_SYNC_THOROUGH);

	/* Some clones leave the address and the shift alone on Clear. */
	auxlcd_instruct(&shadow->ctl, shadow->ctl.all, HD44780_CLEAR);
	auxlcd_shadow_home(shadow);
	for (chip = 0; chip < shadow->chips; chip++) {
		memset(&shadow->sent[chip].ram[HD44780_SET_DDRAM], ' ', HD44780_ADDRESSES);
		memset(&shadow->sent[chip].skipped, 0, sizeof(shadow->sent[chip].skipped));
	}
	shadow->any_skipped = false;

	for (address = HD44780_SET_CGRAM; address < HD44780_SET_DDRAM; address++) {
		for (chip = 0; chip < shadow->chips; chip++)
			auxlcd_shadow_store(shadow, chip, address, 0);
	}
	shadow->started = true;
}

static u8 cursor_address(const struct auxlcd_shadow *shadow)
{
	return HD44780_SET_DDRAM | shadow->cursor % HD44780_ADDRESSES;
}

/* Only the chip that holds the cursor shows one. */
u8 auxlcd_shadow_wanted_control(const struct auxlcd_shadow *shadow, unsigned int chip)
{
	if (shadow->cursor / HD44780_ADDRESSES == (int)chip &&
	    auxlcd_shadow_has_address(shadow, cursor_address(shadow)))
		return shadow->control;

	return shadow->control & ~HD44780_CONTROL_ANY_CURSOR;
}

void auxlcd_shadow_show_cursor(struct auxlcd_shadow *shadow)
{
	unsigned int chip;

	for (chip = 0; chip < shadow->chips; chip++) {
		u8 control = auxlcd_shadow_wanted_control(shadow, chip);

		if (control & HD44780_CONTROL_ANY_CURSOR)
			auxlcd_shadow_seek(shadow, chip, cursor_address(shadow));
		auxlcd_shadow_control(shadow, chip, control);
	}
}

int auxlcd_shadow_finish(struct auxlcd_shadow *shadow)
{
	int error = auxlcd_controller_finish(&shadow->ctl);

	if (error)
		auxlcd_shadow_forget(shadow);

	return error;
}
