// SPDX-License-Identifier: GPL-2.0-only
/* notify: show a message over the screen for a while. */

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"
#include "draw/widgets/widgets.h"

#define USUAL_SECONDS	5
#define LIGHT_WHILE_UP	"\033[LW"
#define LONGEST_ROUND	(60 * NS_PER_SECOND)

static struct {
	u64 duration;
	bool stay;
	bool replace;
	bool end;
	bool wake;
	double bar;
} opt = { .bar = NAN };

static const struct option_spec opt_for = {
	0, "--for", "SECONDS", "for how long (5, or until a long text has been seen)",
	.duration = &opt.duration
};
static const struct option_spec opt_stay = {
	0, "--stay", NULL, "stay until killed or ended, beneath other alerts and dialogs", .flag = &opt.stay
};
static const struct option_spec opt_replace = {
	0, "--replace", NULL, "take the place of the alert of its kind, timed or staying", .flag = &opt.replace
};
static const struct option_spec opt_end = {
	0, "--end", NULL, "only end the alert or dialog that is on top", .flag = &opt.end
};
static const struct option_spec opt_wake = {
	0, "--wake", NULL, "light a dark backlight for that time", .flag = &opt.wake
};
static const struct option_spec opt_bar = {
	0, "--bar", "VALUE", "put a bar below the text, from 0 to 100", .real = &opt.bar
};

struct alert {
	struct stage stage;
	struct screen screen;
	struct text text;
	struct meter bar;
	struct row row;
};

/* The bar gets the last row, or on a display with one row its right half. */
static void add_bar(struct alert *alert)
{
	struct box *text_box = &alert->text.widget.box;
	struct box box = *text_box;

	box.row = box.height - 1;
	box.height = 1;
	bar_init(&alert->bar, &box);
	meter_range_from_options(&alert->bar);
	history_add(&alert->bar.history, opt.bar);
	if (box.row) {
		text_box->height--;
		widgets_append(&alert->screen.widget, &alert->bar.widget);
		return;
	}
	row_init(&alert->row, &box);
	row_add(&alert->row, &alert->text.widget, box.width / 2);
	row_add(&alert->row, &alert->bar.widget, 0);
	alert->screen.widget = &alert->row.widget;
}

/* Unless told otherwise, it stays for as long as its text takes to go by. */
static u64 usual_duration(struct alert *alert)
{
	u64 round = 0;

	screen_layout(&alert->screen);
	if (text_moves(&alert->text))
		round = text_round(&alert->text) * alert->text.interval;
	return MAX(USUAL_SECONDS * NS_PER_SECOND, MIN(round, LONGEST_ROUND));
}

static unsigned long screen_request(void)
{
	if (opt.stay)
		return opt.replace ? AUXLCD_IOC_REPLACE_STAY : AUXLCD_IOC_STAY;
	return opt.replace ? AUXLCD_IOC_REPLACE : AUXLCD_IOC_COVER;
}

static int run_notify(const struct args *args)
{
	static struct alert alert;
	struct text_source source;
	struct box box;

	if (opt.stay)
		options_refuse(OPTIONS(&opt_for), "--stay cannot go with");
	else
		alert.screen.duration = opt.duration ?: USUAL_SECONDS * NS_PER_SECOND;
	if (isnan(opt.bar))
		options_refuse(OPTIONS(&opt_min, &opt_max), "--bar is needed for");
	if (opt.end && args->count)
		fail_usage("--end takes no message; --replace does");

	text_from_options(&alert.text, LAYOUT_WRAP | LAYOUT_SCROLL);
	box = alert.text.widget.box;
	display_require_driver(box.display, "notify");
	if (opt.end) {
		display_end_top_screen(box.display);
		return EXIT_SUCCESS;
	}

	alert.screen.widget = &alert.text.widget;
	if (!isnan(opt.bar))
		add_bar(&alert);
	source_from_args(&source, args);
	if ((args->count || isnan(opt.bar)) && !text_read(&alert.text, &source))
		fail_usage("give a message, as in 'lcdctl notify Door open'");

	stage_init(&alert.stage, &box);
	stage_add(&alert.stage, &alert.screen);
	stage_take_screen(&alert.stage, screen_request(), opt.wake ? LIGHT_WHILE_UP : "");
	if (!opt.duration && !opt.stay)
		alert.screen.duration = usual_duration(&alert);
	alert.stage.rounds = 1;
	stage_run(&alert.stage);
	return EXIT_SUCCESS;
}

const struct command notify_command = {
	.name = "notify",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "show a message over the screen for a while",
	.example = "--for 3 Door open",
	.options = OPTIONS(&opt_for, &opt_stay, &opt_replace, &opt_end, &opt_wake, &opt_bar,
			   &opt_min, &opt_max, &opt_align, &opt_interval, &opt_keep_blank,
			   &opt_no_transliterate),
	.run = run_notify,
};
