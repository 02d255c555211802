/* SPDX-License-Identifier: GPL-2.0-only */
/* The options of the commands that show numbers. */
#ifndef LCDCTL_OPTIONS_METER_H
#define LCDCTL_OPTIONS_METER_H

#include "commands/options/box.h"
#include "widgets/meter.h"

extern const struct option_spec opt_label, opt_min, opt_max;

#define METER_OPTIONS	BOX_OPTIONS, &opt_label, &opt_min, &opt_max, &opt_no_transliterate

/* Take --min and --max. */
void meter_range_from_options(struct meter *meter, const struct args *args);

/* Show the operands, or else the numbers on standard input as they come. */
int meter_run(struct meter *meter, const struct args *args);

#endif
