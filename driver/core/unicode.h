/* SPDX-License-Identifier: GPL-2.0-only */
/* The few Unicode properties that a character display needs. */
#ifndef AUXLCD_CORE_UNICODE_H
#define AUXLCD_CORE_UNICODE_H

#include "types.h"

/* Cells that @ch takes: 0 (marks, format characters), 2 (voiced kana) or 1. */
unsigned int auxlcd_char_cells(u32 ch);

/* Two emoji with this between them are one picture, and take the first one's cell. */
#define AUXLCD_JOINER	0x200d

bool auxlcd_is_emoji(u32 ch);

/* What fills the second cell of a voiced kana (U+FF9E or U+FF9F), else 0. */
u32 auxlcd_voicing_mark(u32 ch);

/* The one character that equals @base followed by @mark, or 0. */
u32 auxlcd_compose(u32 base, u32 mark);

/*
 * The character whose shape @ch borrows, or @ch: half-width katakana without
 * its voicing mark for any kana, ASCII for a full-width form, and so on.
 */
u32 auxlcd_same_shape(u32 ch);

/* What a reader loses by a stand-in, least first. data/stand-ins.txt has examples. */
enum auxlcd_loss {
	AUXLCD_LOSS_NONE,
	AUXLCD_LOSS_SLIGHT,
	AUXLCD_LOSS_ACCENT,
	AUXLCD_LOSS_CUSTOMARY,
	AUXLCD_LOSS_SYMBOL,
	AUXLCD_LOSS_NO_SYMBOL,
	/* From here on a letter cannot be read. */
	AUXLCD_LOSS_ROUGH,
	AUXLCD_LOSS_LETTER,
	AUXLCD_LOSS_NO_LETTER,
};

struct auxlcd_stand_in {
	u32 ch;
	enum auxlcd_loss loss;
};

#define AUXLCD_STAND_INS	10

/* List @ch and then all that can stand in for it, best first. Return how many that is. */
unsigned int auxlcd_stand_ins(u32 ch, struct auxlcd_stand_in list[AUXLCD_STAND_INS]);

#endif
