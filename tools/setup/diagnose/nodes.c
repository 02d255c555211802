// SPDX-License-Identifier: GPL-2.0-only
/* The displays in the device tree and the attached ones, bound or not, as sysfs describes them. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/diagnose/diagnose.h"
#include "setup/pi/pi.h"

#define GPIO_ACTIVE_LOW	1
#define WORDS_MAX	1024

static bool is_display(const char *device)
{
	char list[256] = "";
	ssize_t size = read_file(device, "of_node/compatible", list, sizeof(list) - 1);

	for (const char *name = list; name < list + size; name += strlen(name) + 1)
		if (!strcmp(name, "auxlcd,hd44780") || !strcmp(name, "hit,hd44780"))
			return true;
	return false;
}

/* Find the device, among those of @pattern, whose node has @phandle. */
static bool find_device(const char *pattern, u32 phandle, char path[PATH_MAX])
{
	glob_t devices = { 0 };

	*path = '\0';
	glob(pattern, 0, NULL, &devices);
	for (size_t i = 0; phandle && !*path && i < devices.gl_pathc; i++)
		if (tree_read_cell(devices.gl_pathv[i], "of_node/phandle") == (long)phandle)
			make_path(path, "%s", devices.gl_pathv[i]);
	globfree(&devices);
	return *path;
}

/* Keep the first bus and address that the name of an I2C device gives. */
static void note_address(struct node *node, const char *name)
{
	if (!node->address)
		sscanf(name, "%u-%4x", &node->bus, &node->address);
}

/* Name the chip behind @phandle, and return how many cells describe one of its lines. */
static u32 find_chip(struct node *node, u32 phandle, char name[GPIO_NAME_MAX])
{
	char path[PATH_MAX];

	/* The kernel's expander drivers make no chip for a board that does not answer. */
	if (find_device(I2C_DEVICES "/*", phandle, path))
		note_address(node, basename(path));
	if (!find_device("/sys/bus/gpio/devices/gpiochip*", phandle, path))
		return 2;
	snprintf(name, GPIO_NAME_MAX, "%s", basename(path));
	return MAX(tree_read_cell(path, "of_node/#gpio-cells"), 0);
}

/* Append the lines of one property, still without names, and return how many it has. */
static size_t read_tree_pins(struct node *node, const char *property, size_t most)
{
	char path[PATH_MAX];
	u32 cells[MOST_CELLS];
	int found = tree_read_cells(make_path(path, PLATFORM_DEVICES "/%s/of_node", node->name),
				    property, cells);
	size_t total = MAX(found, 0), count = 0;

	for (size_t at = 0; at + 1 < total && count < most; count++) {
		struct pin *pin = &node->pins[node->pin_count++];
		u32 length = find_chip(node, cells[at], pin->chip);

		pin->offset = cells[at + 1];
		pin->active_low = length > 1 && at + length < total && cells[at + length] & GPIO_ACTIVE_LOW;
		at += 1 + length;
	}
	return count;
}

/* The "=VALUE" of an attached display's @property, within @words; or NULL. */
static char *find_word(const struct node *node, const char *property, char words[WORDS_MAX])
{
	char *word;

	read_line(node->item, "properties", words, WORDS_MAX);
	word = strstr(words, property);
	return word ? word + strlen(property) : NULL;
}

/* As read_tree_pins(), for an attached display, from a word such as "data-gpios=4,5,!6,7". */
static size_t read_attached_pins(struct node *node, const char *property, size_t most)
{
	char words[WORDS_MAX], chip[GPIO_NAME_MAX];
	char *at = find_word(node, property, words);
	struct host host;
	size_t count = 0;

	if (!at)
		return 0;

	/* Only root can read a chip's label, so others see the label in place of the name. */
	read_line(node->item, "gpio_chip", chip, sizeof(chip));
	note_address(node, chip);
	if (host_find(&host, OVERLAY_GPIO, chip))
		strcpy(chip, host.device);

	for (; (*at == '=' || *at == ',') && count < most; count++) {
		struct pin *pin = &node->pins[node->pin_count++];

		at++;
		strcpy(pin->chip, chip);
		pin->active_low = *at == '!';
		pin->offset = strtol(at + pin->active_low, &at, 10);
	}
	return count;
}

static u32 read_number(const struct node *node, const char *property, u32 unset)
{
	char path[PATH_MAX], words[WORDS_MAX];
	const char *value;

	if (*node->item) {
		value = find_word(node, property, words);
		return value ? strtoul(value + 1, NULL, 0) : unset;
	}
	make_path(path, PLATFORM_DEVICES "/%s/of_node", node->name);
	return file_exists("%s/%s", path, property) ? (u32)tree_read_cell(path, property) : unset;
}

/* False if the display has no I2C inside. */
static bool read_controller(struct node *node)
{
	char text[PATH_MAX];

	if (*node->item) {
		read_line(node->item, "i2c_device", text, sizeof(text));
		sscanf(text, "%u %x", &node->bus, &node->address);
		return read_line(node->item, "gpio_chip", text, sizeof(text)) && !*text;
	}
	if (find_device(I2C_DEVICES "/*", read_number(node, "auxlcd,controller", 0), text))
		note_address(node, basename(text));
	return read_number(node, "auxlcd,controller", 0);
}

void read_wiring(struct node *node)
{
	/* A list that is shorter than @most starts at @short_start in @names. */
	static const struct {
		const char *property;
		size_t most;
		size_t short_start;
		const char *names[12];
	} lists[] = {
		{ "rs-gpios", 1, 0, { "RS" } },
		{ "rw-gpios", 1, 0, { "RW" } },
		{ "enable-gpios", 2, 0, { "E", "E2" } },
		{ "data-gpios", 8, 4, { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7" } },
		{ "backlight-gpios", 3, 3, { "red", "green", "blue", "backlight" } },
	};

	if (read_controller(node))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(lists); i++) {
		struct pin *pins = &node->pins[node->pin_count];
		const char *const *names = lists[i].names;
		size_t count;

		if (*node->item)
			count = read_attached_pins(node, lists[i].property, lists[i].most);
		else
			count = read_tree_pins(node, lists[i].property, lists[i].most);
		if (count < lists[i].most)
			names += lists[i].short_start;
		for (size_t n = 0; n < count; n++)
			pins[n].name = names[n] ?: "extra";
	}
}

static int overlay_number(const char *name)
{
	char wanted[PATH_MAX];

	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (!strcmp(name, tree_node_name(number, wanted)))
			return number;
	return -1;
}

/* False if @device is no display. */
static bool read_node(struct node *node, const char *device)
{
	char pattern[PATH_MAX];
	glob_t misc;
	int number;

	if (sscanf(basename(device), "auxlcd.%d", &number) == 1 && is_attached(number))
		snprintf(node->item, sizeof(node->item), ATTACHED_DIRECTORY "/%d", number);
	else if (is_display(device))
		number = overlay_number(basename(device));
	else
		return false;

	node->number = number;
	snprintf(node->name, sizeof(node->name), "%s", basename(device));
	read_link_name(device, "driver", node->driver);
	if (!glob(make_path(pattern, "%s/misc/*", device), 0, NULL, &misc)) {
		snprintf(node->device, sizeof(node->device), "/dev/%s", basename(misc.gl_pathv[0]));
		globfree(&misc);
	}
	return true;
}

struct node *find_nodes(size_t *count)
{
	glob_t devices = { 0 };
	struct node *nodes;

	glob(PLATFORM_DEVICES "/*", 0, NULL, &devices);
	nodes = allocated(calloc(devices.gl_pathc + 1, sizeof(*nodes)));
	*count = 0;
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (read_node(&nodes[*count], devices.gl_pathv[i]))
			++*count;
	globfree(&devices);
	return nodes;
}

bool node_has_chip(const struct node *node, const char *chip)
{
	char name[I2C_NAME_ROOM];

	return i2c_device_name(node->bus, node->address, name) && starts_with(name, chip);
}

bool node_lacks_supply(const struct node *node)
{
	return node_has_chip(node, boards[ST7032].chip) && !read_number(node, params[SUPPLY].property, 0);
}

/* With no supply the driver keeps the booster off, and so reckons with 5 V. */
struct auxlcd_st7032_supply node_supply(const struct node *node)
{
	u32 millivolts = read_number(node, params[SUPPLY].property, 5000000) / 1000;
	u32 ratio = read_number(node, params[FOLLOWER_RATIO].property,
				auxlcd_st7032_default_ratio(millivolts));

	return (struct auxlcd_st7032_supply){ .millivolts = millivolts, .ratio = ratio };
}

void print_wiring(const struct node *node)
{
	char name[I2C_NAME_ROOM];

	if (i2c_device_name(node->bus, node->address, name))
		printf("\nThe chip of %s is taken for '%s', at %#x on I2C bus %u.\n", node->name,
		       name, node->address, node->bus);
	if (node->pin_count)
		printf("\nPins of %s, by GPIO number and not by position on the header:\n", node->name);
	for (const struct pin *pin = node->pins; pin < node->pins + node->pin_count; pin++)
		printf("  %-9s  %s line %d%s\n", pin->name, *pin->chip ? pin->chip : "(no chip)",
		       pin->offset, pin->active_low ? ", active low" : "");
}
