// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs as a 0 or a 1 for each dot, a row on each line, as a spreadsheet saves them. */

#include "formats/glyph/formats.h"

/* Take the line at @at and return its width, or 0 if it holds anything but dots. */
static unsigned int take_row(struct lexer *at, u8 *dots)
{
	unsigned int width = 0;

	*dots = 0;
	for (unsigned int line = at->line; at->length && at->line == line; lexer_next(at)) {
		if (lexer_at_any(at, ",;"))
			continue;
		if (!lexer_at_any(at, "01"))
			return 0;
		if (++width <= GLYPH_COLUMNS && *at->token == '1')
			*dots |= BIT(GLYPH_COLUMNS - width);
	}
	return width;
}

static void skip_empty_cells(struct lexer *at)
{
	while (lexer_at_any(at, ",;"))
		lexer_next(at);
}

/* Eight numbers or fewer, or seven or more on a line, are a list of rows instead. */
static unsigned int grid_width(struct lexer at)
{
	unsigned int first = 0, total = 0;
	u8 dots;

	for (skip_empty_cells(&at); at.length; skip_empty_cells(&at)) {
		unsigned int width = take_row(&at, &dots);

		if (!width)
			return 0;
		first = first ?: width;
		total += width;
	}
	return first > 1 && first < GLYPH_ROWS - 1 && total > GLYPH_ROWS ? first : 0;
}

enum glyph_match glyph_parse_grid(struct glyph_set *set, const char *text)
{
	struct loose_rows rows = { 0 };
	unsigned int first, line = 0;
	struct lexer at;

	lexer_start(&at, text);
	first = grid_width(at);
	if (!first)
		return GLYPH_OTHER_FORMAT;
	for (skip_empty_cells(&at); at.length; skip_empty_cells(&at)) {
		unsigned int width;
		u8 dots;

		rows.gap = at.line > line + 1;
		line = at.line;
		width = take_row(&at, &dots);
		if (width != first) {
			glyph_refuse(set, line, "this row is %u wide and the first %u", width, first);
			return GLYPH_BAD;
		}
		if (!glyph_check_size(set, line, width, 1) || !loose_rows_add(set, &rows, line, dots))
			return GLYPH_BAD;
	}
	return loose_rows_finish(set, &rows);
}
