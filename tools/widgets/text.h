/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in a box, which scrolls if it may and does not fit. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "text/layout.h"
#include "widgets/widget.h"

/* The blank cells between the end of a moving row and its start. */
#define TEXT_GAP	4

/**
 * struct text - a text widget
 * @widget: its box
 * @flags: LAYOUT_* bits
 * @interval: nanoseconds between steps
 * @rounds: how many rounds of scrolling are left until it is done; 0 for no end
 * @ch: its lines, with newlines between them; this and the rest are private
 * @length: of @ch
 * @layout: its rows
 * @used: rows of the box that ever had text, and so are ours to blank
 * @steps: steps that wrapped text has made upwards
 * @round_steps: steps made in this round
 * @due: the time of the next step, or NEVER
 */
struct text {
	struct widget widget;
	unsigned int flags;
	u64 interval;
	long rounds;

	u32 *ch;
	size_t length;
	struct layout layout;
	unsigned int used;
	size_t steps;
	size_t round_steps;
	u64 due;
};

/* It starts empty, with the usual interval. */
void text_init(struct text *text, const struct box *box, unsigned int flags);
void text_free(struct text *text);

/* A row in which only figures change goes on scrolling from where it is. */
void text_set(struct text *text, const u32 *ch, size_t length);

/* Escapes and control characters are dropped, and blank lines are kept. */
void text_set_bytes(struct text *text, const char *bytes, size_t size);
void text_set_string(struct text *text, const char *string);

/* The rest need a layout. */
bool text_moves(const struct text *text);

/* The steps until all of it has been seen and is back at its start. */
size_t text_round(const struct text *text);

/* Be done after @rounds, of which the one that is under way is the first. */
void text_end_after(struct text *text, long rounds);

#endif
