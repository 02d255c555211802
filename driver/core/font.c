// SPDX-License-Identifier: GPL-2.0-only
/* The built-in 5x8 font, for characters that the ROM lacks. */
#include "font.h"
#include "lookup.h"

#define GLYPH_COLUMNS	5

/* Columns pack tighter than rows. They run from the left, with bit 0 on top. */
struct font_glyph {
	u16 ch;
	u8 columns[GLYPH_COLUMNS];
};

#include "font-table.h"

bool auxlcd_font_glyph(u32 ch, u8 rows[AUXLCD_GLYPH_ROWS])
{
	const struct font_glyph *glyph;
	unsigned int x, y;

	glyph = bsearch(&ch, font_glyphs, ARRAY_SIZE(font_glyphs), sizeof(*glyph),
			auxlcd_compare_char);
	if (!glyph)
		return false;

	for (y = 0; y < AUXLCD_GLYPH_ROWS; y++) {
		rows[y] = 0;
		for (x = 0; x < GLYPH_COLUMNS; x++)
			rows[y] = rows[y] << 1 | (glyph->columns[x] >> y & 1);
	}
	return true;
}
