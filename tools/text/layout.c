// SPDX-License-Identifier: GPL-2.0-only
/* Lines laid out as the rows of a box, and how far those that do not fit have moved. */

#include <stdlib.h>
#include <sys/param.h>

#include "text/escapes.h"
#include "text/layout.h"

/* The extra steps for which a row, or wrapped text, stays at its start. */
#define ROW_PAUSE	4
#define TEXT_PAUSE	1

static void add_row(struct layout *layout, const struct cell_row *line, bool from_right,
		    size_t first, size_t length)
{
	u32 *cell = allocated(calloc(length + 1, sizeof(*cell)));

	while (length && line->cell[first + length - 1] == ' ')
		length--;
	visual_order(line->cell, line->length, from_right, first, length, cell);
	layout->row = allocated(reallocarray(layout->row, layout->count + 1, sizeof(*layout->row)));
	layout->row[layout->count++] = (struct layout_row){ cell, length, from_right, 0 };
}

static void drop_rows(struct layout *layout, size_t first, size_t count)
{
	for (size_t i = first; i < first + count; i++)
		free(layout->row[i].cell);
	for (size_t i = first; i + count < layout->count; i++)
		layout->row[i] = layout->row[i + count];
	layout->count -= count;
}

/* Where to break cells that are more than @width: at a space, if they have one. */
static size_t break_point(const u32 *cell, size_t width)
{
	for (size_t at = width; at; at--)
		if (cell[at] == ' ')
			return at;
	return width > 1 && cell_is_double(cell[width - 1]) ? width - 1 : width;
}

static void add_wrapped(struct layout *layout, const struct cell_row *line, bool from_right)
{
	size_t first = 0, width = layout->box.width;

	do {
		size_t left = line->length - first;
		size_t length = left > width ? break_point(line->cell + first, width) : left;

		add_row(layout, line, from_right, first, length);
		/* An indent may have filled the row. */
		if (length < left && !layout->row[layout->count - 1].length)
			drop_rows(layout, layout->count - 1, 1);
		for (first += length; first < line->length && line->cell[first] == ' '; first++)
			;
	} while (first < line->length);
}

static void add_line(struct layout *layout, const u32 *ch, size_t length)
{
	struct cell_row line;
	u32 spelt[CELL_ROW_MAX];
	bool from_right;

	length = MIN(length, CELL_ROW_MAX);
	memcpy(spelt, ch, length * sizeof(*ch));
	from_right = spell_line(spelt, &length, CELL_ROW_MAX);
	line.length = 0;
	for (size_t i = 0; i < length && cell_row_append(&line, spelt[i]); i++)
		;

	if (layout->flags & LAYOUT_WRAP)
		add_wrapped(layout, &line, from_right);
	else if (layout->flags & LAYOUT_SCROLL)
		add_row(layout, &line, from_right, 0, line.length);
	else
		add_row(layout, &line, from_right, 0, MIN(line.length, layout->box.width));
}

static bool moves_up(const struct layout *layout)
{
	return (layout->flags & (LAYOUT_WRAP | LAYOUT_SCROLL | LAYOUT_FOLLOW)) ==
	       (LAYOUT_WRAP | LAYOUT_SCROLL) && layout->count > layout->box.height;
}

/* About how many rows the text will replace. The letters in the others keep their slots. */
static unsigned int rows_replaced(const struct layout *layout, const u32 *ch, size_t length)
{
	size_t rows = 1, column = 0;

	for (size_t i = 0; i + 1 < length; i++) {
		if (ch[i] == '\n' || (layout->flags & LAYOUT_WRAP && ++column > layout->box.width)) {
			rows++;
			column = 0;
		}
	}
	return layout->box.bounded ? layout->box.height :
				     MIN(layout->box.height, MAX(layout->used, rows));
}

static void add_lines(struct layout *layout, const u32 *ch, size_t length)
{
	const struct box *box = &layout->box;
	size_t start = 0;

	spelling_begin(&(struct spelling_box){
		.display = box->display,
		.row = box->row,
		.rows = rows_replaced(layout, ch, length),
		.column = box->column,
		.width = box->width,
		.overflow = layout->flags & LAYOUT_SCROLL ? OVERFLOW_SCROLL :
			    layout->flags & LAYOUT_WRAP ? OVERFLOW_WRAP : OVERFLOW_CUT,
		.transliterate = box->transliterate,
	});
	do {
		size_t end = start;

		while (end < length && ch[end] != '\n')
			end++;
		add_line(layout, ch + start, end - start);
		start = end + 1;
	} while (start < length);

	if (!layout->count)
		add_line(layout, ch, 0);
	if (layout->count > box->height && !moves_up(layout))
		drop_rows(layout, layout->flags & LAYOUT_FOLLOW ? 0 : box->height,
			  layout->count - box->height);
}

static const u32 *skip_figures(const u32 *cell, const u32 *end)
{
	while (cell < end && (*cell == ' ' || (*cell >= '0' && *cell <= '9')))
		cell++;
	return cell;
}

/* A row with a clock or a load in it must not start again at each change, or it never ends. */
static bool is_same_row(const struct layout_row *a, const struct layout_row *b, bool exactly)
{
	const u32 *x = a->cell, *x_end = x + a->length, *y = b->cell, *y_end = y + b->length;

	for (;; x++, y++) {
		if (!exactly) {
			x = skip_figures(x, x_end);
			y = skip_figures(y, y_end);
		}
		if (x == x_end || y == y_end || *x != *y)
			return x == x_end && y == y_end;
	}
}

void layout_set(struct layout *layout, const struct line_buffer *lines, size_t length)
{
	struct layout old = *layout;

	layout->row = NULL;
	layout->count = 0;
	add_lines(layout, lines->ch, length);

	for (size_t i = 0; i < layout->count; i++) {
		if (i < old.count &&
		    is_same_row(&old.row[i], &layout->row[i], layout->flags & LAYOUT_FOLLOW))
			layout->row[i].steps = old.row[i].steps;
		else if (!i)
			layout->steps = 0;
	}
	drop_rows(&old, 0, old.count);
	free(old.row);
}

bool layout_one_row(const struct box *box, struct text_source *source, struct cell_row *row)
{
	struct layout layout = { .box = *box, .flags = LAYOUT_SCROLL };
	static struct line_buffer lines;

	line_buffer_clear(&lines);
	line_buffer_read(&lines, source, false);
	add_lines(&layout, lines.ch, lines.length);
	row->length = layout.row->length;
	memcpy(row->cell, layout.row->cell, row->length * sizeof(*row->cell));
	drop_rows(&layout, 0, 1);
	free(layout.row);
	return row->length;
}

static size_t row_pause(const struct layout *layout)
{
	return layout->flags & LAYOUT_NO_PAUSE ? 0 : ROW_PAUSE;
}

/* How far a ring of @size has turned after @steps, if it pauses at the start of each turn. */
static size_t turned(size_t steps, size_t size, size_t pause)
{
	steps %= size + pause;
	return steps > pause ? steps - pause : 0;
}

static const struct layout_row *widest(const struct layout *layout)
{
	const struct layout_row *row = layout->row;

	for (size_t i = 1; i < layout->count; i++)
		if (layout->row[i].length > row->length)
			row = &layout->row[i];
	return row;
}

bool layout_moves(const struct layout *layout)
{
	return moves_up(layout) || widest(layout)->length > layout->box.width;
}

size_t layout_round(const struct layout *layout)
{
	if (moves_up(layout))
		return layout->count + 1 + TEXT_PAUSE;
	if (layout_moves(layout))
		return widest(layout)->length + LAYOUT_GAP + row_pause(layout);
	/* Text that fits stands still, but a round of it lasts about as long. */
	return layout->flags & LAYOUT_WRAP ? layout->box.height + TEXT_PAUSE : layout->box.width;
}

size_t layout_progress(const struct layout *layout)
{
	return widest(layout)->steps % layout_round(layout);
}

void layout_step(struct layout *layout)
{
	layout->steps += moves_up(layout);
	for (size_t i = 0; i < layout->count; i++)
		layout->row[i].steps += layout->row[i].length > layout->box.width;
}

void layout_rewind(struct layout *layout)
{
	layout->steps = 0;
	for (size_t i = 0; i < layout->count; i++)
		layout->row[i].steps = 0;
}

static void take_view(const struct layout *layout, const struct layout_row *row, struct cell_row *view)
{
	size_t width = layout->box.width, count = MIN(row->length, width);
	size_t ring = row->length + LAYOUT_GAP;
	size_t first = row->length > width ? turned(row->steps, ring, row_pause(layout)) : 0;

	if (row->from_right)
		first = row->length - count + ring - first;
	if (row->from_right && layout->box.align == ALIGN_START)
		cell_row_pad(view, width - count, ' ');
	for (size_t i = 0; i < count; i++) {
		size_t at = (first + i) % ring;

		view->cell[view->length++] = at < row->length ? row->cell[at] : ' ';
	}
}

void layout_send(struct layout *layout)
{
	/* A blank row parts the end of text that moves up from its start. */
	size_t ring = layout->count + 1;
	size_t top = moves_up(layout) ? turned(layout->steps, ring, TEXT_PAUSE) : 0;
	struct cell_row views[AUXLCD_MAX_ROWS];

	layout->used = MAX(layout->used, MIN(layout->count, layout->box.height));
	for (size_t i = 0; i < layout->used; i++) {
		size_t at = top ? (top + i) % ring : i;

		views[i].length = 0;
		if (at < layout->count)
			take_view(layout, &layout->row[at], &views[i]);
	}
	escapes_send_rows(&layout->box, views, layout->used);
}
