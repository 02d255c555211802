// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs from a spreadsheet in which empty cells are the dark dots. */

#include <sys/param.h>

#include "formats/glyph/formats.h"

#define SEPARATORS	",;\t"
#define CELLS_MAX	32

/* What a cell may hold. Signs start comments too, so they count only in a sheet with no digits. */
#define DIGITS		"01xX"
#define SIGNS		"#*@xX"

/* @filled and @lit have bit 0 for the first cell. A blank line or a comment has no @cells. */
struct row {
	unsigned int cells;
	u32 filled;
	u32 lit;
	bool quoted;
};

/**
 * struct survey - what the rows of a file have in common
 * @dots: DIGITS or SIGNS
 * @cells: the most cells in one
 * @filled: the columns that have a value in any
 * @ragged: their lengths differ, as when an editor has stripped the trailing tabs
 * @sparse: they do not all fill the same columns
 * @gaps: some value has an empty cell before it
 * @zeros: some cell holds a 0
 * @quoted: some value is in quotes or has a decimal point, or Excel's sep= comes first
 * @words: some line holds other things than dots; it counts for none of the above
 * @errors: such a line starts with a spreadsheet's error, which a grid would take for a comment
 */
struct survey {
	const char *dots;
	unsigned int cells;
	u32 filled;
	bool ragged;
	bool sparse;
	bool gaps;
	bool zeros;
	bool quoted;
	bool words;
	bool errors;
};

/* Such as #REF!, #DIV/0! or #N/A. */
static bool starts_with_error(const char *line)
{
	const char *end = line + strspn(line, "#/0ABCDEFGHIJKLMNOPQRSTUVWXYZ");

	if (starts_with(line, "#N/A"))
		return true;
	return *line == '#' && strspn(end, "!?") == 1 && strspn(end + 1, SEPARATORS);
}

/* Excel may name its separator on the first line. */
static bool is_comment(const char *line, const char *dots)
{
	if (!starts_with(line, "# "))
		return starts_with(line, "//") || starts_with(line, "sep=");
	line += 1 + strspn(line + 1, " ");
	return !strchr(dots, '#') || !strspn(line, SEPARATORS);
}

/* Take the line at @text. False if a cell holds anything but one of @dots. */
static bool take_row(const char **text, const char *dots, struct row *row)
{
	const char *at = *text + strspn(*text, " ");
	const char *end = strchrnul(at, '\n');

	*text = *end ? end + 1 : end;
	*row = (struct row){ 0 };
	if (at == end || is_comment(at, dots))
		return true;
	for (row->cells = 1; at < end; at++) {
		u32 cell = BIT(row->cells - 1);

		if (strchr(SEPARATORS, *at)) {
			row->cells = MIN(row->cells + 1, CELLS_MAX);
		} else if (strchr(dots, *at) && !(row->filled & cell)) {
			row->filled |= cell;
			if (*at != '0')
				row->lit |= cell;
		} else if (*at == '"') {
			row->quoted = true;
		} else if (starts_with(at, ".0") && row->filled & cell) {
			/* pandas writes 1.0 in a column that has empty cells. */
			row->quoted = true;
			at++;
		} else if (*at != ' ') {
			return false;
		}
	}
	return true;
}

static void survey_sheet(const char *text, const char *dots, struct survey *sheet)
{
	*sheet = (struct survey){ .dots = dots, .quoted = starts_with(text, "sep=") };
	while (*text) {
		const char *line = text;
		struct row row;

		if (!take_row(&text, dots, &row)) {
			sheet->words = true;
			sheet->errors |= starts_with_error(line);
			continue;
		}
		sheet->ragged |= row.cells && sheet->cells && row.cells != sheet->cells;
		sheet->sparse |= row.filled && sheet->filled && row.filled != sheet->filled;
		sheet->gaps |= row.filled & (row.filled + 1);
		sheet->zeros |= row.lit != row.filled;
		sheet->quoted |= row.quoted && row.filled;
		sheet->cells = MAX(sheet->cells, row.cells);
		sheet->filled |= row.filled;
	}
}

/* False for a full grid or a list of rows, in which empty cells are only padding. */
static bool is_sheet_of_digits(const char *text, struct survey *sheet)
{
	bool even;

	survey_sheet(text, DIGITS, sheet);
	even = !sheet->ragged && sheet->cells >= GLYPH_COLUMNS;
	if (sheet->words)
		return even && (sheet->errors || (sheet->sparse && sheet->gaps));
	/* The other formats would refuse it. */
	if (even && sheet->quoted)
		return true;
	/* Without its trailing tabs, a shape that hugs the left edge is like a list of ones. */
	if (sheet->ragged && !sheet->gaps)
		return sheet->sparse && !sheet->zeros && !strpbrk(text, ",;");
	if (sheet->sparse)
		return true;
	if (!sheet->filled || sheet->filled >> GLYPH_COLUMNS || sheet->cells <= 2)
		return false;
	return sheet->gaps || !sheet->zeros;
}

/* With fewer cells, the tabs may be the indent of a drawing. */
static bool is_sheet_of_signs(const char *text, struct survey *sheet)
{
	survey_sheet(text, SIGNS, sheet);
	return !sheet->words && sheet->filled && sheet->cells >= GLYPH_COLUMNS;
}

enum glyph_match glyph_parse_sheet(struct glyph_set *set, const char *text)
{
	struct loose_rows rows = { 0 };
	struct survey sheet;
	unsigned int margin = 0;

	if (!is_sheet_of_digits(text, &sheet) && !is_sheet_of_signs(text, &sheet))
		return GLYPH_OTHER_FORMAT;
	while (sheet.filled >> margin >> GLYPH_COLUMNS && !(sheet.filled & BIT(margin)))
		margin++;

	for (unsigned int line = 1; *text; line++) {
		bool stripped = sheet.ragged && *text == '\n';
		unsigned int width = 0;
		struct row row;
		u8 dots = 0;

		if (!take_row(&text, sheet.dots, &row)) {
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
	return loose_rows_finish(set, &rows);
}
