/* SPDX-License-Identifier: GPL-2.0-only */
/* A list of items, with a mark at the one that is selected. */
#ifndef LCDCTL_MENU_H
#define LCDCTL_MENU_H

#include "widgets/text.h"

/* Text that need not end with a NUL, and may hold one. */
struct menu_item {
	const char *bytes;
	size_t size;
};

/**
 * struct menu - only the items in view are ever looked at
 * @widget: its box
 * @items: the list, which must outlast it
 * @count: how many those are, at least one
 * @selected: the one with the mark, from 0
 * @top: the one in the first row
 * @rows: those in view; the selected one scrolls if it is long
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
