// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs from a spreadsheet in which empty cells are the dark dots. */

#include <sys/param.h>

#include "glyph/formats.h"
#include "glyph/loose-rows.h"

#define SEPARATORS	",;\t"
#define CELLS_MAX	32

/* @filled and @lit have bit 0 for the first cell. A blank line or a comment has no @cells. */
struct row {
	unsigned int cells;
	u32 filled;
	u32 lit;
};

/**
 * struct survey - what the rows of a file have in common
 * @cells: the most cells in one
 * @filled: the columns that have a value in any
 * @ragged: their lengths differ, as when an editor has stripped the trailing tabs
 * @sparse: they do not all fill the same columns
 * @gaps: some value has an empty cell before it
 * @zeros: some cell holds a 0
 * @words: some line holds other things than dots; it counts for none of the above
 */
struct survey {
	unsigned int cells;
	u32 filled;
	bool ragged;
	bool sparse;
	bool gaps;
	bool zeros;
	bool words;
};

/* Take the line at @text. False if a cell holds anything but a dot. */
static bool take_row(const char **text, struct row *row)
{
	const char *at = *text + strspn(*text, " ");
	const char *end = strchrnul(at, '\n');

	*text = *end ? end + 1 : end;
	*row = (struct row){ 0 };
	if (at == end || !strncmp(at, "# ", 2) || !strncmp(at, "//", 2))
		return true;
	for (row->cells = 1; at < end; at++) {
		u32 cell = BIT(row->cells - 1);

		if (strchr(SEPARATORS, *at)) {
			row->cells = MIN(row->cells + 1, CELLS_MAX);
		} else if (strchr("01xX", *at) && !(row->filled & cell)) {
			row->filled |= cell;
			if (*at != '0')
				row->lit |= cell;
		} else if (*at != ' ' && *at != '"') {
			return false;
		}
	}
	return true;
}

/* False for a full grid or a list of rows, in which empty cells are only padding. */
static bool survey_sheet(const char *text, struct survey *sheet)
{
	struct row row;

	while (*text) {
		if (!take_row(&text, &row)) {
			sheet->words = true;
			continue;
		}
		sheet->ragged |= row.cells && sheet->cells && row.cells != sheet->cells;
		sheet->sparse |= row.filled && sheet->filled && row.filled != sheet->filled;
		sheet->gaps |= row.filled & (row.filled + 1);
		sheet->zeros |= row.lit != row.filled;
		sheet->cells = MAX(sheet->cells, row.cells);
		sheet->filled |= row.filled;
	}
	if (sheet->words)
		return sheet->sparse && sheet->gaps && !sheet->ragged && sheet->cells >= GLYPH_COLUMNS;
	if (sheet->ragged && !sheet->gaps)
		return false;
	if (sheet->sparse)
		return true;
	if (!sheet->filled || sheet->filled >> GLYPH_COLUMNS || sheet->cells <= 2)
		return false;
	return sheet->gaps || !sheet->zeros;
}

enum glyph_match glyph_parse_sheet(struct glyph_set *set, const char *text)
{
	struct loose_rows rows = { 0 };
	struct survey sheet = { 0 };
	unsigned int margin = 0;

	if (!survey_sheet(text, &sheet))
		return GLYPH_OTHER_FORMAT;
	while (sheet.filled >> margin >> GLYPH_COLUMNS && !(sheet.filled & BIT(margin)))
		margin++;

	for (unsigned int line = 1; *text; line++) {
		bool stripped = sheet.ragged && *text == '\n';
		unsigned int width = 0;
		struct row row;
		u8 dots = 0;

		if (!take_row(&text, &row)) {
			glyph_refuse(set, line, "a cell must be 1, x, 0 or empty");
			return GLYPH_BAD;
		}
		if (!row.cells && !stripped) {
			rows.gap = true;
			continue;
		}
		for (u32 rest = row.filled >> margin; rest; rest >>= 1)
			width++;
		if (!glyph_check_size(set, line, MAX(width, 1), 1))
			return GLYPH_BAD;
		for (unsigned int column = 0; column < width; column++)
			if (row.lit & BIT(margin + column))
				dots |= BIT(GLYPH_COLUMNS - 1 - column);
		if (!loose_rows_add(set, &rows, line, dots))
			return GLYPH_BAD;
	}
	return loose_rows_divide(set, &rows) ? GLYPH_GOOD : GLYPH_BAD;
}
