// SPDX-License-Identifier: GPL-2.0-only
/* Lines for a text widget, read in the loop as they come. */

#include "draw/stage/stage.h"

static void take_lines(struct reader *reader)
{
	const struct text *text = reader->text;

	if (line_buffer_fill(&reader->lines, &reader->source, &text->widget.box, text->flags))
		reader_stop(reader);
	reader->progress(reader->context);
}

static void on_input(void *context)
{
	struct reader *reader = context;

	decoder_read(&reader->source.decoder);
	take_lines(reader);
}

void reader_start(struct reader *reader, struct loop *loop)
{
	reader->loop = loop;
	reader->ended = false;
	reader->source.decoder.polled = true;
	line_buffer_clear(&reader->lines);
	loop_add(loop, &reader->event, on_input, reader);
	reader->event.fd = reader->source.decoder.fd;
	if (reader->event.fd < 0)
		take_lines(reader);
}

void reader_stop(struct reader *reader)
{
	reader->ended = true;
	loop_remove(reader->loop, &reader->event);
}

bool reader_show(struct reader *reader)
{
	unsigned int flags = reader->text->flags;
	struct line_buffer *lines = &reader->lines;
	size_t length = lines->length;

	/* Half a line of a log is no news, unless it fills rows or is being written over. */
	if (flags & LAYOUT_FOLLOW && !(flags & LAYOUT_WRAP) && !lines->returned)
		length = lines->finished;
	if (!lines->changed || !length)
		return false;
	lines->changed = false;
	text_set(reader->text, lines->ch, length);
	return true;
}
