// SPDX-License-Identifier: GPL-2.0-only
/* Lines laid out as the rows of a box. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "draw/text/text.h"

#define ELLIPSIS	0x2026

static void add_row(struct layout *layout, const struct cell_row *line, bool from_right,
		    size_t first, size_t length)
{
	u32 *cell = allocated(calloc(length + 1, sizeof(*cell)));

	layout->width = MAX(layout->width, length);
	while (length && line->cell[first + length - 1] == ' ')
		length--;
	visual_order(line->cell, line->length, from_right, first, length, cell);
	layout->row = grow(layout->row, layout->count, sizeof(*layout->row));
	layout->row[layout->count++] = (struct layout_row){ cell, length, from_right, 0 };
}

/* What follows this row is lost. The start of a number would be read as another, so mark it. */
static void add_last_row(struct layout *layout, struct cell_row *line, bool from_right,
			 size_t first, size_t length)
{
	if (cuts_number(line, first + length))
		line->cell[first + length - 1] = ELLIPSIS;
	add_row(layout, line, from_right, first, length);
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

/* The layout keeps no more than @most_rows. */
static void add_wrapped(struct layout *layout, struct cell_row *line, bool from_right,
			size_t width, size_t most_rows)
{
	size_t first = 0;

	do {
		size_t left = line->length - first;
		size_t length = left > width ? break_point(line->cell + first, width) : left;

		if (layout->count + 1 == most_rows)
			add_last_row(layout, line, from_right, first, length);
		else
			add_row(layout, line, from_right, first, length);
		/* An indent may have filled the row. */
		if (length < left && !layout->row[layout->count - 1].length)
			drop_rows(layout, layout->count - 1, 1);
		for (first += length; first < line->length && line->cell[first] == ' '; first++)
			;
	} while (first < line->length);
}

/* Copy a line. Emoji with a joiner between them are one picture, for which the first stands. */
static size_t join_emoji(const u32 *ch, size_t length, u32 *out)
{
	bool after_emoji = false;
	size_t count = 0;

	for (size_t i = 0; i < length; i++) {
		if (after_emoji && ch[i] == AUXLCD_JOINER && i + 1 < length &&
		    auxlcd_is_emoji(ch[i + 1])) {
			i++;
			continue;
		}
		if (auxlcd_char_cells(ch[i]))
			after_emoji = auxlcd_is_emoji(ch[i]);
		out[count++] = ch[i];
	}
	return count;
}

static void add_line(struct layout *layout, struct slot_plan *plan, const struct box *box,
		     unsigned int flags, const u32 *ch, size_t length)
{
	size_t most_rows = flags & (LAYOUT_SCROLL | LAYOUT_FOLLOW) ? SIZE_MAX : box->height;
	struct cell_row line;
	u32 spelt[CELL_ROW_MAX];
	bool from_right;

	length = join_emoji(ch, MIN(length, CELL_ROW_MAX), spelt);
	from_right = spell_line(plan, spelt, &length, CELL_ROW_MAX);
	line.length = 0;
	for (size_t i = 0; i < length && cell_row_append(&line, spelt[i]); i++)
		;

	if (flags & LAYOUT_WRAP)
		add_wrapped(layout, &line, from_right, box->width, most_rows);
	else if (flags & LAYOUT_SCROLL)
		add_row(layout, &line, from_right, 0, line.length);
	else
		add_last_row(layout, &line, from_right, 0, MIN(line.length, box->width));
}

/* About how many rows the text will fill. The letters in the others keep their slots. */
static unsigned int estimate_rows(const struct box *box, bool wrap, const u32 *ch, size_t length)
{
	size_t rows = 1, column = 0;

	if (box->bounded)
		return box->height;
	for (size_t i = 0; i + 1 < length; i++) {
		column++;
		if (ch[i] == '\n' || (wrap && column > box->width)) {
			rows++;
			column = 0;
		}
	}
	return MIN(box->height, rows);
}

static void fit_height(struct layout *layout, unsigned int flags, size_t height)
{
	bool moves_up = flags & LAYOUT_WRAP && flags & LAYOUT_SCROLL;

	if (layout->count <= height)
		return;
	if (flags & LAYOUT_FOLLOW)
		drop_rows(layout, 0, layout->count - height);
	else if (!moves_up)
		drop_rows(layout, height, layout->count - height);
}

void layout_make(struct layout *layout, const struct box *box, unsigned int flags,
		 struct slots *slots, const u32 *ch, size_t length)
{
	static const u32 nothing[1];
	struct slot_plan plan = { .slots = slots, .box = *box, .overflow = OVERFLOW_CUT };

	if (flags & LAYOUT_SCROLL)
		plan.overflow = OVERFLOW_SCROLL;
	else if (flags & LAYOUT_WRAP)
		plan.overflow = OVERFLOW_WRAP;
	plan.box.height = estimate_rows(box, flags & LAYOUT_WRAP, ch, length);
	slots_replace(slots, box, plan.box.height);

	*layout = (struct layout){ 0 };
	for (size_t start = 0, end; start < length; start = end + 1) {
		for (end = start; end < length && ch[end] != '\n'; end++)
			;
		add_line(layout, &plan, box, flags, ch + start, end - start);
	}
	if (!layout->count)
		add_line(layout, &plan, box, flags, nothing, 0);
	plan_finish(&plan);
	fit_height(layout, flags, box->height);
}

void layout_free(struct layout *layout)
{
	drop_rows(layout, 0, layout->count);
	free(layout->row);
	layout->row = NULL;
}
