/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen that any number of byte streams write to. */
#ifndef AUXLCD_CORE_TERM_H
#define AUXLCD_CORE_TERM_H

#include "parser.h"
#include "screen.h"

enum auxlcd_light_request {
	AUXLCD_LIGHT_KEEP,
	AUXLCD_LIGHT_ON,
	AUXLCD_LIGHT_OFF,
};

/**
 * struct auxlcd_term - the state that all writers share
 * @screen: what should be seen now
 * @undo: @screen before the last write's unfinished text was shown
 * @writes: counts writes, so that a writer can tell if another came between
 * @light: what the last write asked of the backlight
 * @flash: the last write asked for a flash of it
 * @wake: the last write asked to restart its idle time
 * @quiet: the last write asked not to restart that by changing the text
 * @resync: the last write asked to initialise the controller
 */
struct auxlcd_term {
	struct auxlcd_screen screen;
	struct auxlcd_screen undo;
	u64 writes;
	enum auxlcd_light_request light;
	bool flash;
	bool wake;
	bool quiet;
	bool resync;
};

void auxlcd_term_init(struct auxlcd_term *term, const struct auxlcd_geometry *geometry);
void auxlcd_term_write(struct auxlcd_term *term, struct auxlcd_parser *parser,
		       const void *bytes, size_t length);

#endif
