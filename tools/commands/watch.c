// SPDX-License-Identifier: GPL-2.0-only
/* watch: show a command's output, again and again. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"

/* Output that is not complete after this long is shown as it comes. */
#define SLOW_NS		(NS_PER_SECOND / 4)

static struct {
	u64 every;
} opt;

static const struct option_spec opt_every = {
	0, "--every", "SECONDS", "with --scroll: the time between runs (1)", .duration = &opt.every
};

struct watch {
	const char *name;
	struct frame_clock runs;
	struct event next_run;
	struct stage stage;
	struct screen screen;
	struct text text;
	struct job job;
};

static void start_run(void *context)
{
	struct watch *watch = context;

	if (!job_start(&watch->job, monotonic_ns() + SLOW_NS))
		fail("cannot run %s: %m; check its name", watch->name);
}

static void end_run(void *context, int status)
{
	struct watch *watch = context;
	struct frame_clock *runs = &watch->runs;

	job_release(&watch->job);
	if (!watch->job.printed) {
		if (status == EXIT_CANNOT_RUN || status == EXIT_NOT_FOUND)
			fail("cannot run '%s'; check its name", watch->name);
		text_set_string(&watch->text, "");
		screen_changed(&watch->screen);
	}
	if (!frame_clock_again(runs))
		return;
	runs->due = next_beat(runs->due, runs->interval, monotonic_ns());
	watch->next_run.due = runs->due;
}

static int run_watch(const struct args *args)
{
	const char *shell[] = { "/bin/sh", "-c", args->operands[0], NULL };
	static struct watch watch;
	struct job *job = &watch.job;

	if (!args->count)
		fail_usage("name a command to watch, as in 'lcdctl watch date +%%T'");
	frame_clock_start(&watch.runs, 1);
	if (text_options.scroll) {
		/* --interval and --count are for the scrolling. */
		watch.runs.interval = opt.every ?: NS_PER_SECOND;
		watch.runs.rounds = 0;
	} else {
		options_refuse(OPTIONS(&opt_every), "--scroll is needed for");
	}
	text_from_options(&watch.text, 0);
	stage_init(&watch.stage, &watch.text.widget.box);
	watch.screen = (struct screen){ .widget = &watch.text.widget, .pending = true };
	stage_add(&watch.stage, &watch.screen);

	/* One operand is for the shell; several are a program and its arguments, quoting intact. */
	watch.name = args->operands[0];
	job->argv = args->count == 1 ? shell : (const char *const *)args->operands;
	job->keep_blank = text_options.keep_blank;
	job->screen = &watch.screen;
	job->text = &watch.text;
	job->ended = end_run;
	job->context = &watch;

	loop_add(&watch.stage.loop, &watch.next_run, start_run, &watch);
	watch.next_run.due = 0;
	stage_run(&watch.stage);
	job_stop(job);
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
			   &opt_count, &opt_every, &opt_keep_blank, &opt_no_transliterate),
	.run = run_watch,
};
