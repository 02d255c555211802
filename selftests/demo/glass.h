/* SPDX-License-Identifier: GPL-2.0-only */
/* What a virtual panel looks like, dot by dot, and ways to draw that. */
#ifndef DEMO_GLASS_H
#define DEMO_GLASS_H

#include <stdbool.h>
#include <stdio.h>

/* A cell is 5x8 dots, with a dot's gap on every side. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9
#define GLASS_WIDTH	(64 * CELL_WIDTH + 1)
#define GLASS_HEIGHT	(4 * CELL_HEIGHT + 1)

enum shade { GAP, DOT_OFF, DOT_ON, SHADES };

struct glass {
	int width, height;
	/* Three spare rows and a column let a drawing take dots in blocks. */
	unsigned char dot[GLASS_HEIGHT + 3][GLASS_WIDTH + 1];
	unsigned char rgb[SHADES][3];
};

/* Read the panel whose debugfs directory is @panel, or exit with a message. */
void glass_read(struct glass *glass, const char *panel, bool blink_phase);

/* Return the number of lines drawn. */
int draw_text(const struct glass *glass, FILE *out, int columns, bool color);
void draw_svg(const struct glass *glass, FILE *out);

#endif
