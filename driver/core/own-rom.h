/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An owner's table for a ROM that is not built in, and its form as text: "v1", then for each
 * code " CODE=CHAR,CHAR..." in hexadecimal, with the exact character before its look-alikes.
 * A code with no character shows nothing known. One that is left out is as in the ascii ROM.
 */
#ifndef AUXLCD_CORE_OWN_ROM_H
#define AUXLCD_CORE_OWN_ROM_H

#include "rom.h"

#define AUXLCD_OWN_ROM_NAME	"custom"
#define AUXLCD_OWN_ROM_VERSION	"v1"
#define AUXLCD_OWN_ROM_FIRST	0x10
#define AUXLCD_OWN_ROM_CODES	0x100
#define AUXLCD_OWN_ROM_CHARS	400
/* With its final NUL. Any table fits, and this fits in a page. */
#define AUXLCD_OWN_ROM_TEXT_MAX	4096

/**
 * struct auxlcd_own_rom - a table that is filled in place, and cannot be copied
 * @table: the whole ROM
 * @listed: a bit for each code that the owner gave
 * @entries: those of @table, with room for what it takes from the ascii ROM
 */
struct auxlcd_own_rom {
	struct auxlcd_rom_table table;
	u8 listed[AUXLCD_OWN_ROM_CODES / 8];
	struct auxlcd_rom_entry entries[AUXLCD_OWN_ROM_CHARS + 64];
};

/* False if @text is malformed, names a code twice or has too many characters. */
bool auxlcd_own_rom_parse(struct auxlcd_own_rom *rom, const char *text);

/* Write what parses to the same table, with a newline, and return its length. */
size_t auxlcd_own_rom_text(const struct auxlcd_own_rom *rom, char text[AUXLCD_OWN_ROM_TEXT_MAX]);

#endif
