// SPDX-License-Identifier: GPL-2.0-only
/* The options of the commands that show numbers. */

#include <math.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"

struct meter_options meter_options = { .min = NAN, .max = NAN };

const struct option_spec opt_label = {
	'l', "--label", "TEXT", "put TEXT before the meter", .text = &meter_options.label
};
const struct option_spec opt_min = {
	0, "--min", "X", "the value of an empty meter", .real = &meter_options.min
};
const struct option_spec opt_max = {
	0, "--max", "X", "the value of a full meter", .real = &meter_options.max
};

void meter_range_from_options(struct meter *meter)
{
	if (!isnan(meter_options.min)) {
		meter->min = meter_options.min;
		meter->fit_min = false;
	}
	if (!isnan(meter_options.max)) {
		meter->max = meter_options.max;
		meter->fit_max = false;
	}
	if (!meter->fit_min && !meter->fit_max && meter->min >= meter->max)
		fail_usage("--min (%g) must be below --max (%g)", meter->min, meter->max);
}

int meter_run(struct meter *meter, const struct args *args)
{
	meter_range_from_options(meter);
	play_numbers(meter, meter_options.label, args->count ? join_operands(args) : NULL);
	return EXIT_SUCCESS;
}
