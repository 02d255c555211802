// SPDX-License-Identifier: GPL-2.0-only
/* The canvas that widgets draw on, and lists of them. */

#include <sys/param.h>

#include "draw/widgets/widgets.h"

void canvas_init(struct canvas *canvas, const struct box *box)
{
	for (unsigned int row = 0; row < AUXLCD_MAX_ROWS; row++) {
		for (unsigned int column = 0; column < COLUMNS_MAX; column++)
			canvas->cell[row][column] = CANVAS_UNUSED;
	}
	for (unsigned int row = 0; box->bounded && row < box->height; row++)
		canvas_put(canvas, box, row, NULL, 0);
}

void canvas_put(struct canvas *canvas, const struct box *box, unsigned int row, const u32 *cell,
		size_t count)
{
	u32 *to = &canvas->cell[box->row + row][box->column];
	size_t indent = box_indent(box, count);

	for (size_t i = 0; i < box->width; i++)
		to[i] = ' ';
	for (size_t i = 0; i < MIN(count, box->width); i++)
		to[indent + i] = cell[i];
}

void widgets_append(struct widget **first, struct widget *widget)
{
	while (*first)
		first = &(*first)->next;
	*first = widget;
	widget->next = NULL;
}

void widgets_layout(struct widget *first, struct slots *slots)
{
	for (struct widget *widget = first; widget; widget = widget->next)
		widget->ops->layout(widget, slots);
}

u64 widgets_draw(struct widget *first, struct canvas *canvas, u64 now)
{
	u64 soonest = NEVER;

	for (struct widget *widget = first; widget; widget = widget->next) {
		u64 due = NEVER;

		if (widget->box.width)
			due = widget->ops->draw(widget, canvas, now);
		soonest = MIN(soonest, due);
	}
	return soonest;
}

void widgets_rewind(struct widget *first)
{
	for (struct widget *widget = first; widget; widget = widget->next) {
		if (widget->ops->rewind)
			widget->ops->rewind(widget);
	}
}
