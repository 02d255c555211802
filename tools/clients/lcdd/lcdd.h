/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A driver for LCDproc's server. LCDd looks its functions up by name, and passes each
 * a structure whose layout differs between releases, so none of them looks inside.
 */
#ifndef AUXLCD_LCDD_H
#define AUXLCD_LCDD_H

#include <stdbool.h>
#include <stdio.h>

#define EXPORT	__attribute__((visibility("default")))

/* The first parameter of each function. */
#define DRIVER	__attribute__((unused)) void *driver

/**
 * struct frame - the screen that LCDd is drawing
 * @columns: its width
 * @rows: its height
 * @always_utf8: no client sends Latin-1
 * @escapes: collects what draws it; the display does the clipping and the overlaps
 */
struct frame {
	int columns;
	int rows;
	bool always_utf8;
	FILE *escapes;
};

extern struct frame frame;

#endif
