// SPDX-License-Identifier: GPL-2.0-only
/* contrast: how dark the dots are. */

#include <stdlib.h>

#include "commands/commands.h"
#include "commands/options/options.h"

static int run_contrast(const struct args *args)
{
	int level;

	if (!args->count)
		return print_setting("contrast");
	level = parse_integer("contrast", args->operands[0], 0, AUXLCD_LEVEL_MAX);
	display_set_number(open_display(), "contrast", level);
	return EXIT_SUCCESS;
}

const struct command contrast_command = {
	.name = "contrast",
	.operands = "[0-255]",
	.most_operands = 1,
	.summary = "set or print the contrast",
	.example = "200",
	.run = run_contrast,
};
