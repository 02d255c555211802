// SPDX-License-Identifier: GPL-2.0-only
/* The part of a screen that its shift brings into view, and that part as text. */
#include "text.h"
#include "../charset/charset.h"

#define REPLACEMENT_CHARACTER	0xfffd

/* The cells in one line of DDRAM, which is also the period of the shift. */
unsigned int auxlcd_screen_line_cells(const struct auxlcd_screen *screen)
{
	unsigned int cells = auxlcd_geometry_family(&screen->geometry, screen->timing)->line_cells;

	return auxlcd_screen_two_lines(screen) ? cells : 2 * cells;
}

/* The index of the cell at @position, counted row by row, or AUXLCD_NOWHERE. */
int auxlcd_screen_visible_index(const struct auxlcd_screen *screen, unsigned int position)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	int index = auxlcd_geometry_index(geometry, position / geometry->columns,
					  position % geometry->columns);
	unsigned int offset = index % HD44780_SECOND_LINE;
	unsigned int cells = auxlcd_screen_line_cells(screen);

	if (offset >= cells || ((index & HD44780_SECOND_LINE) && !auxlcd_screen_two_lines(screen)))
		return AUXLCD_NOWHERE;

	return index - offset + (offset + screen->shift) % cells;
}

/* Glyph numbers and ASCII read as they were written, so text can be written back. */
static u32 raw_char(const struct auxlcd_rom_table *rom, u8 code)
{
	u32 ch;

	if (code < HD44780_GLYPH_CODES)
		return code % HD44780_SLOTS;
	if (code >= ' ' && code <= '~')
		return code;

	ch = auxlcd_rom_shows(rom, code);

	return ch ? ch : REPLACEMENT_CHARACTER;
}

static size_t cell_text(const struct auxlcd_rom_table *rom, u32 cell, u32 previous, char *text)
{
	u32 ch = cell & AUXLCD_CELL_CHAR, mark = cell >> AUXLCD_CELL_MARK_SHIFT;
	size_t length;

	if (cell & AUXLCD_CELL_RAW)
		return auxlcd_utf8_encode(raw_char(rom, ch), text);
	if ((cell & AUXLCD_CELL_TAIL) && auxlcd_voicing_mark(previous & AUXLCD_CELL_CHAR) == ch)
		return 0;

	length = auxlcd_utf8_encode(ch, text);
	if (mark)
		length += auxlcd_utf8_encode(AUXLCD_MARK_BASE + mark, text + length);

	return length;
}

/* Write the visible rows as UTF-8, each ended by a newline, and return the length. */
size_t auxlcd_screen_text(const struct auxlcd_screen *screen, char text[AUXLCD_TEXT_MAX])
{
	unsigned int columns = screen->geometry.columns, position;
	u32 previous = AUXLCD_BLANK;
	size_t length = 0;

	for (position = 0; position < screen->geometry.rows * columns; position++) {
		int index = auxlcd_screen_visible_index(screen, position);
		u32 cell = index == AUXLCD_NOWHERE ? AUXLCD_BLANK : screen->cells[index];

		length += cell_text(auxlcd_screen_rom(screen), cell, previous, text + length);
		previous = cell;
		if (position % columns == columns - 1) {
			text[length++] = '\n';
			previous = AUXLCD_BLANK;
		}
	}

	return length;
}
