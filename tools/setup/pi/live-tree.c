// SPDX-License-Identifier: GPL-2.0-only
/* What the running kernel's device tree says of a display. */

#include <endian.h>
#include <glob.h>
#include <string.h>

#include "base/base.h"
#include "setup/pi/pi.h"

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

int tree_read_cells(const char *node, const char *property, u32 cells[MOST_CELLS])
{
	ssize_t size = read_file(node, property, cells, MOST_CELLS * sizeof(*cells));

	for (int i = 0; i < size / 4; i++)
		cells[i] = be32toh(cells[i]);

	return size < 0 ? -1 : size / 4;
}

long tree_read_cell(const char *node, const char *property)
{
	u32 cells[MOST_CELLS];

	return tree_read_cells(node, property, cells) > 0 ? (long)cells[0] : -1;
}

/* Whether the property is that text, with or without its escapes; or with NULL, whether it is absent. */
static bool has_text(const char *node, const char *property, const char *wanted)
{
	char text[WORD_ROOM] = "", one[WORD_ROOM], other[WORD_ROOM];

	if (read_file(node, property, text, sizeof(text) - 1) < 0)
		return !wanted;
	return wanted && !strcmp(text_unescape(text, one, NULL), text_unescape(wanted, other, NULL));
}

static bool same_setting(const char *node, const struct wiring *wiring, enum param param)
{
	const struct param_info *info = &params[param];
	bool present = file_exists("%s/%s", node, info->property);
	struct wiring defaults = *wiring;

	if (info->type == SWITCH)
		return present == wiring_has(wiring, param);
	if (present && info->type == NUMBER)
		return tree_read_cell(node, info->property) == wiring_number(wiring, param);
	if (present)
		return has_text(node, info->property, wiring_value(wiring, param));

	defaults.value[param] = has_text(node, "compatible", "hit,hd44780") ? stock_values[param] : NULL;
	if (info->type == NUMBER)
		return wiring_number(wiring, param) == wiring_number(&defaults, param);
	return !strcmp(wiring_value(wiring, param), wiring_value(&defaults, param));
}

/* An entry is a controller, a line and flags. */
static bool same_lines(const char *node, const struct wiring *wiring, const struct signal_info *signal)
{
	char property[PATH_MAX];
	u32 cells[MOST_CELLS];
	int count = tree_read_cells(node, make_path(property, "%s-gpios", signal->name), cells), at = 0;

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

/* Whether @cells, of an entry in "pwms", lead to that GPIO. */
static bool is_pwm_on(const char *tree, const u32 *cells, bool hardware, long gpio)
{
	char node[PATH_MAX];

	if (hardware)
		return (long)cells[1] == gpio - 12;
	return (long)cells[0] == tree_read_cell(make_path(node, "%s/pwm@%lx", tree, gpio), "phandle");
}

/* An entry is a controller, a channel, a period and flags. See dts/auxlcd-pwm.dtsi. */
static bool same_pwms(const char *tree, const char *node, const struct wiring *wiring)
{
	static const enum param order[] = { PWM_CONTRAST, PWM_BL, PWM_RED, PWM_GREEN, PWM_BLUE };
	u32 cells[MOST_CELLS];
	int count = tree_read_cells(node, "pwms", cells), at = 0;

	if (has_text(node, "pwm-names", "contrast") != wiring_has(wiring, PWM_CONTRAST))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		long gpio = wiring_number(wiring, order[i]);
		bool hardware = order[i] == PWM_CONTRAST || order[i] == PWM_BL;
		enum param inverted = order[i] == PWM_CONTRAST ? CONTRAST_INVERTED : BL_ACTIVE_LOW;

		if (gpio < 0)
			continue;
		if (at + 4 > count || cells[at + 3] != wiring_is_on(wiring, inverted) ||
		    !is_pwm_on(tree, cells + at, hardware, gpio))
			return false;
		at += 4;
	}

	return at >= count;
}

/* An expander's compatible is not compared: a stock overlay has that of the kernel's driver. */
static bool same_i2c_device(const char *tree, const struct wiring *wiring)
{
	char bus[PATH_MAX], text[PATH_MAX];
	glob_t found;
	bool same;

	if (!tree_find_bus(tree, wiring, bus))
		return false;
	if (glob(make_path(text, "%s%s/*@%lx", tree, bus, wiring_number(wiring, ADDR)), 0, NULL, &found))
		return false;

	if (wiring_has_i2c_inside(wiring))
		same = has_text(found.gl_pathv[0], "compatible",
				make_path(text, "auxlcd,%s", wiring_board(wiring)->chip));
	else
		same = file_exists("%s/auxlcd,key-lines", found.gl_pathv[0]) == wiring_has(wiring, KEYS);
	globfree(&found);
	return same;
}

bool tree_has_wiring(const char *tree, const struct wiring *wiring)
{
	char node[PATH_MAX];

	node_path(tree, wiring_display(wiring), node);
	for_all_params(param)
		if (params[param].property && !same_setting(node, wiring, param))
			return false;
	for (int i = 0; i < SIGNALS; i++)
		if (!same_lines(node, wiring, &signals[i]))
			return false;

	if (wiring->overlay == OVERLAY_GPIO)
		return same_pwms(tree, node, wiring);

	return has_text(node, "auxlcd,backlight", wiring_board(wiring)->light.name) &&
	       same_i2c_device(tree, wiring);
}
