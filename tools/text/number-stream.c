// SPDX-License-Identifier: GPL-2.0-only
/* A stream of numbers, parted by white space, semicolons or commas. */

#include <math.h>
#include <stdlib.h>

#include "numbers.h"

#define MINUS_SIGN	0x2212
#define DOS_END		0x1a

bool read_real(const char *text, double *value)
{
	char *end;

	*value = strtod(text, &end);
	/* The bound keeps every difference of two values finite, and shuts out NaN. */
	return end != text && (!*end || !strcmp(end, "%")) && fabs(*value) < 1e300;
}

void numbers_start(struct numbers *numbers)
{
	numbers->line = 1;
	numbers->line_ended = false;
}

static bool is_separator(int ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n' || ch == ';' || ch == 0xa0 || ch == DOS_END;
}

/* A comma inside a word stays there and spoils it, as 1,5 may be one number or two. */
enum number_result numbers_next(struct numbers *numbers, double *value)
{
	size_t length = 0;
	int ch;

	numbers->line += numbers->line_ended;
	while (ch = reader_next(&numbers->reader), is_separator(ch) || ch == ',')
		numbers->line += ch == '\n';

	while (ch != READER_END && !is_separator(ch) && length < NUMBER_MAX - 1) {
		numbers->word[length++] = ch == MINUS_SIGN ? '-' : ch > ' ' && ch <= '~' ? ch : '?';
		ch = reader_next(&numbers->reader);
	}
	numbers->line_ended = ch == '\n';
	numbers->word[length] = '\0';
	if (!length)
		return NUMBER_END;
	if (ch != READER_END && !is_separator(ch))
		return NUMBER_BAD;

	while (numbers->word[length - 1] == ',')
		numbers->word[--length] = '\0';
	return read_real(numbers->word, value) ? NUMBER_GOOD : NUMBER_BAD;
}
