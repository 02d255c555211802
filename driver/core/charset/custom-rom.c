// SPDX-License-Identifier: GPL-2.0-only
/* An owner's table for a ROM that is not built in, and its form as text. */
#ifndef __KERNEL__
#include <stdio.h>
#endif

#include "charset.h"

#define LAST_CHAR	0x10ffff
#define FIRST_SURROGATE	0xd800
#define LAST_SURROGATE	0xdfff

static bool is_listed(const struct auxlcd_custom_rom *rom, unsigned int code)
{
	return rom->listed[code / 8] & BIT(code % 8);
}

/* In Unicode order. Where two codes show a character, an exact one goes first, then the lower. */
static bool sorts_before(struct auxlcd_rom_entry a, struct auxlcd_rom_entry b)
{
	if (a.ch != b.ch)
		return a.ch < b.ch;
	if (a.exact != b.exact)
		return a.exact;

	return a.code < b.code;
}

static void insert_rom_entry(struct auxlcd_custom_rom *rom, struct auxlcd_rom_entry entry)
{
	size_t at = rom->table.count;

	if (entry.exact && entry.ch == entry.code && entry.ch < 128) {
		rom->table.ascii[entry.ch / 32] |= BIT(entry.ch % 32);
		return;
	}

	for (; at && sorts_before(entry, rom->entries[at - 1]); at--)
		rom->entries[at] = rom->entries[at - 1];
	rom->entries[at] = entry;
	rom->table.count++;
}

static void inherit_ascii(struct auxlcd_custom_rom *rom)
{
	const struct auxlcd_rom_table *ascii = &auxlcd_rom_tables[AUXLCD_ROM_ASCII];
	size_t i;

	for (i = 0; i < 128; i++) {
		if (auxlcd_rom_has_ascii(ascii, i) && !is_listed(rom, i))
			rom->table.ascii[i / 32] |= BIT(i % 32);
	}
	for (i = 0; i < ascii->count && rom->table.count < ARRAY_SIZE(rom->entries); i++) {
		struct auxlcd_rom_entry entry = ascii->entries[i];

		if (!is_listed(rom, entry.code) && auxlcd_rom_find(&rom->table, entry.ch) < 0)
			insert_rom_entry(rom, entry);
	}
}

/* Read a number from @least to @most, or return 0. */
static u32 take_hex(const char **text, u32 least, u32 most)
{
	u32 value = 0;

	for (; value <= most; ++*text) {
		char digit = **text, letter = digit | ('a' - 'A');

		if (digit >= '0' && digit <= '9')
			value = value * 16 + digit - '0';
		else if (letter >= 'a' && letter <= 'f')
			value = value * 16 + letter - 'a' + 10;
		else
			return value < least ? 0 : value;
	}

	return 0;
}

static bool take_literal(const char **text, const char *word)
{
	if (strncmp(*text, word, strlen(word)))
		return false;
	*text += strlen(word);

	return true;
}

/* Read the characters of @code: the exact one, then its look-alikes. @chars counts them all. */
static bool take_chars(struct auxlcd_custom_rom *rom, const char **text, u8 code,
		       unsigned int *chars)
{
	struct auxlcd_rom_entry entry = { .code = code, .exact = true };

	if (**text == '\0' || **text == '\n' || **text == ' ')
		return true;

	do {
		entry.ch = take_hex(text, ' ', LAST_CHAR);
		if (!entry.ch || (entry.ch >= FIRST_SURROGATE && entry.ch <= LAST_SURROGATE))
			return false;
		if (++*chars > AUXLCD_CUSTOM_ROM_CHARS)
			return false;

		insert_rom_entry(rom, entry);
		entry.exact = false;
	} while (take_literal(text, ","));

	return true;
}

bool auxlcd_custom_rom_parse(struct auxlcd_custom_rom *rom, const char *text)
{
	unsigned int chars = 0;

	memset(rom, 0, sizeof(*rom));
	rom->table.entries = rom->entries;
	if (!take_literal(&text, AUXLCD_CUSTOM_ROM_VERSION))
		return false;

	while (take_literal(&text, " ")) {
		u8 code = take_hex(&text, AUXLCD_CUSTOM_ROM_FIRST, AUXLCD_CUSTOM_ROM_CODES - 1);

		if (!code || is_listed(rom, code) || !take_literal(&text, "="))
			return false;
		rom->listed[code / 8] |= BIT(code % 8);
		if (!take_chars(rom, &text, code, &chars))
			return false;
	}
	inherit_ascii(rom);
	take_literal(&text, "\n");

	return !*text;
}

size_t auxlcd_custom_rom_text(const struct auxlcd_custom_rom *rom,
			      char text[AUXLCD_CUSTOM_ROM_TEXT_MAX])
{
	char *end = text + sprintf(text, AUXLCD_CUSTOM_ROM_VERSION);
	unsigned int code;
	size_t i;

	for (code = 0; code < AUXLCD_CUSTOM_ROM_CODES; code++) {
		u32 exact = auxlcd_rom_shows(&rom->table, code);

		if (!is_listed(rom, code))
			continue;
		end += sprintf(end, " %02x=", code);
		if (exact)
			end += sprintf(end, "%x", exact);
		for (i = 0; i < rom->table.count; i++) {
			if (rom->entries[i].code == code && !rom->entries[i].exact)
				end += sprintf(end, ",%x", (u32)rom->entries[i].ch);
		}
	}

	return end + sprintf(end, "\n") - text;
}
