// SPDX-License-Identifier: GPL-2.0-only
/* A run of text, measured in the display's cells. */

#include "cells.h"
#include "core/unicode.h"

bool cell_is_double(u32 ch)
{
	return auxlcd_char_cells(ch) == 2;
}

bool cells_append(struct cells *cells, u32 ch)
{
	size_t at = cells->length;

	if (!auxlcd_char_cells(ch)) {
		if (!at)
			return true;
		ch = auxlcd_compose(cells->cell[--at], ch);
		if (!ch)
			return true;
	}
	if (at + auxlcd_char_cells(ch) > CELLS_MAX)
		return false;

	cells->cell[at++] = ch;
	if (cell_is_double(ch))
		cells->cell[at++] = auxlcd_voicing_mark(ch);
	cells->length = at;
	return true;
}

void cells_pad(struct cells *cells, size_t length, u32 ch)
{
	while (cells->length < length && cells->length < CELLS_MAX)
		cells->cell[cells->length++] = ch;
}

void cells_trim(struct cells *cells)
{
	while (cells->length && cells->cell[cells->length - 1] == ' ')
		cells->length--;
}

void cells_shift(struct cells *cells, size_t count)
{
	cells->length -= count;
	memmove(cells->cell, cells->cell + count, cells->length * sizeof(*cells->cell));
}

size_t cells_encode(const u32 *cell, size_t count, char *bytes)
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
