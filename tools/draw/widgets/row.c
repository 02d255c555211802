// SPDX-License-Identifier: GPL-2.0-only
/* Widgets side by side. */

#include <sys/param.h>

#include "draw/widgets/widgets.h"

static bool takes_a_share(const struct widget *piece)
{
	return piece->stretches && !piece->width;
}

/* Lay @piece out in at most @room columns, and return how many it gets. */
static unsigned int fit(struct widget *piece, unsigned int room, struct slots *slots)
{
	unsigned int needed;

	piece->box.width = piece->width ? MIN(piece->width, room) : room;
	if (!room)
		return 0;
	needed = piece->ops->layout(piece, slots);
	if (!piece->width)
		piece->box.width = MIN(needed, room);
	return piece->box.width;
}

static unsigned int row_layout(struct widget *widget, struct slots *slots)
{
	struct widget *piece, *pieces = ((struct row *)widget)->pieces;
	unsigned int room = widget->box.width, shares = 0, used, column;

	slots_replace(slots, &widget->box, 1);
	for (piece = pieces; piece; piece = piece->next) {
		piece->box.row = widget->box.row;
		piece->box.column = widget->box.column;
		if (takes_a_share(piece))
			shares++;
		else
			room -= fit(piece, room, slots);
	}
	for (piece = pieces; piece; piece = piece->next) {
		if (takes_a_share(piece))
			room -= fit(piece, room / shares--, slots);
	}

	used = widget->box.width - room;
	column = widget->box.column + box_indent(&widget->box, used);
	for (piece = pieces; piece; piece = piece->next) {
		piece->box.column = column;
		column += piece->box.width;
	}
	return used;
}

static u64 row_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	canvas_put(canvas, &widget->box, 0, NULL, 0);
	return widgets_draw(((struct row *)widget)->pieces, canvas, now);
}

static void row_rewind(struct widget *widget)
{
	widgets_rewind(((struct row *)widget)->pieces);
}

void row_init(struct row *row, const struct box *box)
{
	static const struct widget_ops ops = {
		.layout = row_layout,
		.draw = row_draw,
		.rewind = row_rewind,
	};

	*row = (struct row){ .widget = { .ops = &ops, .box = *box } };
}

void row_add(struct row *row, struct widget *piece, unsigned int width)
{
	/* All that its box has to spare is the spaces at its end, which must stay there. */
	if (!width)
		piece->box.align = ALIGN_LEFT;
	piece->width = width;
	widgets_append(&row->pieces, piece);
}
