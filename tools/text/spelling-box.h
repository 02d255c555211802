/* SPDX-License-Identifier: GPL-2.0-only */
/* What the spelling of a text has to know of the place where it will be shown. */
#ifndef LCDCTL_SPELLING_BOX_H
#define LCDCTL_SPELLING_BOX_H

#include "display/display.h"

/* What becomes of a line that is wider than its box. */
enum overflow { OVERFLOW_CUT, OVERFLOW_WRAP, OVERFLOW_SCROLL };

/**
 * struct spelling_box - where a text will be shown, counted from 0
 * @display: the display, whose text outside the box stays and keeps its slots
 * @row: the top row
 * @rows: the height
 * @column: the left edge
 * @width: the width
 * @overflow: decides which words can be in view together
 * @transliterate: a word that could not be read may be put in Latin letters
 */
struct spelling_box {
	const struct display *display;
	unsigned int row;
	unsigned int rows;
	unsigned int column;
	unsigned int width;
	enum overflow overflow;
	bool transliterate;
};

#endif
