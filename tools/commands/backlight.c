// SPDX-License-Identifier: GPL-2.0-only
/* backlight: switch or dim the light. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"

/* The escapes, unlike a level in sysfs, make "on" return to the last level. */
static int switch_backlight(struct display *display, bool on)
{
	char level[SETTING_MAX];

	if (display->kind == DISPLAY_DEVICE)
		display_require(display, "backlight");
	if (display->kind == DISPLAY_DIRECT && !display_get(display, "backlight", level))
		fail_usage("add the backlight's line to --pins, as bl=N");
	display_puts(display, on ? "\033[L+" : "\033[L-");
	if (!display_sync(display))
		fail("cannot reach the panel: %m; 'lcdctl doctor' looks for the cause");
	return EXIT_SUCCESS;
}

static int run_backlight(const struct args *args)
{
	const char *value = args->operands[0];
	struct display *display;
	int level;

	if (!value)
		return print_setting("backlight");
	if (!strcasecmp(value, "on") || !strcasecmp(value, "off"))
		return switch_backlight(open_display(), !strcasecmp(value, "on"));

	level = parse_integer("besides on and off, backlight", value, 0, LEVEL_MAX);
	display = open_display();
	/* Without sysfs there is only a switch, as on a plain GPIO. */
	if (display->kind != DISPLAY_DEVICE)
		return switch_backlight(display, level);
	return set_number(display, "backlight", level);
}

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|0-255]",
	.most_operands = 1,
	.summary = "set or print the backlight",
	.example = "on",
	.run = run_backlight,
};
