/* SPDX-License-Identifier: GPL-2.0-only */
/* From the user's text to characters, with nothing among them to obey. */
#ifndef LCDCTL_TEXT_SOURCE_H
#define LCDCTL_TEXT_SOURCE_H

#include "base/decoder.h"
#include "core/text/text.h"

/* ESC[K, with which a program that writes a line over wipes the rest of it. */
#define SOURCE_ERASE	0x110000

/**
 * struct text_source - where lines come from
 * @decoder: its characters
 * @keep_blank_lines: they were typed or asked for, and so are no accident of a file
 * @cut: this line was too long, and has been ended already
 * @rewrites: the reader writes a row over, and so wants ESC[1G as a '\r'
 * @parser: knows where an escape ends
 * @unseen: the terminal that the escapes act on instead of the real one
 */
struct text_source {
	struct decoder decoder;
	bool keep_blank_lines;
	bool cut;
	bool rewrites;
	struct auxlcd_parser parser;
	struct auxlcd_term unseen;
};

void source_from_fd(struct text_source *source, int fd, const char *name);
void source_from_memory(struct text_source *source, const void *bytes, size_t size);

/* The next character, glyph slot, '\n', '\r' or SOURCE_ERASE, or what ends decoder_next(). */
int source_next(struct text_source *source);

#endif
