/* SPDX-License-Identifier: GPL-2.0-only */
/* A command whose output fills a text widget. */
#ifndef LCDCTL_JOB_H
#define LCDCTL_JOB_H

#include "base/child.h"
#include "stage/reader.h"
#include "stage/stage.h"
#include "widgets/text.h"

/**
 * struct job - a command that can be run again and again
 * @argv: the command
 * @flags: CHILD_* bits
 * @keep_blank: blank lines in its output are kept
 * @screen: where @text is; it must be on a stage
 * @text: gets the output; it is left alone until there is some
 * @ended: if set, is called once the command has exited and its output is shown
 * @context: its first argument
 * @printed: this run has shown something
 * @child: the command; this and the rest are private
 * @shown_lines: how many lines @text got last
 * @slow: the output is taking long, so it is shown as it comes
 * @event: the time for that, and the command's exit
 * @reader: its output
 */
struct job {
	const char *const *argv;
	unsigned int flags;
	bool keep_blank;
	struct screen *screen;
	struct text *text;
	void (*ended)(void *context, int status);
	void *context;
	bool printed;

	struct child *child;
	size_t shown_lines;
	bool slow;
	struct event event;
	struct reader reader;
};

/* Run it. From @show_by on, unfinished output is shown. False, with errno set, on failure. */
bool job_start(struct job *job, u64 show_by);

/* End the run, if there is one, and all that it started. */
void job_stop(struct job *job);

/* End a run that has exited, and leave alone what it started. */
void job_release(struct job *job);

#endif
