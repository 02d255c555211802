/* SPDX-License-Identifier: GPL-2.0-only */
/* A change to part of the screen, sent in one write(). */
#ifndef LCDCTL_ESCAPES_H
#define LCDCTL_ESCAPES_H

#include "base/fail.h"
#include "core/charset/charset.h"
#include "text/box.h"
#include "text/cell-row.h"

#define USE_UTF8	"\033%G"
#define USE_ROM_CODES	"\033%@"

/* Between these two, the cursor and entry modes of other writers are put aside. */
#define BORROW		"\033[?4400h"
#define GIVE_BACK	"\033[?4400l"

/* The driver applies this much whole, and the fullest screen takes a quarter of it. */
#define ESCAPES_MAX	4096

struct escapes {
	const struct box *box;
	size_t length;
	char bytes[ESCAPES_MAX];
};

void escapes_begin(struct escapes *escapes, const struct box *box);
PRINTF_LIKE(2, 3) void escapes_printf(struct escapes *escapes, const char *format, ...);

/* Go to a cell of the display, or to the start of a row of the box. */
void escapes_move_to(struct escapes *escapes, unsigned int row, unsigned int column);
void escapes_move(struct escapes *escapes, unsigned int row);

void escapes_cells(struct escapes *escapes, const u32 *cell, size_t count);

/* Fill a row of the box with @count cells, cut or padded to its width. */
void escapes_row(struct escapes *escapes, unsigned int row, const u32 *cell, size_t count);
void escapes_glyph(struct escapes *escapes, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS]);
void escapes_send(struct escapes *escapes);

#endif
