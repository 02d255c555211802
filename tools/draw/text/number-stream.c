// SPDX-License-Identifier: GPL-2.0-only
/* A stream of numbers, parted by white space, semicolons or commas. */

#include "base/base.h"
#include "draw/text/text.h"

#define MINUS_SIGN	0x2212
#define DOS_END		0x1a

void number_stream_start(struct number_stream *numbers)
{
	numbers->line = 1;
	numbers->line_ended = false;
	numbers->length = 0;
}

static bool is_separator(int ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n' || ch == ';' || ch == 0xa0 || ch == DOS_END;
}

static void append(struct number_stream *numbers, int ch)
{
	if (ch == MINUS_SIGN)
		ch = '-';
	if (ch <= ' ' || ch > '~')
		ch = '?';
	if (numbers->length < NUMBER_MAX)
		numbers->word[numbers->length++] = ch;
}

static enum number_result finish(struct number_stream *numbers, double *value)
{
	size_t length = numbers->length;

	numbers->length = 0;
	if (length == NUMBER_MAX) {
		numbers->word[NUMBER_MAX - 1] = '\0';
		return NUMBER_BAD;
	}
	while (length && numbers->word[length - 1] == ',')
		length--;
	numbers->word[length] = '\0';
	if (!length)
		return NUMBER_END;
	return read_real(numbers->word, value) ? NUMBER_GOOD : NUMBER_BAD;
}

/* A comma inside a word stays there and spoils it, as 1,5 may be one number or two. */
enum number_result number_stream_next(struct number_stream *numbers, double *value)
{
	for (;;) {
		int ch = decoder_next(&numbers->decoder);

		if (ch == DECODER_AGAIN)
			return NUMBER_AGAIN;
		if (numbers->line_ended)
			numbers->line++;
		numbers->line_ended = ch == '\n';

		if (ch == DECODER_END || (numbers->length && is_separator(ch)))
			return finish(numbers, value);
		if (numbers->length || (!is_separator(ch) && ch != ','))
			append(numbers, ch);
	}
}
