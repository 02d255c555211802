// SPDX-License-Identifier: GPL-2.0-only
/* cursor: its style and its place. */

#include <stdlib.h>

#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/text/text.h"

static int run_cursor(const struct args *args)
{
	static const char *const styles[] = { "off", "underline", "blink", "both" };
	static const char *const codes[] = {
		"\033[Lc\033[Lb", "\033[LC\033[Lb", "\033[Lc\033[LB", "\033[LC\033[LB",
	};
	bool move = box_options.row || box_options.column;
	const char *style = args->operands[0];
	struct box box;
	struct escapes escapes = { .box = &box };

	if (!style && !move)
		return print_setting("cursor");
	if (style && !strcasecmp(style, "on"))
		style = "underline";
	if (style)
		escapes_printf(&escapes, "%s",
			      codes[parse_choice("cursor", style, styles, ARRAY_SIZE(styles))]);
	box = box_open();
	if (move)
		escapes_move(&escapes, 0);
	display_write(box.display, escapes.bytes, escapes.length);
	return EXIT_SUCCESS;
}

const struct command cursor_command = {
	.name = "cursor",
	.operands = "[STYLE]",
	.most_operands = 1,
	.summary = "set or print: off, underline, blink or both",
	.example = "--row 2 --column 5 blink",
	.options = OPTIONS(&opt_row, &opt_column),
	.run = run_cursor,
};
