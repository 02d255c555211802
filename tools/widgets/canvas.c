// SPDX-License-Identifier: GPL-2.0-only
/* A frame: the display's cells, and which of them are ours. */

#include <sys/param.h>

#include "widgets/canvas.h"

void canvas_init(struct canvas *canvas, const struct box *box)
{
	for (unsigned int row = 0; row < AUXLCD_MAX_ROWS; row++) {
		for (unsigned int column = 0; column < COLUMNS_MAX; column++)
			canvas->cell[row][column] = CANVAS_UNUSED;
	}
	for (unsigned int row = 0; box->bounded && row < box->height; row++)
		canvas_put(canvas, box, row, NULL, 0);
}

void canvas_put(struct canvas *canvas, const struct box *box, unsigned int row, const u32 *cell,
		size_t count)
{
	u32 *to = &canvas->cell[box->row + row][box->column];
	size_t indent = box_indent(box, count);

	for (size_t i = 0; i < box->width; i++)
		to[i] = ' ';
	for (size_t i = 0; i < MIN(count, box->width); i++)
		to[indent + i] = cell[i];
}
