/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to characters, whatever encoding and line ends a file was saved with. */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "core/types.h"

#define READER_END	(-1)

/**
 * struct reader - a stream of characters, read in constant memory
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
 * @buffer: holds the bytes from @fd
 */
struct reader {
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
	u8 buffer[4096];
};

void reader_from_fd(struct reader *reader, int fd, const char *name);
void reader_from_memory(struct reader *reader, const void *bytes, size_t size);

/* The next character, with every kind of line end as '\n', or READER_END. */
int reader_next(struct reader *reader);

/* True if nothing but white space is left before the next read(). */
bool reader_drained(const struct reader *reader);

#endif
