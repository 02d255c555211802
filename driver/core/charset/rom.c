// SPDX-License-Identifier: GPL-2.0-only
/* Which characters each character ROM holds, and where. */
#include "lookup.h"
#include "charset.h"

#include "../tables/rom-table.h"

const char *const auxlcd_rom_names[AUXLCD_ROMS] = {
	[AUXLCD_ROM_A00] = "a00",
	[AUXLCD_ROM_A02] = "a02",
	[AUXLCD_ROM_CYRILLIC] = "cyrillic",
	[AUXLCD_ROM_EUROPEAN_0B] = "european-0b",
	[AUXLCD_ROM_HEBREW] = "hebrew",
	[AUXLCD_ROM_ASCII] = "ascii",
	[AUXLCD_ROM_ST7032] = "st7032",
};

static int compare_entry(const void *key, const void *element)
{
	const struct auxlcd_rom_entry *entry = element;
	u32 wanted = *(const u32 *)key, found = entry->ch;

	return (wanted > found) - (wanted < found);
}

int auxlcd_rom_find(const struct auxlcd_rom_table *table, u32 ch)
{
	const struct auxlcd_rom_entry *entry;

	if (auxlcd_rom_has_ascii(table, ch))
		return ch;

	entry = auxlcd_find(&ch, table->entries, table->count, sizeof(*entry), compare_entry);
	if (!entry)
		return -1;
	while (entry > table->entries && entry[-1].ch == ch)
		entry--;

	return entry->code;
}

u32 auxlcd_rom_shows(const struct auxlcd_rom_table *table, u8 code)
{
	size_t i;

	if (auxlcd_rom_has_ascii(table, code))
		return code;

	for (i = 0; i < table->count; i++)
		if (table->entries[i].code == code && table->entries[i].exact)
			return table->entries[i].ch;

	return 0;
}
