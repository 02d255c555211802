// SPDX-License-Identifier: GPL-2.0-only
/* A test pattern, in which a missing row or a wrong width stands out. */

#include "core/screen.h"
#include "pattern.h"
#include "show.h"
#include "update.h"

/* Each row is its number, letters, and a solid block in the last column. */
void show_pattern(struct display *display, FILE *out)
{
	struct area area = area_whole(display);
	struct update update = { .area = &area };
	char text[AUXLCD_TEXT_MAX];
	size_t length = 0;

	/* An earlier program may have switched the display off, or shifted it. */
	update_printf(&update, "%s", USE_UTF8 "\033c");
	for (unsigned int row = 0; row < area.rows; row++) {
		u32 cell[COLUMNS_MAX];

		for (unsigned int i = 0; i < area.width; i++)
			cell[i] = !i ? '1' + row : (row % 2 ? 'a' : 'A') + (i - 1) % 26;
		cell[area.width - 1] = FULL_BLOCK;
		update_row(&update, row, cell, area.width);
		length += cells_encode(cell, area.width, text + length);
		text[length++] = '\n';
	}
	display_write(display, update.bytes, update.length);

	fputs("\nThe panel should now show:\n", out);
	draw_screen(out, text, length, area.width);
}
