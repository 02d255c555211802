/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters each character ROM holds, and where. */
#ifndef AUXLCD_CORE_ROM_H
#define AUXLCD_CORE_ROM_H

#include "types.h"

enum auxlcd_rom {
	AUXLCD_ROM_A00,
	AUXLCD_ROM_A02,
	AUXLCD_ROM_CYRILLIC,
	AUXLCD_ROM_EUROPEAN_0B,
	AUXLCD_ROM_HEBREW,
	AUXLCD_ROM_ASCII,
	AUXLCD_ROM_ST7032,
	AUXLCD_ROMS
};

/* @code shows @ch exactly, or something that will pass for it. */
struct auxlcd_rom_entry {
	u32 ch : 21;
	u32 code : 8;
	u32 exact : 1;
};

/**
 * struct auxlcd_rom_table - one character ROM
 * @ascii: a bit for each code below 128 that shows its ASCII character
 * @entries: all other characters, in Unicode order and each with its best code first
 * @count: the number of @entries
 */
struct auxlcd_rom_table {
	u32 ascii[4];
	const struct auxlcd_rom_entry *entries;
	size_t count;
};

extern const char *const auxlcd_rom_names[AUXLCD_ROMS];
extern const struct auxlcd_rom_table auxlcd_rom_tables[AUXLCD_ROMS];

static inline bool auxlcd_rom_has_ascii(const struct auxlcd_rom_table *table, u32 ch)
{
	return ch < 128 && (table->ascii[ch / 32] & BIT(ch % 32));
}

/* The code that shows @ch or a look-alike, or -1. */
int auxlcd_rom_find(const struct auxlcd_rom_table *table, u32 ch);

/* The character that @code shows, or 0 if it has none. */
u32 auxlcd_rom_shows(const struct auxlcd_rom_table *table, u8 code);

/* The same two, for a built-in ROM. */
static inline int auxlcd_rom_code(enum auxlcd_rom rom, u32 ch)
{
	return auxlcd_rom_find(&auxlcd_rom_tables[rom], ch);
}

static inline u32 auxlcd_rom_char(enum auxlcd_rom rom, u8 code)
{
	return auxlcd_rom_shows(&auxlcd_rom_tables[rom], code);
}

#endif
