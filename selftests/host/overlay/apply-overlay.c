// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: [RUN_TIME=1|old] apply-overlay BASE.dtb RESULT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]...]
 * At boot, references are resolved first. At run time the kernel resolves them last.
 * With - as the base, the result is the overlay as the kernel would get it.
 */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

static _Alignas(8) char base[TREE_ROOM], overlay[TREE_ROOM], snapshot[TREE_ROOM];

bool old_tool;

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "w");

	must(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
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

/* Once merged, a fragment that aims at the overlay itself is put to sleep. */
static void merge_into_overlay(int content, int target)
{
	char path[64];

	must(fdt_get_path(snapshot, content, path, sizeof(path)), "fragment");
	move_fixups(overlay, content, target);
	merge(overlay, target, content, false);
	rename_node(overlay, must(fdt_path_offset(overlay, path), path), "__dormant__");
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
		if (content >= 0 && tree == base)
			merge(base, must(find_target(base, fragment), "target"), content, false);
		else if (content >= 0 && find_target(overlay, fragment) >= 0)
			merge_into_overlay(content, find_target(overlay, fragment));
	}
}

int main(int argc, char **argv)
{
	bool for_kernel;

	if (argc < 4)
		errx(2, "usage: BASE.dtb RESULT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]...]");

	old_tool = !strcmp(getenv("RUN_TIME") ?: "", "old");
	for_kernel = !strcmp(argv[1], "-");
	if (!for_kernel)
		load_tree(base, argv[1]);
	load_tree(overlay, argv[3]);
	if (!getenv("RUN_TIME"))
		resolve_fixups(overlay, base);
	for (int i = 4; i < argc; i++)
		apply_parameter(overlay, argv[i]);
	merge_fragments(overlay);
	if (for_kernel) {
		/* Labels stay private, as with dtoverlay. */
		fdt_del_node(overlay, fdt_path_offset(overlay, "/__symbols__"));
		save(overlay, argv[2]);
		return 0;
	}
	if (getenv("RUN_TIME"))
		resolve_fixups(overlay, base);
	merge_fragments(base);
	save(base, argv[2]);

	return 0;
}
