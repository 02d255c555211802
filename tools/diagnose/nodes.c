// SPDX-License-Identifier: GPL-2.0-only
/* The displays in the device tree, bound or not, as sysfs describes them. */

#include <endian.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "files.h"
#include "wiring.h"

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

/* Name the chip behind @phandle, and return how many cells describe one of its lines. */
static u32 find_chip(u32 phandle, char name[GPIO_NAME_MAX])
{
	glob_t chips = { 0 };
	u32 cells = 2;

	*name = '\0';
	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; phandle && i < chips.gl_pathc; i++) {
		if (read_cell(chips.gl_pathv[i], "of_node/phandle") != phandle)
			continue;
		cells = read_cell(chips.gl_pathv[i], "of_node/#gpio-cells");
		snprintf(name, GPIO_NAME_MAX, "%s", basename(chips.gl_pathv[i]));
		break;
	}
	globfree(&chips);
	return cells;
}

/* Append the lines of one property, still without names, and return how many it has. */
static size_t read_pins(struct node *node, const char *device, const char *property, size_t most)
{
	char path[PATH_MAX];
	u32 cells[64];
	ssize_t size = read_file(device, make_path(path, "of_node/%s", property), cells,
				 sizeof(cells));
	size_t total = size < 0 ? 0 : size / sizeof(*cells), count = 0;

	for (size_t at = 0; at + 1 < total && count < most; count++) {
		struct pin *pin = &node->pins[node->pin_count++];
		u32 length = find_chip(be32toh(cells[at]), pin->chip);

		pin->offset = be32toh(cells[at + 1]);
		pin->active_low = length > 1 && at + length < total &&
				  be32toh(cells[at + length]) & GPIO_ACTIVE_LOW;
		at += 1 + length;
	}
	return count;
}

static void read_node(struct node *node, const char *device)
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
	char pattern[PATH_MAX];
	glob_t misc;

	*node = (struct node){ 0 };
	for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
		struct pin *pins = &node->pins[node->pin_count];
		size_t count = read_pins(node, device, properties[i].property, properties[i].most);
		size_t first = count < properties[i].most ? properties[i].fewer : 0;

		for (size_t n = 0; n < count; n++)
			pins[n].name = properties[i].names[first + n] ?: "extra";
	}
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
	struct node *nodes;

	glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
	nodes = calloc(devices.gl_pathc + 1, sizeof(*nodes));
	if (!nodes)
		fail("out of memory");
	*count = 0;
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (is_display(devices.gl_pathv[i]))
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
