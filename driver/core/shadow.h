/* SPDX-License-Identifier: GPL-2.0-only */
/* A record of what the controllers hold, and instructions that keep it true. */
#ifndef AUXLCD_CORE_SHADOW_H
#define AUXLCD_CORE_SHADOW_H

#include "controller.h"

/* Addresses here are indices of auxlcd_chip_state.ram. */
#define AUXLCD_UNKNOWN_ADDRESS	0
#define AUXLCD_RAM_END		(HD44780_SET_DDRAM + HD44780_ADDRESSES)

/**
 * struct auxlcd_chip_state - what one controller has been sent
 * @ram: CGRAM and DDRAM, each byte at the value of the instruction that addresses it
 * @address: where the address counter is in @ram, or 0 if that is not known
 * @control: its HD44780_CONTROL_* bits
 */
struct auxlcd_chip_state {
	u8 ram[HD44780_SET_DDRAM + HD44780_ADDRESSES];
	u8 address;
	u8 control;
};

/**
 * struct auxlcd_shadow - the panel, as far as its host knows it
 * @ctl: the controllers
 * @chips: how many there are
 * @started: the rest is valid
 * @sent: their state
 * @function: the line count and font that they were started with
 * @line_cells: the length of a line in that mode
 * @shift: their shift, less than @line_cells
 * @control: the HD44780_CONTROL_* bits of the last screen
 * @cursor: the place of its cursor
 */
struct auxlcd_shadow {
	struct auxlcd_controller ctl;
	unsigned int chips;
	bool started;
	struct auxlcd_chip_state sent[AUXLCD_MAX_CHIPS];
	u8 function;
	unsigned int line_cells;
	unsigned int shift;
	u8 control;
	int cursor;
};

void auxlcd_shadow_init(struct auxlcd_shadow *shadow, struct auxlcd_bus *bus, unsigned int chips);
void auxlcd_shadow_forget(struct auxlcd_shadow *shadow);
void auxlcd_shadow_start(struct auxlcd_shadow *shadow);
void auxlcd_shadow_synchronise(struct auxlcd_shadow *shadow, u8 control,
			       enum auxlcd_sync_kind kind);
bool auxlcd_shadow_has_address(const struct auxlcd_shadow *shadow, unsigned int address);
void auxlcd_shadow_seek(struct auxlcd_shadow *shadow, unsigned int chip, u8 address);
void auxlcd_shadow_store(struct auxlcd_shadow *shadow, unsigned int chip, u8 address, u8 value);
u8 auxlcd_shadow_fetch(struct auxlcd_shadow *shadow, unsigned int chip, u8 address);
void auxlcd_shadow_forget_addresses(struct auxlcd_shadow *shadow);
void auxlcd_shadow_control(struct auxlcd_shadow *shadow, unsigned int chip, u8 control);
void auxlcd_shadow_set_contrast(struct auxlcd_shadow *shadow, u8 level);
void auxlcd_shadow_shift(struct auxlcd_shadow *shadow, unsigned int shift);
void auxlcd_shadow_home(struct auxlcd_shadow *shadow);
u8 auxlcd_shadow_wanted_control(const struct auxlcd_shadow *shadow, unsigned int chip);
void auxlcd_shadow_show_cursor(struct auxlcd_shadow *shadow);

/* Send what is queued. After an error, which this returns, the panel is forgotten. */
int auxlcd_shadow_finish(struct auxlcd_shadow *shadow);

#endif
