/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows as they come in a file that has no brackets to divide it into frames. */
#ifndef LCDCTL_LOOSE_ROWS_H
#define LCDCTL_LOOSE_ROWS_H

#include "glyph/glyph-set.h"

/*
 * Rows that are yet to be divided. The next one comes after a @gap, which may part two frames,
 * and is called @title, up to the end of that line, unless that is NULL.
 */
struct loose_rows {
	size_t count;
	bool gap;
	const char *title;
	struct loose_row {
		u8 dots;
		bool after_gap;
		unsigned int line;
		const char *title;
	} row[GLYPH_FRAMES_MAX * GLYPH_ROWS];
};

/* These return false once they have recorded a problem in @set. */
bool loose_rows_add(struct glyph_set *set, struct loose_rows *rows, unsigned int line, u8 dots);
bool loose_rows_divide(struct glyph_set *set, const struct loose_rows *rows);

#endif
