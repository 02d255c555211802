// SPDX-License-Identifier: GPL-2.0-only
/* From a virtual panel's debugfs files to its dots and colours. */
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "core/charset/charset.h"
#include "glass.h"

#define LOOK_ROM	(1ULL << 60)
#define LOOK_UNDERLINE	(1ULL << 61)
#define LOOK_BLINK	(1ULL << 62)
#define ALL_DOTS	0x1f
#define LAST_GREEK	0x3ff

static FILE *open_view(const char *panel, const char *name)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", panel, name);
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);
	return file;
}

/* The panel knows a ROM character by its code only, so the built-in font lends the shape. */
static void rom_to_rows(int code, u8 rows[AUXLCD_GLYPH_ROWS])
{
	if (auxlcd_font_glyph(auxlcd_rom_char(AUXLCD_ROM_A00, code), rows))
		return;
	for (u32 look_alike = ' '; look_alike <= LAST_GREEK; look_alike++)
		if (auxlcd_rom_code(AUXLCD_ROM_A00, look_alike) == code &&
		    auxlcd_font_glyph(look_alike, rows))
			return;
	auxlcd_font_glyph('?', rows);
}

static void look_to_rows(unsigned long long look, bool blink_phase, u8 rows[AUXLCD_GLYPH_ROWS])
{
	for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
		rows[y] = look >> 5 * y & ALL_DOTS;
	if (look & LOOK_ROM)
		rom_to_rows(look & 0xff, rows);

	if (look & LOOK_UNDERLINE)
		rows[AUXLCD_GLYPH_ROWS - 1] = ALL_DOTS;
	if (look & LOOK_BLINK && blink_phase)
		memset(rows, ALL_DOTS, AUXLCD_GLYPH_ROWS);
}

static void read_dots(struct glass *glass, const char *panel, bool blink_phase)
{
	FILE *file = open_view(panel, "looks");
	unsigned long long look;
	int left = 1, top = 1;
	char separator;

	while (left < GLASS_WIDTH && top < GLASS_HEIGHT &&
	       fscanf(file, "%llx%c", &look, &separator) == 2) {
		u8 rows[AUXLCD_GLYPH_ROWS];

		look_to_rows(look, blink_phase, rows);
		for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
			for (int x = 0; x < 5; x++)
				glass->dot[top + y][left + x] =
					rows[y] & 0x10 >> x ? DOT_ON : DOT_OFF;
		left += CELL_WIDTH;
		if (separator == '\n') {
			glass->width = left;
			left = 1;
			top += CELL_HEIGHT;
			glass->height = top;
		}
	}
	fclose(file);
}

/* An impression, not a model: dots fade as VO rises, and an unlit panel is grey. */
static void read_colors(struct glass *glass, const char *panel)
{
	static const int yellow_green[3] = { 165, 215, 45 };
	FILE *file = open_view(panel, "lights");
	int vo, lamp, rgb[3], ink;

	if (fscanf(file, "vo=%d backlight=%d red=%d green=%d blue=%d",
		   &vo, &lamp, &rgb[0], &rgb[1], &rgb[2]) != 5)
		errx(1, "%s/lights: unexpected contents", panel);
	fclose(file);

	ink = MIN(90, 10 + (255 - vo) * 80 / 215);
	for (int i = 0; i < 3; i++) {
		int light = 70 + MAX(rgb[i], yellow_green[i] * lamp / 255) * 185 / 255;

		glass->rgb[GAP][i] = light;
		glass->rgb[DOT_OFF][i] = light * 90 / 100;
		glass->rgb[DOT_ON][i] = light * (100 - ink) / 100;
	}
}

void glass_read(struct glass *glass, const char *panel, bool blink_phase)
{
	memset(glass, 0, sizeof(*glass));
	read_dots(glass, panel, blink_phase);
	read_colors(glass, panel);
}
