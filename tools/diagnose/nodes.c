// SPDX-License-Identifier: GPL-2.0-only
/* The displays in the device tree and the attached ones, bound or not, as sysfs describes them. */

#include <endian.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "attach/attach-place.h"
#include "attach/attach.h"
#include "base/files.h"
#include "diagnose/nodes.h"

#define GPIO_ACTIVE_LOW	1

static bool is_display(const char *device)
{
	char list[256] = "";
	ssize_t size = read_file(device, "of_node/compatible", list, sizeof(list) - 1);

	for (const char *name = list; name < list + size; name += strlen(name) + 1)
		if (!strcmp(name, "auxlcd,hd44780") || !strcmp(name, "hit,hd44780"))
			return true;
	return false;
}

static u32 read_cell(const char *device, const char *property)
{
	u32 cell = 0;

	read_file(device, property, &cell, sizeof(cell));
	return be32toh(cell);
}

/* Find the device, among those of @pattern, whose node has @phandle. */
static bool find_device(const char *pattern, u32 phandle, char path[PATH_MAX])
{
	glob_t devices = { 0 };

	*path = '\0';
	glob(pattern, 0, NULL, &devices);
	for (size_t i = 0; phandle && !*path && i < devices.gl_pathc; i++)
		if (read_cell(devices.gl_pathv[i], "of_node/phandle") == phandle)
			make_path(path, "%s", devices.gl_pathv[i]);
	globfree(&devices);
	return *path;
}

/* Keep the first bus and address that the name of an I2C device gives. */
static void note_expander(struct node *node, const char *name)
{
	if (!node->address)
		sscanf(name, "%u-%4x", &node->bus, &node->address);
}

/* Name the chip behind @phandle, and return how many cells describe one of its lines. */
static u32 find_chip(struct node *node, u32 phandle, char name[GPIO_NAME_MAX])
{
	char path[PATH_MAX];

	/* The kernel's expander drivers make no chip for a board that does not answer. */
	if (find_device("/sys/bus/i2c/devices/*", phandle, path))
		note_expander(node, basename(path));
	if (!find_device("/sys/bus/gpio/devices/gpiochip*", phandle, path))
		return 2;
	snprintf(name, GPIO_NAME_MAX, "%s", basename(path));
	return read_cell(path, "of_node/#gpio-cells");
}

/* Append the lines of one property, still without names, and return how many it has. */
static size_t read_tree_pins(struct node *node, const char *device, const char *property,
			     size_t most)
{
	char path[PATH_MAX];
	u32 cells[64];
	ssize_t size = read_file(device, make_path(path, "of_node/%s", property), cells,
				 sizeof(cells));
	size_t total = size < 0 ? 0 : size / sizeof(*cells), count = 0;

	for (size_t at = 0; at + 1 < total && count < most; count++) {
		struct pin *pin = &node->pins[node->pin_count++];
		u32 length = find_chip(node, be32toh(cells[at]), pin->chip);

		pin->offset = be32toh(cells[at + 1]);
		pin->active_low = length > 1 && at + length < total &&
				  be32toh(cells[at + length]) & GPIO_ACTIVE_LOW;
		at += 1 + length;
	}
	return count;
}

/* The directory in configfs that @device is from. False if there is none. */
static bool find_item(const char *device, char item[PATH_MAX])
{
	int number;

	return sscanf(basename(device), "auxlcd.%d", &number) == 1 && is_attached(number) &&
	       make_path(item, ATTACHED_DIRECTORY "/%d", number);
}

/* Only root can read a chip's label, so for others the label stands in for the name. */
static void find_attached_chip(struct node *node, const char *device, const char *item,
			       char name[GPIO_NAME_MAX])
{
	char pattern[PATH_MAX];
	struct place chip;
	glob_t links;

	if (glob(make_path(pattern, "%s/supplier:*", device), 0, NULL, &links))
		return;
	if (strstr(links.gl_pathv[0], "supplier:i2c:"))
		note_expander(node, strrchr(links.gl_pathv[0], ':') + 1);
	globfree(&links);

	read_line(item, "gpio_chip", name, GPIO_NAME_MAX);
	if (place_find(&chip, OVERLAY_GPIO, name))
		snprintf(name, GPIO_NAME_MAX, "gpiochip%d", chip.number);
}

/* The same as read_tree_pins(), from a word such as "data-gpios=4,5,!6,7". */
static size_t read_attached_pins(struct node *node, const char *device, const char *property,
				 size_t most)
{
	char item[PATH_MAX], words[1024], chip[GPIO_NAME_MAX] = "", *at;
	size_t count = 0;

	if (!find_item(device, item) || !read_line(item, "properties", words, sizeof(words)))
		return 0;
	at = strstr(words, property);
	if (!at)
		return 0;

	find_attached_chip(node, device, item, chip);
	for (at += strlen(property); (*at == '=' || *at == ',') && count < most; count++) {
		struct pin *pin = &node->pins[node->pin_count++];

		strcpy(pin->chip, chip);
		pin->active_low = *++at == '!';
		pin->offset = strtoul(at + pin->active_low, &at, 10);
	}
	return count;
}

void read_pins(struct node *node)
{
	/* With fewer lines than @most, a property takes its names from @fewer on. */
	static const struct {
		const char *property;
		size_t most;
		size_t fewer;
		const char *names[12];
	} properties[] = {
		{ "rs-gpios", 1, 0, { "RS" } },
		{ "rw-gpios", 1, 0, { "RW" } },
		{ "enable-gpios", 2, 0, { "E", "E2" } },
		{ "data-gpios", 8, 4, { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7" } },
		{ "backlight-gpios", 3, 3, { "red", "green", "blue", "backlight" } },
	};
	char device[PATH_MAX];

	make_path(device, "/sys/bus/platform/devices/%s", node->name);
	for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
		struct pin *pins = &node->pins[node->pin_count];
		size_t count = (node->attached ? read_attached_pins : read_tree_pins)
				(node, device, properties[i].property, properties[i].most);
		size_t first = count < properties[i].most ? properties[i].fewer : 0;

		for (size_t n = 0; n < count; n++)
			pins[n].name = properties[i].names[first + n] ?: "extra";
	}
}

static void read_node(struct node *node, const char *device)
{
	char pattern[PATH_MAX];
	glob_t misc;

	*node = (struct node){ .attached = find_item(device, pattern) };
	read_link_name(device, "driver", node->driver);
	if (!glob(make_path(pattern, "%s/misc/*", device), 0, NULL, &misc)) {
		snprintf(node->device, sizeof(node->device), "/dev/%s", basename(misc.gl_pathv[0]));
		globfree(&misc);
	}
	snprintf(node->name, sizeof(node->name), "%s", basename(device));
}

struct node *find_nodes(size_t *count)
{
	glob_t devices = { 0 };
	char item[PATH_MAX];
	struct node *nodes;

	glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
	nodes = calloc(devices.gl_pathc + 1, sizeof(*nodes));
	if (!nodes)
		fail("out of memory");
	*count = 0;
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (is_display(devices.gl_pathv[i]) || find_item(devices.gl_pathv[i], item))
			read_node(&nodes[(*count)++], devices.gl_pathv[i]);
	globfree(&devices);
	return nodes;
}

void print_pin_map(const struct node *node)
{
	printf("\nPins of %s, by GPIO number and not by place on the header:\n", node->name);
	for (const struct pin *pin = node->pins; pin < node->pins + node->pin_count; pin++)
		printf("  %-9s  %s line %u%s\n", pin->name, *pin->chip ? pin->chip : "(no chip)",
		       pin->offset, pin->active_low ? ", active low" : "");
}
