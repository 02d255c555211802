/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows as they come in a file that has no brackets to divide it into frames. */
#ifndef LCDCTL_LOOSE_ROWS_H
#define LCDCTL_LOOSE_ROWS_H

#include "glyph/glyph-set.h"

/**
 * struct loose_rows - rows that are yet to be divided
 * @count: how many of @row are used
 * @gap: the next row comes after something that may part two frames
 * @title: what the next row is called, to the end of the line, or NULL
 * @row: the rows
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
