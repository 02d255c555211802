/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding a board on an I2C bus. */
#ifndef LCDCTL_DETECT_H
#define LCDCTL_DETECT_H

#include <limits.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/wiring/wiring.h"

/* i2c-bus.c: which I2C bus a backpack is likely to be on, and switching it on. */

/* How long udev may take to load a driver from a slow card, in tenths of a second. */
#define PATIENCE_TENTHS	100

/*
 * The bus of @display: its host, if it has one. Else on a Raspberry Pi the one that the
 * overlay would use, or -1 if that is off and cannot be switched on. Elsewhere the only
 * one there is; fail if there is not just one.
 */
int find_or_enable_bus(const struct attachment *display, bool on_pi);

/* Its path in the device tree; false if it has none. */
bool bus_node(int bus, char node[PATH_MAX]);

/* i2c-probe.c: transfers on /dev/i2c-N, to find out what is at an address. */

enum answer { ANSWER_NO, ANSWER_YES, ANSWER_UNKNOWN };

/* -1, with errno set, on failure. */
int probe_open(int bus);

/* Aim the transfers below at @address. False if a driver has it. */
bool probe_select(int fd, int address);

/* The answer is unknown if the adapter cannot send an empty message. */
enum answer probe_empty_write(int fd);

/* Read without sending a register's address first. */
bool probe_read(int fd, u8 *bytes, size_t count);

/* Send @reg, which to a PCF8574 is its new outputs, and read a byte. -1 on failure. */
int probe_register(int fd, u8 reg);

/* Whether the address of @wiring is free, and it is certain that nothing answers there. */
bool address_is_silent(int bus, const struct wiring *wiring);

/* The rest tells expanders apart, in expander-signs.c. */

/* Whole rounds of either MCP230xx's registers, which leave its pointer where it was. */
#define SAMPLE_BYTES	22

/* The board that may give these bytes to a plain read, or -1. */
int board_from_sample(int address, const u8 sample[SAMPLE_BYTES]);

/* Whether those bytes look like a PCF8574's, but may as well be an MCP230xx's. */
bool may_be_in_byte_mode(int address, const u8 sample[SAMPLE_BYTES]);

/* Settle that for what was taken for a PCF8574. This writes, so it must be the display's. */
enum param board_from_registers(int fd, int address);

/* What else is common at @address, or NULL. */
const char *neighbour_at(int address);

/* detect.c: looking for a display on an I2C bus, and asking whether it is one. */

/* What may be a display. @board is -1 if only the user can tell. */
struct finding {
	int board;
	int address;
};

enum consent {
	CONSENT_NEEDLESS,	/* nothing will be driven, so the likeliest will do */
	CONSENT_TO_ASK,
	CONSENT_GIVEN,		/* for the one that answers, if only one does */
};

/*
 * Print what answers, and choose. False if nothing does, or the user says that none is
 * the display. Fail if a question is needed, but there is no terminal.
 */
bool detect_display(int bus, enum consent consent, struct finding *chosen);

/* Say that nothing answers at @address, and where something does. */
NORETURN void fail_silent(int bus, int address);

#endif
