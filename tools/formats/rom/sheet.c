// SPDX-License-Identifier: GPL-2.0-only
/* Rows and fields, as a spreadsheet or an editor saves them. */

#include <stdlib.h>

#include "base/base.h"
#include "base/decoder.h"
#include "core/charset/charset.h"
#include "formats/rom/rom.h"

#define NO_BREAK_SPACE	0xa0

/* Marks of direction, joiners and variation selectors, which editors add unseen. */
static bool is_invisible(int ch)
{
	if (auxlcd_char_cells(ch))
		return false;
	return ch < 0x300 || ch == 0x61c || (ch >= 0x2000 && ch < 0x2070) ||
	       (ch >= 0xfe00 && ch <= 0xfe0f);
}

void sheet_open(struct sheet *sheet, const void *bytes, size_t size)
{
	char *end = allocated(calloc(size + 1, AUXLCD_UTF8_MAX));
	struct decoder decoder;
	int ch;

	*sheet = (struct sheet){ .text = end, .next = end };
	decoder_from_memory(&decoder, bytes, size);
	decoder_use_encoding(&decoder);
	while ((ch = decoder_next(&decoder)) != DECODER_END) {
		if (ch == NO_BREAK_SPACE)
			ch = ' ';
		else if (!ch)
			ch = DECODER_BAD;
		if (!is_invisible(ch))
			end += auxlcd_utf8_encode(ch, end);
	}
}

/* A row that lacks the file's separator was typed with spaces. */
static char find_separator(const struct sheet *sheet)
{
	const char own[] = { '\n', sheet->separator, '\0' };
	const char *found = strpbrk(sheet->next, sheet->separator ? own : "\n\t,;");

	if (!found || *found == '\n')
		return ' ';
	return *found;
}

static bool ends_field(char ch, char separator)
{
	return !ch || ch == '\n' || ch == separator || (separator == ' ' && ch == '\t');
}

static char *skip_blanks(char *at, char separator)
{
	return at + strspn(at, separator == '\t' ? " " : " \t");
}

/*
 * The quote that closes a field at @at, or NULL. A table also has quotes that stand for
 * themselves, and one of those must not swallow the rows after it.
 */
static char *closing_quote(char *at, char separator)
{
	if (*at != '"')
		return NULL;
	for (at++; *at && *at != '\t' && strncasecmp(at, "\n0x", 3); at++) {
		if (*at != '"')
			continue;
		if (ends_field(at[1], separator) || ends_field(*skip_blanks(at + 1, separator), separator))
			return at;
		/* Within quotes, a quote is doubled. */
		if (*++at != '"')
			break;
	}
	return NULL;
}

/* Where spaces separate the fields, a list of code points is still one. */
static char *field_end(char *start, char separator)
{
	for (char *at = start;; at++) {
		if (ends_field(*at, separator) &&
		    (*at != ' ' || strncasecmp(start, "U+", 2) || strncasecmp(at, " U+", 3)))
			return at;
	}
}

/* Drop the quotes at @start and @quote, in place. Return the field's new end. */
static char *unquote(struct sheet *sheet, char *start, const char *quote)
{
	char *end = start;

	for (char *from = start + 1; from < quote; from++) {
		if (*from == '"')
			from++;
		if (*from == '\n') {
			sheet->lines++;
			*from = ' ';
		}
		*end++ = *from;
	}
	return end;
}

/* Cut the next field out of the text, and return whether the row has more. */
static bool take_field(struct sheet *sheet, const char **field)
{
	char separator = sheet->row_separator;
	char *start = skip_blanks(sheet->next, separator);
	char *quote = closing_quote(start, separator);
	char *stop = field_end(quote ?: start, separator);
	bool more = *stop && *stop != '\n';
	char *end = stop;

	sheet->next = *stop ? stop + 1 : stop;
	if (quote)
		end = unquote(sheet, start, quote);
	while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
		end--;
	*end = '\0';
	*field = start + strspn(start, " ");
	return more;
}

bool sheet_next_row(struct sheet *sheet)
{
	const char *ignored;
	bool more = true;

	if (!*sheet->next)
		return false;
	sheet->line = ++sheet->lines;
	sheet->fields = 0;
	sheet->row_separator = find_separator(sheet);
	for (size_t i = 0; i < SHEET_COLUMNS; i++) {
		sheet->field[i] = "";
		if (more)
			more = take_field(sheet, &sheet->field[i]);
		if (*sheet->field[i])
			sheet->fields = i + 1;
	}
	while (more)
		more = take_field(sheet, &ignored);
	return true;
}
