// SPDX-License-Identifier: GPL-2.0-only
/* The glass in a terminal: as half blocks, or as braille where those are too wide. */
#include "glass.h"

/* The nearest colour in the 6x6x6 cube that every 256-colour terminal has. */
static int palette_index(const unsigned char rgb[3])
{
	int index = 0;

	for (int i = 0; i < 3; i++)
		index = index * 6 + (rgb[i] < 48 ? 0 : rgb[i] < 115 ? 1 : (rgb[i] - 35) / 40);
	return 16 + index;
}

/* These two print the dots from (x, y) on, as ink on whatever the background is. */
static void put_half_blocks(const struct glass *glass, FILE *out, int x, int y)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[(glass->dot[y][x] == DOT_ON) + 2 * (glass->dot[y + 1][x] == DOT_ON)], out);
}

static void put_braille(const struct glass *glass, FILE *out, int x, int y)
{
	static const int bit[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int dots = 0;

	for (int i = 0; i < 8; i++)
		dots |= (glass->dot[y + i / 2][x + i % 2] == DOT_ON) << bit[i / 2][i % 2];
	/* U+2800 + dots, in UTF-8. */
	fprintf(out, "\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
}

static void put_edge(FILE *out, const char *left, int width, const char *right)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

int draw_text(const struct glass *glass, FILE *out, int columns, bool color)
{
	bool braille = glass->width + 2 > columns;
	int across = braille ? 2 : 1, down = 2 * across;
	int width = (glass->width + across - 1) / across, lines = 2;

	put_edge(out, "┌", width, "┐");
	for (int y = 0; y < glass->height; y += down, lines++) {
		fputs("│", out);
		if (color)
			fprintf(out, "\033[38;5;%d;48;5;%dm", palette_index(glass->rgb[DOT_ON]),
				palette_index(glass->rgb[GAP]));
		for (int x = 0; x < glass->width; x += across)
			(braille ? put_braille : put_half_blocks)(glass, out, x, y);
		fputs(color ? "\033[m│\n" : "│\n", out);
	}
	put_edge(out, "└", width, "┘");
	return lines;
}
