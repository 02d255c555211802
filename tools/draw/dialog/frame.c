// SPDX-License-Identifier: GPL-2.0-only
/* Where a dialog's title, its content and the hints for the keys go. */

#include <stdio.h>
#include <sys/param.h>

#include "draw/dialog/dialog.h"

#define ARROW_LEFT	0x2190
#define ARROW_ENTER	0x21b5

/* In fewer cells than these, a title cannot be read even as it scrolls. */
#define TITLE_LEAST	3

void row_append_text(struct cell_row *row, const char *text)
{
	struct decoder decoder;
	int ch;

	decoder_from_memory(&decoder, text, strlen(text));
	while ((ch = decoder_next(&decoder)) >= 0)
		cell_row_append(row, ch);
}

/* Give the title what the content leaves of their row, and move the content behind it. */
static void share_row(struct dialog *dialog, struct slots *slots)
{
	struct widget *title = &dialog->title.widget;
	struct cell_row *row = &dialog->rows[0];
	unsigned int indent;

	title->box.width = 0;
	if (row->length + 1 + TITLE_LEAST > dialog->box.width)
		return;
	title->box.width = dialog->box.width - row->length - 1;
	indent = title->ops->layout(title, slots);
	title->box.width = MIN(title->box.width, indent);

	indent = title->box.width + 1;
	memmove(row->cell + indent, row->cell, row->length * sizeof(*row->cell));
	for (unsigned int i = 0; i < indent; i++)
		row->cell[i] = ' ';
	row->length += indent;
}

/* End @row with the fullest hints that it has room for. False if there are none. */
static bool append_hints(const struct dialog *dialog, struct cell_row *row)
{
	const char *enter = dialog->enter_hint ?: "OK";
	char forms[4][48];
	struct cell_row hints;

	snprintf(forms[0], sizeof(forms[0]), "←Back  ↕%s  ↵%s", dialog->ops->move_hint, enter);
	snprintf(forms[1], sizeof(forms[1]), "←Back ↕ ↵%s", enter);
	snprintf(forms[2], sizeof(forms[2]), "↕ ↵%s", enter);
	snprintf(forms[3], sizeof(forms[3]), "↕↵%s", enter);
	for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
		hints.length = 0;
		row_append_text(&hints, forms[i]);
		if (row->length + !!row->length + hints.length > dialog->box.width)
			continue;
		if (row->length)
			cell_row_pad(row, dialog->box.width - hints.length, ' ');
		row_append_text(row, forms[i]);
		return true;
	}
	return false;
}

/* The content's rows, and the one beneath them if the hints have it. */
static unsigned int rows_to_bottom(const struct dialog *dialog)
{
	return dialog->widget.box.row + dialog->widget.box.height - dialog->box.row;
}

static unsigned int frame_layout(struct widget *widget, struct slots *slots)
{
	struct dialog *dialog = (struct dialog *)widget;
	unsigned int row = rows_to_bottom(dialog);

	dialog->rom = slots_rom(slots);
	for (unsigned int i = 0; i < row; i++)
		dialog->rows[i].length = 0;
	dialog->ops->layout(dialog, slots);
	if (dialog->shares_row)
		share_row(dialog, slots);
	else if (dialog->title.widget.box.width)
		widgets_layout(&dialog->title.widget, slots);

	while (row && !append_hints(dialog, &dialog->rows[row - 1]))
		row--;
	return widget->box.width;
}

static u32 plain_arrow(u32 ch)
{
	switch (ch) {
	case ARROW_LEFT:
		return '<';
	case ARROW_UP:
		return '^';
	case ARROW_DOWN:
		return 'v';
	case ARROW_BOTH:
		return '|';
	case ARROW_ENTER:
		return '>';
	default:
		return ch;
	}
}

/* The driver would rather draw an arrow than an accent, but the user's letters come first. */
static void leave_slots_to_letters(const struct dialog *dialog, struct canvas *canvas)
{
	u32 *cell = canvas->cell[0];
	struct glyph_needs needs = { 0 };
	size_t count = sizeof(canvas->cell) / sizeof(*cell);

	for (size_t i = 0; i < count; i++) {
		if (cell[i] != CANVAS_UNUSED && auxlcd_rom_find(dialog->rom, cell[i]) < 0)
			glyph_needs_add(&needs, cell[i]);
	}
	for (size_t i = 0; needs.count > HD44780_SLOTS && i < count; i++) {
		if (plain_arrow(cell[i]) != cell[i] && auxlcd_rom_find(dialog->rom, cell[i]) < 0)
			cell[i] = plain_arrow(cell[i]);
	}
}

static u64 frame_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	struct dialog *dialog = (struct dialog *)widget;
	u64 title_due, content_due;

	for (unsigned int i = 0; i < rows_to_bottom(dialog); i++)
		canvas_put(canvas, &dialog->box, i, dialog->rows[i].cell, dialog->rows[i].length);
	title_due = widgets_draw(&dialog->title.widget, canvas, now);
	content_due = widgets_draw(dialog->widgets, canvas, now);
	leave_slots_to_letters(dialog, canvas);
	return MIN(title_due, content_due);
}

static void set_title(struct dialog *dialog, const char *title, unsigned int rows)
{
	struct box box = dialog->widget.box;
	struct text *text = &dialog->title;

	box.height = MAX(rows, 1);
	if (!rows)
		box.width = 0;
	text_init(text, &box, rows > 1 ? LAYOUT_WRAP | LAYOUT_SCROLL : LAYOUT_SCROLL);
	text_set_string(text, title);
	for (size_t i = 0; box.height == 1 && i < text->length; i++) {
		if (text->ch[i] == '\n')
			text->ch[i] = ' ';
	}
}

/* The rows go to the content's least, the title, the rest of the content, the hints, the title. */
void frame_init(struct dialog *dialog, const struct box *box, const char *title)
{
	static const struct widget_ops ops = { .layout = frame_layout, .draw = frame_draw };
	unsigned int title_rows = *title && box->height > dialog->ops->least_rows;
	unsigned int rows = MIN(dialog->most_rows, box->height - title_rows);
	unsigned int spare = box->height - title_rows - rows;

	if (title_rows && spare)
		title_rows += spare - 1;
	dialog->widget = (struct widget){ .ops = &ops, .box = *box };
	dialog->shares_row = *title && !title_rows;
	dialog->box = *box;
	dialog->box.row += title_rows;
	dialog->box.height = rows;
	set_title(dialog, title, title_rows);
	if (dialog->ops->start)
		dialog->ops->start(dialog);
}
