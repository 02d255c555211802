/* SPDX-License-Identifier: GPL-2.0-only */
/* An array in a program, read as the rows of glyphs. */
#ifndef LCDCTL_ARRAY_ROWS_H
#define LCDCTL_ARRAY_ROWS_H

#include "glyph/notation.h"
#include "glyph/program.h"

/**
 * struct array_rows - the rows of one array
 * @items: how many values it has, good or bad
 * @notation: the one among them that is most like a drawing
 * @count: how many of @row are used
 * @height: how many make a frame
 * @row: the rows, with bits 5 to 7 as they were written
 */
struct array_rows {
	size_t items;
	enum notation notation;
	size_t count;
	size_t height;
	u8 row[GLYPH_FRAMES_MAX * GLYPH_ROWS];
};

/* False, with a problem in @set, if @array cannot be rows. @items and @notation are set anyway. */
bool array_rows_read(struct glyph_set *set, const struct array *array, struct array_rows *rows);

#endif
