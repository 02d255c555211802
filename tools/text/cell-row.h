/* SPDX-License-Identifier: GPL-2.0-only */
/* A row of text, measured in the display's cells; it may be wider than the display. */
#ifndef LCDCTL_CELL_ROW_H
#define LCDCTL_CELL_ROW_H

#include "core/charset/charset.h"

#define CELL_ROW_MAX	4096
#define GLYPH_SLOTS	8
#define FULL_BLOCK	0x2588

/*
 * Each cell holds a character, or a glyph slot's number. A voiced kana is
 * followed by a cell with its voicing mark.
 */
struct cell_row {
	size_t length;
	u32 cell[CELL_ROW_MAX];
};

/* Whether @ch is a voiced kana, and so fills the next cell too. */
bool cell_is_double(u32 ch);

/* Add @ch as the driver would place it. False if there is no room. */
bool cell_row_append(struct cell_row *row, u32 ch);

/* Append @ch until there are @length cells. */
void cell_row_pad(struct cell_row *row, size_t length, u32 ch);

/* Write UTF-8 that fills exactly @count cells; at most AUXLCD_UTF8_MAX bytes each. */
size_t cell_row_encode(const u32 *cell, size_t count, char *bytes);

#endif
