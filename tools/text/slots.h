/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the display has slots enough for a word, beside all that can be in view with it. */
#ifndef LCDCTL_SLOTS_H
#define LCDCTL_SLOTS_H

#include "text/spelling-box.h"

/* @box must last until the next call. */
void slots_begin(const struct spelling_box *box);

/* Whether the ROM or the font has @ch itself. */
bool slots_can_draw(u32 ch);

/*
 * Add the next @length characters of a line, which has @after more, unless one of them
 * would be unreadable or would make another so.
 */
bool slots_admit(const u32 *text, size_t length, size_t after);

/* Add characters that take no slot, or that go without. */
void slots_skip(const u32 *text, size_t length);
void slots_end_line(void);

#endif
