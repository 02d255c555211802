// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs as numbers: arrays in C or Python, XBM, bare lists, and hex digits. */

#include <ctype.h>
#include <stdlib.h>

#include "glyph-file.h"
#include "lexer.h"

#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define QUOTED_MAX	24

/* Beside a glyph, an array this short is something else, such as a colour. */
#define SHORT_ARRAY	6

/* An XBM's size, from the #define lines before its array. */
struct xbm {
	bool seen;
	long columns;
	long rows;
	unsigned int line;
};

static bool refuse_token(struct glyph *glyph, const struct lexer *at, const char *kind,
			 const char *advice)
{
	return glyph_refuse(glyph, at->line, "%s: '%.*s'; %s", kind,
			    at->length < QUOTED_MAX ? at->length : QUOTED_MAX, at->token, advice);
}

static bool made_of(const struct lexer *at, int length, const char *digits)
{
	return at->length == length && strspn(at->token, digits) >= (size_t)length;
}

/* "04 0e 1f" is hex. "04 10 11" may be either, and is refused for its zero. */
static bool is_hex_list(struct lexer at)
{
	bool letter = false;

	for (; at.length && !lexer_at_any(&at, ")]}"); lexer_next(&at)) {
		if (lexer_at_any(&at, ",;"))
			continue;
		if (!made_of(&at, 2, HEX_DIGITS))
			return false;
		letter |= isalpha(at.token[0]) || isalpha(at.token[1]);
	}
	return letter;
}

/* The token's value, or -1. */
static long number(const struct lexer *at, bool hex)
{
	const char *digits = at->token, *end = at->token + at->length;
	const char *valid = HEX_DIGITS;
	int base = 16;

	if (!strncasecmp(digits, "0x", 2)) {
		digits += 2;
	} else if (!hex) {
		digits += !strncasecmp(digits, "0b", 2) ? 2 : toupper(*digits) == 'B';
		base = digits > at->token || made_of(at, 5, "01") || made_of(at, 8, "01") ? 2 : 10;
		valid = base == 2 ? "01" : "0123456789";
	}
	if (end > digits && toupper(end[-1]) == 'U')
		end--;
	if (end <= digits || digits + strspn(digits, valid) != end)
		return -1;
	if (base == 10 && *digits == '0' && end - digits > 1)
		return -1;
	return strtol(digits, NULL, base);
}

static bool check_row(struct glyph *glyph, const struct lexer *at, long value, long most)
{
	if (value < 0)
		return refuse_token(glyph, at, "bad number",
				    "write a row as B00100, 0b00100, 0x04 or 4");
	if (value > most)
		return refuse_token(glyph, at, "too wide", "a row has 5 dots, so is at most 31");
	return true;
}

/* An XBM has its leftmost dot in bit 0. */
static u8 xbm_row(long value, long columns)
{
	u8 dots = 0;

	for (long column = 0; column < columns; column++)
		if (value & BIT(column))
			dots |= BIT(GLYPH_COLUMNS - 1 - column);
	return dots;
}

/* Step over "#define NAME VALUE", and keep the value if it is an XBM's size. */
static void take_define(struct lexer *at, struct xbm *xbm)
{
	long *size;

	lexer_next(at);
	lexer_next(at);
	size = lexer_ends_with(at, "_width") ? &xbm->columns :
	       lexer_ends_with(at, "_height") ? &xbm->rows : NULL;
	if (!size)
		return;
	/* A message points to the width unless only the height is at fault. */
	if (size == &xbm->columns || xbm->columns <= GLYPH_COLUMNS)
		xbm->line = at->line;
	lexer_next(at);
	*size = number(at, false);
}

/* Whether the bracket at @at opens data, and not a call, a subscript or a body. */
static bool opens_array(const struct lexer *before, const struct lexer *at)
{
	if (lexer_at_any(at, "{"))
		return !lexer_at_any(before, ")");
	if (!lexer_at_any(at, "(["))
		return false;
	return before->line != at->line || !(lexer_at_word(before) || lexer_at_any(before, ")]"));
}

/* How many items the array at @at has, or 0 if it does not hold numbers. */
static size_t count_items(struct lexer at)
{
	size_t items = 0, numbers = 0;

	for (lexer_next(&at); at.length && !lexer_at_any(&at, ")]}"); lexer_next(&at)) {
		if (lexer_at_any(&at, "([{="))
			return 0;
		items += !lexer_at_any(&at, ",");
		numbers += isdigit(*at.token) || number(&at, false) >= 0;
	}
	return numbers ? items : 0;
}

/* Names such as pins, pins_data, data_pins and dataPins. */
static bool names_pins(const struct lexer *at)
{
	return !strncasecmp(at->token, "pins", 4) || lexer_ends_with(at, "_pins") ||
	       lexer_ends_with(at, "Pins") || lexer_ends_with(at, "PINS");
}

/* Move to the next array of numbers and return its length, or 0 at the end. */
static size_t find_array(struct lexer *at, struct xbm *xbm)
{
	struct lexer before = { .token = "" };
	unsigned int pins_line = 0;

	for (; at->length; before = *at, lexer_next(at)) {
		if (lexer_at_any(at, "#"))
			take_define(at, xbm);
		else if (lexer_ends_with(at, "_bits"))
			xbm->seen = xbm->line;
		else if (names_pins(at))
			pins_line = at->line;
		else if (at->line != pins_line && opens_array(&before, at) && count_items(*at))
			return count_items(*at);
	}
	return 0;
}

static bool take_array(struct glyph *glyph, struct lexer *at, size_t items, const struct xbm *xbm)
{
	u8 frame[GLYPH_ROWS] = { 0 };
	unsigned int line = at->line;
	bool hex;

	if (xbm->seen && !glyph_check_size(glyph, xbm->line, xbm->columns, xbm->rows))
		return false;
	lexer_next(at);
	hex = is_hex_list(*at);
	for (size_t row = 0; row < items; lexer_next(at)) {
		long value = number(at, hex);

		if (lexer_at_any(at, ","))
			continue;
		if (!check_row(glyph, at, value, xbm->seen ? 0xffff : 31))
			return false;
		if (row == GLYPH_ROWS)
			return glyph_check_size(glyph, at->line, GLYPH_COLUMNS, items);
		frame[row++] = xbm->seen ? xbm_row(value, xbm->columns) : value;
	}
	if (xbm->seen && (size_t)xbm->rows != items)
		return glyph_refuse(glyph, line, "the image has %zu rows but its height says %ld",
				    items, xbm->rows);
	if (lexer_at_any(at, ","))
		lexer_next(at);
	if (!at->length)
		return glyph_refuse(glyph, line, "this array is never closed; paste all of it");
	return glyph_add_frame(glyph, line, frame);
}

static bool take_arrays(struct glyph *glyph, struct lexer at, size_t arrays, size_t longest)
{
	struct xbm xbm = { 0 };
	size_t items;

	for (; (items = find_array(&at, &xbm)); xbm = (struct xbm){ 0 }) {
		if (xbm.seen || arrays == 1 || items > SHORT_ARRAY) {
			if (!take_array(glyph, &at, items, &xbm))
				return false;
		} else if (longest > SHORT_ARRAY) {
			lexer_next(&at);
		} else {
			return glyph_refuse(glyph, at.line,
					    "a frame of %zu numbers; give it 8, one for each row",
					    items);
		}
	}
	return true;
}

static bool take_hex_frame(struct glyph *glyph, const struct lexer *at, struct loose_rows *rows)
{
	rows->gap = true;
	for (int i = 0; i < GLYPH_ROWS; i++) {
		struct lexer pair = { at->token + 2 * i, 2, at->line };
		char digits[3] = { pair.token[0], pair.token[1] };
		long value = strtol(digits, NULL, 16);

		if (!check_row(glyph, &pair, value, 31) ||
		    !glyph_add_loose_row(glyph, rows, at->line, value))
			return false;
	}
	return true;
}

/* Numbers with no brackets. A frame ends at a blank line, or fills one line. */
static bool take_bare(struct glyph *glyph, struct lexer at)
{
	struct loose_rows rows = { 0 };
	bool hex = is_hex_list(at);
	unsigned int line = 0, on_line = 0;

	for (; at.length; lexer_next(&at)) {
		struct lexer digits = at;
		long value = number(&at, hex);

		if (lexer_at_any(&at, ",;"))
			continue;
		if (at.line != line) {
			rows.gap = at.line > line + 1 || on_line > SHORT_ARRAY;
			line = at.line;
			on_line = 0;
		}
		on_line++;
		if (!strncasecmp(at.token, "0x", 2))
			digits = (struct lexer){ at.token + 2, at.length - 2, at.line };
		if (made_of(&digits, 2 * GLYPH_ROWS, HEX_DIGITS)) {
			if (!take_hex_frame(glyph, &digits, &rows))
				return false;
		} else if (digits.length > 10 && made_of(&digits, digits.length, HEX_DIGITS)) {
			return refuse_token(glyph, &at, digits.length > 2 * GLYPH_ROWS ?
					    "too tall" : "too short", "a glyph is 16 hex digits");
		} else if (!check_row(glyph, &at, value, 31) ||
			   !glyph_add_loose_row(glyph, &rows, line, value)) {
			return false;
		}
	}
	return glyph_divide(glyph, &rows);
}

enum glyph_match glyph_parse_source(struct glyph *glyph, const char *text)
{
	size_t arrays = 0, longest = 0, items;
	struct xbm xbm = { 0 };
	struct lexer start, at;

	lexer_start(&start, text);
	for (at = start; (items = find_array(&at, &xbm)); lexer_next(&at)) {
		arrays++;
		longest = items > longest ? items : longest;
	}
	if (arrays)
		return take_arrays(glyph, start, arrays, longest) ? GLYPH_GOOD : GLYPH_BAD;

	/* Without a digit, as in prose or a photograph, there is no number to blame. */
	for (at = start; at.length && !isdigit(*at.token) && number(&at, false) < 0;)
		lexer_next(&at);
	if (!at.length)
		return GLYPH_OTHER_FORMAT;
	return take_bare(glyph, start) ? GLYPH_GOOD : GLYPH_BAD;
}
