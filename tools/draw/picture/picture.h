/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as one would see it, drawn in a terminal or as SVG. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include <stdio.h>

#include "core/text/text.h"
#include "uapi/auxlcd.h"

/* dots.c: from codes to dots, and from the light and the contrast to colours. */

#define CELL_DOTS_ACROSS	5
/* The driver's default, at which a well adjusted panel looks its best. */
#define USUAL_CONTRAST		215

enum shade { SHADE_GAP, SHADE_CLEAR_DOT, SHADE_DARK_DOT, SHADES };

/**
 * struct picture - one look at a panel; equal looks are equal byte for byte
 * @columns: cells in a row
 * @rows: rows
 * @dots: each cell's rows of dots, with bit 4 on the left
 * @rgb: the colour of each shade
 * @text: the rows as they read, with a circled digit for each of the user's glyphs
 */
struct picture {
	u8 columns;
	u8 rows;
	u8 dots[AUXLCD_MAX_VISIBLE][AUXLCD_GLYPH_ROWS];
	u8 rgb[SHADES][AUXLCD_COLORS];
	char text[AUXLCD_TEXT_MAX + 1];
};

/* Start a picture with the size and the light of @status. */
void picture_init(struct picture *picture, const struct auxlcd_status *status, u8 contrast);
void picture_set_cells(struct picture *picture, const struct auxlcd_picture *cells,
		       const struct auxlcd_rom_table *rom);

/* @text is what reading the device gives. */
void picture_set_text(struct picture *picture, const char *text, size_t length);

/* art.c: in a terminal. */

/*
 * Draw it as large as fits in @columns and @lines, each line ended by @line_end, and return the
 * number of lines. Without @color it has a frame in place of its light.
 */
int picture_draw(const struct picture *picture, FILE *out, int columns, int lines, bool color,
		 const char *line_end);

/* Print what reading a display of that size has given, in a frame. */
void picture_print_text(FILE *out, const struct auxlcd_geometry *size, const char *text, size_t length);

/* svg.c: as a file. */

/* A picture in an animation, from @ms after its start. */
struct frame {
	struct picture picture;
	unsigned int ms;
};

/* Several frames play in a loop of @loop_ms. A viewer that cannot play them shows the last. */
void picture_write_svg(FILE *out, const struct frame *frames, size_t count, unsigned int loop_ms);

#endif
