// SPDX-License-Identifier: GPL-2.0-only
/* A change to part of the screen, sent in one write(). */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#include "draw/text/text.h"

void escapes_printf(struct escapes *escapes, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	escapes->length += vsnprintf(escapes->bytes + escapes->length, ESCAPES_MAX - escapes->length,
				    format, args);
	va_end(args);
	assert(escapes->length < ESCAPES_MAX);
}

void escapes_begin(struct escapes *escapes, const struct box *box)
{
	escapes->box = box;
	escapes->length = 0;
	escapes_printf(escapes, "%s", USE_UTF8 BORROW);
}

/* After the ANSI form, the driver might take glyph 0 for a terminal's padding. */
void escapes_move_to(struct escapes *escapes, unsigned int row, unsigned int column)
{
	escapes_printf(escapes, "\033[Lx%uy%u;", column, row);
}

void escapes_move(struct escapes *escapes, unsigned int row)
{
	escapes_move_to(escapes, escapes->box->row + row, escapes->box->column);
}

void escapes_cells(struct escapes *escapes, const u32 *cell, size_t count)
{
	assert(escapes->length + count * AUXLCD_UTF8_MAX < ESCAPES_MAX);
	escapes->length += cell_row_encode(cell, count, escapes->bytes + escapes->length);
}

void escapes_row(struct escapes *escapes, unsigned int row, const u32 *cell, size_t count)
{
	const struct box *box = escapes->box;
	int indent = box_indent(box, count);

	if (count > box->width)
		count = box->width;
	escapes_move(escapes, row);
	escapes_printf(escapes, "%*s", indent, "");
	escapes_cells(escapes, cell, count);
	escapes_printf(escapes, "%*s", (int)(box->width - indent - count), "");
}

void escapes_glyph(struct escapes *escapes, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS])
{
	escapes_printf(escapes, "\033[LG%u", slot);
	for (int row = 0; row < AUXLCD_GLYPH_ROWS; row++)
		escapes_printf(escapes, "%02x", rows[row]);
	escapes_printf(escapes, ";");
}

void escapes_send(struct escapes *escapes)
{
	escapes_printf(escapes, GIVE_BACK);
	display_write(escapes->box->display, escapes->bytes, escapes->length);
}
