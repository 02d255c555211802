// SPDX-License-Identifier: GPL-2.0-only
/* clear: empty the screen, or a part of it. */

#include <stdlib.h>

#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"

static int run_clear(UNUSED const struct args *args)
{
	struct box box = box_open();
	static struct text nothing;

	if (!box_options.row && !box_options.column && !box_options.width &&
	    !box.bounded) {
		display_puts(box.display, "\033[2J");
		return EXIT_SUCCESS;
	}
	if (box_options.row && !box.bounded)
		box.height = 1;
	box.bounded = true;
	text_init(&nothing, &box, 0);
	play_widget(&nothing.widget, false);
	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "empty the screen, or a part of it",
	.example = "--row 2",
	.options = OPTIONS(BOX_OPTIONS),
	.run = run_clear,
};
