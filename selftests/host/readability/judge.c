// SPDX-License-Identifier: GPL-2.0-only
/* Case and accents come from ICU, and not from the tables by which the driver chooses. */
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/ustring.h>

#include "core/panel/panel.h"
#include "core/charset/charset.h"
#include "judge.h"

#define MARKED_LAM_ALEF	0xfef5
#define LAM_ALEF	0xfefb

/* A letter, then what its readers know it by. */
static const UChar *const customary[] = {
	u"з3", u"б6", u"ьb", u"ч4", u"пn", u"УY", u"ιi", u"κk", u"νv", u"υu", u"χx", u"τt", u"ηn",
	u"ωw", u"γy", u"ςc",
	/* ROM characters of the same shape, and accents that Unicode does not take apart. */
	u"αa", u"ρp", u"ו|l", u"ا|l", u"י'", u"סo", u"هo", u"םﾛ", u"כｺ", u"ıi", u"łl", u"ŁL", u"đd",
	u"ĐD", u"øo", u"ØO", u"ةهo",
	/* An Arabic medial form as the initial. */
	u"\ufecc\ufecb", u"\ufed0\ufecf", u"\ufeec\ufeeb",
};

/* One mark less, or an Arabic letter out of its joined form; 0 if there is no such thing. */
static u32 plainer(u32 ch)
{
	UErrorCode status = U_ZERO_ERROR;
	UChar parts[32];
	int length = unorm2_getRawDecomposition(unorm2_getNFKCInstance(&status), ch, parts,
						ARRAY_SIZE(parts), &status);

	if (ch >= MARKED_LAM_ALEF && ch < LAM_ALEF)
		return LAM_ALEF;
	if (length == 1 || (length == 2 && u_charType(parts[1]) == U_NON_SPACING_MARK))
		return parts[0];
	return 0;
}

static bool shows(const struct auxlcd_image *image, u8 code, u32 ch)
{
	const struct auxlcd_rom_table *rom = &auxlcd_rom_tables[AUXLCD_ROM_A00];
	u32 shape = auxlcd_same_shape(ch);
	u8 rows[AUXLCD_GLYPH_ROWS] = { 0 };

	if (code >= HD44780_GLYPH_CODES)
		return auxlcd_rom_find(rom, ch) == code || auxlcd_rom_find(rom, shape) == code;

	auxlcd_font_glyph(shape, rows);
	return auxlcd_font_has(shape) &&
	       !memcmp(rows, &image->glyphs[code * HD44780_SLOT_SIZE], sizeof(rows));
}

static bool is_readable_letter(const struct auxlcd_image *image, u8 code, u32 ch)
{
	for (; ch; ch = plainer(ch)) {
		if (shows(image, code, ch) || shows(image, code, u_toupper(ch)))
			return true;
		for (size_t i = 0; i < ARRAY_SIZE(customary); i++)
			for (const UChar *known = customary[i]; *customary[i] == ch && *known; known++)
				if (shows(image, code, *known))
					return true;
	}
	return false;
}

bool is_readable(const struct auxlcd_screen *screen)
{
	struct auxlcd_charset charset = { 0 };
	struct auxlcd_image image;

	auxlcd_charset_map(&charset, screen, &image);
	for (int index = 0; index < auxlcd_geometry_cells(&screen->geometry); index++) {
		u32 ch = screen->cells[index] & AUXLCD_CELL_CHAR;

		if (u_isalpha(ch) && !is_readable_letter(&image, image.codes[index], ch))
			return false;
	}
	return true;
}
