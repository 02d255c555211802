/* SPDX-License-Identifier: GPL-2.0-only */
/* A template as a widget, which shows its fields' values as they are at each layout. */
#ifndef LCDCTL_VIEW_H
#define LCDCTL_VIEW_H

#include "pages/template.h"
#include "widgets/row.h"
#include "widgets/text.h"

/* A row of a template, with a piece for each of its parts. It takes @height rows of the display. */
struct view_row {
	struct row row;
	unsigned int height;
	struct piece *piece;
	size_t pieces;
};

/**
 * struct view - a template in a box
 * @widget: the box
 * @scrolls: a row that is too long scrolls, and is not cut
 * @row: the template's rows, as far as the box has room
 * @rows: how many those are
 * @shown: the widget of each, as a list
 */
struct view {
	struct widget widget;
	bool scrolls;
	struct view_row row[AUXLCD_MAX_ROWS];
	unsigned int rows;
	struct widget *shown;
};

/* @style gives the box, the flags and the interval. @template must last. */
void view_init(struct view *view, const struct template *template, const struct text *style);
void view_free(struct view *view);

#endif
