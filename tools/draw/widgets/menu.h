/* SPDX-License-Identifier: GPL-2.0-only */
/* A list of items, with a mark at the one that is selected. */
#ifndef LCDCTL_MENU_H
#define LCDCTL_MENU_H

#include "draw/widgets/widgets.h"

/* Text that need not end with a NUL, and may hold one. */
struct menu_item {
	const char *bytes;
	size_t size;
};

/*
 * Only the items in view are ever looked at: those from @top on, which are in @rows. The
 * selected one scrolls if it is long. There is at least one item, and they must outlast it.
 */
struct menu {
	struct widget widget;
	const struct menu_item *items;
	size_t count;
	size_t selected;
	size_t top;
	struct text rows[AUXLCD_MAX_ROWS];
};

/* @box must be two columns wide at least. */
void menu_init(struct menu *menu, const struct box *box, const struct menu_item *items,
	       size_t count);

/* Move the mark by one item. It stops at the ends. */
void menu_move(struct menu *menu, bool down);

#endif
