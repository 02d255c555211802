// SPDX-License-Identifier: GPL-2.0-only
/* The board that the real display is on: from its node, or if it is attached from its item. */

#include <endian.h>
#include <glob.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "clients/run/run.h"
#include "setup/attach/attach.h"

#define PINS_MAX	8
#define PLATE_BUTTONS	0x1f
/* An entry of NAME-gpios in a device tree. */
enum { CELL_CHIP, CELL_LINE, CELL_FLAGS, CELLS };
#define ACTIVE_LOW	0x01

/* A signal's pins, each as its bit, and those of them that are inverted. */
struct pins {
	int count;
	u16 pin[PINS_MAX];
	u16 inverted;
};

static void add_pin(struct pins *pins, unsigned long line, bool active_low)
{
	u16 pin = line < 16 ? BIT(line) : 0;

	pins->pin[pins->count++] = pin;
	pins->inverted |= active_low ? pin : 0;
}

/* Four data lines are the upper ones. A second enable line is left out. */
static void set_signal(struct pinout *pinout, const struct signal_info *signal,
		       const struct pins *pins)
{
	if (signal->first == PIN_D0)
		memcpy(&pinout->line[PINS_MAX - pins->count], pins->pin, pins->count * sizeof(u16));
	else if (signal->first == PIN_BL)
		memcpy(pinout->light, pins->pin, sizeof(pinout->light));
	else if (signal->first == PIN_RS)
		pinout->line[__builtin_ctz(LINE_RS)] = pins->pin[0];
	else
		pinout->line[__builtin_ctz(signal->first == PIN_RW ? LINE_RW : LINE_E)] = pins->pin[0];
	pinout->inverted |= pins->inverted;
}

static struct pinout unwired_pinout(const struct board *board)
{
	struct pinout pinout = { .buttons = board->has_buttons ? PLATE_BUTTONS : 0 };

	if (!board->lines)
		pinout.chip = CHIP_I2C_INSIDE;
	else if (strstr(board->chip, "pcf8574"))
		pinout.chip = CHIP_PCF8574;
	else
		pinout.chip = board->lines > 8 ? CHIP_MCP23017 : CHIP_MCP23008;
	return pinout;
}

void pinout_of_board(const struct board *board, struct pinout *pinout)
{
	struct wiring wiring = { .overlay = OVERLAY_I2C, .board = board };

	*pinout = unwired_pinout(board);
	for (const struct signal_info *signal = signals; signal < signals + SIGNALS; signal++) {
		struct pins pins = { };

		for_each_param(pin, signal->first, signal->last)
			if (wiring_number(&wiring, pin) >= 0)
				add_pin(&pins, wiring_number(&wiring, pin),
					wiring_is_on(&wiring, signal->active_low));
		set_signal(pinout, signal, &pins);
	}
}

/* An attached display's properties, each with a space before it. NULL for any other display. */
static const char *attached_properties(const struct display *display)
{
	static char properties[PATH_MAX];
	char device[NAME_MAX + 1];
	struct item item;
	int number;

	read_link_name(display->sysfs, "device", device);
	if (sscanf(device, "auxlcd.%d", &number) != 1 || !item_read(&item, number))
		return NULL;
	return make_path(properties, " %s", item.text[ITEM_PROPERTIES]);
}

/* Returns the length of the value, which is text for an attached display, or -1. */
static ssize_t read_property(const struct display *display, const char *name, void *value,
			     size_t size)
{
	const char *at = attached_properties(display);
	char text[PATH_MAX];

	memset(value, 0, size);
	if (!at)
		return read_file(display->sysfs, make_path(text, "device/of_node/%s", name), value,
				 size - 1);
	at = strstr(at, make_path(text, " %s", name));
	if (!at)
		return -1;
	at += strlen(text);
	at += *at == '=';
	return snprintf(value, size, "%.*s", (int)strcspn(at, " "), at);
}

bool display_has_split_row(const struct display *display)
{
	char none[1];

	return *display->sysfs &&
	       read_property(display, params[SPLIT_ROW].property, none, sizeof(none)) >= 0;
}

/* As in "!6,!7,!8". */
static void parse_pins(char *text, struct pins *pins)
{
	for (char *word; (word = strsep(&text, ",")) && *word && pins->count < PINS_MAX;)
		add_pin(pins, strtoul(word + (*word == '!'), NULL, 0), *word == '!');
}

/* Only those on the chip of RS count: a node may have the light on another. */
static void read_pins(const struct display *display, const struct signal_info *signal,
		      struct pins *pins)
{
	u32 cells[PINS_MAX * CELLS + 1], rs[CELLS];
	char name[PATH_MAX];
	ssize_t size = read_property(display, make_path(name, "%s-gpios", signal->name), cells,
				     sizeof(cells));

	if (attached_properties(display)) {
		parse_pins((char *)cells, pins);
		return;
	}
	read_property(display, "rs-gpios", rs, sizeof(rs));
	for (const u32 *entry = cells; entry + CELLS <= cells + MAX(size, 0) / 4; entry += CELLS)
		if (entry[CELL_CHIP] == rs[CELL_CHIP])
			add_pin(pins, be32toh(entry[CELL_LINE]),
				be32toh(entry[CELL_FLAGS]) & ACTIVE_LOW);
}

/* The first row with this chip and light. The kernel's names for the expanders lack our "-lcd". */
static const struct board *find_row(const char *chip, const char *light)
{
	for_each_board(row) {
		const struct board *board = &boards[row];

		if (!strncmp(chip, board->chip, strcspn(board->chip, "-")) &&
		    !strcmp(light, board->light.name ?: ""))
			return board;
	}
	return NULL;
}

/* The driver links a display to its I2C device, as in "supplier:i2c:1-0027". */
bool find_own_board(const struct display *display, struct own_board *own)
{
	char pattern[PATH_MAX], chip[32], light[32];
	glob_t links;

	own->board = NULL;
	if (!*display->sysfs ||
	    glob(make_path(pattern, "%s/device/supplier:i2c:*", display->sysfs), 0, NULL, &links))
		return false;
	read_property(display, "auxlcd,backlight", light, sizeof(light));
	for (size_t i = 0; i < links.gl_pathc && !own->board; i++) {
		const char *link = links.gl_pathv[i];

		if (read_line(link, "supplier/name", chip, sizeof(chip)) &&
		    sscanf(strrchr(link, ':'), ":%d-%x", &own->bus, &own->address) == 2)
			own->board = find_row(chip, light);
	}
	globfree(&links);
	if (!own->board)
		return false;

	own->pinout = unwired_pinout(own->board);
	for (const struct signal_info *signal = signals; signal < signals + SIGNALS; signal++) {
		struct pins pins = { };

		read_pins(display, signal, &pins);
		set_signal(&own->pinout, signal, &pins);
	}
	return true;
}

/* The driver holds that address with a device named "dummy", and frees the other revisions'. */
bool own_board_has_light_at(const struct own_board *own, unsigned int address)
{
	char device[PATH_MAX], name[32];

	make_path(device, I2C_DEVICES "/%d-%04x", own->bus, address);
	return read_line(device, "name", name, sizeof(name)) && !strcmp(name, "dummy");
}
