// SPDX-License-Identifier: GPL-2.0-only
/* color: the colour of an RGB backlight. */

#include <stdio.h>
#include <stdlib.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "commands/options/settings.h"

static u32 parse_color(const char *text)
{
	static const struct {
		const char *name;
		u32 rgb;
	} colors[] = {
		{ "white", 0xffffff }, { "red", 0xff0000 }, { "green", 0x00ff00 },
		{ "blue", 0x0000ff }, { "yellow", 0xffff00 }, { "cyan", 0x00ffff },
		{ "magenta", 0xff00ff }, { "orange", 0xff8000 }, { "purple", 0x8000ff },
		{ "pink", 0xff6080 }, { "black", 0x000000 },
	};
	const char *names[ARRAY_SIZE(colors)], *hex = text + (*text == '#');
	size_t digits = strspn(hex, "0123456789abcdefABCDEF");

	if (digits == 6 && !hex[digits])
		return strtoul(hex, NULL, 16);
	for (size_t i = 0; i < ARRAY_SIZE(colors); i++)
		names[i] = colors[i].name;
	return colors[parse_choice("besides '#rrggbb' and R G B, color", text, names,
				   ARRAY_SIZE(names))].rgb;
}

/* "R G B" may be one operand, as when it was saved from this command. */
static u32 parse_levels(const char *text)
{
	char levels[3][8];
	int length = 0;
	u32 rgb = 0;

	if (sscanf(text, "%7[^, ]%*[, ]%7[^, ]%*[, ]%7[^, ]%n", levels[0], levels[1], levels[2],
		   &length) != 3 || text[length])
		fail_usage("color takes three levels, as in '255 128 0', not '%s'", text);
	for (int i = 0; i < 3; i++)
		rgb = rgb << 8 | parse_integer("each level", levels[i], 0, LEVEL_MAX);
	return rgb;
}

static int run_color(const struct args *args)
{
	const char *text = join_operands(args);
	char value[SETTING_MAX];
	u32 rgb;

	if (!args->count)
		return print_setting(args, "color");
	rgb = strpbrk(text, ", ") ? parse_levels(text) : parse_color(text);
	snprintf(value, sizeof(value), "%u %u %u", rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
	display_set(open_display(args), "color", value);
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
