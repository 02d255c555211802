/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO lines that --gpio and --pins name. */
#ifndef LCDCTL_DIRECT_PINS_H
#define LCDCTL_DIRECT_PINS_H

#include "core/panel/bus.h"

#define EXAMPLE_PINS	"rs=20,en=21,d4=6,d5=13,d6=19,d7=26"

#define LINE_BACKLIGHT	AUXLCD_LINES
#define LINES		(AUXLCD_LINES + 1)

/**
 * struct lines - a panel's wires on one GPIO chip; each mask is of line numbers
 * @offset: where on the chip each line is
 * @wired: the lines that were named
 * @active_low: those that are inverted on their way
 * @levels: what the panel should see
 * @requested: the lines are ours
 */
struct lines {
	unsigned int offset[LINES];
	u16 wired;
	u16 active_low;
	u16 levels;
	bool requested;
};

/* Read a list such as "rs=20,en=21,bl=5:low", or fail. */
void lines_parse(struct lines *lines, const char *list);

/* Open a chip by path, name, number or label. Fail if one of the lines is in use. */
void lines_open(struct lines *lines, const char *chip);

/* Drive lines, taking them all at the first call. Returns 0 or a negative errno. */
int lines_set(struct lines *lines, u16 changed, u16 levels);

#endif
