/* SPDX-License-Identifier: GPL-2.0-only */
/* A stream of numbers, parted by white space, semicolons or commas. */
#ifndef LCDCTL_NUMBERS_H
#define LCDCTL_NUMBERS_H

#include "reader.h"

#define NUMBER_MAX	64

/**
 * struct numbers - where in the stream we are
 * @reader: its characters
 * @line: the line of @word
 * @line_ended: a newline came straight after @word
 * @word: the last number as it was written, made fit for a message
 */
struct numbers {
	struct reader reader;
	unsigned long line;
	bool line_ended;
	char word[NUMBER_MAX];
};

enum number_result { NUMBER_END, NUMBER_GOOD, NUMBER_BAD };

/* Call this once @reader is set up. */
void numbers_start(struct numbers *numbers);
enum number_result numbers_next(struct numbers *numbers, double *value);

/* Read a finite decimal number, perhaps with a percent sign after it. */
bool read_real(const char *text, double *value);

#endif
