// SPDX-License-Identifier: GPL-2.0-only
/* A command whose output fills a text widget. */

#include "draw/stage/stage.h"

static struct loop *loop_of(const struct job *job)
{
	return &job->screen->stage->loop;
}

/* The start of a slow run does not replace more lines of the last one, or those would flicker. */
static bool is_worth_showing(const struct job *job)
{
	const struct reader *reader = &job->reader;

	if (reader->ended || reader->lines.returned || job->printed)
		return true;
	return job->slow && reader->lines.count >= job->shown_lines;
}

static void show_output(struct job *job)
{
	if (!is_worth_showing(job) || !reader_show(&job->reader))
		return;
	job->printed = true;
	job->shown_lines = job->reader.lines.count;
	screen_changed(job->screen);
}

static void on_output(void *context)
{
	struct job *job = context;

	show_output(job);
	if (!job->reader.ended)
		return;
	/* This ends a command that has more to say, with SIGPIPE. */
	child_close_output(job->child);
	job->event.fd = job->child->exit_fd;
}

static void on_event(void *context)
{
	struct job *job = context;

	if (!job->event.ready) {
		job->slow = true;
		show_output(job);
		return;
	}
	loop_remove(loop_of(job), &job->event);
	if (job->ended)
		job->ended(job->context, child_status(job->child));
}

bool job_start(struct job *job, u64 show_by)
{
	struct reader *reader = &job->reader;

	job->printed = false;
	job->slow = false;
	job->child = child_start(job->argv, job->flags);
	if (!job->child)
		return false;

	loop_add(loop_of(job), &job->event, on_event, job);
	job->event.due = show_by;

	source_from_fd(&reader->source, job->child->output, "the command's output");
	reader->source.keep_blank_lines = job->keep_blank;
	reader->text = job->text;
	reader->progress = on_output;
	reader->context = job;
	reader_start(reader, loop_of(job));
	return true;
}

void job_release(struct job *job)
{
	child_release(job->child);
	reader_stop(&job->reader);
	loop_remove(loop_of(job), &job->event);
	job->child = NULL;
}

void job_stop(struct job *job)
{
	job->shown_lines = 0;
	if (!job->child)
		return;
	child_stop(job->child);
	job_release(job);
}
