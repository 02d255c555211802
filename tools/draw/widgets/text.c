// SPDX-License-Identifier: GPL-2.0-only
/* Text in a box, which scrolls if it may and does not fit. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

/* The liquid crystal is slow: text that moves faster is a blur. */
#define NS_A_CELL	(NS_PER_SECOND * 35 / 100)
#define NS_A_ROW	(NS_PER_SECOND * 3 / 2)

/* The extra steps for which a row, or wrapped text, stays at its start. */
#define ROW_PAUSE	4
#define TEXT_PAUSE	1

static bool moves_up(const struct text *text)
{
	return text->layout.count > text->widget.box.height;
}

static bool moves_along(const struct text *text, const struct layout_row *row)
{
	return row->length > text->widget.box.width;
}

static size_t row_pause(const struct text *text)
{
	return text->flags & LAYOUT_NO_PAUSE ? 0 : ROW_PAUSE;
}

static const struct layout_row *widest(const struct layout *layout)
{
	const struct layout_row *row = layout->row;

	for (size_t i = 1; i < layout->count; i++) {
		if (layout->row[i].length > row->length)
			row = &layout->row[i];
	}
	return row;
}

bool text_moves(const struct text *text)
{
	return moves_up(text) || moves_along(text, widest(&text->layout));
}

size_t text_round(const struct text *text)
{
	if (moves_up(text))
		return text->layout.count + 1 + TEXT_PAUSE;
	if (text_moves(text))
		return widest(&text->layout)->length + TEXT_GAP + row_pause(text);
	/* Text that fits stands still, but a round of it lasts about as long. */
	if (text->flags & LAYOUT_WRAP)
		return text->widget.box.height + TEXT_PAUSE;
	return text->widget.box.width;
}

void text_end_after(struct text *text, long rounds)
{
	text->rounds = rounds;
	text->round_steps = widest(&text->layout)->steps % text_round(text);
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
	const u32 *x = a->cell, *x_end = x + a->length;
	const u32 *y = b->cell, *y_end = y + b->length;

	for (;; x++, y++) {
		if (!exactly) {
			x = skip_figures(x, x_end);
			y = skip_figures(y, y_end);
		}
		if (x == x_end || y == y_end || *x != *y)
			return x == x_end && y == y_end;
	}
}

static unsigned int text_layout(struct widget *widget, struct slots *slots)
{
	struct text *text = (struct text *)widget;
	struct layout *layout = &text->layout;
	struct layout old = *layout;

	slots_replace(slots, &widget->box, text->used);
	layout_make(layout, &widget->box, text->flags, slots, text->ch, text->length);
	text->used = MAX(text->used, layout->count);
	text->used = MIN(text->used, widget->box.height);

	for (size_t i = 0; i < layout->count; i++) {
		bool exactly = text->flags & LAYOUT_FOLLOW;

		if (i < old.count && is_same_row(&old.row[i], &layout->row[i], exactly))
			layout->row[i].steps = old.row[i].steps;
		else if (!i)
			text->steps = 0;
	}
	layout_free(&old);
	return layout->width;
}

static void text_rewind(struct widget *widget)
{
	struct text *text = (struct text *)widget;

	text->due = NEVER;
	text->steps = 0;
	for (size_t i = 0; i < text->layout.count; i++)
		text->layout.row[i].steps = 0;
}

static void step(struct text *text, u64 now)
{
	struct layout *layout = &text->layout;

	text->due = next_beat(text->due, text->interval, now);
	if (moves_up(text))
		text->steps++;
	for (size_t i = 0; i < layout->count; i++) {
		if (moves_along(text, &layout->row[i]))
			layout->row[i].steps++;
	}

	if (++text->round_steps < text_round(text))
		return;
	text->round_steps = 0;
	if (text->rounds && !--text->rounds) {
		text->widget.done = true;
		text_rewind(&text->widget);
	}
}

/* How far a ring of @size has turned after @steps, if it pauses at the start of each turn. */
static size_t turned(size_t steps, size_t size, size_t pause)
{
	steps %= size + pause;
	return steps > pause ? steps - pause : 0;
}

/* Copy the part of @row that is in view, and return its length. */
static size_t take_view(const struct text *text, const struct layout_row *row, u32 *view)
{
	const struct box *box = &text->widget.box;
	size_t count = MIN(row->length, box->width);
	size_t ring = row->length + TEXT_GAP;
	size_t first = 0, length = 0;

	if (moves_along(text, row))
		first = turned(row->steps, ring, row_pause(text));
	if (row->from_right)
		first = row->length - count + ring - first;
	if (row->from_right && box->align == ALIGN_START) {
		while (length < box->width - count)
			view[length++] = ' ';
	}
	for (size_t i = 0; i < count; i++) {
		size_t at = (first + i) % ring;

		view[length++] = at < row->length ? row->cell[at] : ' ';
	}
	return length;
}

static u64 text_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	struct text *text = (struct text *)widget;
	/* A blank row separates the end of text that moves up from its start. */
	size_t ring = text->layout.count + 1;
	size_t top = 0;

	/* Text that stands still needs the clock only to count its rounds. */
	if (!text->rounds && !text_moves(text))
		text->due = NEVER;
	else if (text->due == NEVER)
		text->due = now + text->interval;
	else if (now >= text->due)
		step(text, now);

	if (moves_up(text))
		top = turned(text->steps, ring, TEXT_PAUSE);
	for (unsigned int i = 0; i < text->used; i++) {
		size_t at = top ? (top + i) % ring : i;
		u32 view[COLUMNS_MAX];
		size_t length = 0;

		if (at < text->layout.count)
			length = take_view(text, &text->layout.row[at], view);
		canvas_put(canvas, &widget->box, i, view, length);
	}
	return text->due;
}

void text_init(struct text *text, const struct box *box, unsigned int flags)
{
	static const struct widget_ops ops = {
		.layout = text_layout,
		.draw = text_draw,
		.rewind = text_rewind,
	};

	*text = (struct text){
		.widget = { .ops = &ops, .box = *box },
		.flags = flags,
		.interval = flags & LAYOUT_WRAP ? NS_A_ROW : NS_A_CELL,
		.due = NEVER,
	};
}

void text_free(struct text *text)
{
	layout_free(&text->layout);
	free(text->ch);
	text->ch = NULL;
	text->length = 0;
}

void text_set(struct text *text, const u32 *ch, size_t length)
{
	text->ch = allocated(reallocarray(text->ch, length + 1, sizeof(*text->ch)));
	memcpy(text->ch, ch, length * sizeof(*ch));
	text->length = length;
}

void text_set_bytes(struct text *text, const char *bytes, size_t size)
{
	struct text_source source;
	int ch;

	text->ch = allocated(reallocarray(text->ch, size + 1, sizeof(*text->ch)));
	text->length = 0;
	source_from_memory(&source, bytes, size);
	source.display = text->widget.box.display;
	while ((ch = source_next(&source)) != DECODER_END) {
		if (ch != '\r' && ch != SOURCE_ERASE)
			text->ch[text->length++] = ch;
	}
}

void text_set_string(struct text *text, const char *string)
{
	text_set_bytes(text, string, strlen(string));
}
