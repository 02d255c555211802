// SPDX-License-Identifier: GPL-2.0-only
/* A row of text, measured in the display's cells; it may be wider than the display. */

#include "core/charset/charset.h"
#include "draw/text/text.h"

bool cell_is_double(u32 ch)
{
	return auxlcd_char_cells(ch) == 2;
}

bool cell_row_append(struct cell_row *row, u32 ch)
{
	size_t at = row->length;

	if (!auxlcd_char_cells(ch)) {
		if (!at)
			return true;
		ch = auxlcd_compose(row->cell[--at], ch);
		if (!ch)
			return true;
	}
	if (at + auxlcd_char_cells(ch) > CELL_ROW_MAX)
		return false;

	row->cell[at++] = ch;
	if (cell_is_double(ch))
		row->cell[at++] = auxlcd_voicing_mark(ch);
	row->length = at;
	return true;
}

void cell_row_pad(struct cell_row *row, size_t length, u32 ch)
{
	while (row->length < length && row->length < CELL_ROW_MAX)
		row->cell[row->length++] = ch;
}

size_t cell_row_encode(const u32 *cell, size_t count, char *bytes)
{
	size_t length = 0;

	for (size_t i = 0; i < count; i++) {
		u32 ch = cell[i];

		/* The driver adds the mark itself, so a kana at the edge goes without. */
		if (cell_is_double(ch) && ++i == count)
			ch = auxlcd_same_shape(ch);
		length += auxlcd_utf8_encode(ch, bytes + length);
	}
	return length;
}
