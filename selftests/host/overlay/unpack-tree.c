// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: unpack-tree DTB DIRECTORY
 * Write a directory for each node and a file for each property, as sysfs shows a tree.
 */

#include <sys/stat.h>
#include <unistd.h>

#include "overlay.h"

static _Alignas(8) char tree[TREE_ROOM];

static void unpack(int node, const char *directory)
{
	int property, child;

	if (mkdir(directory, 0755) || chdir(directory))
		err(1, "%s", directory);

	fdt_for_each_property_offset(property, tree, node) {
		const char *name;
		int size;
		const void *value = fdt_getprop_by_offset(tree, property, &name, &size);
		FILE *file = fopen(name, "w");

		if (!file || fwrite(value, 1, size, file) != (size_t)size || fclose(file))
			err(1, "%s", name);
	}
	fdt_for_each_subnode(child, tree, node) {
		unpack(child, fdt_get_name(tree, child, NULL));
	}

	if (chdir(".."))
		err(1, "%s", directory);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: DTB DIRECTORY");
	load_tree(tree, argv[1]);
	unpack(0, argv[2]);

	return 0;
}
