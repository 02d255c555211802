/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether there are slots enough for a word, beside all of its text that can be in view with it. */
#ifndef LCDCTL_SLOT_PLAN_H
#define LCDCTL_SLOT_PLAN_H

#include "text/slots.h"

/* What becomes of a line that is wider than its box. */
enum overflow { OVERFLOW_CUT, OVERFLOW_WRAP, OVERFLOW_SCROLL };

/* A letter that needs @glyph, at a cell of the text and in one of its lines. */
struct slot_use {
	u32 glyph;
	size_t cell;
	size_t line;
};

/**
 * struct slot_plan - a text so far; all but the first three start as zero
 * @slots: the budget
 * @box: where the text goes
 * @overflow: decides which words can be in view together
 * @all: every glyph that it needs
 * @uses: where, in order, for those that can still come into view
 * @count: how many those are
 * @cell: the cells so far
 * @line: the lines so far
 * @line_start: the first cell of this line
 */
struct slot_plan {
	struct slots *slots;
	struct box box;
	enum overflow overflow;
	struct glyph_needs all;
	struct slot_use *uses;
	size_t count;
	size_t cell;
	size_t line;
	size_t line_start;
};

/*
 * Add the next @length characters of a line, which has @after more, unless one of them
 * would be unreadable or would make another so.
 */
bool plan_admit(struct slot_plan *plan, const u32 *text, size_t length, size_t after);

/* Add characters that take no slot, or that go without. */
void plan_skip(struct slot_plan *plan, const u32 *text, size_t length);
void plan_end_line(struct slot_plan *plan);

/* Claim the slots, and free the plan. */
void plan_finish(struct slot_plan *plan);

#endif
