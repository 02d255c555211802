/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A board is a display node of selftests/boards/ with the virtual panel that it
 * is wired to. board_*() act on the driver's side of it and panel_*() on the
 * panel's; sim/README.md has the names of its counters and commands.
 *
 *	TEST(hello)
 *	{
 *		struct board b;
 *
 *		board_open(&b, "lcd-16x2");
 *		board_print(&b, "Hello\n21.5°C");
 *		EXPECT_VISIBLE(&b, "Hello\n21.5{DF}C");
 *		EXPECT_NO_BREACH(&b);
 *	}
 *
 * Nothing needs closing: the next test starts afresh. Functions that return no
 * error fail the test themselves, and skip it if there is no virtual panel.
 * Rows and columns count from 0.
 */
#ifndef SELFTESTS_BOARD_H
#define SELFTESTS_BOARD_H

#include <stddef.h>

#include "util.h"

#define OUR_DRIVER	"auxlcd"
#define IN_TREE_DRIVER	"hd44780"

struct board {
	char name[48];
	char panel[16];
	unsigned int columns, rows;

	/* While a driver is bound: */
	char device[24];	/* /dev/lcd */
	char sysfs[40];		/* /sys/class/misc/lcd */
	bool in_tree;
	int fd;			/* -1 until board_fd() opens it */
};

/* Unbinds every display, powers up a new panel, binds @name and waits for the panel. */
void board_open(struct board *b, const char *name);
void board_open_in_tree(struct board *b, const char *name);
/* As board_open(), but leaves the displays on other panels running. */
void board_add(struct board *b, const char *name);

/* The steps of board_open(). The panel is ready at once, not after 40 ms. */
void board_prepare(struct board *b, const char *name);
int board_bind(struct board *b, const char *driver);	/* 0 or -errno */
void board_unbind(struct board *b);			/* leaves @fd open */

/* The device, opened on first use. That open clears the start-up message. */
int board_fd(struct board *b);
void board_close(struct board *b);

/* One write() that does not wait for the panel. */
void board_write(struct board *b, const void *bytes, size_t size);
void board_sync(struct board *b);
/* Both of those. */
void board_print(struct board *b, const char *format, ...) PRINTF(2);
void board_send(struct board *b, const void *bytes, size_t size);
#define BOARD_SEND(b, literal) board_send(b, "" literal, sizeof(literal) - 1)
/* For counting transfers: always two rounds of the driver. Returns as fsync() does. */
int board_write_then_sync(struct board *b, const char *text);

/* What reading the device gives, without the last newline. */
char *board_read(const struct board *b);

/* sysfs. An LED is at, for example, "device/leds/lcd::backlight/brightness". */
char *board_get(const struct board *b, const char *attribute);	/* NULL if absent */
long board_get_number(const struct board *b, const char *attribute);
int board_set(const struct board *b, const char *attribute, const char *format, ...) PRINTF(3);

/* Unbinds or binds the panel itself, and with it its GPIO chip. 0 or -errno. */
int panel_remove(const struct board *b);
int panel_insert(const struct board *b);

/* On an I2C board. Binding its expander anew also unbinds the display. */
void board_rebind_expander(const struct board *b);
char *board_expander_driver(const struct board *b);
char *board_expander_gpiochip(const struct board *b);
char *panel_i2c_bus(const struct board *b);		/* "/dev/i2c-1" */

/* One message by hand, to any address on that bus. 0 or -errno. */
int i2c_write(int bus, unsigned int address, const void *bytes, size_t size);
#define I2C_WRITE(bus, address, literal) i2c_write(bus, address, "" literal, sizeof(literal) - 1)
int i2c_read_byte(int bus, unsigned int address);	/* the byte, or -errno */
int panel_i2c_open(const struct board *b);		/* a @bus for those */

/* Spare lines, as another program would use them. The first returns a file for the second. */
enum gpio_use { GPIO_PULLED_UP, GPIO_DRIVEN_HIGH };

int gpio_request(const char *chip, unsigned int first, unsigned int count, enum gpio_use use);
unsigned int gpio_levels(int lines);

/* Masks for the setting "buttons", on the plate and on the keypad. */
enum { BUTTON_SELECT = 1, BUTTON_RIGHT = 2, BUTTON_DOWN = 4, BUTTON_UP = 8, BUTTON_LEFT = 16 };

/* Has @buttons go down at @ns on the clock of now_ns(), and up @ms later. Does not wait. */
void panel_press_at(const struct board *b, uint64_t ns, unsigned int buttons, unsigned int ms);

/* Five buttons under the kernel's gpio-keys, beside any display. Returns "/dev/input/event0". */
char *keypad_open(struct board *keypad);
void keypad_close(struct board *keypad);

/* A command ("power_cut", "pending_nibble 7") or settings ("speed=slow dead=1"). */
void panel_control(const struct board *b, const char *format, ...) PRINTF(2);
char *panel_read(const struct board *b, const char *file);
char *panel_gpiochip(const struct board *b);		/* "/dev/gpiochip1" */

int64_t panel_count(const struct board *b, const char *counter);
int panel_state(const struct board *b, const char *name);
int panel_light(const struct board *b, const char *name);	/* 0 to 255 */
/* The rules that were broken, as "e_high=2 while_busy=1", or "". */
char *panel_breaches(const struct board *b);

/* The panel without trailing spaces or empty last rows. Other than ASCII is {XX}. */
char *panel_text(const struct board *b);
/* Each cursor on the panel as "ROW COLUMN underline|blink|both", or "". */
char *panel_cursor(const struct board *b);
/* A cell's code, or -1 if nothing drives it. */
int panel_code(const struct board *b, unsigned int row, unsigned int column);

/* All that a cell shows: equal looks look alike, and an empty cell is 0. */
#define LOOK_ROM	(1ULL << 60)	/* with the code; otherwise dots from CGRAM */
#define LOOK_UNDERLINE	(1ULL << 61)
#define LOOK_BLINK	(1ULL << 62)
#define LOOK_CURSOR	(LOOK_UNDERLINE | LOOK_BLINK)

uint64_t panel_look(const struct board *b, unsigned int row, unsigned int column);
/* A cell's dots as the hex digits of ESC[LG (16, or 22 if it is tall), or "rom". */
char *panel_dots(const struct board *b, unsigned int row, unsigned int column);

struct cell_change {
	uint64_t ns, before, after;
	unsigned int row, column;
};

/* Every change of a look since the command "watch". Valid until the next call. */
size_t panel_changes(const struct board *b, const struct cell_change **changes);

#define EXPECT_VISIBLE(b, text)	EXPECT_STREQ(text, panel_text(b))
#define ASSERT_VISIBLE(b, text)	ASSERT_STREQ(text, panel_text(b))
#define EXPECT_NO_BREACH(b)	EXPECT_STREQ("", panel_breaches(b))
/* Every fault that was armed has struck, and every timed command has run. */
#define EXPECT_FIRED(b)		EXPECT_EQ(0, panel_count(b, "armed"))

#endif
