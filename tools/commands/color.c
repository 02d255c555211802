// SPDX-License-Identifier: GPL-2.0-only
/* color: the colour of an RGB backlight. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "display/display.h"

static int run_color(const struct args *args)
{
	const char *text = join_operands(args);
	char value[SETTING_MAX];

	if (!args->count)
		return print_setting("color");
	if (!color_from_text(text, value))
		fail_usage("color takes " COLOR_FORMS ", not '%s'", text);
	display_set(open_display(), "color", value);
	return EXIT_SUCCESS;
}

const struct command color_command = {
	.name = "color",
	.operands = "[NAME|#RRGGBB|R G B]",
	.most_operands = 3,
	.summary = "set or print the backlight's colour",
	.example = "orange",
	.run = run_color,
};
