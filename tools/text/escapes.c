// SPDX-License-Identifier: GPL-2.0-only
/* A change to part of the screen, sent in one write(). */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#include "text/escapes.h"

/* Between these two, the cursor and entry modes of other writers are put aside. */
#define BORROW		"\033[?4400h"
#define GIVE_BACK	"\033[?4400l"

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
void escapes_move(struct escapes *escapes, unsigned int row)
{
	escapes_printf(escapes, "\033[Lx%uy%u;", escapes->box->column, escapes->box->row + row);
}

void escapes_row(struct escapes *escapes, unsigned int row, const u32 *cell, size_t count)
{
	const struct box *box = escapes->box;
	int spare, before;

	if (count > box->width)
		count = box->width;
	spare = box->width - count;
	before = box->align == ALIGN_RIGHT ? spare : box->align == ALIGN_CENTER ? spare / 2 : 0;

	escapes_move(escapes, row);
	escapes_printf(escapes, "%*s", before, "");
	assert(escapes->length + count * AUXLCD_UTF8_MAX < ESCAPES_MAX);
	escapes->length += cell_row_encode(cell, count, escapes->bytes + escapes->length);
	escapes_printf(escapes, "%*s", spare - before, "");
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

void escapes_send_rows(const struct box *box, const struct cell_row *rows, unsigned int count)
{
	struct escapes escapes;

	escapes_begin(&escapes, box);
	for (unsigned int i = 0; i < count; i++)
		escapes_row(&escapes, i, rows[i].cell, rows[i].length);
	while (box->bounded && count < box->height)
		escapes_row(&escapes, count++, NULL, 0);
	escapes_send(&escapes);
}
