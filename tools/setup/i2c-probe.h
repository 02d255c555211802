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

#endif
