// SPDX-License-Identifier: GPL-2.0-only
/* The built-in 5x8 font, for characters that the ROM lacks. */
#include "charset.h"
#include "lookup.h"

#define GLYPH_COLUMNS	5

/* Columns pack tighter than rows. They run from the left, with bit 0 on top. */
struct font_glyph {
	u8 columns[GLYPH_COLUMNS];
};

#include "../tables/font-table.h"

static const struct font_glyph *find_glyph(u32 ch)
{
	const u16 *found = auxlcd_find(&ch, font_chars, ARRAY_SIZE(font_chars), sizeof(*found),
				       auxlcd_compare_char);

	return found ? &font_glyphs[found - font_chars] : NULL;
}

bool auxlcd_font_has(u32 ch)
{
	return find_glyph(ch);
}

bool auxlcd_font_glyph(u32 ch, u8 rows[AUXLCD_GLYPH_ROWS])
{
	const struct font_glyph *glyph = find_glyph(ch);
	unsigned int x, y;

	if (!glyph)
		return false;

	for (y = 0; y < AUXLCD_GLYPH_ROWS; y++) {
		rows[y] = 0;
		for (x = 0; x < GLYPH_COLUMNS; x++)
			rows[y] = rows[y] << 1 | (glyph->columns[x] >> y & 1);
	}
	return true;
}
