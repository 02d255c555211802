// SPDX-License-Identifier: GPL-2.0-only
/* What the running kernel's device tree says of a display. */

#include <endian.h>
#include <glob.h>
#include <string.h>

#include "base/files.h"
#include "pi/live-tree.h"

#define MOST_CELLS	24

char *tree_node_name(int display, char name[PATH_MAX])
{
	return make_path(name, display ? "auxdisplay-%d" : "auxdisplay", display);
}

static char *node_path(const char *tree, int display, char path[PATH_MAX])
{
	char name[PATH_MAX];

	return make_path(path, "%s/%s", tree, tree_node_name(display, name));
}

bool tree_has_display(const char *tree, int display)
{
	char path[PATH_MAX];

	return file_exists("%s", node_path(tree, display, path));
}

static bool find_label(const char *tree, const char *label, char node[PATH_MAX])
{
	char name[PATH_MAX];

	return read_line(tree, make_path(name, "__symbols__/%s", label), node, PATH_MAX);
}

bool tree_find_bus(const char *tree, const struct wiring *wiring, char node[PATH_MAX])
{
	if (wiring->value[I2C_PATH])
		return make_path(node, "%s", wiring->value[I2C_PATH]);

	return find_label(tree, "i2c_arm", node) || find_label(tree, "i2c1", node);
}

/* Return how many there are, or -1 if there is no such property. */
static int read_cells(const char *node, const char *property, u32 cells[MOST_CELLS])
{
	ssize_t size = read_file(node, property, cells, MOST_CELLS * sizeof(*cells));

	for (int i = 0; i < size / 4; i++)
		cells[i] = be32toh(cells[i]);

	return size < 0 ? -1 : size / 4;
}

static bool same_setting(const char *node, const struct wiring *wiring, enum param param)
{
	const struct param_info *info = &params[param];
	struct wiring found = { .overlay = wiring->overlay };
	u32 cells[MOST_CELLS];
	int count = read_cells(node, info->property, cells);
	char text[32];

	if (info->type == SWITCH)
		return (count >= 0) == wiring_has(wiring, param);
	if (info->type == NUMBER)
		return wiring_number(wiring, param) ==
		       (count > 0 ? (long)cells[0] : wiring_number(&found, param));

	if (read_line(node, "compatible", text, sizeof(text)) && !strcmp(text, "hit,hd44780"))
		found.value[param] = stock_values[param];
	if (count >= 0 && read_line(node, info->property, text, sizeof(text)))
		found.value[param] = text;

	return !strcmp(wiring_value(wiring, param), wiring_value(&found, param));
}

/* An entry is a controller, a line and flags. */
static bool same_lines(const char *node, const struct wiring *wiring, const struct signal_info *signal)
{
	char property[PATH_MAX];
	u32 cells[MOST_CELLS];
	int count = read_cells(node, make_path(property, "%s-gpios", signal->name), cells), at = 0;

	for_each_param(pin, signal->first, signal->last) {
		if (wiring_number(wiring, pin) < 0)
			continue;
		if (at + 3 > count || (long)cells[at + 1] != wiring_number(wiring, pin) ||
		    cells[at + 2] != wiring_is_on(wiring, signal->active_low))
			return false;
		at += 3;
	}

	return at >= count;
}

static bool has_node_at(const char *tree, const char *parent, const char *name, long address)
{
	char pattern[PATH_MAX];
	glob_t found;
	bool has = !glob(make_path(pattern, "%s%s/%s@%lx", tree, parent, name, address), 0, NULL, &found);

	globfree(&found);
	return has;
}

/* An entry is a controller, a channel, a period and flags. See dts/auxlcd-pwm.dtsi. */
static bool same_pwms(const char *tree, const char *node, const struct wiring *wiring)
{
	static const enum param order[] = { PWM_CONTRAST, PWM_BL, PWM_RED, PWM_GREEN, PWM_BLUE };
	u32 cells[MOST_CELLS];
	int count = read_cells(node, "pwms", cells), at = 0;
	char first[16];

	read_line(node, "pwm-names", first, sizeof(first));
	if (!strcmp(first, "contrast") != wiring_has(wiring, PWM_CONTRAST))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		long gpio = wiring_number(wiring, order[i]);
		bool hardware = order[i] == PWM_CONTRAST || order[i] == PWM_BL;
		enum param inverted = order[i] == PWM_CONTRAST ? CONTRAST_INVERTED : BL_ACTIVE_LOW;

		if (gpio < 0)
			continue;
		if (at + 4 > count || cells[at + 3] != wiring_is_on(wiring, inverted) ||
		    !(hardware ? (long)cells[at + 1] == gpio - 12 : has_node_at(tree, "", "pwm", gpio)))
			return false;
		at += 4;
	}

	return at >= count;
}

bool tree_has_wiring(const char *tree, const struct wiring *wiring)
{
	char node[PATH_MAX], bus[PATH_MAX];

	node_path(tree, wiring_display(wiring), node);
	for_all_params(param)
		if (params[param].property && !same_setting(node, wiring, param))
			return false;
	for (int i = 0; i < SIGNALS; i++)
		if (!same_lines(node, wiring, &signals[i]))
			return false;

	if (wiring->overlay == OVERLAY_GPIO)
		return same_pwms(tree, node, wiring);

	return tree_find_bus(tree, wiring, bus) &&
	       has_node_at(tree, bus, "*", wiring_number(wiring, ADDR));
}
