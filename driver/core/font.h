/* SPDX-License-Identifier: GPL-2.0-only */
/* The built-in 5x8 font, for characters that the ROM lacks. */
#ifndef AUXLCD_CORE_FONT_H
#define AUXLCD_CORE_FONT_H

#include "types.h"

#define AUXLCD_GLYPH_ROWS	8

bool auxlcd_font_has(u32 ch);

/* Draw @ch, top row first and bit 4 leftmost. False if the font lacks it. */
bool auxlcd_font_glyph(u32 ch, u8 rows[AUXLCD_GLYPH_ROWS]);

#endif
