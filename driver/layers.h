/* SPDX-License-Identifier: GPL-2.0-only */
/* What is shown: the shared screen, or the first of the covers that are queued over it. */
#ifndef AUXLCD_LAYERS_H
#define AUXLCD_LAYERS_H

#include <linux/list.h>

#include "core/text/text.h"

struct auxlcd;
struct pid;

/* What to do if there is a cover already. */
enum auxlcd_cover_mode {
	AUXLCD_COVER_WAIT,
	AUXLCD_COVER_TRY,
	AUXLCD_COVER_REPLACE,
};

enum auxlcd_cover_state {
	AUXLCD_COVER_WAITING,
	AUXLCD_COVER_SHOWN,
	AUXLCD_COVER_REPLACED,
};

/**
 * struct auxlcd_cover - one file's own screen; the display's lock protects it
 * @node: in the display's covers, until it is replaced
 * @state: only ever moves on, and may be read without the lock
 * @pid: the process that asked for it
 * @term: its screen
 */
struct auxlcd_cover {
	struct list_head node;
	enum auxlcd_cover_state state;
	struct pid *pid;
	struct auxlcd_term term;
};

/* These need the display's lock. */
struct auxlcd_cover *auxlcd_shown_cover(struct auxlcd *lcd);
const struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd);
void auxlcd_edited(struct auxlcd *lcd);
void auxlcd_written(struct auxlcd *lcd, const struct auxlcd_term *term);

/* These take it. */
struct auxlcd_cover *auxlcd_cover(struct auxlcd *lcd, enum auxlcd_cover_mode mode);
void auxlcd_uncover(struct auxlcd *lcd, struct auxlcd_cover *cover);
void auxlcd_mark_gone(struct auxlcd *lcd);

#endif
