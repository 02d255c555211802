// SPDX-License-Identifier: GPL-2.0-only
/* A change to part of the screen, sent in one write(). */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

#include "update.h"

/* Between these two, the cursor and entry modes of other writers are put aside. */
#define BORROW		"\033[?4400h"
#define GIVE_BACK	"\033[?4400l"

struct area area_whole(struct display *display)
{
	return (struct area){
		.display = display,
		.rows = display->geometry.rows,
		.width = display->geometry.columns,
	};
}

struct area area_open(const struct args *args)
{
	static const char *const aligns[] = { "left", "center", "right" };
	const char *align = args->value[OPT_ALIGN] ?: "left";
	struct area area = area_whole(display_open(args));

	area.align = parse_choice("--align", strcmp(align, "centre") ? align : "center", aligns,
				  ARRAY_SIZE(aligns));
	area.row = option_integer(args, OPT_ROW, 1, area.rows, 1) - 1;
	area.rows -= area.row;
	area.column = option_integer(args, OPT_COLUMN, 1, area.width, 1) - 1;
	area.width -= area.column;
	area.width = option_integer(args, OPT_WIDTH, 1, area.width, area.width);
	return area;
}

void update_printf(struct update *update, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	update->length += vsnprintf(update->bytes + update->length, UPDATE_MAX - update->length,
				    format, args);
	va_end(args);
	assert(update->length < UPDATE_MAX);
}

void update_begin(struct update *update, const struct area *area)
{
	update->area = area;
	update->length = 0;
	update_printf(update, "%s", USE_UTF8 BORROW);
}

/* After the ANSI form, the driver might take glyph 0 for a terminal's padding. */
void update_move(struct update *update, unsigned int row)
{
	update_printf(update, "\033[Lx%uy%u;", update->area->column, update->area->row + row);
}

void update_row(struct update *update, unsigned int row, const u32 *cell, size_t count)
{
	const struct area *area = update->area;
	int spare, before;

	if (count > area->width)
		count = area->width;
	spare = area->width - count;
	before = area->align == ALIGN_LEFT ? 0 : area->align == ALIGN_RIGHT ? spare : spare / 2;

	update_move(update, row);
	update_printf(update, "%*s", before, "");
	assert(update->length + count * AUXLCD_UTF8_MAX < UPDATE_MAX);
	update->length += cells_encode(cell, count, update->bytes + update->length);
	update_printf(update, "%*s", spare - before, "");
}

void update_glyph(struct update *update, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS])
{
	update_printf(update, "\033[LG%u", slot);
	for (int row = 0; row < AUXLCD_GLYPH_ROWS; row++)
		update_printf(update, "%02x", rows[row]);
	update_printf(update, ";");
}

void update_send(struct update *update)
{
	update_printf(update, GIVE_BACK);
	display_write(update->area->display, update->bytes, update->length);
}

void update_one_row(const struct area *area, const u32 *cell, size_t count)
{
	struct update update;

	update_begin(&update, area);
	update_row(&update, 0, cell, count);
	update_send(&update);
}
