// SPDX-License-Identifier: GPL-2.0-only
/* A stream of numbers, parted by white space, semicolons or commas. */

#include <stdlib.h>

#include "base/parse.h"
#include "text/number-stream.h"

#define MINUS_SIGN	0x2212
#define DOS_END		0x1a

void number_stream_start(struct number_stream *numbers)
{
	numbers->line = 1;
	numbers->line_ended = false;
}

static bool is_separator(int ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n' || ch == ';' || ch == 0xa0 || ch == DOS_END;
}

/* A comma inside a word stays there and spoils it, as 1,5 may be one number or two. */
enum number_result number_stream_next(struct number_stream *numbers, double *value)
{
	bool too_long = false;
	size_t length = 0;
	int ch;

	numbers->line += numbers->line_ended;
	while (ch = decoder_next(&numbers->decoder), is_separator(ch) || ch == ',')
		numbers->line += ch == '\n';

	for (; ch != DECODER_END && !is_separator(ch); ch = decoder_next(&numbers->decoder)) {
		if (ch == MINUS_SIGN)
			ch = '-';
		if (length < NUMBER_MAX - 1)
			numbers->word[length++] = ch > ' ' && ch <= '~' ? ch : '?';
		else
			too_long = true;
	}
	numbers->line_ended = ch == '\n';
	numbers->word[length] = '\0';
	if (!length)
		return NUMBER_END;
	if (too_long)
		return NUMBER_BAD;

	while (numbers->word[length - 1] == ',')
		numbers->word[--length] = '\0';
	return read_real(numbers->word, value) ? NUMBER_GOOD : NUMBER_BAD;
}
