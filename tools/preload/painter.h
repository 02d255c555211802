/* SPDX-License-Identifier: GPL-2.0-only */
/* What has changed in a backpack, as bytes for /dev/lcd. */
#ifndef PRELOAD_PAINTER_H
#define PRELOAD_PAINTER_H

#include "preload/backpack.h"

/* As much as the driver applies whole, and twice what a 40x4 can need. */
#define UPDATE_MAX	4096

struct update {
	size_t length;
	char bytes[UPDATE_MAX];
};

/**
 * struct painter - a display
 * @columns: its width
 * @rows: its height
 * @split_row: its one row has the right half on the controller's second line
 * @light: the escape that last set its backlight
 * @control: those that last switched it on or off, and set its cursor
 */
struct painter {
	unsigned int columns;
	unsigned int rows;
	bool split_row;
	char light[8];
	char control[48];
};

/* Fill @update, which may come out empty, and mark @backpack clean. */
void paint(struct painter *painter, struct backpack *backpack, struct update *update);

/* Have the next update draw everything, as a new display needs. */
void paint_all_next(struct painter *painter, struct backpack *backpack);

#endif
