// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs as numbers with no brackets, one a row, or as sixteen hex digits. */

#include <ctype.h>

#include "formats/glyph/formats.h"

static bool take_hex_frame(struct glyph_set *set, const struct lexer *at, struct loose_rows *rows)
{
	rows->gap = true;
	for (int i = 0; i < GLYPH_ROWS; i++) {
		u8 dots = notation_dots(set, at->line, notation_hex_pair(at->token + 2 * i));

		if (!loose_rows_add(set, rows, at->line, dots))
			return false;
	}
	return true;
}

static bool take_token(struct glyph_set *set, const struct lexer *at, bool hex,
		       struct loose_rows *rows)
{
	long value = notation_value(at, hex);
	bool byte = notation_is_plain(value) || notation_of(at, hex) == NOTATION_HEX;
	struct lexer digits = *at;

	if (!strncasecmp(at->token, "0x", 2))
		digits = (struct lexer){ at->token + 2, at->length - 2, at->line };
	if (lexer_made_of(&digits, 2 * GLYPH_ROWS, HEX_DIGITS))
		return take_hex_frame(set, &digits, rows);
	if (digits.length > 10 && lexer_made_of(&digits, digits.length, HEX_DIGITS))
		return notation_refuse(set, at,
				       digits.length > 2 * GLYPH_ROWS ? "too tall" : "too short",
				       "a glyph is 16 hex digits");
	return notation_check_row(set, at, value, byte ? UINT8_MAX : GLYPH_ROW_FULL) &&
	       loose_rows_add(set, rows, at->line, notation_dots(set, at->line, value));
}

/* In prose or a program there is no number to blame. */
static bool is_mostly_numbers(struct lexer at)
{
	size_t tokens = 0, numbers = 0;

	for (; at.length; lexer_next(&at)) {
		tokens += !lexer_at_any(&at, ",;");
		numbers += isdigit((u8)*at.token) || notation_value(&at, false) >= 0 ||
			   notation_value(&at, true) >= 0;
	}
	return 2 * numbers > tokens;
}

/* A frame ends at a blank line, or fills one line. */
enum glyph_match glyph_parse_list(struct glyph_set *set, const char *text)
{
	unsigned int line = 0, on_line = 0;
	struct loose_rows rows = { 0 };
	struct lexer at;
	bool hex;

	lexer_start(&at, text);
	if (!is_mostly_numbers(at))
		return GLYPH_OTHER_FORMAT;
	for (hex = notation_is_bare_hex(at); at.length; lexer_next(&at)) {
		if (lexer_at_any(&at, ",;"))
			continue;
		if (at.line != line) {
			rows.gap = at.line > line + 1 || on_line >= GLYPH_ROWS - 1;
			line = at.line;
			on_line = 0;
		}
		on_line++;
		if (!take_token(set, &at, hex, &rows))
			return GLYPH_BAD;
	}
	return loose_rows_finish(set, &rows);
}
