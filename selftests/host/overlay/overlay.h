/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Applies an overlay with parameters as a Raspberry Pi's firmware does, or as its
 * dtoverlay and the kernel do. Debian has no tool for that. It knows only what the overlays in dts/ use.
 */
#ifndef SELFTESTS_OVERLAY_H
#define SELFTESTS_OVERLAY_H

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>

/* Trees get this much room, so that editing never runs out of it. */
#define TREE_ROOM	(1 << 18)

/* Pass on a libfdt result, or exit if it is an error. */
static inline int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));

	return result;
}

static inline void load_tree(void *tree, const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file || !fread(tree, 1, TREE_ROOM, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_ROOM), path);
}

/* Whether to act as dtoverlay did before April 2024, when it kept fewer fixups in step. */
extern bool old_tool;

/* Apply "name" or "name=value". */
void apply_parameter(void *overlay, char *word);

/* Fill in the overlay's references, and delete the lists of them. */
void resolve_fixups(void *overlay, const void *base);

/* These keep those lists, while there are any, in step just as far as dtoverlay does. */
void rename_node(void *overlay, int node, const char *name);
void drop_fixup(void *overlay, int node, const char *name, int offset);
void move_fixups(void *overlay, int from, int to);

#endif
