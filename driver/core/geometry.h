/* SPDX-License-Identifier: GPL-2.0-only */
/* From rows and columns to controllers and DDRAM addresses. */
#ifndef AUXLCD_CORE_GEOMETRY_H
#define AUXLCD_CORE_GEOMETRY_H

#include "family.h"
#include "hd44780.h"

#define AUXLCD_MAX_CHIPS	2
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_VISIBLE	(AUXLCD_MAX_ROWS * HD44780_LINE_CELLS)

/* A cell's index names one byte of DDRAM: chip * HD44780_ADDRESSES + address. */
#define AUXLCD_CELLS		(AUXLCD_MAX_CHIPS * HD44780_ADDRESSES)
#define AUXLCD_NOWHERE		(-1)

/**
 * struct auxlcd_geometry - the shape of a panel
 * @columns: visible cells in a row
 * @rows: visible rows
 * @chips: controllers, each with an E line of its own
 * @split_row: the one row is wired as two lines of half the width
 * @buffer_width: addresses set aside for a row, or 0 for the usual number
 * @family: its controller, if that is known; otherwise NULL, and the timing names it
 * @span: cells in a row, hidden ones included; derived from the rest
 */
struct auxlcd_geometry {
	u32 columns;
	u32 rows;
	u32 chips;
	bool split_row;
	u32 buffer_width;
	const struct auxlcd_family *family;
	u32 span;
};

const char *auxlcd_geometry_complete(struct auxlcd_geometry *geometry);
int auxlcd_geometry_index(const struct auxlcd_geometry *geometry,
			  unsigned int row, unsigned int column);

static inline const struct auxlcd_family *
auxlcd_geometry_family(const struct auxlcd_geometry *geometry, enum auxlcd_timing timing)
{
	return geometry->family ?: &auxlcd_families[timing];
}

static inline bool auxlcd_geometry_two_lines(const struct auxlcd_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split_row;
}

static inline int auxlcd_geometry_cells(const struct auxlcd_geometry *geometry)
{
	return geometry->chips * HD44780_ADDRESSES;
}

#endif
