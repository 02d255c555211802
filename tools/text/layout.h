/* SPDX-License-Identifier: GPL-2.0-only */
/* A text laid out in an area. */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "text.h"
#include "update.h"

/**
 * struct page - the rows of an area
 * @area: where they go
 * @wrap: a long line goes on in the next row
 * @filled: rows that have text
 * @used: rows that ever had, and so are ours to blank; at least the first
 * @row: the cells
 */
struct page {
	const struct area *area;
	bool wrap;
	unsigned int filled;
	unsigned int used;
	struct cells row[AUXLCD_MAX_ROWS];
};

/* The text of a command: its operands, or else standard input. */
void text_from_args(struct text *text, const struct args *args);

void page_init(struct page *page, const struct area *area, bool wrap);

/* Start again at the top, and read until the area is full or the text ends. */
void page_fill(struct page *page, struct text *text);

/* Read one more row, pushing out the top one if need be. False at the end. */
bool page_scroll(struct page *page, struct text *text);

void page_send(struct page *page);

#endif
