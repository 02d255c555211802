/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines for a text widget, read in the loop as they come. */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "stage/loop.h"
#include "text/line-buffer.h"
#include "widgets/text.h"

/**
 * struct reader - a text that is being read
 * @source: set this up first
 * @text: where it is to go, whose box and flags say how much is wanted
 * @progress: is called after each read
 * @context: its argument
 * @ended: there is no more, or no more is wanted
 * @loop: where @event is
 * @event: input from @source
 * @lines: the text so far
 */
struct reader {
	struct text_source source;
	struct text *text;
	void (*progress)(void *context);
	void *context;
	bool ended;
	struct loop *loop;
	struct event event;
	struct line_buffer lines;
};

/* A source in memory is read at once. */
void reader_start(struct reader *reader, struct loop *loop);
void reader_stop(struct reader *reader);

/* Give the widget the lines so far. False if there was nothing new. */
bool reader_show(struct reader *reader);

#endif
