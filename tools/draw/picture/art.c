// SPDX-License-Identifier: GPL-2.0-only
/* A picture in a terminal: as half blocks, or else as braille, or else as its text. */

#include "draw/picture/picture.h"

/* A cell with the gap before it, in dots. One more gap closes the panel. */
#define PITCH_X		(CELL_DOTS_ACROSS + 1)
#define PITCH_Y		(AUXLCD_GLYPH_ROWS + 1)
#define BRAILLE		0x2800

static bool is_dark(const struct picture *picture, int x, int y)
{
	int column = x / PITCH_X, row = y / PITCH_Y;

	if (column >= picture->columns || row >= picture->rows || !(x % PITCH_X) || !(y % PITCH_Y))
		return false;
	return picture->dots[row * picture->columns + column][y % PITCH_Y - 1] >>
	       (CELL_DOTS_ACROSS - x % PITCH_X) & 1;
}

/* The nearest colour in the 6x6x6 cube that every terminal with 256 colours has. */
static int palette_index(const u8 rgb[AUXLCD_COLORS])
{
	int index = 0;

	for (int i = 0; i < AUXLCD_COLORS; i++)
		index = index * 6 + (rgb[i] < 48 ? 0 : rgb[i] < 115 ? 1 : (rgb[i] - 35) / 40);
	return 16 + index;
}

/* The dots from (@x, @y) on, @across of them in each of twice as many rows, as one character. */
static void put_dots(const struct picture *picture, FILE *out, int x, int y, int across)
{
	static const u32 half_blocks[] = { ' ', U'▀', U'▄', U'█' };
	static const int braille_bit[] = { 0, 3, 1, 4, 2, 5, 6, 7 };
	char bytes[AUXLCD_UTF8_MAX + 1] = "";
	u32 ch = BRAILLE;

	if (across == 1)
		ch = half_blocks[is_dark(picture, x, y) + 2 * is_dark(picture, x, y + 1)];
	else
		for (int i = 0; i < 8; i++)
			ch |= is_dark(picture, x + i % 2, y + i / 2) << braille_bit[i];
	auxlcd_utf8_encode(ch, bytes);
	fputs(bytes, out);
}

static void put_edge(FILE *out, const char *left, int width, const char *right, const char *line_end)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fprintf(out, "%s%s", right, line_end);
}

int picture_draw(const struct picture *picture, FILE *out, int columns, int lines, bool color,
		 const char *line_end)
{
	int across, width, height, frame = color ? 0 : 2;
	const char *text = picture->text;

	for (across = 1; across <= 2; across++) {
		width = (picture->columns * PITCH_X + across) / across;
		height = (picture->rows * PITCH_Y + 2 * across) / (2 * across);
		if (width + frame <= columns && height + frame <= lines)
			break;
	}
	if (across > 2) {
		width = picture->columns;
		height = picture->rows;
	}

	if (frame)
		put_edge(out, "┌", width, "┐", line_end);
	for (int line = 0; line < height; line++) {
		int length = strcspn(text, "\n");

		if (color)
			fprintf(out, "\033[0;38;5;%d;48;5;%dm", palette_index(picture->rgb[SHADE_DARK_DOT]),
				palette_index(picture->rgb[SHADE_GAP]));
		else
			fputs("│", out);
		if (across > 2) {
			fprintf(out, "%.*s", length, text);
			text += length + !!text[length];
		}
		for (int x = 0; x < width && across <= 2; x++)
			put_dots(picture, out, x * across, line * 2 * across, across);
		fprintf(out, "%s%s", color ? "\033[m" : "│", line_end);
	}
	if (frame)
		put_edge(out, "└", width, "┘", line_end);
	return height + frame;
}

void picture_print_text(FILE *out, const struct auxlcd_geometry *size, const char *text, size_t length)
{
	struct picture picture = { .columns = size->columns, .rows = size->rows };

	picture_set_text(&picture, text, length);
	picture_draw(&picture, out, 0, 0, false, "\n");
}
