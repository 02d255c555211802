/* SPDX-License-Identifier: GPL-2.0-only */
/* The library that "lcdctl run" preloads. */
#ifndef LCDCTL_PRELOAD_H
#define LCDCTL_PRELOAD_H

#include <limits.h>
#include <pthread.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <sys/types.h>

#include "core/hd44780.h"

/* backpack.c: an HD44780 behind a PCF8574 with the common wiring. It is never busy. */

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

/* painter.c: what has changed in a backpack, as bytes for /dev/lcd. */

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
 * @light: the escape that last set its backlight
 * @control: those that last switched it on or off, and set its cursor
 */
struct painter {
	unsigned int columns;
	unsigned int rows;
	bool split_row;
	char light[8];
	char control[48];
};

/* Fill @update, which may come out empty, and mark @backpack clean. */
void paint(struct painter *painter, struct backpack *backpack, struct update *update);

/* Have the next update draw everything, as a new display needs. */
void paint_all_next(struct painter *painter, struct backpack *backpack);

/*
 * session.c: what "lcdctl run" sets up, in memory that all of the program's processes share.
 *
 * The variable names it as /proc/PID/fd/N. A process has either inherited descriptor N, or,
 * like a child of Python, has had it closed and opens the first process's.
 */

#define SESSION_VARIABLE	"AUXLCD_RUN"
#define SESSION_MAGIC		(0x6c636400 + sizeof(struct session))
#define ANY_BUS			(-1)

/**
 * struct session - one run of a program
 * @magic: SESSION_MAGIC
 * @bus: the number of the bus that the backpack is on, or ANY_BUS
 * @addresses: those that it answers at
 * @output_fd: the display, as the program inherited it
 * @output: what that descriptor was then
 * @output_path: where to open it in a process that has closed it, or once it has gone
 * @output_has_name: that is its own name, and not /proc/PID/fd/N
 * @lock: protects the rest; robust, as a process may be killed
 * @powered: @backpack has been set up
 * @painted: the inode of the display that was last written
 * @backpack: the chips that the program talks to
 * @painter: what the display has been told
 */
struct session {
	u32 magic;
	int bus;
	unsigned int addresses[2];
	int output_fd;
	struct stat output;
	char output_path[PATH_MAX];
	bool output_has_name;

	pthread_mutex_t lock;
	bool powered;
	ino_t painted;
	struct backpack backpack;
	struct painter painter;
};

/* In the library. NULL in a process that has no session. */
extern struct session *session;

/* One I2C message to or from the backpack. */
void session_write(const u8 *bytes, size_t length);
void session_read(u8 *bytes, size_t length);

/* /dev/i2c-N with the session's backpack added to it. */

typedef int ioctl_function(int fd, unsigned long request, ...);

/* Given what opening @path returned: the same, or a stand-in for a bus that cannot be had. */
int i2c_dev_opened(int fd, const char *path, int flags);

/* Whether the next two must serve a read() or write() of @fd. */
bool i2c_dev_serves(int fd);
ssize_t i2c_dev_read(int fd, void *bytes, size_t length);
ssize_t i2c_dev_write(int fd, const void *bytes, size_t length);

/* Any ioctl(). What is not for the backpack goes on to @real. */
int i2c_dev_ioctl(ioctl_function *real, int fd, unsigned long request, void *argument);

#endif
