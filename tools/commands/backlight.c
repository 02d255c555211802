// SPDX-License-Identifier: GPL-2.0-only
/* backlight: switch or dim the light. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"

static struct display *open_lit_display(void)
{
	struct display *display = open_display();

	if (display->kind == DISPLAY_DEVICE)
		display_require(display, "backlight");
	if (!display_has(display, "backlight"))
		fail_usage("add the backlight's line to --pins, as bl=N");
	return display;
}

/* Unlike a level, "on" returns to the last one. */
static int switch_backlight(struct display *display, bool on)
{
	display_puts(display, on ? "\033[L+" : "\033[L-");
	if (!display_sync(display))
		fail("cannot reach the panel: %m; 'lcdctl doctor' looks for the cause");
	return EXIT_SUCCESS;
}

static int run_backlight(const struct args *args)
{
	const char *value = args->operands[0];
	int level;

	if (!value)
		return print_setting("backlight");
	if (!strcasecmp(value, "on") || !strcasecmp(value, "off"))
		return switch_backlight(open_lit_display(), !strcasecmp(value, "on"));

	level = parse_integer("besides on and off, backlight", value, 0, AUXLCD_LEVEL_MAX);
	display_set_number(open_lit_display(), "backlight", level);
	return EXIT_SUCCESS;
}

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|0-255]",
	.most_operands = 1,
	.summary = "set or print the backlight",
	.example = "on",
	.run = run_backlight,
};
