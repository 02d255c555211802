// SPDX-License-Identifier: GPL-2.0-only
/* Which characters each character ROM holds, and where. */
#include "lookup.h"
#include "rom.h"

/* @code shows @ch exactly, or something that will pass for it. */
struct rom_entry {
	u32 ch : 21;
	u32 code : 8;
	u32 exact : 1;
};

/**
 * struct rom_table - one character ROM
 * @ascii: a bit for each code below 128 that shows its ASCII character
 * @entries: all other characters, in Unicode order
 * @count: the number of @entries
 */
struct rom_table {
	u32 ascii[4];
	const struct rom_entry *entries;
	size_t count;
};

#include "rom-table.h"

const char *const auxlcd_rom_names[AUXLCD_ROMS] = {
	[AUXLCD_ROM_A00] = "a00",
	[AUXLCD_ROM_A02] = "a02",
	[AUXLCD_ROM_CYRILLIC] = "cyrillic",
	[AUXLCD_ROM_EUROPEAN_0B] = "european-0b",
	[AUXLCD_ROM_HEBREW] = "hebrew",
	[AUXLCD_ROM_ASCII] = "ascii",
};

static bool is_plain_ascii(const struct rom_table *table, u32 ch)
{
	return ch < 128 && (table->ascii[ch / 32] & BIT(ch % 32));
}

static int compare_entry(const void *key, const void *element)
{
	const struct rom_entry *entry = element;
	u32 wanted = *(const u32 *)key, found = entry->ch;

	return (wanted > found) - (wanted < found);
}

static int search(const struct rom_table *table, u32 ch)
{
	const struct rom_entry *entry;

	entry = bsearch(&ch, table->entries, table->count, sizeof(*entry), compare_entry);
	return entry ? entry->code : -1;
}

int auxlcd_rom_code(enum auxlcd_rom rom, u32 ch)
{
	const struct rom_table *table = &rom_tables[rom];

	return is_plain_ascii(table, ch) ? (int)ch : search(table, ch);
}

u32 auxlcd_rom_char(enum auxlcd_rom rom, u8 code)
{
	const struct rom_table *table = &rom_tables[rom];
	size_t i;

	if (is_plain_ascii(table, code))
		return code;

	for (i = 0; i < table->count; i++)
		if (table->entries[i].code == code && table->entries[i].exact)
			return table->entries[i].ch;

	return 0;
}
