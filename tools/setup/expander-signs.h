/* SPDX-License-Identifier: GPL-2.0-only */
/* Telling expanders apart. */
#ifndef LCDCTL_EXPANDER_SIGNS_H
#define LCDCTL_EXPANDER_SIGNS_H

#include "wiring/parameters.h"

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
