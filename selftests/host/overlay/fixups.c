// SPDX-License-Identifier: GPL-2.0-only
/* __fixups__ lists the cells that refer to the base tree, and __local_fixups__ the others. */

#include <stdlib.h>
#include <string.h>

#include "overlay.h"

#define PATH_ROOM	128
#define LIST_ROOM	16384

static void *cell_at(void *overlay, int node, const char *name, int offset)
{
	int size;
	char *cells = fdt_getprop_w(overlay, node, name, &size);

	if (must(size, name) < offset + 4)
		errx(1, "a fixup is past the end of %s", name);
	return cells + offset;
}

static void add_to_cell(void *cell, uint32_t amount)
{
	fdt32_st(cell, fdt32_ld(cell) + amount);
}

/* @fixups mirrors @node. */
static void renumber_references(void *overlay, int node, int fixups, uint32_t amount)
{
	int property, child;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *name;
		int size;
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &size);

		for (int i = 0; i < size / 4; i++)
			add_to_cell(cell_at(overlay, node, name, fdt32_ld(offsets + i)), amount);
	}

	fdt_for_each_subnode(child, overlay, fixups) {
		const char *name = fdt_get_name(overlay, child, NULL);

		renumber_references(overlay, must(fdt_subnode_offset(overlay, node, name), name),
				    child, amount);
	}
}

static void renumber(void *overlay, const void *base)
{
	int fixups = must(fdt_path_offset(overlay, "/__local_fixups__"), "fixups");
	uint32_t amount;

	must(fdt_find_max_phandle(base, &amount), "phandles");
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(cell_at(overlay, node, "phandle", 0), amount);
	renumber_references(overlay, 0, fixups, amount);
	fdt_del_node(overlay, fixups);
}

static uint32_t base_label(const void *base, const char *label)
{
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "the base's labels");
	const char *path = fdt_getprop(base, symbols, label, NULL);

	if (!path)
		errx(1, "the base has no label '%s'", label);

	return fdt_get_phandle(base, must(fdt_path_offset(base, path), path));
}

void resolve_fixups(void *overlay, const void *base)
{
	int property, fixups;

	renumber(overlay, base);
	fixups = must(fdt_path_offset(overlay, "/__fixups__"), "fixups");
	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label;
		int size;
		const char *use = fdt_getprop_by_offset(overlay, property, &label, &size);

		for (const char *end = use + size; use < end; use += strlen(use) + 1) {
			char path[PATH_ROOM], name[64];
			int offset;

			if (sscanf(use, "%127[^:]:%63[^:]:%d", path, name, &offset) != 3)
				errx(1, "bad fixup '%s'", use);
			fdt32_st(cell_at(overlay, must(fdt_path_offset(overlay, path), path), name, offset),
				 base_label(base, label));
		}
	}
	fdt_del_node(overlay, fixups);
}

/* In each "path:property:offset" that begins with @old, put @new for it; NULL drops it. */
static void rewrite_uses(void *overlay, const char *old, const char *new)
{
	int property, fixups = fdt_path_offset(overlay, "/__fixups__");

	fdt_for_each_property_offset(property, overlay, fixups) {
		char list[LIST_ROOM], *next = list;
		const char *label;
		int size;
		const char *use = fdt_getprop_by_offset(overlay, property, &label, &size);

		for (const char *end = use + size; use < end; use += strlen(use) + 1) {
			if (next + 2 * PATH_ROOM > list + LIST_ROOM)
				errx(1, "%s has too many uses", label);
			if (strncmp(use, old, strlen(old)))
				next = stpcpy(next, use) + 1;
			else if (new)
				next = stpcpy(stpcpy(next, new), use + strlen(old)) + 1;
		}
		must(fdt_setprop(overlay, fixups, label, list, next - list), "fixups");
	}
}

/* The path of @node, between @before and @after. */
static char *spell(char text[2 * PATH_ROOM], const void *overlay, int node, const char *before,
		   const char *after)
{
	char path[PATH_ROOM];

	must(fdt_get_path(overlay, node, path, sizeof(path)), "path");
	snprintf(text, 2 * PATH_ROOM, "%s%s%s", before, path, after);
	return text;
}

void rename_node(void *overlay, int node, const char *name)
{
	static const char *const ends[] = { ":", "/" };
	char old[2][2 * PATH_ROOM], new[2 * PATH_ROOM], mirror[2 * PATH_ROOM];
	int found;

	spell(mirror, overlay, node, "/__local_fixups__", "");
	for (int i = 0; i < 2; i++)
		spell(old[i], overlay, node, "", ends[i]);
	must(fdt_set_name(overlay, node, name), name);

	/* The lists come last in the file, so @node stays where it is. */
	for (int i = 0; i < 2; i++)
		rewrite_uses(overlay, old[i], spell(new, overlay, node, "", ends[i]));
	found = fdt_path_offset(overlay, mirror);
	if (found >= 0)
		must(fdt_set_name(overlay, found, name), name);
}

/* Forget that the cell refers to the base tree. */
void drop_fixup(void *overlay, int node, const char *name, int offset)
{
	char use[2 * PATH_ROOM], cell[PATH_ROOM];

	snprintf(cell, sizeof(cell), ":%s:%d", name, offset);
	rewrite_uses(overlay, spell(use, overlay, node, "", cell), NULL);
}

static int make_node(void *overlay, char *path)
{
	int node = 0;

	for (const char *name; (name = strtok_r(path, "/", &path)); ) {
		int child = fdt_subnode_offset(overlay, node, name);

		node = child >= 0 ? child : must(fdt_add_subnode(overlay, node, name), name);
	}
	return node;
}

/* Those of a property that is replaced stay, but for local ones that others replace. */
void move_fixups(void *overlay, int from, int to)
{
	static _Alignas(8) char copy[TREE_ROOM];
	char old[2 * PATH_ROOM], new[2 * PATH_ROOM];
	int property, source, target;

	rewrite_uses(overlay, spell(old, overlay, from, "", ":"), spell(new, overlay, to, "", ":"));

	source = fdt_path_offset(overlay, spell(old, overlay, from, "/__local_fixups__", ""));
	if (source < 0 || old_tool)
		return;
	memcpy(copy, overlay, TREE_ROOM);
	target = make_node(overlay, spell(new, overlay, to, "/__local_fixups__", ""));
	fdt_for_each_property_offset(property, copy, source) {
		const char *name;
		int size;
		const void *offsets = fdt_getprop_by_offset(copy, property, &name, &size);

		must(fdt_setprop(overlay, target, name, offsets, size), name);
	}
}
