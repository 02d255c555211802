// SPDX-License-Identifier: GPL-2.0-only
/* pages: show screens in turn. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/files.h"
#include "commands/commands.h"
#include "commands/options/text.h"
#include "pages/pages-file.h"
#include "pages/placeholders.h"
#include "stage/job.h"

/* For so long the last page stays up while a command runs. */
#define GRACE_NS	(NS_PER_SECOND / 2)
#define USUAL_GOODBYE	"{hostname}\nstopped {time}"

struct page {
	const struct rotation_page *config;
	struct screen screen;
	struct text text;
};

static struct rotation rotation;
static struct page *pages, *current;
static struct event tick;
static struct job job;

static void show_state(struct page *page, const char *state)
{
	char text[PATH_MAX];

	text_set_string(&page->text, make_path(text, "%s\n%s", page->config->name, state));
	screen_changed(&page->screen);
}

static void on_tick(void *context)
{
	struct timespec now;
	char *filled;

	(void)context;
	if (!current->config->text) {
		if (current->screen.pending)
			show_state(current, "...");
		return;
	}
	filled = placeholders_fill(current->config->text);
	text_set_string(&current->text, filled);
	free(filled);
	screen_changed(&current->screen);
	clock_gettime(CLOCK_REALTIME, &now);
	tick.due = monotonic_ns() + NS_PER_SECOND - now.tv_nsec;
}

static void on_command_end(void *context, int status)
{
	struct page *page = context;

	if (job.printed)
		return;
	job.printed = true;
	if (status) {
		warning("[%s]: the command failed with status %d", page->config->name, status);
		show_state(page, "failed");
		return;
	}
	text_set_string(&page->text, "");
	screen_changed(&page->screen);
}

static void enter(void *context)
{
	struct page *page = context;
	const char *argv[] = { "/bin/sh", "-c", page->config->command, NULL };

	current = page;
	if (page->config->text) {
		on_tick(NULL);
		return;
	}
	page->screen.pending = true;
	tick.due = monotonic_ns() + MIN(GRACE_NS, page->config->duration / 2);
	job.argv = argv;
	job.flags = CHILD_QUIET | CHILD_SESSION;
	job.screen = &page->screen;
	job.text = &page->text;
	job.ended = on_command_end;
	job.context = page;
	if (!job_start(&job, tick.due)) {
		warning("[%s]: cannot run the command: %m", page->config->name);
		show_state(page, "failed");
	}
}

static void leave(void *context)
{
	struct page *page = context;

	if (page->config->command && !job.printed)
		warning("[%s]: the command printed nothing in time; give it more seconds",
			page->config->name);
	job_stop(&job);
}

static void page_init(struct page *page, const struct rotation_page *config,
		      const struct text *text)
{
	page->config = config;
	page->text = *text;
	page->text.widget.box.align = config->align;
	page->screen = (struct screen){
		.widget = &page->text.widget,
		.duration = config->duration,
		.repeats = config->command,
		.enter = enter,
		.leave = leave,
		.context = page,
	};
}

static int run_pages(const struct args *args)
{
	static struct stage stage;
	struct rotation_page goodbye;
	struct text text;

	text_from_options(&text, args, LAYOUT_SCROLL);
	text.widget.box.bounded = true;
	stage_init(&stage, &text.widget.box);
	stage.rounds = text.rounds;
	text.rounds = 0;

	rotation_init(&rotation, stage.box.align);
	if (args->count)
		pages_file_read(&rotation, args->operands[0]);
	else
		rotation_add_defaults(&rotation, stage.box.height);
	stage_step_back(&stage, rotation.patience);

	pages = allocated(calloc(rotation.count + 1, sizeof(*pages)));
	for (size_t i = 0; i < rotation.count; i++) {
		page_init(&pages[i], &rotation.page[i], &text);
		stage_add(&stage, &pages[i].screen);
	}
	goodbye = rotation.usual;
	goodbye.text = rotation.goodbye ?: USUAL_GOODBYE;
	page_init(&pages[rotation.count], &goodbye, &text);
	stage.goodbye = &pages[rotation.count].screen;

	loop_add(&stage.loop, &tick, on_tick, NULL);
	stage_run(&stage);
	leave(current);
	return EXIT_SUCCESS;
}

const struct command pages_command = {
	.name = "pages",
	.operands = "[FILE]",
	.most_operands = 1,
	.summary = "show screens in turn: name, address, time or yours",
	.details = "FILE has a section for each page, with 'text =' or 'command =':\n"
		   "  [home]\n"
		   "  text = {hostname}\\n{ip}\n"
		   "  [load]\n"
		   "  command = cat /proc/loadavg\n"
		   "  seconds = 3\n"
		   "A text may hold " PLACEHOLDER_NAMES ".",
	.example = "--count 1",
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_interval, &opt_count,
			   &opt_no_transliterate),
	.run = run_pages,
};
