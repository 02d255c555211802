/* SPDX-License-Identifier: GPL-2.0-only */
/* A stream of numbers, parted by white space, semicolons or commas. */
#ifndef LCDCTL_NUMBER_STREAM_H
#define LCDCTL_NUMBER_STREAM_H

#include "base/decoder.h"

#define NUMBER_MAX	64

/**
 * struct number_stream - where in the stream we are
 * @decoder: its characters
 * @line: the line of @word
 * @line_ended: a newline came straight after @word
 * @length: how many characters of the next number have come
 * @word: the last number as it was written, made fit for a message
 */
struct number_stream {
	struct decoder decoder;
	unsigned long line;
	bool line_ended;
	size_t length;
	char word[NUMBER_MAX];
};

enum number_result { NUMBER_END, NUMBER_AGAIN, NUMBER_GOOD, NUMBER_BAD };

void number_stream_start(struct number_stream *numbers);
enum number_result number_stream_next(struct number_stream *numbers, double *value);

#endif
