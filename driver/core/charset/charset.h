/* SPDX-License-Identifier: GPL-2.0-only */
/* Characters: UTF-8, Unicode, the ROMs and the font. */
#ifndef AUXLCD_CORE_CHARSET_H
#define AUXLCD_CORE_CHARSET_H

#include "../types.h"

/* utf8.c: UTF-8. The kernel's own is in the NLS module, and cannot judge half a character. */

#define AUXLCD_UTF8_MAX		4

#define AUXLCD_UTF8_INVALID	(-1)
#define AUXLCD_UTF8_PARTIAL	(-2)

/* The character in exactly @length bytes, AUXLCD_UTF8_PARTIAL or AUXLCD_UTF8_INVALID. */
int auxlcd_utf8_decode(const u8 *bytes, size_t length);

/* Write @ch and return its length. */
size_t auxlcd_utf8_encode(u32 ch, char *text);

/* unicode.c: the few Unicode properties that a character display needs. */

/* Cells that @ch takes: 0 (marks, format characters), 2 (voiced kana) or 1. */
unsigned int auxlcd_char_cells(u32 ch);

/* Two emoji with this between them are one picture, and take the first one's cell. */
#define AUXLCD_JOINER	0x200d

bool auxlcd_is_emoji(u32 ch);

/* What fills the second cell of a voiced kana (U+FF9E or U+FF9F), else 0. */
u32 auxlcd_voicing_mark(u32 ch);

/* The one character that equals @base followed by @mark, or 0. */
u32 auxlcd_compose(u32 base, u32 mark);

/*
 * The character whose shape @ch borrows, or @ch: half-width katakana without
 * its voicing mark for any kana, ASCII for a full-width form, and so on.
 */
u32 auxlcd_same_shape(u32 ch);

/* What a reader loses by a substitute, least first. data/substitutes.txt has examples. */
enum auxlcd_loss {
	AUXLCD_LOSS_NONE,
	AUXLCD_LOSS_SLIGHT,
	AUXLCD_LOSS_ACCENT,
	AUXLCD_LOSS_CUSTOMARY,
	AUXLCD_LOSS_SYMBOL,
	AUXLCD_LOSS_NO_SYMBOL,
	/* From here on a letter cannot be read. */
	AUXLCD_LOSS_ROUGH,
	AUXLCD_LOSS_LETTER,
	AUXLCD_LOSS_NO_LETTER,
};

struct auxlcd_substitute {
	u32 ch;
	enum auxlcd_loss loss;
};

#define AUXLCD_CHOICES	10

/* List @ch and then all its substitutes, best first. Return how many that is. */
unsigned int auxlcd_substitutes(u32 ch, struct auxlcd_substitute list[AUXLCD_CHOICES]);

/* rom.c: which characters each character ROM holds, and where. */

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

/*
 * custom-rom.c: an owner's table for a ROM that is not built in, and its form as text: "v1",
 * then for each code " CODE=CHAR,CHAR..." in hexadecimal, with the exact character before
 * its look-alikes.
 * A code with no character shows nothing known. One that is left out is as in the ascii ROM.
 */

#define AUXLCD_CUSTOM_ROM_NAME	"custom"
#define AUXLCD_CUSTOM_ROM_VERSION	"v1"
#define AUXLCD_CUSTOM_ROM_FIRST	0x10
#define AUXLCD_CUSTOM_ROM_CODES	0x100
#define AUXLCD_CUSTOM_ROM_CHARS	400
/* With its final NUL. Any table fits, and this fits in a page. */
#define AUXLCD_CUSTOM_ROM_TEXT_MAX	4096

/**
 * struct auxlcd_custom_rom - a table that is filled in place, and cannot be copied
 * @table: the whole ROM
 * @listed: a bit for each code that the owner gave
 * @entries: those of @table, with room for what it takes from the ascii ROM
 */
struct auxlcd_custom_rom {
	struct auxlcd_rom_table table;
	u8 listed[AUXLCD_CUSTOM_ROM_CODES / 8];
	struct auxlcd_rom_entry entries[AUXLCD_CUSTOM_ROM_CHARS + 64];
};

/* False if @text is malformed, names a code twice or has too many characters. */
bool auxlcd_custom_rom_parse(struct auxlcd_custom_rom *rom, const char *text);

/* Write what parses to the same table, with a newline, and return its length. */
size_t auxlcd_custom_rom_text(const struct auxlcd_custom_rom *rom,
			      char text[AUXLCD_CUSTOM_ROM_TEXT_MAX]);

/* font.c: the built-in 5x8 font, for characters that the ROM lacks. */

#define AUXLCD_GLYPH_ROWS	8

bool auxlcd_font_has(u32 ch);

/* Draw @ch, top row first and bit 4 leftmost. False if the font lacks it. */
bool auxlcd_font_glyph(u32 ch, u8 rows[AUXLCD_GLYPH_ROWS]);

#endif
