/* SPDX-License-Identifier: GPL-2.0-only */
/* An HD44780 behind a PCF8574 with the common wiring. It is never busy. */
#ifndef PRELOAD_BACKPACK_H
#define PRELOAD_BACKPACK_H

#include "core/hd44780.h"

#define PORT_RS		0x01
#define PORT_RW		0x02
#define PORT_E		0x04
#define PORT_LIGHT	0x08
#define PORT_DATA	0xf0

/**
 * struct backpack - the two chips, and what has changed in them
 * @port: the expander's latch
 * @four_bit: bytes come in two halves
 * @second_half: the next pulse ends a byte
 * @first_half: what the pulse before it brought
 * @two_lines: from Function Set
 * @entry: the last Entry Mode instruction
 * @control: the last Display Control instruction, or 0 before the first
 * @shift: steps that the display has moved to the left
 * @address: the address counter
 * @in_cgram: the memory that it points into
 * @ddram: by address, gaps included
 * @cgram: likewise
 * @defined_glyphs: a bit for each slot that has ever been written
 * @dirty: the rest is for the painter to clear; there may be something to paint
 * @dirty_screen: any cell may have changed
 * @dirty_glyphs: a bit for each slot that was written
 * @dirty_cells: the addresses that were written
 */
struct backpack {
	u8 port;
	bool four_bit;
	bool second_half;
	u8 first_half;
	bool two_lines;
	u8 entry;
	u8 control;
	u8 shift;
	u8 address;
	bool in_cgram;
	u8 ddram[HD44780_ADDRESSES];
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 defined_glyphs;

	bool dirty;
	bool dirty_screen;
	u8 dirty_glyphs;
	bool dirty_cells[HD44780_ADDRESSES];
};

void backpack_power_on(struct backpack *backpack);
void backpack_write(struct backpack *backpack, u8 port);
u8 backpack_read(const struct backpack *backpack);

/* The address that shows at @position of line 0 or 1, or -1 if none does. */
int backpack_address_at(const struct backpack *backpack, unsigned int line, unsigned int position);

#endif
