/* SPDX-License-Identifier: GPL-2.0-only */
/* Telling expanders apart by reading alone. */
#ifndef LCDCTL_EXPANDER_SIGNS_H
#define LCDCTL_EXPANDER_SIGNS_H

#include "wiring/parameters.h"

/* Whole rounds of either MCP230xx's registers, which leave its pointer where it was. */
#define SAMPLE_BYTES	22

/* The board that may give these bytes to a plain read, or -1. */
int board_from_sample(int address, const u8 sample[SAMPLE_BYTES]);

/* What else is common at @address, or NULL. */
const char *neighbour_at(int address);

#endif
