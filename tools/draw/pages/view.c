// SPDX-License-Identifier: GPL-2.0-only
/* A template as a widget, which shows its fields' values as they are at each layout. */

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/pages/pages.h"
#include "draw/widgets/widgets.h"

/**
 * struct piece - the widgets that a part of a template may need
 * @part: the part
 * @before: its literal text, with all since the last field that needed a widget
 * @value: its field, if that is text with a width
 * @meter: its field as a bar or a chart
 * @big: its field in big digits
 */
struct piece {
	const struct part *part;
	struct text before;
	struct text value;
	struct meter meter;
	struct big big;
};

/* A string that is being written. */
struct string {
	FILE *out;
	char *text;
	size_t size;
};

static void string_open(struct string *string)
{
	string->out = allocated(open_memstream(&string->text, &string->size));
}

static size_t string_cells(struct string *string)
{
	fflush(string->out);
	return count_cells(allocated(string->text));
}

/* Close @string, and hand what it has to @text. Return its cells. */
static size_t string_show(struct string *string, struct text *text)
{
	size_t cells = string_cells(string);

	text_set_string(text, string->text);
	fclose(string->out);
	free(string->text);
	return cells;
}

/* Other fields are simply written into the text around them. */
static bool needs_widget(const struct part *part)
{
	if (part->format.kind != FORMAT_TEXT)
		return true;
	return part->format.width && !format_takes_number(&part->format, part->field);
}

static void write_value(FILE *out, const struct part *part, size_t room)
{
	if (format_takes_number(&part->format, part->field))
		format_number(out, &part->format, part->field, room);
	else
		format_text(out, &part->format, part->field);
}

static struct widget *fill_text(struct text *text, const struct part *part)
{
	struct string string;

	string_open(&string);
	write_value(string.out, part, SIZE_MAX);
	string_show(&string, text);
	return &text->widget;
}

static struct widget *fill_meter(struct meter *meter, const struct part *part)
{
	const struct format *format = &part->format;
	double range[2];

	meter->missing = isnan(field_number(part->field));
	for (int end = 0; end < 2; end++) {
		struct field *field = format->range_field[end];

		range[end] = field ? field_number(field) : format->range[end];
		meter->missing |= field && isnan(range[end]);
	}
	meter->missing |= isgreaterequal(range[0], range[1]);
	meter->min = range[0];
	meter->max = range[1];
	meter->fit_min = isnan(range[0]);
	meter->fit_max = isnan(range[1]);
	meter->history = part->field->history;
	return &meter->widget;
}

static void add_field(struct row *row, struct piece *piece)
{
	const struct format *format = &piece->part->format;
	struct field *field = piece->part->field;
	unsigned int width = format->width;
	struct widget *widget;

	if (format->kind == FORMAT_BIG && !format_lacks_value(format, field)) {
		fill_text(&piece->big.line, piece->part);
		widget = &piece->big.widget;
		/* The width counts digits. */
		width = 0;
	} else if (format_is_meter(format)) {
		widget = fill_meter(&piece->meter, piece->part);
	} else {
		widget = fill_text(&piece->value, piece->part);
	}
	row_add(row, widget, width);
}

/* Return its cells. */
static size_t add_text(struct row *row, struct string *string, struct text *text)
{
	size_t cells = string_show(string, text);

	if (cells)
		row_add(row, &text->widget, 0);
	return cells;
}

static bool is_plain(const struct view_row *row)
{
	for (size_t i = 0; i + 1 < row->pieces; i++)
		if (needs_widget(row->piece[i].part))
			return false;
	return true;
}

/* Return the widget that draws it. */
static struct widget *fill_row(const struct view *view, struct view_row *row)
{
	struct piece *piece, *last = &row->piece[row->pieces - 1];
	size_t width = view->widget.box.width, used = 0;
	bool plain = is_plain(row);
	struct string string;

	row->row.pieces = NULL;
	string_open(&string);
	for (piece = row->piece; piece < last; piece++) {
		const struct part *part = piece->part;

		fputs(part->literal, string.out);
		if (needs_widget(part)) {
			used += add_text(&row->row, &string, &piece->before);
			used += part->format.width;
			add_field(&row->row, piece);
			string_open(&string);
		} else if (plain && view->scrolls) {
			write_value(string.out, part, part->field->builtin ? SIZE_MAX : width);
		} else {
			/* The edge of the box must not cut a number. */
			size_t column = used + string_cells(&string);

			write_value(string.out, part, width - MIN(column, width));
		}
	}
	fputs(last->part->literal, string.out);

	if (!plain) {
		add_text(&row->row, &string, &last->before);
		return &row->row.widget;
	}
	string_show(&string, &last->before);
	last->before.widget.box = row->row.widget.box;
	return &last->before.widget;
}

static unsigned int view_layout(struct widget *widget, struct slots *slots)
{
	struct view *view = (struct view *)widget;

	view->shown = NULL;
	for (unsigned int i = 0; i < view->rows; i++)
		widgets_append(&view->shown, fill_row(view, &view->row[i]));
	widgets_layout(view->shown, slots);
	return widget->box.width;
}

static u64 view_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	const struct view *view = (struct view *)widget;

	/* Big digits move, and leave cells behind in the rows below their own. */
	for (unsigned int i = 0; i < view->rows; i++)
		for (unsigned int line = 0; line < view->row[i].height; line++)
			canvas_put(canvas, &view->row[i].row.widget.box, line, NULL, 0);
	return widgets_draw(view->shown, canvas, now);
}

static void view_rewind(struct widget *widget)
{
	widgets_rewind(((struct view *)widget)->shown);
}

static void init_piece(struct piece *piece, const struct view_row *row, const struct text *style)
{
	const struct format *format = &piece->part->format;
	struct box box = row->row.widget.box;

	text_init(&piece->before, &box, style->flags);
	piece->before.interval = style->interval;

	box.align = format_text_align(format);
	text_init(&piece->value, &box, LAYOUT_SCROLL);
	piece->value.interval = style->interval;
	if (format->kind == FORMAT_BAR)
		bar_init(&piece->meter, &box);
	else
		spark_init(&piece->meter, &box);
	box.height = row->height;
	big_init(&piece->big, &box);
}

static bool has_big(const struct view_row *row)
{
	for (size_t i = 0; i < row->pieces; i++)
		if (row->piece[i].part->format.kind == FORMAT_BIG)
			return true;
	return false;
}

/* Rows with big digits share the rows that the others leave. Digits are two or four high. */
static void place_rows(struct view *view)
{
	struct box box = view->widget.box;
	unsigned int spare = box.height - view->rows;

	box.height = 1;
	for (struct view_row *row = view->row; row < view->row + view->rows; row++) {
		row->height = 1;
		if (has_big(row) && spare)
			row->height = spare >= 3 ? 4 : 2;
		spare -= row->height - 1;
		row_init(&row->row, &box);
		box.row += row->height;
	}
}

void view_init(struct view *view, const struct template *template, const struct text *style)
{
	static const struct widget_ops ops = {
		.layout = view_layout,
		.draw = view_draw,
		.rewind = view_rewind,
	};
	size_t next = 0;

	*view = (struct view){
		.widget = { .ops = &ops, .box = style->widget.box },
		.scrolls = style->flags & LAYOUT_SCROLL,
	};
	while (next < template->count && view->rows < view->widget.box.height) {
		struct view_row *row = &view->row[view->rows++];

		while (template->part[next + row->pieces++].field)
			;
		row->piece = allocated(calloc(row->pieces, sizeof(*row->piece)));
		for (size_t i = 0; i < row->pieces; i++)
			row->piece[i].part = &template->part[next++];
	}
	place_rows(view);
	for (struct view_row *row = view->row; row < view->row + view->rows; row++)
		for (size_t i = 0; i < row->pieces; i++)
			init_piece(&row->piece[i], row, style);
}

void view_free(struct view *view)
{
	for (struct view_row *row = view->row; row < view->row + view->rows; row++) {
		for (size_t i = 0; i < row->pieces; i++) {
			text_free(&row->piece[i].before);
			text_free(&row->piece[i].value);
			text_free(&row->piece[i].big.line);
		}
		free(row->piece);
	}
}
