/* SPDX-License-Identifier: GPL-2.0-only */
/* What a line needs before the driver can show it: joining, Latin letters, visual order. */
#ifndef LCDCTL_SPELLING_H
#define LCDCTL_SPELLING_H

#include "text/slot-plan.h"

/*
 * Respell the text's next line in place, before it is measured or wrapped. @line has
 * *@length characters, with their marks, and room for @size. Returns whether it reads
 * from the right.
 */
bool spell_line(struct slot_plan *plan, u32 *line, size_t *length, size_t size);

/*
 * Copy @count cells of @line, from @first on, to @row in the order that they have on the
 * glass. @line is the whole of a respelt line, as the order depends on what is around them.
 */
void visual_order(const u32 *line, size_t length, bool from_right, size_t first, size_t count,
		  u32 *row);

#endif
