// SPDX-License-Identifier: GPL-2.0-only
/* A text laid out in an area. */

#include <unistd.h>

#include "page.h"

void text_from_args(struct text *text, const struct args *args)
{
	const char *joined = join_operands(args);

	if (args->count)
		text_from_memory(text, joined, strlen(joined));
	else
		text_from_fd(text, STDIN_FILENO, "standard input");
}

void page_init(struct page *page, const struct area *area, bool wrap)
{
	page->area = area;
	page->wrap = wrap;
	page->filled = 0;
	page->used = 1;
}

static bool next_row(const struct page *page, struct text *text, struct cells *row)
{
	return text_next_row(text, page->wrap ? page->area->width : 0, row);
}

void page_fill(struct page *page, struct text *text)
{
	page->filled = 0;
	while (page->filled < page->area->rows && next_row(page, text, &page->row[page->filled]))
		page->filled++;
}

static void copy_visible(struct cells *to, const struct cells *from)
{
	to->length = from->length < COLUMNS_MAX ? from->length : COLUMNS_MAX;
	memcpy(to->cell, from->cell, to->length * sizeof(*to->cell));
}

bool page_scroll(struct page *page, struct text *text)
{
	struct cells row;

	if (!next_row(page, text, &row))
		return false;
	if (page->filled == page->area->rows) {
		page->filled--;
		for (unsigned int i = 0; i < page->filled; i++)
			copy_visible(&page->row[i], &page->row[i + 1]);
	}
	copy_visible(&page->row[page->filled++], &row);
	return true;
}

void page_send(struct page *page)
{
	struct update update;

	if (page->used < page->filled)
		page->used = page->filled;
	update_begin(&update, page->area);
	for (unsigned int i = 0; i < page->used; i++)
		update_row(&update, i, page->row[i].cell,
			   i < page->filled ? page->row[i].length : 0);
	update_send(&update);
}
