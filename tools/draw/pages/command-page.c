// SPDX-License-Identifier: GPL-2.0-only
/* What a page with a command shows: its output, or else why there is none. */

#include <stdlib.h>
#include <sys/param.h>

#include "draw/pages/fields.h"
#include "draw/pages/pages.h"

/* For so long the last page stays up while a command runs. */
#define GRACE_NS	(NS_PER_SECOND / 2)

static void warn(const struct command_page *command, char *what)
{
	warn_freeing(message("[%s]: %s", command->page->name, what));
	free(what);
}

static void show(struct command_page *command, const char *string)
{
	text_set_string(&command->text, string);
	screen_changed(command->job.screen);
}

static void show_state(struct command_page *command, const char *state)
{
	char *text = message("%s %s", command->page->name, state);

	text[strlen(command->page->name)] = '\n';
	show(command, text);
	free(text);
}

static unsigned int rows_of_others(const struct command_page *command)
{
	struct stage *stage = command->job.screen->stage;

	return step_back_look(&stage->step_back, &stage->box, monotonic_ns());
}

/* Text that has come on the display since the page came up is taken for the command's own. */
static bool has_drawn(struct command_page *command)
{
	command->drew = rows_of_others(command) & ~command->rows_taken;
	stage_request_frame(command->job.screen->stage);
	return command->drew;
}

bool command_page_shows(const struct command_page *command)
{
	return command->drew || !command->job.screen->pending;
}

static void run_again_later(struct command_page *command)
{
	command->running = false;
	command->timer.due = NEVER;
	if (command->page->every)
		command->timer.due = command->started + command->page->every;
}

static void on_ended(void *context, int status)
{
	struct command_page *command = context;

	run_again_later(command);
	if (command->job.printed)
		return;
	if (status) {
		warn(command, message("the command failed with status %d", status));
		show_state(command, "failed");
	} else if (has_drawn(command)) {
		command->job.screen->pending = true;
	} else {
		screen_skip(command->job.screen, command->page->every ?: command->page->duration);
	}
}

static void run(struct command_page *command)
{
	command->started = monotonic_ns();
	command->timer.due = command->started + MIN(GRACE_NS, command->page->duration / 2);
	command->job.ended = on_ended;
	command->running = job_start(&command->job, command->timer.due);
	if (command->running)
		return;
	warn(command, message("cannot run the command: %m"));
	show_state(command, "failed");
	run_again_later(command);
}

static void on_timer(void *context)
{
	struct command_page *command = context;

	if (!command->running) {
		job_stop(&command->job);
		run(command);
	} else if (command->job.screen->pending && !has_drawn(command)) {
		show_state(command, "...");
	}
}

void command_page_enter(struct command_page *command, const struct page *page,
			struct screen *screen)
{
	bool is_repeat = page == command->page;
	struct job *job = &command->job;

	command->page = page;
	command->text.widget.box.align = page->align;
	command->argv[0] = "/bin/sh";
	command->argv[1] = "-c";
	command->argv[2] = page->command;
	job->argv = command->argv;
	/* A flood of its errors would fill the journal. */
	job->flags = CHILD_QUIET | CHILD_SESSION;
	job->screen = screen;
	job->text = &command->text;
	job->context = command;

	if (!is_repeat) {
		command->rows_taken = rows_of_others(command);
		command->drew = false;
	}
	screen->pending = true;
	loop_add(&screen->stage->loop, &command->timer, on_timer, command);
	run(command);
}

void command_page_leave(struct command_page *command)
{
	const struct screen *screen = command->job.screen;

	/* A pop-up, a key or a signal may have cut its turn short. */
	if (command->running && !command->job.printed && screen->expired && !command->page->every)
		warn(command, message("the command printed nothing in time; give it more seconds"));
	loop_remove(&screen->stage->loop, &command->timer);
	job_stop(&command->job);
}

void command_page_restart(struct command_page *command)
{
	command->running = false;
	command->job.ended = NULL;
	command->timer.due = 0;
}

void command_page_reclaim(struct command_page *command, const struct page *next)
{
	struct stage *stage;

	if (!command->page || next == command->page)
		return;
	command->page = NULL;
	stage = command->job.screen->stage;
	if (!command->job.printed)
		step_back_note_ours(&stage->step_back, &stage->box, ~command->rows_taken);
}
