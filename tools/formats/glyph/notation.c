// SPDX-License-Identifier: GPL-2.0-only
/* The ways to write one row of a glyph. */

#include <ctype.h>
#include <stdlib.h>

#include "formats/glyph/formats.h"

/* @prefix is the length of the 0x, 0b or B. @digits is empty if the token is no number. */
struct numeral {
	char digits[GLYPH_NAME_MAX];
	int prefix;
	int base;
};

/* Take apart such forms as 4, 0x04u, B00100, 0b0_0100, 4u8 and "0x04". */
static struct numeral numeral(const struct lexer *at, bool hex)
{
	static const char *const digits_of[] = { [2] = "01", [10] = "0123456789", [16] = HEX_DIGITS };
	int quotes = lexer_at_string(at) && at->length > 2;
	const char *text = at->token + quotes, *end = at->token + at->length - quotes;
	struct numeral it = { .base = hex ? 16 : 10 };
	size_t length = 0;

	if (!strncasecmp(text, "0x", 2))
		it = (struct numeral){ .prefix = 2, .base = 16 };
	else if (!hex && (!strncasecmp(text, "0b", 2) || toupper((u8)*text) == 'B'))
		it = (struct numeral){ .prefix = 1 + (*text == '0'), .base = 2 };
	else if (!hex && (lexer_made_of(at, 5, "01") || lexer_made_of(at, 8, "01")))
		it.base = 2;
	/* In quotes, plain digits are text. */
	if (quotes && !it.prefix)
		return it;

	if (lexer_ends_with(at, "u8"))
		end -= 2;
	else if (lexer_ends_with(at, "u") || lexer_ends_with(at, "U"))
		end--;
	for (text += it.prefix; text < end && length < sizeof(it.digits) - 1; text++)
		if (*text != '_' || !length)
			it.digits[length++] = *text;
	/* A leading zero is octal in C, and a slip anywhere else. */
	if (text < end || (it.base == 10 && length > 1 && it.digits[0] == '0') ||
	    strspn(it.digits, digits_of[it.base]) < length)
		it.digits[0] = '\0';
	return it;
}

/* A row in quotes, such as "00100" or "..#..", or LCDproc's b____X__. Otherwise -1. */
static long drawn_value(const struct lexer *at)
{
	const char *dots = at->token + 1;
	long value = 0;

	if (at->length == 3 + GLYPH_COLUMNS && starts_with(at->token, "b__"))
		dots += 2;
	else if (at->length != 2 + GLYPH_COLUMNS || !lexer_at_string(at))
		return -1;
	if (strspn(dots, LIT_DOTS DARK_DOTS "01 ") < GLYPH_COLUMNS)
		return -1;
	for (int i = 0; i < GLYPH_COLUMNS; i++)
		value = 2 * value + !!strchr(LIT_DOTS "1", dots[i]);
	return value;
}

long notation_value(const struct lexer *at, bool hex)
{
	struct numeral it = numeral(at, hex);

	return it.digits[0] ? strtol(it.digits, NULL, it.base) : drawn_value(at);
}

enum notation notation_of(const struct lexer *at, bool hex)
{
	struct numeral it = numeral(at, hex);

	if (!it.digits[0])
		return drawn_value(at) >= 0 ? NOTATION_DRAWN : NOTATION_DECIMAL;
	/* Without a prefix or a leading zero, 10000 may well be ten thousand. */
	if (it.base == 2 && strlen(it.digits) == GLYPH_COLUMNS && (it.prefix || it.digits[0] == '0'))
		return NOTATION_DRAWN;
	return hex || it.prefix ? NOTATION_HEX : NOTATION_DECIMAL;
}

/* "04 0e 1f" is hex. "04 10 11" may be either, and is refused for its zero. */
bool notation_is_bare_hex(struct lexer at)
{
	bool letter = false;

	for (; at.length && !lexer_at_any(&at, ")]}"); lexer_next(&at)) {
		if (lexer_at_any(&at, ",;"))
			continue;
		if (!lexer_made_of(&at, 2, HEX_DIGITS))
			return false;
		letter |= isalpha(at.token[0]) || isalpha(at.token[1]);
	}
	return letter;
}

u8 notation_hex_pair(const char *digits)
{
	char pair[3] = { digits[0], digits[1] };

	return strtol(pair, NULL, 16);
}

bool notation_is_hex_string(const struct lexer *at)
{
	int digits = 0;

	for (int i = 1; i < at->length - 1; i++) {
		if (isxdigit((u8)at->token[i]))
			digits++;
		else if (at->token[i] != ' ' || digits % 2)
			return false;
	}
	return digits && digits % (2 * GLYPH_ROWS) == 0;
}

bool notation_is_plain(long value)
{
	return value >> GLYPH_COLUMNS == 0 || value >> GLYPH_COLUMNS == 7;
}

bool notation_refuse(struct glyph_set *set, const struct lexer *at, const char *kind,
		     const char *advice)
{
	char quoted[GLYPH_NAME_MAX];

	glyph_copy_name(quoted, at->token, at->length);
	return glyph_refuse(set, at->line, "%s: '%s'; %s", kind, quoted, advice);
}

bool notation_check_row(struct glyph_set *set, const struct lexer *at, long value, long most)
{
	struct numeral it = numeral(at, false);

	/* Six or seven binary digits are a slip of the finger, and no byte. */
	if (most == UINT8_MAX && it.base == 2 && strlen(it.digits) > GLYPH_COLUMNS &&
	    strlen(it.digits) < 8)
		most = GLYPH_ROW_FULL;
	if (value < 0)
		return notation_refuse(set, at, "bad number",
				       "write a row as B00100, 0b00100, 0x04 or 4");
	if (value > most)
		return notation_refuse(set, at, "too wide", "a row has 5 dots, so is at most 31");
	return true;
}

u8 notation_dots(struct glyph_set *set, unsigned int line, u8 value)
{
	if (value > GLYPH_ROW_FULL)
		glyph_note(set, line, "bits 5 to 7 of a row are ignored, as the controller ignores them");
	return value & GLYPH_ROW_FULL;
}
