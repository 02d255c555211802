// SPDX-License-Identifier: GPL-2.0-only
/* timing: the controller's family. */

#include "commands/commands.h"
#include "commands/options/options.h"
#include "core/timing.h"

static int run_timing(const struct args *args)
{
	return choose_setting(args, "timing", auxlcd_timing_names, AUXLCD_TIMINGS);
}

const struct command timing_command = {
	.name = "timing",
	.operands = "[NAME]",
	.most_operands = 1,
	.summary = "set or print the controller's timing",
	.example = "slow",
	.run = run_timing,
};
