/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to characters, with any kind of line end. Text is UTF-8 unless --encoding names another. */
#ifndef LCDCTL_DECODER_H
#define LCDCTL_DECODER_H

#include "core/types.h"

#define DECODER_END	(-1)
#define DECODER_AGAIN	(-2)

/* Stands for a byte that is wrong in its encoding. Unicode keeps this value free for such uses. */
#define DECODER_BAD		0xffff
#define DECODER_BAD_UTF8	"\xef\xbf\xbf"

/* The value of --encoding, or NULL. */
extern const char *input_encoding;

/**
 * struct decoder - a stream of characters, read in constant memory
 * @name: what messages call the input
 * @line: the line that the next character is in, from 1
 * @fd: where more bytes come from, or -1 when there are no more
 * @next: the first byte not yet decoded
 * @end: the end of the bytes at hand
 * @converts: the bytes are in input_encoding
 * @stored: @fd is a regular file
 * @after_cr: a line feed now would be the second half of a line end
 * @as_terminal: a '\r' goes back to the start of its line, and does not end it
 * @polled: the caller calls decoder_read() when @fd has input, and nothing else reads
 * @starved: the next character needs such a call
 * @buffer: holds the bytes from @fd
 */
struct decoder {
	const char *name;
	unsigned long line;
	int fd;
	const u8 *next;
	const u8 *end;
	bool converts;
	bool stored;
	bool after_cr;
	bool as_terminal;
	bool polled;
	bool starved;
	u8 buffer[4096];
};

/* What @fd brings is in input_encoding. Bytes in memory are UTF-8, until decoder_use_encoding(). */
void decoder_from_fd(struct decoder *decoder, int fd, const char *name);
void decoder_from_memory(struct decoder *decoder, const void *bytes, size_t size);
void decoder_use_encoding(struct decoder *decoder);

/* One read(). Call it only before the first character, or after DECODER_AGAIN. */
void decoder_read(struct decoder *decoder);

/*
 * The next character, DECODER_BAD, DECODER_END, or if @polled DECODER_AGAIN. Byte-order marks
 * are dropped. Every kind of line end is one '\n', except that @as_terminal leaves a '\r' as it is.
 */
int decoder_next(struct decoder *decoder);

/*
 * The same for text that has no comments. A bad byte in a stored file ends the program. Any
 * other is a '?', and the first gets a warning.
 */
int decoder_next_checked(struct decoder *decoder);

/* What to say, after "FILE:LINE: ", of a line that has DECODER_BAD outside its comment. */
const char *encoding_mistake(void);

#endif
