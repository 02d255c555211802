/* SPDX-License-Identifier: GPL-2.0-only */
/* A frame: the display's cells, and which of them are ours. */
#ifndef LCDCTL_CANVAS_H
#define LCDCTL_CANVAS_H

#include "text/box.h"

/* A cell that is left to other programs. */
#define CANVAS_UNUSED	UINT32_MAX

/* The cells are as in struct cell_row. */
struct canvas {
	u32 cell[AUXLCD_MAX_ROWS][COLUMNS_MAX];
};

/* Start with no cells, or with those of @box, blank, if it is bounded. */
void canvas_init(struct canvas *canvas, const struct box *box);

/* Fill a row of @box with @count cells, aligned, and cut or padded to its width. */
void canvas_put(struct canvas *canvas, const struct box *box, unsigned int row, const u32 *cell,
		size_t count);

#endif
