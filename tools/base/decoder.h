/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to characters, whatever encoding and line ends a file was saved with. */
#ifndef LCDCTL_DECODER_H
#define LCDCTL_DECODER_H

#include "core/types.h"

#define DECODER_END	(-1)
#define DECODER_AGAIN	(-2)

/**
 * struct decoder - a stream of characters, read in constant memory
 * @name: what messages call the input
 * @fd: where more bytes come from, or -1 when there are no more
 * @next: the first byte not yet decoded
 * @end: the end of the bytes at hand
 * @unit: bytes in a code unit (1, 2 or 4), or 0 until the first are seen
 * @big_endian: the order of those bytes
 * @windows_1252: this line has shown that it is not UTF-8
 * @high_run: how many bytes in a row were taken for accented letters of that
 * @may_warn: a run too long for Windows-1252 is yet to be reported
 * @after_cr: a line feed now would be the second half of a line end
 * @as_terminal: the input is text as a terminal would get it, not a stored file
 * @polled: the caller calls decoder_read() when @fd has input, and nothing else reads
 * @starved: the next character needs such a call
 * @buffer: holds the bytes from @fd
 */
struct decoder {
	const char *name;
	int fd;
	const u8 *next;
	const u8 *end;
	unsigned int unit;
	bool big_endian;
	bool windows_1252;
	unsigned int high_run;
	bool may_warn;
	bool after_cr;
	bool as_terminal;
	bool polled;
	bool starved;
	u8 buffer[4096];
};

void decoder_from_fd(struct decoder *decoder, int fd, const char *name);
void decoder_from_memory(struct decoder *decoder, const void *bytes, size_t size);

/* One read(). Call it only before the first character, or after DECODER_AGAIN. */
void decoder_read(struct decoder *decoder);

/*
 * The next character, DECODER_END, or if @polled DECODER_AGAIN. Every kind of line end is
 * one '\n', except that @as_terminal leaves a '\r' as it is.
 */
int decoder_next(struct decoder *decoder);

#endif
