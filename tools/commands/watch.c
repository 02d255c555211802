// SPDX-License-Identifier: GPL-2.0-only
/* watch: show a command's output, again and again. */

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/child.h"
#include "base/fail.h"
#include "commands/commands.h"
#include "commands/options/box.h"
#include "text/player.h"

/* What a shell returns for a program that cannot be run, or is not there. */
#define CANNOT_RUN	126
#define NOT_FOUND	127

static const struct option_spec opt_every = {
	0, "--every", "SECONDS", "with --scroll: the time between runs (1)"
};

static void on_signal(int number)
{
	(void)number;
	child_stop_all();
}

/* One operand is for the shell; several are a program and its arguments, quoting intact. */
static void run_once(struct player *player, const struct args *args)
{
	const char *shell[] = { "/bin/sh", "-c", args->operands[0], NULL };
	struct child *child = child_start(args->count == 1 ? shell : (void *)args->operands, 0);
	struct text_source source;
	int status;

	if (!child)
		fail("cannot run %s: %m; check its name", args->operands[0]);
	source_from_fd(&source, child->output, "the command's output");
	player_read(player, &source);
	child_close_output(child);

	/* A command that has printed nothing may have failed to start. */
	if (player->lines.count && !player->done)
		player_show(player);
	while ((status = child_status(child)) < 0)
		if (!player_wait(player, child->exit_fd, NEVER))
			return;
	child_release(child);
	if (player->lines.count || player->done)
		return;
	if (status == CANNOT_RUN || status == NOT_FOUND)
		fail("cannot run '%s'; check its name", args->operands[0]);
	player_show(player);
}

static int run_watch(const struct args *args)
{
	static struct player player;
	struct frame_clock runs;

	if (!args->count)
		fail_usage("name a command to watch, as in 'lcdctl watch date +%%T'");
	frame_clock_start(&runs, args, 1);
	if (option(args, &opt_scroll)) {
		/* --interval and --count are the player's. */
		runs.interval = option_duration(args, &opt_every, 1);
		runs.rounds = 0;
	} else {
		options_refuse(args, OPTIONS(&opt_every), "--scroll is needed for");
	}
	player_open(&player, box_open(args), args, 0);
	exit_on_signal(on_signal);

	while (!player.done) {
		run_once(&player, args);
		if (!frame_clock_again(&runs))
			break;
		player_wait(&player, -1, frame_clock_next(&runs));
	}
	return EXIT_SUCCESS;
}

const struct command watch_command = {
	.name = "watch",
	.operands = "COMMAND...",
	.most_operands = ANY_NUMBER,
	.summary = "show a command's output, again and again",
	.details = "--interval and --count are for the runs, or with --scroll for the scrolling.",
	.example = "date +%T",
	.operands_end_options = true,
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_wrap, &opt_scroll, &opt_interval,
			   &opt_count, &opt_every, &opt_no_transliterate),
	.run = run_watch,
};
