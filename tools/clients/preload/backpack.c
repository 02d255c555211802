// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780 behind a PCF8574 with the common wiring. It is never busy. */

#include "clients/preload/preload.h"

#define ENTRY_SHIFT	0x01
#define MOVE		0x10
#define MOVE_DISPLAY	0x08
#define MOVE_RIGHT	0x04
#define DDRAM_CELLS	(2 * HD44780_LINE_CELLS)
/* DB0 to DB3 are not wired, and the controller pulls them up. */
#define OPEN_LINES	0x0f

static unsigned int line_length(const struct backpack *backpack)
{
	return backpack->two_lines ? HD44780_LINE_CELLS : DDRAM_CELLS;
}

int backpack_address_at(const struct backpack *backpack, unsigned int line, unsigned int position)
{
	unsigned int length = line_length(backpack);

	if (position >= length || (line && !backpack->two_lines))
		return -1;
	return line * HD44780_SECOND_LINE + (position + backpack->shift) % length;
}

static unsigned int line_start(const struct backpack *backpack)
{
	return backpack->two_lines ? backpack->address & HD44780_SECOND_LINE : 0;
}

/* The start of the other line, or of the same if there is only one. */
static unsigned int next_line_start(const struct backpack *backpack)
{
	return backpack->two_lines ? line_start(backpack) ^ HD44780_SECOND_LINE : 0;
}

static void step(struct backpack *backpack, bool up)
{
	unsigned int position = backpack->address - line_start(backpack);
	unsigned int last = line_length(backpack) - 1;
	unsigned int next = backpack->address + (up ? 1 : -1);

	if (backpack->in_cgram)
		next %= HD44780_CGRAM_SIZE;
	else if (up && position == last)
		next = next_line_start(backpack);
	else if (!up && position == 0)
		next = next_line_start(backpack) + last;
	backpack->address = next % HD44780_ADDRESSES;
}

/* An address past the end of a line counts on into the next: some programs put row 2 at 40. */
static void skip_gap(struct backpack *backpack)
{
	unsigned int position = backpack->address - line_start(backpack);

	if (!backpack->in_cgram && position >= line_length(backpack))
		backpack->address = next_line_start(backpack) + position - line_length(backpack);
}

static void shift(struct backpack *backpack, bool left)
{
	backpack->shift = (backpack->shift + (left ? 1 : DDRAM_CELLS - 1)) % DDRAM_CELLS;
	backpack->dirty_screen = true;
}

static void set_address(struct backpack *backpack, bool in_cgram, u8 address)
{
	backpack->in_cgram = in_cgram;
	backpack->address = address;
	skip_gap(backpack);
}

static void go_home(struct backpack *backpack)
{
	set_address(backpack, false, 0);
	if (backpack->shift)
		backpack->dirty_screen = true;
	backpack->shift = 0;
}

static void clear(struct backpack *backpack)
{
	memset(backpack->ddram, ' ', sizeof(backpack->ddram));
	backpack->entry |= HD44780_ENTRY_INCREMENT;
	backpack->dirty_screen = true;
	go_home(backpack);
}

static void set_function(struct backpack *backpack, u8 byte)
{
	bool two_lines = byte & HD44780_FUNCTION_TWO_LINES;

	if (two_lines != backpack->two_lines)
		backpack->dirty_screen = true;
	backpack->two_lines = two_lines;
	backpack->four_bit = !(byte & HD44780_FUNCTION_8_BIT);
}

static void run_instruction(struct backpack *backpack, u8 byte)
{
	if (byte >= HD44780_SET_DDRAM)
		set_address(backpack, false, byte - HD44780_SET_DDRAM);
	else if (byte >= HD44780_SET_CGRAM)
		set_address(backpack, true, byte - HD44780_SET_CGRAM);
	else if (byte >= HD44780_FUNCTION)
		set_function(backpack, byte);
	else if (byte >= (MOVE | MOVE_DISPLAY))
		shift(backpack, !(byte & MOVE_RIGHT));
	else if (byte >= MOVE)
		step(backpack, byte & MOVE_RIGHT);
	else if (byte >= HD44780_CONTROL)
		backpack->control = byte;
	else if (byte >= HD44780_ENTRY)
		backpack->entry = byte;
	else if (byte >= HD44780_HOME)
		go_home(backpack);
	else if (byte == HD44780_CLEAR)
		clear(backpack);
}

static void write_data(struct backpack *backpack, u8 byte)
{
	unsigned int address;

	skip_gap(backpack);
	address = backpack->address;
	if (backpack->in_cgram) {
		backpack->cgram[address] = byte;
		backpack->defined_glyphs |= BIT(address / HD44780_SLOT_SIZE);
		backpack->dirty_glyphs |= BIT(address / HD44780_SLOT_SIZE);
		return;
	}
	backpack->ddram[address] = byte;
	backpack->dirty_cells[address] = true;
	if (backpack->entry & ENTRY_SHIFT)
		shift(backpack, backpack->entry & HD44780_ENTRY_INCREMENT);
}

/* @port is the state from before E fell, which is what the controller latches. */
static void take_pulse(struct backpack *backpack, u8 port)
{
	u8 byte = (port & PORT_DATA) | OPEN_LINES;

	if (backpack->four_bit) {
		backpack->second_half = !backpack->second_half;
		if (backpack->second_half) {
			backpack->first_half = port & PORT_DATA;
			return;
		}
		byte = backpack->first_half | port >> 4;
	}

	if (port & PORT_RS) {
		if (!(port & PORT_RW))
			write_data(backpack, byte);
		step(backpack, backpack->entry & HD44780_ENTRY_INCREMENT);
	} else if (!(port & PORT_RW)) {
		run_instruction(backpack, byte);
	}
	backpack->dirty = true;
}

void backpack_power_on(struct backpack *backpack)
{
	*backpack = (struct backpack){ .port = 0xff };
	clear(backpack);
}

void backpack_write(struct backpack *backpack, u8 port)
{
	if (backpack->port & ~port & PORT_E)
		take_pulse(backpack, backpack->port);
	if ((backpack->port ^ port) & PORT_LIGHT)
		backpack->dirty = true;
	backpack->port = port;
}

/* During a read pulse the controller pulls down those data lines that the latch leaves high. */
u8 backpack_read(const struct backpack *backpack)
{
	const u8 *memory = backpack->in_cgram ? backpack->cgram : backpack->ddram;
	u8 port = backpack->port;
	u8 byte = port & PORT_RS ? memory[backpack->address] : backpack->address;

	if (!(port & PORT_RW) || !(port & PORT_E))
		return port;
	if (backpack->second_half)
		byte <<= 4;
	return port & (byte | ~PORT_DATA);
}
