// SPDX-License-Identifier: GPL-2.0-only
/* The commands that set one thing, or print it. */

#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "core/rom.h"
#include "core/timing.h"
#include "update.h"

#define LEVEL_MAX	255

static int print_setting(const struct args *args, const char *name)
{
	const struct display *display = display_open(args);
	char value[SETTING_MAX];

	if (!display_get(display, name, value)) {
		display_require(display, name);
		fail("cannot read the %s of %s: %m", name, display->path);
	}
	puts(value);
	return EXIT_SUCCESS;
}

static int set_number(const struct display *display, const char *name, int number)
{
	char value[SETTING_MAX];

	snprintf(value, sizeof(value), "%d", number);
	display_set(display, name, value);
	return EXIT_SUCCESS;
}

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

int cmd_backlight(const struct args *args)
{
	const char *value = args->operands[0];
	struct display *display;
	int level;

	if (!value)
		return print_setting(args, "backlight");
	if (!strcasecmp(value, "on") || !strcasecmp(value, "off"))
		return switch_backlight(display_open(args), !strcasecmp(value, "on"));

	level = parse_integer("besides on and off, backlight", value, 0, LEVEL_MAX);
	display = display_open(args);
	/* Without sysfs there is only a switch, as on a plain GPIO. */
	if (display->kind != DISPLAY_DEVICE)
		return switch_backlight(display, level);
	return set_number(display, "backlight", level);
}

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

int cmd_color(const struct args *args)
{
	const char *text = join_operands(args);
	char value[SETTING_MAX];
	u32 rgb;

	if (!args->count)
		return print_setting(args, "color");
	rgb = strpbrk(text, ", ") ? parse_levels(text) : parse_color(text);
	snprintf(value, sizeof(value), "%u %u %u", rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
	display_set(display_open(args), "color", value);
	return EXIT_SUCCESS;
}

int cmd_contrast(const struct args *args)
{
	int level;

	if (!args->count)
		return print_setting(args, "contrast");
	level = parse_integer("contrast", args->operands[0], 0, LEVEL_MAX);
	return set_number(display_open(args), "contrast", level);
}

int cmd_cursor(const struct args *args)
{
	static const char *const styles[] = { "off", "underline", "blink", "both" };
	static const char *const escapes[] = {
		"\033[Lc\033[Lb", "\033[LC\033[Lb", "\033[Lc\033[LB", "\033[LC\033[LB",
	};
	bool move = args->value[OPT_ROW] || args->value[OPT_COLUMN];
	const char *style = args->operands[0];
	struct area area;
	struct update update = { .area = &area };

	if (!style && !move)
		return print_setting(args, "cursor");
	if (style && !strcasecmp(style, "on"))
		style = "underline";
	if (style)
		update_printf(&update, "%s",
			      escapes[parse_choice("cursor", style, styles, ARRAY_SIZE(styles))]);
	area = area_open(args);
	if (move)
		update_move(&update, 0);
	display_write(area.display, update.bytes, update.length);
	return EXIT_SUCCESS;
}

static int choose(const struct args *args, const char *name, const char *const *names, size_t count)
{
	const char *value;

	if (!args->count)
		return print_setting(args, name);
	value = names[parse_choice(name, args->operands[0], names, count)];
	display_set(display_open(args), name, value);
	return EXIT_SUCCESS;
}

int cmd_rom(const struct args *args)
{
	return choose(args, "rom", auxlcd_rom_names, AUXLCD_ROMS);
}

int cmd_timing(const struct args *args)
{
	return choose(args, "timing", auxlcd_timing_names, AUXLCD_TIMINGS);
}

int cmd_repair(const struct args *args)
{
	return set_number(display_open(args), "repair", 1);
}
