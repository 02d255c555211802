// SPDX-License-Identifier: GPL-2.0-only
/* spark: chart numbers. */

#include "commands/commands.h"
#include "commands/options/box.h"
#include "text/meter.h"

#define SPARK_LEVELS	8
#define LOWEST_BLOCK	0x2581

static void draw_spark(struct meter *meter)
{
	for (unsigned int i = 0; i < meter->count; i++) {
		if (meter->fit_min && (!i || meter->values[i] < meter->min))
			meter->min = meter->values[i];
		if (meter->fit_max && (!i || meter->values[i] > meter->max))
			meter->max = meter->values[i];
	}
	for (unsigned int i = 0; i < meter->count; i++)
		cell_row_append(&meter->row,
			     LOWEST_BLOCK + meter_scale(meter, meter->values[i], SPARK_LEVELS - 1));
}

static int run_spark(const struct args *args)
{
	struct meter meter = {
		.draw = draw_spark,
		.fit_min = !option(args, &opt_min),
		.fit_max = !option(args, &opt_max),
	};

	meter.box = box_open(args);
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
