/* SPDX-License-Identifier: GPL-2.0-only */
/* A run of text, measured in the display's cells. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "core/utf8.h"

#define CELLS_MAX	4096
#define GLYPH_SLOTS	8
#define FULL_BLOCK	0x2588

/*
 * Each cell holds a character, or a glyph slot's number. A voiced kana is
 * followed by a cell with its voicing mark.
 */
struct cells {
	size_t length;
	u32 cell[CELLS_MAX];
};

/* Whether @ch is a voiced kana, and so fills the next cell too. */
bool cell_is_double(u32 ch);

/* Add @ch as the driver would place it. False if there is no room. */
bool cells_append(struct cells *cells, u32 ch);

/* Append @ch until there are @length cells. */
void cells_pad(struct cells *cells, size_t length, u32 ch);

/* Drop the spaces at the end. */
void cells_trim(struct cells *cells);

/* Drop the first @count cells. */
void cells_shift(struct cells *cells, size_t count);

/* Write UTF-8 that fills exactly @count cells; at most AUXLCD_UTF8_MAX bytes each. */
size_t cells_encode(const u32 *cell, size_t count, char *bytes);

#endif
