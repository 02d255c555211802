// SPDX-License-Identifier: GPL-2.0-only
/* Faults that only someone who sees the panel can find, and their cures. */

#include <stdarg.h>
#include <stdlib.h>

#include "base/base.h"
#include "setup/diagnose/diagnose.h"
#include "setup/wiring/wiring.h"

/* The parameter that names a display other than the first, after a space. */
static const char *number_word(const struct node *node)
{
	static char word[PATH_MAX];

	return node->number > 0 ? make_path(word, " lcd%d", node->number) : "";
}

const char *setup_step(const struct node *node, const char *words)
{
	static char step[PATH_MAX];
	char bus[32] = "";

	if (node->number < 0 || node->number > LCD3 - LCD1 + 1)
		return make_path(step, "correct its description by hand, as setup did not make it%s%s",
				 *words ? "; setup would be given " : "", words);
	if (node->address)
		snprintf(bus, sizeof(bus), " --i2c %u", node->bus);
	return make_path(step, "run 'sudo lcdctl setup --write --now%s%s%s%s'", bus,
			 number_word(node), *words ? " " : "", words);
}

/* Another board would otherwise be looked for at its own usual address. */
static const char *board_step(const struct node *node, enum param board)
{
	char words[PATH_MAX];

	return setup_step(node, make_path(words, "%s addr=%#x", params[board].name, node->address));
}

const char *other_backpack_step(const struct node *node)
{
	static char step[PATH_MAX];

	if (node->pins[0].offset == atoi(boards[MJKDZ].preset[PIN_RS]))
		return make_path(step, "it may be the common backpack, and no mjkdz; %s",
				 board_step(node, PCF8574));
	return make_path(step, "it may be a board marked mjkdz; %s", board_step(node, MJKDZ));
}

/* The boards with I2C inside that have a light chip, or those that have none, each after a space. */
static const char *board_names(bool with_light, char names[PATH_MAX])
{
	char *end = stpcpy(names, "");

	for_each_board(board)
		if (!boards[board].lines && !boards[board].light.name != with_light)
			end += sprintf(end, " %s", params[board].name);
	return names;
}

const char *i2c_inside_step(const struct node *node)
{
	static char step[PATH_MAX];
	char lit[PATH_MAX], unlit[PATH_MAX];

	return make_path(step, "if it has no backpack, it has I2C inside; %s, with BOARD one of%s%s",
			 setup_step(node, "BOARD"), board_names(true, lit), board_names(false, unlit));
}

const char *light_step(const struct node *node)
{
	static char step[PATH_MAX];
	char names[PATH_MAX];

	return make_path(step, "%s, with BOARD one of%s or, for a fixed light, aip31068",
			 setup_step(node, "BOARD"), board_names(true, names));
}

bool may_have_i2c_inside(const struct node *node)
{
	return node_has_chip(node, "pcf8574") && node->address == NO_READ_ADDRESS;
}

PRINTF_LIKE(3, 4) static void symptom(FILE *out, const char *seen, const char *cure, ...)
{
	va_list args;

	fprintf(out, "  %s: ", seen);
	va_start(args, cure);
	vfprintf(out, cure, args);
	va_end(args);
	fputs(".\n", out);
}

static void print_light(FILE *out, const struct node *node, const struct display *display)
{
	static const char wires[] = "check pins 15 and 16, or a backpack's jumper";
	const struct pin *last = &node->pins[node->pin_count - 1];
	bool is_light = !strcmp(last->name, "backlight") || !strcmp(last->name, "blue");

	if (!display_has(display, "backlight"))
		symptom(out, "Dark", "%s", wires);
	else
		symptom(out, "Dark", "%s; if \"off\" lights it, %s", wires,
			setup_step(node, is_light && last->active_low ? "bl_active_low=off" : "bl_active_low"));
}

static void print_pcf8574(FILE *out, const struct node *node)
{
	if (may_have_i2c_inside(node))
		symptom(out, "Nothing at all", "%s", i2c_inside_step(node));
	symptom(out, "No text at any contrast", "%s", other_backpack_step(node));
	symptom(out, "A script gets Errno 16 or 121",
		"run 'lcdctl --device %s run --addr ADDRESS -- SCRIPT', with the address in the script, and any sudo in front",
		node->device);
}

static void print_plate(FILE *out, const struct node *node, const struct display *display)
{
	if (display_has(display, "color"))
		symptom(out, "Dark", "it may be a copy of Adafruit's plate; %s",
			board_step(node, CLONE_PLATE));
	else
		symptom(out, "Dark", "it may be Adafruit's own plate; %s",
			board_step(node, ADAFRUIT_PLATE));
}

static void print_i2c_inside(FILE *out, const struct node *node)
{
	if (node_has_chip(node, "aip31068")) {
		symptom(out, "No text", "it may be an ST7032; %s, which asks for its supply",
			setup_step(node, params[ST7032].name));
		symptom(out, "Dark", "name its make: %s", light_step(node));
	} else if (node_supply(node).millivolts == 5000) {
		symptom(out, "No text", "it is set for 5 V; if it is on 3.3 V, %s",
			setup_step(node, "supply=3.3"));
	} else {
		symptom(out, "Only boxes", "it is set for 3.3 V; if it is on 5 V, %s",
			setup_step(node, "supply=5"));
	}
	symptom(out, "Still no text", "cut its power for a moment, since a read by any program can hang it");
}

static bool setting_is(const struct display *display, const char *name, const char *wanted)
{
	char value[SETTING_MAX];

	return display_get(display, name, value) && !strcmp(value, wanted);
}

/* The panel shows text, but not the right text. */
static void print_wrong_text(FILE *out, const struct node *node, const struct display *display)
{
	const struct auxlcd_geometry *size = &display->geometry;
	const char *other_size = size->rows == 4 ? "size=16x2" : "size=20x4";

	symptom(out, "Rows or columns are missing", "it is driven as a %ux%u; %s, or give the size that it has",
		size->columns, size->rows, setup_step(node, other_size));
	if (size->rows == 1)
		symptom(out, "The right half is empty", "%s, or split_row=off if it has that now",
			setup_step(node, "split_row"));
	if (!setting_is(display, "timing", "slow"))
		symptom(out, "Letters go missing", "%s", setup_step(node, "timing=slow"));
	if (node->pin_count && !setting_is(display, "timing", "ws0010"))
		symptom(out, "An OLED is garbled", "%s", setup_step(node, "timing=ws0010"));
	if (setting_is(display, "encoding", "raw"))
		symptom(out, "Two wrong cells for an accent", "%s", setup_step(node, "encoding=utf-8"));
	symptom(out, "Wrong accents or symbols", "run 'lcdctl --device %s charmap --identify'",
		node->device);
}

void print_symptoms(FILE *out, const struct node *node, const struct display *display)
{
	char level[SETTING_MAX];

	if (display_get(display, "contrast", level))
		symptom(out, "Faint, or only boxes", "try 'lcdctl contrast' above or below %s", level);
	else if (!node || node->pin_count)
		symptom(out, "Blank, or only boxes", "turn the contrast screw from end to end");

	if (!node || !node->address)
		symptom(out, "One row of boxes, or garbage", "compare each wire with its pin; RW must be low");
	if (!node)
		return;

	if (!node->address)
		symptom(out, "No text, and it has only four wires", "it is on I2C, not on these pins; %s",
			setup_step(node, "--detect --overlay auxlcd-i2c"));
	else if (!node->pin_count)
		print_i2c_inside(out, node);
	else if (node_has_chip(node, "pcf8574"))
		print_pcf8574(out, node);

	if (node_has_chip(node, "mcp23017"))
		print_plate(out, node, display);
	else if (node->pin_count)
		print_light(out, node, display);
	print_wrong_text(out, node, display);
}
