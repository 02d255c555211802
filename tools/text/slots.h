/* SPDX-License-Identifier: GPL-2.0-only */
/* The display's glyph slots, shared out among all that a screen shows. */
#ifndef LCDCTL_SLOTS_H
#define LCDCTL_SLOTS_H

#include "core/hd44780.h"
#include "text/box.h"

/* A set of glyphs, which stops growing once it is too large for any display. */
struct glyph_needs {
	unsigned int count;
	u32 glyph[HD44780_SLOTS + 1];
};

/**
 * struct slots - the budget of one layout; it asks the display only once a letter needs it to
 * @display: whose slots they are
 * @rom: its ROM, or NULL until it has been asked
 * @count: how many slots the user has left free
 * @before: what it shows now
 * @replaced: for each row, the columns that the screen will draw over
 * @claimed: what the screen's widgets need so far
 */
struct slots {
	struct display *display;
	const struct auxlcd_rom_table *rom;
	unsigned int count;
	struct display_cells before;
	u64 replaced[AUXLCD_MAX_ROWS];
	struct glyph_needs claimed;
};

void glyph_needs_add(struct glyph_needs *needs, u32 glyph);

/* For a screen in @box. */
void slots_init(struct slots *slots, const struct box *box);

/* The text that is now in the top @rows of @box will go, and needs no slots. */
void slots_replace(struct slots *slots, const struct box *box, unsigned int rows);

const struct auxlcd_rom_table *slots_rom(struct slots *slots);

/* Whether there is room for @needs, beside the text that stays and what has been claimed. */
bool slots_suffice(struct slots *slots, const struct glyph_needs *needs);
void slots_claim(struct slots *slots, const struct glyph_needs *needs);

#endif
