// SPDX-License-Identifier: GPL-2.0-only
/* repair: restore a garbled panel. */

#include <stdlib.h>

#include "commands/commands.h"
#include "commands/options/options.h"

static int run_repair(UNUSED const struct args *args)
{
	display_set_number(open_display(), "repair", 1);
	return EXIT_SUCCESS;
}

const struct command repair_command = {
	.name = "repair",
	.summary = "restore a garbled panel now",
	.run = run_repair,
};
