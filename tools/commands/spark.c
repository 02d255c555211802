// SPDX-License-Identifier: GPL-2.0-only
/* spark: chart numbers. */

#include "commands/commands.h"
#include "commands/options/options.h"

static int run_spark(const struct args *args)
{
	struct box box = box_open();
	struct meter meter;

	spark_init(&meter, &box);
	return meter_run(&meter, args);
}

const struct command spark_command = {
	.name = "spark",
	.operands = "[VALUE...]",
	.most_operands = ANY_NUMBER,
	.summary = "chart numbers, live from standard input",
	.example = "3 1 4 1 5 9 2 6",
	.options = OPTIONS(METER_OPTIONS),
	.run = run_spark,
};
