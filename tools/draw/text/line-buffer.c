// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a text that have been read and are still wanted. */

#include <sys/param.h>

#include "core/charset/charset.h"
#include "draw/text/text.h"

/* A line that is to be wrapped is taken in parts that still fit once transliterated. */
#define PART_MAX	(CELL_ROW_MAX / 4)

void line_buffer_clear(struct line_buffer *lines)
{
	memset(lines, 0, offsetof(struct line_buffer, ch));
}

static void drop_first(struct line_buffer *lines)
{
	size_t dropped = 0;

	while (lines->ch[dropped++] != '\n')
		;
	lines->count--;
	lines->finished -= dropped;
	lines->length -= dropped;
	lines->cursor -= dropped;
	memmove(lines->ch, lines->ch + dropped, lines->length * sizeof(*lines->ch));
}

bool line_buffer_full(const struct line_buffer *lines)
{
	return lines->length >= LINE_BUFFER_MAX - 1;
}

static size_t skip_marks(const struct line_buffer *lines, size_t at)
{
	while (at < lines->length && !auxlcd_char_cells(lines->ch[at]))
		at++;
	return at;
}

/* A character takes the place of one with all its marks, and a mark takes no place. */
static void put(struct line_buffer *lines, u32 ch)
{
	size_t rest = skip_marks(lines, lines->cursor);
	size_t kept;

	if (rest < lines->length && auxlcd_char_cells(ch))
		rest = skip_marks(lines, rest + 1);
	kept = lines->length - rest;
	memmove(lines->ch + lines->cursor + 1, lines->ch + rest, kept * sizeof(*lines->ch));
	lines->ch[lines->cursor++] = ch;
	lines->length = lines->cursor + kept;
	lines->erased = false;
	lines->changed = true;
}

static void erase_rest(struct line_buffer *lines)
{
	lines->changed |= lines->cursor < lines->length;
	lines->length = lines->cursor;
	lines->erased = true;
}

static bool finish_line(struct line_buffer *lines, bool even_if_blank)
{
	while (lines->length > lines->finished && lines->ch[lines->length - 1] == ' ')
		lines->length--;
	lines->cursor = lines->length;
	lines->returned = false;
	if (lines->length == lines->finished && !even_if_blank)
		return false;
	put(lines, '\n');
	lines->finished = lines->length;
	lines->count++;
	return true;
}

static bool too_long(const struct line_buffer *lines, bool wrap, int last)
{
	size_t length = lines->cursor - lines->finished;

	if (!wrap)
		return length == CELL_ROW_MAX;
	return length == PART_MAX || (last == ' ' && length > PART_MAX * 7 / 8);
}

/* Return whether @ch has finished a line. */
static bool take(struct line_buffer *lines, struct text_source *source, bool wrap, int ch)
{
	bool was_cut = source->cut;

	if (ch == '\n') {
		source->cut = false;
		return finish_line(lines, source->keep_blank_lines && !was_cut);
	}
	if (was_cut && !wrap)
		return false;

	if (ch == '\r') {
		lines->cursor = lines->finished;
		lines->returned = true;
		lines->changed |= lines->cursor < lines->length;
	} else if (ch == SOURCE_ERASE) {
		erase_rest(lines);
	} else {
		/* Programs wipe a line with ESC[2K before the '\r', as well as with ESC[K after it. */
		if (lines->erased)
			erase_rest(lines);
		put(lines, ch);
		if (too_long(lines, wrap, ch)) {
			source->cut = true;
			return finish_line(lines, false);
		}
	}
	return false;
}

bool line_buffer_read(struct line_buffer *lines, struct text_source *source, bool wrap)
{
	source->rewrites = source->decoder.as_terminal;
	while (!line_buffer_full(lines)) {
		int ch = source_next(source);

		if (ch == DECODER_AGAIN)
			return false;
		if (ch == DECODER_END)
			break;
		if (take(lines, source, wrap, ch))
			return true;
	}
	return finish_line(lines, false);
}

/* Whether wrapping is sure to fill @box, whatever is still to come. */
static bool wraps_past(const struct line_buffer *lines, const struct box *box)
{
	size_t end = lines->returned ? lines->finished : lines->length;
	size_t rows = 0, cells = 0;

	for (size_t i = 0; i < end; i++) {
		if (lines->ch[i] == '\n') {
			rows += howmany(cells, box->width);
			cells = 0;
		} else if (lines->ch[i] != ' ') {
			cells += auxlcd_char_cells(lines->ch[i]);
		}
	}
	return rows + cells / box->width >= box->height;
}

bool line_buffer_fill(struct line_buffer *lines, struct text_source *source, const struct box *box,
		      unsigned int flags)
{
	bool wrap = flags & LAYOUT_WRAP;
	bool wants_all = wrap && flags & LAYOUT_SCROLL;

	source->display = box->display;
	while (line_buffer_read(lines, source, wrap)) {
		if (flags & LAYOUT_FOLLOW) {
			if (lines->count > box->height)
				drop_first(lines);
		} else if (!wants_all && lines->count == box->height) {
			return true;
		}
	}
	if (!source->decoder.starved)
		return true;
	return flags == LAYOUT_WRAP && wraps_past(lines, box);
}
