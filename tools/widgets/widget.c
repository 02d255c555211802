// SPDX-License-Identifier: GPL-2.0-only
/* Lists of widgets. */

#include <sys/param.h>

#include "widgets/widget.h"

void widgets_append(struct widget **first, struct widget *widget)
{
	while (*first)
		first = &(*first)->next;
	*first = widget;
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
