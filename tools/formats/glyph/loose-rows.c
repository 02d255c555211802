// SPDX-License-Identifier: GPL-2.0-only
/* Rows as they come in a file that has no brackets to divide it into frames. */

#include "formats/glyph/formats.h"

bool loose_rows_add(struct glyph_set *set, struct loose_rows *rows, unsigned int line, u8 dots)
{
	if (!glyph_check_length(set, line, rows->count / GLYPH_ROWS + 1))
		return false;
	rows->row[rows->count++] = (struct loose_row){ dots, rows->gap, line, rows->title };
	rows->gap = false;
	rows->title = NULL;
	return true;
}

static bool divides_at(const struct loose_rows *rows, size_t height)
{
	for (size_t i = height; i < rows->count; i += height)
		if (!rows->row[i].after_gap)
			return false;
	return rows->count % height == 0;
}

static bool refuse_division(struct glyph_set *set, const struct loose_rows *rows)
{
	size_t start = 0;

	for (size_t i = 1; i <= rows->count; i++) {
		if (i < rows->count && !rows->row[i].after_gap)
			continue;
		if (i - start > GLYPH_ROWS)
			return glyph_check_size(set, rows->row[start + GLYPH_ROWS].line,
						GLYPH_COLUMNS, i - start);
		start = i;
	}
	return glyph_refuse(set, rows->row[GLYPH_ROWS].line,
			    "too tall: %zu rows; give the glyph, or each of its frames, %d",
			    rows->count, GLYPH_ROWS);
}

/*
 * A blank line may separate two frames or be a stray, so it counts only where a
 * whole frame ends. Frames of seven rows leave out the cursor's row.
 */
enum glyph_match loose_rows_finish(struct glyph_set *set, const struct loose_rows *rows)
{
	size_t height = rows->count;
	char name[GLYPH_NAME_MAX] = "";

	if (height > GLYPH_ROWS) {
		height = divides_at(rows, GLYPH_ROWS) ? GLYPH_ROWS : GLYPH_ROWS - 1;
		if (!divides_at(rows, height)) {
			refuse_division(set, rows);
			return GLYPH_BAD;
		}
	}
	for (size_t first = 0; first < rows->count; first += height) {
		const struct loose_row *row = &rows->row[first];
		u8 frame[GLYPH_ROWS] = { 0 };

		/* A title holds until the next, so that an animation needs only one. */
		if (row->title)
			glyph_copy_title(name, row->title);
		for (size_t i = 0; i < height; i++)
			frame[i] = row[i].dots;
		if (!glyph_add_frame(set, row->line, name, frame))
			return GLYPH_BAD;
	}
	return GLYPH_GOOD;
}
