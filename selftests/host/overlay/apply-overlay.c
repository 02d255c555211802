// SPDX-License-Identifier: GPL-2.0-only
/* Usage: apply-overlay BASE.dtb RESULT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]...] */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

static _Alignas(8) char base[TREE_ROOM], overlay[TREE_ROOM], snapshot[TREE_ROOM];

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "w");

	must(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
}

static void *cell_at(int node, const char *name, int offset)
{
	int size;
	char *cells = fdt_getprop_w(overlay, node, name, &size);

	must(size, name);
	return cells + offset;
}

static void add_to_cell(void *cell, uint32_t amount)
{
	fdt32_st(cell, fdt32_ld(cell) + amount);
}

/* @fixups mirrors @node, and lists the cells that refer to the overlay's own nodes. */
static void renumber_references(int node, int fixups, uint32_t amount)
{
	int property, child;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *name;
		int size;
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &size);

		for (int i = 0; i < size / 4; i++)
			add_to_cell(cell_at(node, name, fdt32_ld(offsets + i)), amount);
	}

	fdt_for_each_subnode(child, overlay, fixups) {
		const char *name = fdt_get_name(overlay, child, NULL);

		renumber_references(must(fdt_subnode_offset(overlay, node, name), name), child, amount);
	}
}

static void renumber(void)
{
	uint32_t amount;

	must(fdt_find_max_phandle(base, &amount), "phandles");
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(cell_at(node, "phandle", 0), amount);
	renumber_references(0, must(fdt_path_offset(overlay, "/__local_fixups__"), "fixups"), amount);
}

static uint32_t base_label(const char *label)
{
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "the base's labels");
	const char *path = fdt_getprop(base, symbols, label, NULL);

	if (!path)
		errx(1, "the base has no label '%s'", label);

	return fdt_get_phandle(base, must(fdt_path_offset(base, path), path));
}

static void resolve_labels(void)
{
	int property, fixups = must(fdt_path_offset(overlay, "/__fixups__"), "fixups");

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label;
		int size;
		const char *use = fdt_getprop_by_offset(overlay, property, &label, &size);

		for (const char *end = use + size; use < end; use += strlen(use) + 1) {
			char path[128], name[64];
			int offset;

			if (sscanf(use, "%127[^:]:%63[^:]:%d", path, name, &offset) != 3)
				errx(1, "bad fixup '%s'", use);
			fdt32_st(cell_at(must(fdt_path_offset(overlay, path), path), name, offset),
				 base_label(label));
		}
	}
}

/* Copy from the snapshot. A fragment's own phandle must not replace its target's. */
static void merge(void *tree, int target, int source, bool with_phandle)
{
	int property, child;

	fdt_for_each_property_offset(property, snapshot, source) {
		const char *name;
		int size;
		const void *value = fdt_getprop_by_offset(snapshot, property, &name, &size);

		if (with_phandle || strcmp(name, "phandle"))
			must(fdt_setprop(tree, target, name, value, size), name);
	}

	fdt_for_each_subnode(child, snapshot, source) {
		const char *name = fdt_get_name(snapshot, child, NULL);
		int node = fdt_subnode_offset(tree, target, name);

		merge(tree, node >= 0 ? node : must(fdt_add_subnode(tree, target, name), name),
		      child, true);
	}
}

/* Where in @tree a fragment goes, or a libfdt error. */
static int find_target(const void *tree, int fragment)
{
	const char *path = fdt_getprop(snapshot, fragment, "target-path", NULL);
	const fdt32_t *phandle = fdt_getprop(snapshot, fragment, "target", NULL);

	if (path)
		return tree == base ? fdt_path_offset(base, path) : -FDT_ERR_NOTFOUND;

	return phandle ? fdt_node_offset_by_phandle(tree, fdt32_ld(phandle)) : -FDT_ERR_BADOVERLAY;
}

/* Merge, in order, the fragments that aim at the overlay itself, or else the others. */
static void merge_fragments(void *tree)
{
	for (int index = 0; ; index++) {
		int fragment, content;

		/* An earlier fragment may have changed this one. */
		memcpy(snapshot, overlay, TREE_ROOM);
		fragment = fdt_first_subnode(snapshot, 0);
		for (int i = 0; i < index && fragment >= 0; i++)
			fragment = fdt_next_subnode(snapshot, fragment);
		if (fragment < 0)
			return;

		content = fdt_subnode_offset(snapshot, fragment, "__overlay__");
		if (content >= 0 && (find_target(overlay, fragment) >= 0) == (tree == overlay))
			merge(tree, must(find_target(tree, fragment), "target"), content, false);
	}
}

int main(int argc, char **argv)
{
	if (argc < 4)
		errx(2, "usage: BASE.dtb RESULT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]...]");

	load_tree(base, argv[1]);
	load_tree(overlay, argv[3]);
	renumber();
	resolve_labels();
	for (int i = 4; i < argc; i++)
		apply_parameter(overlay, argv[i]);
	merge_fragments(overlay);
	merge_fragments(base);
	save(base, argv[2]);

	return 0;
}
