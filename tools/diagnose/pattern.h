/* SPDX-License-Identifier: GPL-2.0-only */
/* Test patterns, for a person to compare with the panel. */
#ifndef LCDCTL_PATTERN_H
#define LCDCTL_PATTERN_H

#include <stdio.h>

#include "core/charset/charset.h"
#include "text/escapes.h"

/* Reset the display and show the pattern, on it and in @out. */
void show_pattern(struct display *display, FILE *out);

void print_code(FILE *out, const struct auxlcd_rom_table *rom, u8 code);
void put_codes(struct escapes *escapes, unsigned int row, const char *label,
	       const u8 *codes, size_t count);

/* Show telling codes and ask what is seen. AUXLCD_ROM_ASCII if it is no known ROM. */
enum auxlcd_rom identify_rom(struct display *display);

#endif
