// SPDX-License-Identifier: GPL-2.0-only
/* pages: show screens in turn. */

#include <signal.h>
#include <stdlib.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "base/child.h"
#include "base/files.h"
#include "commands/commands.h"
#include "commands/options/box.h"
#include "pages/pages-file.h"
#include "pages/placeholders.h"
#include "text/player.h"

/* For so long the last page stays up while a command runs. */
#define GRACE_NS	(NS_PER_SECOND / 2)
#define USUAL_GOODBYE	"{hostname}\nstopped {time}"

static struct player player;
static struct rotation rotation;
static struct child *child;

static void show_text(const char *text)
{
	char *filled = placeholders_fill(text);

	player_show_string(&player, filled);
	free(filled);
}

static void show_state(const struct rotation_page *page, const char *state)
{
	char text[PATH_MAX];

	player_show_string(&player, make_path(text, "%s\n%s", page->name, state));
}

/* Wait until the clock on the wall ticks. False if the page ends first. */
static bool wait_for_next_second(u64 end)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	player_wait(&player, -1, MIN(end, monotonic_ns() + NS_PER_SECOND - now.tv_nsec));
	return monotonic_ns() < end;
}

static void end_command(void)
{
	if (child)
		child_stop(child);
	child = NULL;
}

/* Why there is nothing to show, or NULL if the command meant that. */
static const char *judge_silence(const struct rotation_page *page, u64 end)
{
	int status;

	while ((status = child_status(child)) < 0 && player_wait(&player, child->exit_fd, end))
		;
	if (status < 0)
		warning("[%s]: the command printed nothing in time; give it more seconds", page->name);
	else if (status)
		warning("[%s]: the command failed with status %d", page->name, status);
	return status < 0 ? "..." : status ? "failed" : NULL;
}

/* Its errors go nowhere, as a flood of them would fill the journal. */
static void show_command(const struct rotation_page *page, u64 end)
{
	const char *argv[] = { "/bin/sh", "-c", page->command, NULL };
	u64 show_by = MIN(end, monotonic_ns() + MIN(GRACE_NS, page->duration / 2));
	struct text_source source;
	const char *state;

	child = child_start(argv, CHILD_QUIET | CHILD_SESSION);
	if (!child) {
		warning("[%s]: cannot run the command: %m", page->name);
		show_state(page, "failed");
		return;
	}
	if (!player_wait(&player, child->output, show_by))
		show_state(page, "...");
	source_from_fd(&source, child->output, "a page's output");
	player.show_by = show_by;
	player.deadline = end;
	player_read(&player, &source);

	/* Before closing, or the command might be blamed for our SIGPIPE. */
	state = player.lines.count ? NULL : judge_silence(page, end);
	child_close_output(child);
	if (state)
		show_state(page, state);
	else
		player_show(&player);
}

static void show_page(const struct rotation_page *page)
{
	u64 end = monotonic_ns() + page->duration;

	/* Let signals in, even if drawing takes all of every page's time. */
	wait_for_input(-1, 0);
	player.layout.box.align = page->align;
	/* One page that stays goes on scrolling. */
	if (rotation.count > 1)
		layout_rewind(&player.layout);
	if (page->text) {
		do
			show_text(page->text);
		while (wait_for_next_second(end));
		return;
	}
	show_command(page, end);
	while (wait_for_next_second(end))
		player_show(&player);
	end_command();
}

/* A clock that has stopped, or an old address, would mislead. */
static void on_signal(int number)
{
	child_stop_all();
	if (number == SIGINT)
		return;
	player.step_back.patience = 0;
	player.layout.box.align = rotation.usual.align;
	layout_rewind(&player.layout);
	show_text(rotation.goodbye ?: USUAL_GOODBYE);
}

static int run_pages(const struct args *args)
{
	struct box *box = &player.layout.box;
	struct frame_clock rounds;

	player_open(&player, box_open(args), args, LAYOUT_SCROLL);
	box->bounded = true;
	/* --count is for rounds of pages. */
	rounds = player.clock;
	player.clock.rounds = 0;

	rotation_init(&rotation, box->align);
	if (args->count)
		pages_file_read(&rotation, args->operands[0]);
	else
		rotation_add_defaults(&rotation, box->height);
	player.step_back.patience = rotation.patience;

	/* The handler draws, so it may run only while the player waits. */
	defer_signals(true);
	exit_on_signal(on_signal);
	do {
		for (size_t i = 0; i < rotation.count; i++)
			show_page(&rotation.page[i]);
	} while (frame_clock_again(&rounds));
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
