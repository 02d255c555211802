// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a text that have been read and are still wanted. */

#include "text/cell-row.h"
#include "text/line-buffer.h"

/* A line that is to be wrapped is taken in parts that still fit once transliterated. */
#define PART_MAX	(CELL_ROW_MAX / 4)

void line_buffer_clear(struct line_buffer *lines)
{
	lines->count = 0;
	lines->finished = 0;
	lines->length = 0;
	lines->changed = false;
}

void line_buffer_drop_first(struct line_buffer *lines)
{
	size_t dropped = 0;

	while (lines->ch[dropped++] != '\n')
		;
	lines->count--;
	lines->finished -= dropped;
	lines->length -= dropped;
	memmove(lines->ch, lines->ch + dropped, lines->length * sizeof(*lines->ch));
}

bool line_buffer_full(const struct line_buffer *lines)
{
	return lines->length >= LINE_BUFFER_MAX - 1;
}

static void append(struct line_buffer *lines, u32 ch)
{
	lines->ch[lines->length++] = ch;
	lines->changed = true;
}

static bool finish_line(struct line_buffer *lines, bool even_if_blank)
{
	while (lines->length > lines->finished && lines->ch[lines->length - 1] == ' ')
		lines->length--;
	if (lines->length == lines->finished && !even_if_blank)
		return false;
	append(lines, '\n');
	lines->finished = lines->length;
	lines->count++;
	return true;
}

static bool too_long(const struct line_buffer *lines, bool wrap, int last)
{
	size_t length = lines->length - lines->finished;

	if (!wrap)
		return length == CELL_ROW_MAX;
	return length == PART_MAX || (last == ' ' && length > PART_MAX * 7 / 8);
}

bool line_buffer_read(struct line_buffer *lines, struct text_source *source, bool wrap)
{
	int ch;

	while (!line_buffer_full(lines) && (ch = source_next(source)) != DECODER_END) {
		if (ch == '\n') {
			bool even_if_blank = source->keep_blank_lines && !source->cut;

			source->cut = false;
			if (finish_line(lines, even_if_blank))
				return true;
		} else if (wrap || !source->cut) {
			append(lines, ch);
			source->cut |= too_long(lines, wrap, ch);
			if (too_long(lines, wrap, ch) && finish_line(lines, false))
				return true;
		}
	}
	return finish_line(lines, false);
}
