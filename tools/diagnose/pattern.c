// SPDX-License-Identifier: GPL-2.0-only
/* A test pattern, in which a missing row or a wrong width stands out. */

#include "core/screen.h"
#include "diagnose/pattern.h"
#include "diagnose/report.h"
#include "text/escapes.h"

/* Each row is its number, letters, and a solid block in the last column. */
void show_pattern(struct display *display, FILE *out)
{
	struct box box = box_whole(display);
	struct escapes escapes = { .box = &box };
	char text[AUXLCD_TEXT_MAX];
	size_t length = 0;

	/* An earlier program may have switched the display off, or shifted it. */
	escapes_printf(&escapes, "%s", USE_UTF8 "\033c");
	for (unsigned int row = 0; row < box.height; row++) {
		char first_letter = row % 2 ? 'a' : 'A';
		u32 cell[COLUMNS_MAX];

		cell[0] = '1' + row;
		for (unsigned int i = 1; i < box.width; i++)
			cell[i] = first_letter + (i - 1) % 26;
		cell[box.width - 1] = FULL_BLOCK;
		escapes_row(&escapes, row, cell, box.width);
		length += cell_row_encode(cell, box.width, text + length);
		text[length++] = '\n';
	}
	display_write(display, escapes.bytes, escapes.length);

	fputs("\nThe panel should now show:\n", out);
	draw_screen(out, text, length, box.width);
}
