/* SPDX-License-Identifier: GPL-2.0-only */
/* Transfers on /dev/i2c-N, to find out what is at an address. */
#ifndef LCDCTL_I2C_PROBE_H
#define LCDCTL_I2C_PROBE_H

#include "wiring/wiring.h"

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

#endif
