/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of a display that a command may change. */
#ifndef LCDCTL_BOX_H
#define LCDCTL_BOX_H

#include "display/display.h"

/* The start is the side that a line is read from. */
enum align { ALIGN_START, ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/*
 * A rectangle of cells, counted from 0. If it is @bounded, its height was given, so rows that
 * have no text are blanked too. With @transliterate, an unreadable word may go in Latin letters.
 */
struct box {
	struct display *display;
	unsigned int row;
	unsigned int column;
	unsigned int width;
	unsigned int height;
	bool bounded;
	bool transliterate;
	enum align align;
};

struct box box_whole(struct display *display);

/* How far from the left edge @count cells start. */
unsigned int box_indent(const struct box *box, size_t count);

/* False if @name is not one of ALIGN_NAMES. */
#define ALIGN_NAMES	"left, center or right"
bool align_from_name(const char *name, enum align *align);

#endif
