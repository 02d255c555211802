/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel's character ROM. */
#ifndef LCDCTL_IDENTIFY_ROM_H
#define LCDCTL_IDENTIFY_ROM_H

#include <stdio.h>

#include "core/rom.h"
#include "text/escapes.h"

void print_code(FILE *out, const struct auxlcd_rom_table *rom, u8 code);
void put_codes(struct escapes *escapes, unsigned int row, const char *label,
	       const u8 *codes, size_t count);

/* Show telling codes and ask what is seen. AUXLCD_ROM_ASCII if it is no known ROM. */
enum auxlcd_rom identify_rom(struct display *display);

#endif
