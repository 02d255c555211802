/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of a text that have been read and are still wanted. */
#ifndef LCDCTL_LINE_BUFFER_H
#define LCDCTL_LINE_BUFFER_H

#include "text/layout.h"
#include "text/text-source.h"

#define LINE_BUFFER_MAX	32768

/**
 * struct line_buffer - lines of characters
 * @count: how many are finished
 * @finished: where the one that is being read starts
 * @length: where it ends
 * @cursor: where its next character goes, which is before @length after a '\r'
 * @returned: it has had a '\r'
 * @erased: the last thing in it was SOURCE_ERASE
 * @changed: set by every addition
 * @ch: the characters, with a newline after each finished line
 */
struct line_buffer {
	size_t count;
	size_t finished;
	size_t length;
	size_t cursor;
	bool returned;
	bool erased;
	bool changed;
	u32 ch[LINE_BUFFER_MAX];
};

void line_buffer_clear(struct line_buffer *lines);
bool line_buffer_full(const struct line_buffer *lines);

/*
 * Add a line, without the spaces at its end. The rest of a very long one is dropped, or
 * with @wrap is the next. False if there are no more for now, or @lines is full.
 */
bool line_buffer_read(struct line_buffer *lines, struct text_source *source, bool wrap);

/*
 * Read the lines that @box can show with the LAYOUT_* bits in @flags. True once no more are
 * wanted or none will come; false if a polled source has to read again.
 */
bool line_buffer_fill(struct line_buffer *lines, struct text_source *source, const struct box *box,
		      unsigned int flags);

#endif
