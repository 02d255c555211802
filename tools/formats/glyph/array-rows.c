// SPDX-License-Identifier: GPL-2.0-only
/* An array in a program, read as the rows of glyphs. */

#include <stdlib.h>
#include <sys/param.h>

#include "formats/glyph/formats.h"

/* Rows that do not fit are only counted. */
static void add(struct array_rows *rows, u8 value)
{
	if (rows->count < ARRAY_SIZE(rows->row))
		rows->row[rows->count] = value;
	rows->count++;
}

/* The byte that starts at @text, in a string of C or Python. */
static u8 take_escape(const char **text, const char *end)
{
	static const char letters[] = "abtnvfr";
	const char *letter;
	char digits[4] = "";
	char ch = *(*text)++;
	size_t length;

	if (ch != '\\' || *text == end)
		return ch;
	ch = **text;
	if (ch == 'x')
		length = MIN(strspn(*text + 1, HEX_DIGITS), 2);
	else
		length = MIN(strspn(*text, "01234567"), 3);
	if (ch == 'x' || !length)
		(*text)++;
	if (!length) {
		letter = strchr(letters, ch);
		return letter ? '\a' + (letter - letters) : ch;
	}
	memcpy(digits, *text, length);
	*text += length;
	return strtol(digits, NULL, ch == 'x' ? 16 : 8);
}

static void read_string(const struct array *array, struct array_rows *rows)
{
	for (struct lexer at = array->start; at.token != array->end.token; lexer_next(&at)) {
		const char *text = at.token + 1, *end = at.token + at.length - 1;

		if (notation_is_hex_string(&at))
			for (; (text += strspn(text, " ")) < end; text += 2)
				add(rows, notation_hex_pair(text));
		while (text < end)
			add(rows, take_escape(&text, end));
	}
	rows->items = rows->count;
	rows->notation = NOTATION_HEX;
}

/* An XBM has its leftmost dot in bit 0. */
static u8 xbm_row(long value, long columns)
{
	u8 dots = 0;

	for (long column = 0; column < columns && column < GLYPH_COLUMNS; column++)
		if (value & BIT(column))
			dots |= BIT(GLYPH_COLUMNS - 1 - column);
	return dots;
}

/* @ninth_line is set to where a glyph becomes too tall. */
static bool read_values(struct glyph_set *set, const struct array *array, struct array_rows *rows,
			unsigned int *ninth_line)
{
	const char *punctuation = array->form == ARRAY_DASHES ? "-" : ",([{}])";
	struct lexer at = lexer_peek(&array->start);
	bool hex = notation_is_bare_hex(at), good = true, separated = true;

	for (; at.token != array->end.token; lexer_next(&at)) {
		long value = notation_value(&at, hex);
		bool in_expression = !good && !separated;

		separated = lexer_at_any(&at, punctuation);
		if (separated || in_expression)
			continue;
		if (notation_of(&at, hex) > rows->notation)
			rows->notation = notation_of(&at, hex);
		if (rows->items++ == GLYPH_ROWS)
			*ninth_line = at.line;
		good = good &&
		       notation_check_row(set, &at, value, array->xbm.line ? UINT16_MAX : UINT8_MAX);
		add(rows, array->xbm.line ? xbm_row(value, array->xbm.columns) : value);
	}
	return good;
}

/* Thirty-five or forty zeros and ones are the dots of one glyph, and not its rows. */
static void join_dots(struct array_rows *rows)
{
	size_t height = rows->count / GLYPH_COLUMNS;

	if (rows->count % GLYPH_COLUMNS || height < GLYPH_ROWS - 1 || height > GLYPH_ROWS)
		return;
	for (size_t i = 0; i < rows->count; i++)
		if (rows->row[i] > 1)
			return;
	for (size_t row = 0; row < height; row++) {
		u8 dots = 0;

		for (size_t i = 0; i < GLYPH_COLUMNS; i++)
			dots = 2 * dots + rows->row[row * GLYPH_COLUMNS + i];
		rows->row[row] = dots;
	}
	rows->count = height;
}

bool array_rows_read(struct glyph_set *set, const struct array *array, struct array_rows *rows)
{
	unsigned int line = array->start.line, ninth_line = line;
	const struct xbm_size *xbm = &array->xbm;
	bool good = true;

	rows->items = 0;
	rows->count = 0;
	rows->notation = NOTATION_DECIMAL;
	if (array->form == ARRAY_STRING)
		read_string(array, rows);
	else
		good = read_values(set, array, rows, &ninth_line);
	if ((xbm->line && !glyph_check_size(set, xbm->line, xbm->columns, xbm->rows)) || !good)
		return false;
	if (array->computed)
		return glyph_refuse(set, line, "its rows are computed; write them out");
	if (xbm->line && (size_t)xbm->rows != rows->count)
		return glyph_refuse(set, line, "the image has %zu rows but its height says %ld",
				    rows->count, xbm->rows);
	if (array->form == ARRAY_BRACKETS && !array->end.length)
		return glyph_refuse(set, line, "this array is never closed; paste all of it");

	join_dots(rows);
	rows->height = array->declared.size == GLYPH_ROWS - 1 ? GLYPH_ROWS - 1 : GLYPH_ROWS;
	if (rows->count <= GLYPH_ROWS)
		rows->height = rows->count;
	if (!rows->count || rows->count % rows->height)
		return glyph_check_size(set, ninth_line, GLYPH_COLUMNS, rows->count);
	return glyph_check_length(set, line, rows->count / rows->height);
}
