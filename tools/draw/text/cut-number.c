// SPDX-License-Identifier: GPL-2.0-only
/* Whether the end of a row falls inside a number, whose start would then be read as another. */

#include <ctype.h>

#include "draw/text/text.h"

/* The cell at @index as ASCII, with one sign for each kind of digit and separator, or else 0. */
static char plain_at(const struct cell_row *row, size_t index)
{
	u32 ch = index < row->length ? row->cell[index] : 0;

	/* Arabic, Persian and full-width digits. */
	if ((ch >= 0x660 && ch <= 0x669) || (ch >= 0x6f0 && ch <= 0x6f9) ||
	    (ch >= 0xff10 && ch <= 0xff19))
		return '1';
	/* The Arabic separators, and the apostrophe that Swiss numbers have. */
	if (ch == 0x66b || ch == 0x66c || ch == 0x2019)
		return '.';
	if (ch == 0x2212)
		return '-';
	return ch < 0x80 ? tolower(ch) : 0;
}

static bool is_any(const struct cell_row *row, size_t index, const char *characters)
{
	return plain_at(row, index) && strchr(characters, plain_at(row, index));
}

static size_t skip_any(const struct cell_row *row, size_t index, const char *characters)
{
	while (is_any(row, index, characters))
		index++;
	return index;
}

#define DIGITS	"0123456789"
#define HEX	DIGITS "abcdef"

/* The end of a number such as -1,013.5 or 1e-9, or of an address, a date or a time. */
static size_t decimal_end(const struct cell_row *row, size_t start)
{
	size_t next = start + is_any(row, start, "+-"), end = start;

	while (is_any(row, next, DIGITS)) {
		end = skip_any(row, next, DIGITS);
		if (is_any(row, end, "e"))
			next = end + 1 + is_any(row, end + 1, "+-");
		else
			next = end + is_any(row, end, ".,:'/-");
	}
	return end;
}

/* The end of 0x1f, or of a MAC or IPv6 address. Without those marks, "5A" is five amperes. */
static size_t hex_end(const struct cell_row *row, size_t start)
{
	size_t end = start, colons = 0;

	if (isalnum(plain_at(row, start - 1)))
		return start;
	if (plain_at(row, start) == '0' && plain_at(row, start + 1) == 'x')
		return skip_any(row, start + 2, HEX);
	for (size_t at = start, seen = 0; is_any(row, at, HEX ":"); at++) {
		if (plain_at(row, at) == ':') {
			seen++;
		} else {
			end = at + 1;
			colons = seen;
		}
	}
	return colons >= 2 && !isalpha(plain_at(row, end)) ? end : start;
}

bool cuts_number(const struct cell_row *row, size_t length)
{
	size_t start = length;

	while (start && row->cell[start - 1] != ' ')
		start--;
	for (; start < length; start++) {
		if (decimal_end(row, start) > length || hex_end(row, start) > length)
			return true;
	}
	return false;
}
