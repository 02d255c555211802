// SPDX-License-Identifier: GPL-2.0-only
/* A dialog's content: a list of items, with a mark at the one that is selected. */

#include <ctype.h>
#include <stdlib.h>

#include "draw/dialog/dialog.h"

/* An item has the mark on its left, and on its right the arrows if the list scrolls. */
static void menu_start(struct dialog *dialog)
{
	struct menu *menu = (struct menu *)dialog;
	struct box box = dialog->box;

	box.column++;
	box.width -= menu->count > box.height ? 2 : 1;
	box.height = 1;
	for (unsigned int row = 0; row < dialog->box.height; row++, box.row++) {
		text_init(&menu->rows[row], &box, 0);
		widgets_append(&dialog->widgets, &menu->rows[row].widget);
	}
}

/* The arrow that says where more items are. */
static u32 arrow_in_row(const struct menu *menu, unsigned int row)
{
	unsigned int height = menu->dialog.box.height;
	bool above = !row && menu->top;
	bool below = row == height - 1 && menu->top + height < menu->count;

	if (above)
		return below ? ARROW_BOTH : ARROW_UP;
	return below ? ARROW_DOWN : ' ';
}

static void menu_layout(struct dialog *dialog, struct slots *slots)
{
	struct menu *menu = (struct menu *)dialog;

	if (menu->selected < menu->top)
		menu->top = menu->selected;
	if (menu->selected >= menu->top + dialog->box.height)
		menu->top = menu->selected + 1 - dialog->box.height;

	for (unsigned int row = 0; row < dialog->box.height; row++) {
		const struct menu_item *item = &menu->items[menu->top + row];
		bool selected = menu->top + row == menu->selected;

		menu->rows[row].flags = selected ? LAYOUT_SCROLL : 0;
		text_set_bytes(&menu->rows[row], item->bytes, item->size);
		cell_row_append(&dialog->rows[row], selected ? DIALOG_MARK : ' ');
		cell_row_pad(&dialog->rows[row], dialog->box.width - 1, ' ');
		cell_row_append(&dialog->rows[row], arrow_in_row(menu, row));
	}
	widgets_layout(dialog->widgets, slots);
}

static void menu_move(struct dialog *dialog, enum key_name key, UNUSED unsigned int streak)
{
	struct menu *menu = (struct menu *)dialog;
	size_t last = menu->count - 1;

	if (menu->selected != (key_is_next(key) ? last : 0))
		menu->selected += key_is_next(key) ? 1 : -1;
	else if (menu->wraps)
		menu->selected = last - menu->selected;
	else
		return;
	widgets_rewind(dialog->widgets);
}

void menu_init(struct menu *menu, bool wraps)
{
	static const struct dialog_ops ops = {
		.repeats = true,
		.least_rows = 1,
		.move_hint = "Move",
		.start = menu_start,
		.layout = menu_layout,
		.move = menu_move,
	};

	menu->dialog.ops = &ops;
	menu->dialog.least_width = strlen(">xv");
	menu->wraps = wraps;
}

static size_t without_end_spaces(const char *bytes, size_t size)
{
	while (size && isspace((u8)bytes[size - 1]))
		size--;
	return size;
}

void menu_add(struct menu *menu, const char *bytes, size_t size)
{
	menu->added++;
	if (!without_end_spaces(bytes, size))
		return;
	menu->items = grow(menu->items, menu->count, sizeof(*menu->items));
	menu->items[menu->count++] = (struct menu_item){ bytes, size, menu->added };
	menu->dialog.most_rows = menu->count;
}

bool menu_select(struct menu *menu, const char *name, bool by_number)
{
	size_t size = without_end_spaces(name, strlen(name));
	char *end;
	size_t number = strtoul(name, &end, 10);
	bool found = false;

	for (size_t i = 0; i < menu->count; i++) {
		const struct menu_item *item = &menu->items[i];
		bool named = without_end_spaces(item->bytes, item->size) == size &&
			     !memcmp(item->bytes, name, size);

		if (named || (by_number && !*end && item->number == number)) {
			menu->selected = i;
			found = true;
		}
		if (named)
			break;
	}
	return found;
}
