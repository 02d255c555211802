// SPDX-License-Identifier: GPL-2.0-only
/* A stream of numbers, separated by white space, semicolons or commas. */

#include <math.h>

#include "base/base.h"
#include "base/value.h"
#include "draw/text/text.h"

#define DOS_END		0x1a

void number_stream_start(struct number_stream *numbers)
{
	numbers->line = 1;
	numbers->line_ended = false;
	numbers->length = 0;
}

static bool is_separator(int ch)
{
	return ch == ' ' || ch == '\t' || ch == '\n' || ch == ';' || ch == DOS_END;
}

/* The spaces that do not break are those which group digits, or hold a unit to its number. */
static void append(struct number_stream *numbers, int ch)
{
	if (ch == 0xa0 || ch == 0x2009 || ch == 0x202f)
		ch = ' ';
	if (ch < ' ' || (ch > '~' && ch < 0xa0))
		ch = '?';
	if (numbers->length + AUXLCD_UTF8_MAX < NUMBER_MAX)
		numbers->length += auxlcd_utf8_encode(ch, numbers->word + numbers->length);
	else
		numbers->word[0] = '?';
}

static enum number_result finish(struct number_stream *numbers, double *value)
{
	size_t length = numbers->length;

	numbers->length = 0;
	while (length && numbers->word[length - 1] == ',')
		length--;
	numbers->word[length] = '\0';
	if (!length)
		return NUMBER_END;
	*value = value_number(numbers->word).value;
	return isnan(*value) ? NUMBER_BAD : NUMBER_GOOD;
}

/* A comma separates only at the start or the end of a word, so 1,5 is one number. */
enum number_result number_stream_next(struct number_stream *numbers, double *value)
{
	for (;;) {
		int ch = decoder_next_checked(&numbers->decoder);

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
