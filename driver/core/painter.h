/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes the glass match a screen. */
#ifndef AUXLCD_CORE_PAINTER_H
#define AUXLCD_CORE_PAINTER_H

#include "charset.h"
#include "shadow.h"

/**
 * struct auxlcd_painter - what is kept from one frame to the next
 * @shadow: what the panel holds
 * @charset: the use of the CGRAM slots
 * @wanted: the memories of the last screen
 */
struct auxlcd_painter {
	struct auxlcd_shadow shadow;
	struct auxlcd_charset charset;
	struct auxlcd_image wanted;
};

void auxlcd_painter_init(struct auxlcd_painter *painter, struct auxlcd_bus *bus,
			 const struct auxlcd_geometry *geometry);

/* After an error the next call starts the panel afresh. */
int auxlcd_paint(struct auxlcd_painter *painter, const struct auxlcd_screen *screen);

#endif
