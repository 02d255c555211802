// SPDX-License-Identifier: GPL-2.0-only
/* From codes to dots, and from the light and the contrast to colours. */

#include <sys/param.h>

#include "draw/picture/picture.h"

#define ALL_DOTS	0x1f
#define FIRST_KANA	0xff61
/* How bright a panel is by the room's light alone, and with its backlight full on. */
#define UNLIT		70
#define LIT		245

/* The font has no half-width kana. These are columns from the left, with bit 0 on top. */
static const char kana[][CELL_DOTS_ACROSS + 1] = {
	"\x70\x50\x70\x00\x00", "\x00\x00\x0f\x01\x01", "\x40\x40\x78\x00\x00", /* ｡｢｣ */
	"\x10\x20\x40\x00\x00", "\x00\x18\x18\x00\x00", "\x0a\x0a\x4a\x2a\x1e", /* ､･ｦ */
	"\x04\x44\x34\x14\x0c", "\x20\x10\x78\x04\x00", "\x18\x08\x4c\x48\x38", /* ｧｨｩ */
	"\x48\x48\x78\x48\x48", "\x48\x28\x18\x7c\x08", "\x08\x7c\x08\x28\x18", /* ｪｫｬ */
	"\x40\x48\x48\x78\x40", "\x54\x54\x54\x7c\x00", "\x18\x00\x58\x40\x38", /* ｭｮｯ */
	"\x08\x08\x08\x08\x08", "\x01\x41\x3d\x09\x07", "\x10\x08\x7c\x02\x01", /* ｰｱｲ */
	"\x0e\x02\x43\x22\x1e", "\x42\x42\x7e\x42\x42", "\x22\x12\x0a\x7f\x02", /* ｳｴｵ */
	"\x42\x3f\x02\x42\x3e", "\x0a\x0a\x7f\x0a\x0a", "\x08\x46\x42\x22\x1e", /* ｶｷｸ */
	"\x04\x03\x42\x3e\x02", "\x42\x42\x42\x42\x7e", "\x02\x4f\x22\x1f\x02", /* ｹｺｻ */
	"\x4a\x4a\x40\x20\x1c", "\x42\x22\x12\x2a\x46", "\x02\x3f\x42\x4a\x46", /* ｼｽｾ */
	"\x06\x48\x40\x20\x1e", "\x08\x46\x4a\x32\x1e", "\x0a\x4a\x3e\x09\x08", /* ｿﾀﾁ */
	"\x0e\x00\x4e\x20\x1e", "\x04\x45\x3d\x05\x04", "\x00\x7f\x08\x10\x00", /* ﾂﾃﾄ */
	"\x44\x24\x1f\x04\x04", "\x40\x42\x42\x42\x40", "\x42\x2a\x12\x2a\x06", /* ﾅﾆﾇ */
	"\x22\x12\x7b\x16\x22", "\x00\x40\x20\x1f\x00", "\x78\x00\x02\x04\x78", /* ﾈﾉﾊ */
	"\x3f\x44\x44\x44\x44", "\x02\x42\x42\x22\x1e", "\x04\x02\x04\x08\x30", /* ﾋﾌﾍ */
	"\x32\x02\x7f\x02\x32", "\x02\x12\x22\x52\x0e", "\x00\x2a\x2a\x2a\x40", /* ﾎﾏﾐ */
	"\x38\x24\x22\x20\x70", "\x40\x28\x10\x28\x06", "\x0a\x3e\x4a\x4a\x4a", /* ﾑﾒﾓ */
	"\x04\x7f\x04\x14\x0c", "\x40\x42\x42\x7e\x40", "\x4a\x4a\x4a\x4a\x7e", /* ﾔﾕﾖ */
	"\x04\x05\x45\x25\x1c", "\x0f\x40\x20\x1f\x00", "\x7c\x00\x7e\x40\x30", /* ﾗﾘﾙ */
	"\x7e\x40\x20\x10\x08", "\x7e\x42\x42\x42\x7e", "\x0e\x02\x42\x22\x1e", /* ﾚﾛﾜ */
	"\x42\x42\x40\x20\x18", "\x02\x04\x01\x02\x00", "\x07\x05\x07\x00\x00", /* ﾝﾞﾟ */
};

static bool kana_dots(u32 ch, u8 dots[AUXLCD_GLYPH_ROWS])
{
	if (ch < FIRST_KANA || ch - FIRST_KANA >= ARRAY_SIZE(kana))
		return false;
	for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
		for (int x = 0; x < CELL_DOTS_ACROSS; x++)
			dots[y] = dots[y] << 1 | (kana[ch - FIRST_KANA][x] >> y & 1);
	return true;
}

/* A ROM's table has characters and no dots, so the font lends them. A shape it lacks is a box. */
static void rom_dots(const struct auxlcd_rom_table *rom, u8 code, u8 dots[AUXLCD_GLYPH_ROWS])
{
	u32 ch = auxlcd_rom_shows(rom, code);

	if (!ch || kana_dots(ch, dots) || auxlcd_font_glyph(ch, dots) ||
	    auxlcd_font_glyph(auxlcd_same_shape(ch), dots))
		return;
	for (size_t i = 0; i < rom->count; i++)
		if (rom->entries[i].code == code && auxlcd_font_glyph(rom->entries[i].ch, dots))
			return;
	auxlcd_font_glyph(U'□', dots);
}

void picture_set_cells(struct picture *picture, const struct auxlcd_picture *cells,
		       const struct auxlcd_rom_table *rom)
{
	u8 *cursor = picture->dots[cells->cursor_cell];

	for (int i = 0; i < picture->columns * picture->rows; i++) {
		u8 code = cells->codes[i];
		unsigned int slot = code & (cells->tall ? 6 : 7);

		if (code >= HD44780_GLYPH_CODES)
			rom_dots(rom, code, picture->dots[i]);
		else
			for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
				picture->dots[i][y] = cells->glyphs[slot * HD44780_SLOT_SIZE + y] & ALL_DOTS;
	}

	/* A blinking cell is drawn in negative, so that a still picture shows it and its character. */
	for (int y = 0; y < AUXLCD_GLYPH_ROWS && cells->cursor & AUXLCD_CURSOR_BLINK; y++)
		cursor[y] ^= ALL_DOTS;
	if (cells->cursor & AUXLCD_CURSOR_UNDERLINE)
		cursor[AUXLCD_GLYPH_ROWS - 1] = ALL_DOTS;
}

void picture_set_text(struct picture *picture, const char *text, size_t length)
{
	char *end = picture->text;

	for (size_t i = 0; i < length; i++) {
		if ((u8)text[i] < HD44780_SLOTS)
			end += auxlcd_utf8_encode(text[i] ? U'①' + text[i] - 1 : U'⓪', end);
		else
			*end++ = text[i];
	}
}

void picture_init(struct picture *picture, const struct auxlcd_status *status, u8 contrast)
{
	double usual = MIN(contrast, USUAL_CONTRAST) / (double)USUAL_CONTRAST;
	double excess = MAX(contrast - USUAL_CONTRAST, 0) / (double)(AUXLCD_LEVEL_MAX - USUAL_CONTRAST);
	/* Too little contrast fades the text, and too much makes blocks of the clear dots. */
	const double ink[SHADES] = {
		[SHADE_CLEAR_DOT] = 0.07 * usual + 0.45 * excess * excess,
		[SHADE_DARK_DOT] = 0.9 * usual * usual,
	};

	memset(picture, 0, sizeof(*picture));
	picture->columns = status->columns;
	picture->rows = status->rows;
	for (int i = 0; i < AUXLCD_COLORS; i++) {
		double duty = 1;

		if (status->flags & AUXLCD_STATUS_HAS_BACKLIGHT)
			duty = status->backlight / 255.0 * status->color[i] / 255.0;
		/* The eye sees half the duty as much more than half as bright. */
		for (int shade = 0; shade < SHADES; shade++)
			picture->rgb[shade][i] = (UNLIT + (LIT - UNLIT) * duty * (2 - duty)) * (1 - ink[shade]);
	}
}
