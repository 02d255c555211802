// SPDX-License-Identifier: GPL-2.0-only
/* bar: draw a number as a bar. */

#include "commands/commands.h"
#include "commands/options/options.h"

static struct {
	bool value;
} opt;

static const struct option_spec opt_value = {
	0, "--value", NULL, "put the number after the bar", .flag = &opt.value
};

static int run_bar(const struct args *args)
{
	struct box box = box_open();
	struct meter meter;

	bar_init(&meter, &box);
	meter.with_value = opt.value;
	return meter_run(&meter, args);
}

const struct command bar_command = {
	.name = "bar",
	.operands = "[VALUE]",
	.most_operands = 1,
	.summary = "draw a bar, from 0 to 100",
	.example = "--row 2 --label CPU 42",
	.options = OPTIONS(METER_OPTIONS, &opt_value),
	.run = run_bar,
};
