// SPDX-License-Identifier: GPL-2.0-only
/* A list of items, with a mark at the one that is selected. */

#include "draw/widgets/menu.h"

/* In every ROM, so that it takes no slot from the items. */
#define MARK	'>'

static unsigned int menu_layout(struct widget *widget, struct slots *slots)
{
	struct menu *menu = (struct menu *)widget;

	for (unsigned int row = 0; row < widget->box.height; row++) {
		struct text *text = &menu->rows[row];
		size_t index = menu->top + row;

		text->flags = index == menu->selected ? LAYOUT_SCROLL : 0;
		if (index < menu->count)
			text_set_bytes(text, menu->items[index].bytes, menu->items[index].size);
	}
	widgets_layout(&menu->rows[0].widget, slots);
	return widget->box.width;
}

static u64 menu_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	struct menu *menu = (struct menu *)widget;

	for (unsigned int row = 0; row < widget->box.height; row++) {
		u32 mark = menu->top + row == menu->selected ? MARK : ' ';

		canvas_put(canvas, &widget->box, row, &mark, 1);
	}
	return widgets_draw(&menu->rows[0].widget, canvas, now);
}

void menu_init(struct menu *menu, const struct box *box, const struct menu_item *items,
	       size_t count)
{
	static const struct widget_ops ops = { .layout = menu_layout, .draw = menu_draw };
	struct box item_box = *box;
	struct widget *rows = NULL;

	*menu = (struct menu){
		.widget = { .ops = &ops, .box = *box },
		.items = items,
		.count = count,
	};
	item_box.column++;
	item_box.width--;
	item_box.height = 1;
	for (unsigned int row = 0; row < box->height; row++) {
		item_box.row = box->row + row;
		text_init(&menu->rows[row], &item_box, 0);
		widgets_append(&rows, &menu->rows[row].widget);
	}
}

void menu_move(struct menu *menu, bool down)
{
	if (down && menu->selected + 1 < menu->count)
		menu->selected++;
	else if (!down && menu->selected)
		menu->selected--;
	else
		return;

	if (menu->selected < menu->top)
		menu->top--;
	else if (menu->selected == menu->top + menu->widget.box.height)
		menu->top++;
	widgets_rewind(&menu->rows[0].widget);
}
