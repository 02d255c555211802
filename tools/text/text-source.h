/* SPDX-License-Identifier: GPL-2.0-only */
/* From the user's text to rows of cells, with nothing in them to obey. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "cells.h"
#include "core/term.h"
#include "reader.h"

/**
 * struct text - a text that is being cut into rows
 * @reader: its characters
 * @keep_blank_lines: they were typed, and so are no accident of a file
 * @wrapped: part of this line has been returned already
 * @skipping: the rest of this line is too long to keep
 * @line: what has been read of this line and not yet returned
 * @parser: knows where an escape ends
 * @unseen: the terminal that the escapes act on instead of the real one
 */
struct text {
	struct reader reader;
	bool keep_blank_lines;
	bool wrapped;
	bool skipping;
	struct cells line;
	struct auxlcd_parser parser;
	struct auxlcd_term unseen;
};

void text_from_fd(struct text *text, int fd, const char *name);
void text_from_memory(struct text *text, const void *bytes, size_t size);

/*
 * Take the next row, without the spaces at its end. It is a whole line, or
 * with @wrap_at at most that many cells of one. False when there are no more.
 */
bool text_next_row(struct text *text, size_t wrap_at, struct cells *row);

#endif
