// SPDX-License-Identifier: GPL-2.0-only
/* The options of the commands that show numbers. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"

const struct option_spec opt_label = { 'l', "--label", "TEXT", "put TEXT before the meter" };
const struct option_spec opt_min = { 0, "--min", "X", "the value of an empty meter" };
const struct option_spec opt_max = { 0, "--max", "X", "the value of a full meter" };

void meter_range_from_options(struct meter *meter, const struct args *args)
{
	meter->min = option_real(args, &opt_min, meter->min);
	meter->max = option_real(args, &opt_max, meter->max);
	if (option(args, &opt_min))
		meter->fit_min = false;
	if (option(args, &opt_max))
		meter->fit_max = false;
	if (!meter->fit_min && !meter->fit_max && meter->min >= meter->max)
		fail_usage("--min (%g) must be below --max (%g)", meter->min, meter->max);
}

int meter_run(struct meter *meter, const struct args *args)
{
	meter_range_from_options(meter, args);
	play_numbers(meter, option(args, &opt_label), args->count ? join_operands(args) : NULL);
	return EXIT_SUCCESS;
}
