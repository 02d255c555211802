/* SPDX-License-Identifier: GPL-2.0-only */
/* A change to part of the screen, sent in one write(). */
#ifndef LCDCTL_UPDATE_H
#define LCDCTL_UPDATE_H

#include "cells.h"
#include "core/font.h"
#include "display.h"
#include "fail.h"

#define USE_UTF8	"\033%G"
#define USE_ROM_CODES	"\033%@"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct area - the part of a display that a command may change, counted from 0
 * @display: the display
 * @row: its top row
 * @rows: rows from there to the bottom of the display
 * @column: its left edge
 * @width: its width
 * @align: where a shorter text goes
 */
struct area {
	struct display *display;
	unsigned int row;
	unsigned int rows;
	unsigned int column;
	unsigned int width;
	enum align align;
};

/* The driver applies this much whole, and the fullest screen takes a quarter of it. */
#define UPDATE_MAX	4096

struct update {
	const struct area *area;
	size_t length;
	char bytes[UPDATE_MAX];
};

/* Open the display, and take --row, --column, --width and --align. */
struct area area_open(const struct args *args);
struct area area_whole(struct display *display);

void update_begin(struct update *update, const struct area *area);
PRINTF_LIKE(2, 3) void update_printf(struct update *update, const char *format, ...);

/* Go to the start of a row of the area. */
void update_move(struct update *update, unsigned int row);

/* Fill a row of the area with @count cells, cut or padded to its width. */
void update_row(struct update *update, unsigned int row, const u32 *cell, size_t count);
void update_glyph(struct update *update, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS]);
void update_send(struct update *update);

/* All of that for the area's top row alone. */
void update_one_row(const struct area *area, const u32 *cell, size_t count);

#endif
