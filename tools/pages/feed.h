/* SPDX-License-Identifier: GPL-2.0-only */
/* A command that keeps running, or standard input, whose lines set fields. */
#ifndef LCDCTL_FEED_H
#define LCDCTL_FEED_H

#include "base/child.h"
#include "pages/fields.h"
#include "stage/loop.h"

#define FEED_STDIN	"-"
#define FEED_LINE_MAX	16384

/**
 * struct feed - a source of lines NAME VALUE
 * @command: for the shell, or FEED_STDIN
 * @fields: what it sets
 * @quits: if set, the end of standard input ends this loop
 * @child: the command while it runs; this and the rest are private
 * @input: its output, and the time to start it again
 * @exit: its end
 * @failures: runs in a row that failed and set nothing
 * @too_long: this line is being dropped
 * @warned: such a line has been reported
 * @warned_of_form: so has a line that is NAME=VALUE
 * @length: of the unfinished line
 * @line: its bytes, and room to read more
 */
struct feed {
	const char *command;
	struct fields *fields;
	struct loop *quits;

	struct child *child;
	struct event input;
	struct event exit;
	unsigned int failures;
	bool too_long;
	bool warned;
	bool warned_of_form;
	size_t length;
	char line[FEED_LINE_MAX + 1];
};

/* Set the public members first, and zero the others. */
void feed_start(struct feed *feed, struct loop *loop);

/* Read once from @fd, and take the whole lines. False at its end. */
bool feed_read(struct feed *feed, int fd);

#endif
