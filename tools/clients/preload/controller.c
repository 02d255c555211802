// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780, or a relative with I2C inside. It is never busy. */

#include "clients/preload/board.h"

#define ENTRY_SHIFT	0x01
#define MOVE		0x10
#define MOVE_DISPLAY	0x08
#define MOVE_RIGHT	0x04
#define DDRAM_CELLS	(2 * HD44780_LINE_CELLS)
#define HIGH_HALF	0xf0

/* In an I2C control byte: only one byte follows before the next; and those bytes are data. */
#define CONTROL_ONE	0x80
#define CONTROL_RS	0x40

/* An ST7032's bit of Function Set, and its first instruction past the icons' addresses. */
#define EXTENDED	0x01
#define SET_POWER	0x50

static unsigned int line_length(const struct controller *controller)
{
	return controller->two_lines ? HD44780_LINE_CELLS : DDRAM_CELLS;
}

int controller_address_at(const struct controller *controller, unsigned int line,
			  unsigned int position)
{
	unsigned int length = line_length(controller);

	if (position >= length || (line && !controller->two_lines))
		return -1;
	return line * HD44780_SECOND_LINE + (position + controller->shift) % length;
}

static unsigned int line_start(const struct controller *controller)
{
	return controller->two_lines ? controller->address & HD44780_SECOND_LINE : 0;
}

/* The start of the other line, or of the same if there is only one. */
static unsigned int next_line_start(const struct controller *controller)
{
	return controller->two_lines ? line_start(controller) ^ HD44780_SECOND_LINE : 0;
}

static void step(struct controller *controller, bool up)
{
	unsigned int position = controller->address - line_start(controller);
	unsigned int last = line_length(controller) - 1;
	unsigned int next = controller->address + (up ? 1 : -1);

	if (controller->in_cgram)
		next %= HD44780_CGRAM_SIZE;
	else if (up && position == last)
		next = next_line_start(controller);
	else if (!up && position == 0)
		next = next_line_start(controller) + last;
	controller->address = next % HD44780_ADDRESSES;
}

/* An address past the end of a line counts on into the next: some programs put row 2 at 40. */
static void skip_gap(struct controller *controller)
{
	unsigned int position = controller->address - line_start(controller);

	if (!controller->in_cgram && position >= line_length(controller))
		controller->address = next_line_start(controller) + position - line_length(controller);
}

static void shift(struct controller *controller, bool left)
{
	controller->shift = (controller->shift + (left ? 1 : DDRAM_CELLS - 1)) % DDRAM_CELLS;
	controller->dirty_screen = true;
}

static void set_address(struct controller *controller, bool in_cgram, u8 address)
{
	controller->in_cgram = in_cgram;
	controller->in_icons = false;
	controller->address = address;
	skip_gap(controller);
}

static void go_home(struct controller *controller)
{
	set_address(controller, false, 0);
	if (controller->shift)
		controller->dirty_screen = true;
	controller->shift = 0;
}

static void clear(struct controller *controller)
{
	memset(controller->ddram, ' ', sizeof(controller->ddram));
	controller->entry |= HD44780_ENTRY_INCREMENT;
	controller->dirty_screen = true;
	go_home(controller);
}

static void set_function(struct controller *controller, u8 byte)
{
	bool two_lines = byte & HD44780_FUNCTION_TWO_LINES;

	if (two_lines != controller->two_lines)
		controller->dirty_screen = true;
	controller->two_lines = two_lines;
	controller->four_bit = !(byte & HD44780_FUNCTION_8_BIT);
}

static void run_instruction(struct controller *controller, u8 byte)
{
	if (byte >= HD44780_SET_DDRAM)
		set_address(controller, false, byte - HD44780_SET_DDRAM);
	else if (byte >= HD44780_SET_CGRAM)
		set_address(controller, true, byte - HD44780_SET_CGRAM);
	else if (byte >= HD44780_FUNCTION)
		set_function(controller, byte);
	else if (byte >= (MOVE | MOVE_DISPLAY))
		shift(controller, !(byte & MOVE_RIGHT));
	else if (byte >= MOVE)
		step(controller, byte & MOVE_RIGHT);
	else if (byte >= HD44780_CONTROL)
		controller->control = byte;
	else if (byte >= HD44780_ENTRY)
		controller->entry = byte;
	else if (byte >= HD44780_HOME)
		go_home(controller);
	else if (byte == HD44780_CLEAR)
		clear(controller);
}

static void write_data(struct controller *controller, u8 byte)
{
	unsigned int address;

	skip_gap(controller);
	address = controller->address;
	if (controller->in_cgram) {
		controller->cgram[address] = byte;
		controller->defined_glyphs |= BIT(address / HD44780_SLOT_SIZE);
		controller->dirty_glyphs |= BIT(address / HD44780_SLOT_SIZE);
		return;
	}
	controller->ddram[address] = byte;
	controller->dirty_cells[address] = true;
	if (controller->entry & ENTRY_SHIFT)
		shift(controller, controller->entry & HD44780_ENTRY_INCREMENT);
}

static void take_byte(struct controller *controller, bool is_data, u8 byte)
{
	if (!is_data) {
		run_instruction(controller, byte);
	} else if (!controller->in_icons) {
		write_data(controller, byte);
		step(controller, controller->entry & HD44780_ENTRY_INCREMENT);
	}
}

/* @lines are those from before E fell, which is what the controller latches. */
static void take_pulse(struct controller *controller, u16 lines)
{
	u8 byte = lines & LINE_DATA;

	if (controller->four_bit) {
		controller->second_half = !controller->second_half;
		if (controller->second_half) {
			controller->first_half = byte & HIGH_HALF;
			return;
		}
		byte = controller->first_half | byte >> 4;
	}

	if (!(lines & LINE_RW))
		take_byte(controller, lines & LINE_RS, byte);
	else if (lines & LINE_RS)
		step(controller, controller->entry & HD44780_ENTRY_INCREMENT);
	controller->dirty = true;
}

void controller_power_on(struct controller *controller)
{
	*controller = (struct controller){ };
	clear(controller);
}

void controller_set_lines(struct controller *controller, u16 lines)
{
	if (controller->lines & ~lines & LINE_E)
		take_pulse(controller, controller->lines);
	controller->lines = lines;
}

u8 controller_output(const struct controller *controller)
{
	const u8 *memory = controller->in_cgram ? controller->cgram : controller->ddram;
	u16 lines = controller->lines;
	u8 byte = lines & LINE_RS ? memory[controller->address] : controller->address;

	if (!(lines & LINE_RW) || !(lines & LINE_E))
		return LINE_DATA;
	return controller->second_half ? byte << 4 : byte;
}

/* An ST7032's second table has its voltages and icons in the place of these instructions. */
static bool is_replaced_when_extended(u8 byte)
{
	return (byte >= MOVE && byte < HD44780_FUNCTION) ||
	       (byte >= HD44780_SET_CGRAM && byte < HD44780_SET_DDRAM);
}

/* Programs for an AiP31068 leave the bit of the second table clear, so this serves both chips. */
static void take_serial_instruction(struct controller *controller, u8 byte)
{
	if (byte >= HD44780_FUNCTION && byte < HD44780_SET_CGRAM)
		controller->extended = byte & EXTENDED;
	if (!controller->extended || !is_replaced_when_extended(byte))
		run_instruction(controller, byte);
	else if (byte >= HD44780_SET_CGRAM && byte < SET_POWER)
		controller->in_icons = true;
}

void controller_take_message(struct controller *controller, const u8 *bytes, size_t length)
{
	bool control_is_next = true;
	u8 control = 0;

	for (size_t i = 0; i < length; i++) {
		if (control_is_next) {
			control = bytes[i];
			control_is_next = false;
			continue;
		}
		if (control & CONTROL_RS)
			take_byte(controller, true, bytes[i]);
		else
			take_serial_instruction(controller, bytes[i]);
		control_is_next = control & CONTROL_ONE;
		controller->dirty = true;
	}
}
