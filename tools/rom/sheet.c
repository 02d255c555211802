// SPDX-License-Identifier: GPL-2.0-only
/* Rows and fields, as a spreadsheet or an editor saves them. */

#include <stdlib.h>

#include "base/decoder.h"
#include "base/fail.h"
#include "core/unicode.h"
#include "core/utf8.h"
#include "rom/sheet.h"

#define NO_BREAK_SPACE	0xa0

void sheet_open(struct sheet *sheet, const void *bytes, size_t size)
{
	char *end = allocated(calloc(size + 1, AUXLCD_UTF8_MAX));
	struct decoder decoder;
	int ch;

	*sheet = (struct sheet){ .text = end, .next = end };
	decoder_from_memory(&decoder, bytes, size);
	while ((ch = decoder_next(&decoder)) != DECODER_END) {
		if (ch == NO_BREAK_SPACE)
			ch = ' ';
		else if (!ch || (ch > '~' && decoder.windows_1252))
			ch = SHEET_GARBLED;
		/* Editors put marks of direction around Arabic and Hebrew. */
		if (auxlcd_char_cells(ch))
			end += auxlcd_utf8_encode(ch, end);
	}
}

/* A row that lacks the file's separator was typed with spaces. */
static char find_separator(const struct sheet *sheet)
{
	const char own[] = { '\n', sheet->separator, '\0' };
	char found = sheet->next[strcspn(sheet->next, sheet->separator ? own : "\n\t,;")];

	return found && found != '\n' ? found : ' ';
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
		if (*at == '"' && *++at != '"')
			return ends_field(*at, separator) ||
			       ends_field(*skip_blanks(at, separator), separator) ? at - 1 : NULL;
	}
	return NULL;
}

/* Where spaces part the fields, a list of code points is still one. */
static char *field_end(char *start, char separator)
{
	for (char *at = start;; at++) {
		if (ends_field(*at, separator) &&
		    (*at != ' ' || strncasecmp(start, "U+", 2) || strncasecmp(at, " U+", 3)))
			return at;
	}
}

/* Cut the next field out of the text, and return whether the row has more. */
static bool take_field(struct sheet *sheet, const char **field)
{
	char separator = sheet->row_separator;
	char *start = skip_blanks(sheet->next, separator), *quote = closing_quote(start, separator);
	char *stop = field_end(quote ?: start, separator), *end = start;
	bool more = *stop && *stop != '\n';

	sheet->next = stop + !!*stop;
	for (const char *from = start + !!quote; from < (quote ?: stop); from++) {
		from += quote && *from == '"';
		sheet->lines += *from == '\n';
		*end++ = *from == '\n' ? ' ' : *from;
	}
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
	sheet->row_separator = find_separator(sheet);
	for (size_t i = 0; i < SHEET_COLUMNS; i++) {
		sheet->field[i] = "";
		more = more && take_field(sheet, &sheet->field[i]);
	}
	while (more)
		more = take_field(sheet, &ignored);
	return true;
}
