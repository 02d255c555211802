/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips of an emulated board. Processes share them, so they hold no pointers. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "core/hd44780.h"
#include "setup/wiring/wiring.h"

/* controller.c: an HD44780, or a relative with I2C inside. It is never busy. */

/* The controller's lines. */
#define LINE_DATA	0x0ff
#define LINE_RS		0x100
#define LINE_RW		0x200
#define LINE_E		0x400
#define LINE_COUNT	11

/**
 * struct controller - its state, and what has changed in it
 * @lines: LINE_* that are high
 * @four_bit: bytes come in two halves
 * @second_half: the next pulse ends a byte
 * @first_half: what the pulse before it brought
 * @two_lines: from Function Set
 * @extended: an ST7032's second table of instructions is selected
 * @entry: the last Entry Mode instruction
 * @control: the last Display Control instruction, or 0 before the first
 * @shift: steps that the display has moved to the left
 * @address: the address counter
 * @in_cgram: the memory that it points into
 * @in_icons: it points into an ST7032's icons, which are not shown
 * @ddram: by address, gaps included
 * @cgram: likewise
 * @defined_glyphs: a bit for each slot that has ever been written
 * @dirty: it has taken a byte; this and the rest are for the painter to clear
 * @dirty_screen: any cell may have changed
 * @dirty_glyphs: a bit for each slot that was written
 * @dirty_cells: the addresses that were written
 */
struct controller {
	u16 lines;
	bool four_bit;
	bool second_half;
	u8 first_half;
	bool two_lines;
	bool extended;
	u8 entry;
	u8 control;
	u8 shift;
	u8 address;
	bool in_cgram;
	bool in_icons;
	u8 ddram[HD44780_ADDRESSES];
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 defined_glyphs;

	bool dirty;
	bool dirty_screen;
	u8 dirty_glyphs;
	bool dirty_cells[HD44780_ADDRESSES];
};

void controller_power_on(struct controller *controller);
void controller_set_lines(struct controller *controller, u16 lines);

/* DB7 to DB0 as the controller leaves them: high, except during a read. */
u8 controller_output(const struct controller *controller);

/* One I2C message to a controller that has I2C inside. */
void controller_take_message(struct controller *controller, const u8 *bytes, size_t length);

/* The address that shows at @position of line 0 or 1, or -1 if none does. */
int controller_address_at(const struct controller *controller, unsigned int line,
			  unsigned int position);

/* expander.c: a PCF8574, MCP23008 or MCP23017, and what is wired to its pins. */

#define LIGHT_CHANNELS	3
#define MCP_REGISTERS	11

/**
 * struct emulated_light - what a program has made of the board's light
 * @channels: 1, or 3 for red, green and blue; 0 until the program sets it
 * @dims: @level may be between off and full
 * @level: of each channel, up to 255
 */
struct emulated_light {
	unsigned int channels;
	bool dims;
	u8 level[LIGHT_CHANNELS];
};

enum board_chip { CHIP_PCF8574, CHIP_MCP23008, CHIP_MCP23017, CHIP_I2C_INSIDE };

/**
 * struct pinout - a board's chip, and the bit of its pin for each wire, or 0
 * @chip: what is at the board's address
 * @line: the controller's, in the order of the bits of LINE_*
 * @light: the only one, or red, green and blue
 * @inverted: the pins that are active low
 * @buttons: the pins that a button pulls down
 */
struct pinout {
	enum board_chip chip;
	u16 line[LINE_COUNT];
	u16 light[LIGHT_CHANNELS];
	u16 inverted;
	u16 buttons;
};

/**
 * struct emulated_board - all but its light chips
 * @pinout: what it is
 * @controller: the panel's
 * @light: the backlight
 * @pressed: the pins of the buttons that are down; the caller sets this
 * @registers: the expander's, with port B in the high byte; a PCF8574 has only the latch
 * @pointer: the address of its next register
 */
struct emulated_board {
	struct pinout pinout;
	struct controller controller;
	struct emulated_light light;
	u16 pressed;
	u16 registers[MCP_REGISTERS];
	u8 pointer;
};

void expander_power_on(struct emulated_board *board);
void expander_write(struct emulated_board *board, const u8 *bytes, size_t length);
u8 expander_read(struct emulated_board *board);

/* light-chip.c: the LED drivers beside the controllers with I2C inside. */

/**
 * struct led_driver - one of them
 * @kind: which chip it is
 * @colors: 1 or 3
 * @pointer: the address of the next register
 * @registers: by address
 * @updated_level: what an SN3193 last put into effect
 */
struct led_driver {
	enum light_chip kind;
	unsigned int colors;
	u8 pointer;
	u8 registers[256];
	u8 updated_level;
};

/* The first two members must be set. */
void light_chip_power_on(struct led_driver *chip);
void light_chip_write(struct led_driver *chip, const u8 *bytes, size_t length,
		      struct emulated_light *light);
u8 light_chip_read(struct led_driver *chip);

/* painter.c: what has changed in a controller and a light, as bytes for /dev/lcd. */

/* As much as the driver applies whole, and twice what a 40x4 can need. */
#define UPDATE_MAX	4096

struct update {
	size_t length;
	char bytes[UPDATE_MAX];
};

/**
 * struct painter - a display
 * @columns: its width
 * @rows: its height
 * @split_row: its one row has the right half on the controller's second line
 * @light: what its backlight was last set to
 * @control: those that last switched it on or off, and set its cursor
 */
struct painter {
	unsigned int columns;
	unsigned int rows;
	bool split_row;
	struct emulated_light light;
	char control[48];
};

/* Fill @update, which may come out empty, and mark @board clean. */
void paint(struct painter *painter, struct emulated_board *board, struct update *update);

/* Have the next update draw everything, as a new display needs. */
void paint_all_next(struct painter *painter, struct controller *controller);

#endif
