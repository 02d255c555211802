// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: dump-tree DTB [NODE]
 * Print one property a line, with node names for phandles, so that trees compare.
 */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "overlay.h"

static _Alignas(8) char tree[TREE_ROOM];

/* The cells in each entry of a list of phandles, or 0 for another property. */
static int entry_cells(const char *name)
{
	if (!strcmp(name, "pinctrl-0") || !strcmp(name, "auxlcd,controller"))
		return 1;
	if (!strcmp(name, "pwms"))
		return 4;

	return strstr(name, "gpios") ? 3 : 0;
}

static void print_value(const char *name, const char *value, int size)
{
	int entry = entry_cells(name);

	if (size && isprint((unsigned char)value[0]) && !value[size - 1]) {
		for (int at = 0; at < size; at += strlen(value + at) + 1)
			printf(" %s", value + at);
		return;
	}

	for (int i = 0; i < size / 4; i++) {
		uint32_t cell = fdt32_ld((const fdt32_t *)value + i);

		if (entry && i % entry == 0)
			printf("%s %s", i ? "," : "",
			       fdt_get_name(tree, fdt_node_offset_by_phandle(tree, cell), NULL) ?: "?");
		else
			printf(" %u", cell);
	}
}

static void print_node(int node)
{
	char path[256];
	int property;

	must(fdt_get_path(tree, node, path, sizeof(path)), "path");
	fdt_for_each_property_offset(property, tree, node) {
		const char *name;
		int size;
		const char *value = fdt_getprop_by_offset(tree, property, &name, &size);

		if (!strcmp(name, "phandle"))
			continue;
		printf("%s %s", path, name);
		print_value(name, value, size);
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	if (argc < 2)
		errx(2, "usage: DTB [NODE]");
	load_tree(tree, argv[1]);

	if (argc > 2)
		print_node(must(fdt_path_offset(tree, argv[2]), argv[2]));
	else
		for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL))
			print_node(node);

	return 0;
}
