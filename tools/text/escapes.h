/* SPDX-License-Identifier: GPL-2.0-only */
/* A change to part of the screen, sent in one write(). */
#ifndef LCDCTL_ESCAPES_H
#define LCDCTL_ESCAPES_H

#include "base/fail.h"
#include "core/font.h"
#include "text/box.h"
#include "text/cell-row.h"

#define USE_UTF8	"\033%G"
#define USE_ROM_CODES	"\033%@"

/* The driver applies this much whole, and the fullest screen takes a quarter of it. */
#define ESCAPES_MAX	4096

struct escapes {
	const struct box *box;
	size_t length;
	char bytes[ESCAPES_MAX];
};

void escapes_begin(struct escapes *escapes, const struct box *box);
PRINTF_LIKE(2, 3) void escapes_printf(struct escapes *escapes, const char *format, ...);

/* Go to the start of a row of the box. */
void escapes_move(struct escapes *escapes, unsigned int row);

/* Fill a row of the box with @count cells, cut or padded to its width. */
void escapes_row(struct escapes *escapes, unsigned int row, const u32 *cell, size_t count);
void escapes_glyph(struct escapes *escapes, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS]);
void escapes_send(struct escapes *escapes);

/* All of that for the top @count rows. The rest of a bounded box is blanked. */
void escapes_send_rows(const struct box *box, const struct cell_row *rows, unsigned int count);

#endif
