/* SPDX-License-Identifier: GPL-2.0-only */
/* From cells to ROM codes, glyphs in CGRAM and stand-ins. */
#ifndef AUXLCD_CORE_CHARSET_H
#define AUXLCD_CORE_CHARSET_H

#include "screen.h"

/**
 * struct auxlcd_charset - how the CGRAM slots are shared out; all zero at first
 * @shapes: the character drawn in each slot, or 0 for the user's glyph
 * @shown: slots that the last screen used
 * @reassigned: slots that the last screen gave to another character
 * @displaced: a glyph that lost its slot to one of higher rank, and is still in view; or 0
 */
struct auxlcd_charset {
	u32 shapes[HD44780_SLOTS];
	u16 displaced;
	u8 shown;
	u8 reassigned;
};

/* The contents of the controllers' memories. All chips hold the same glyphs. */
struct auxlcd_image {
	u8 codes[AUXLCD_PLACES];
	u8 glyphs[HD44780_CGRAM_SIZE];
};

/* Work out the memories that show @screen. Start afresh when its font changes. */
void auxlcd_charset_map(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			struct auxlcd_image *image);

/* The best code for @cell that does not use CGRAM. */
u8 auxlcd_charset_fallback(const struct auxlcd_screen *screen, u32 cell);

/* How many glyphs of the font @screen has room for, beside the user's. */
unsigned int auxlcd_charset_free_slots(const struct auxlcd_screen *screen);

/* Whether @ch can be shown as it is, or but for an accent, if a slot is free. */
bool auxlcd_charset_can_draw(const struct auxlcd_rom_table *rom, u32 ch);

#define AUXLCD_UNREADABLE	0xffff

/*
 * The glyph that makes @ch readable, 0 if it needs none, or AUXLCD_UNREADABLE. A screen is
 * readable when its characters need no more different glyphs than there are free slots.
 */
u32 auxlcd_charset_need(const struct auxlcd_rom_table *rom, u32 ch);

#endif
