// SPDX-License-Identifier: GPL-2.0-only
/* info: print the settings. */

#include <stdlib.h>

#include "commands/commands.h"
#include "commands/options/options.h"
#include "setup/diagnose/diagnose.h"

static struct {
	bool json;
} opt;

static const struct option_spec opt_json = {
	0, "--json", NULL, "print JSON", .flag = &opt.json
};

static int run_info(UNUSED const struct args *args)
{
	print_settings(open_display(), opt.json);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "print the settings",
	.example = "--json",
	.options = OPTIONS(&opt_json),
	.run = run_info,
};
