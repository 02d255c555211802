// SPDX-License-Identifier: GPL-2.0-only
#include "geometry.h"

/* The limit that the hit,hd44780 binding puts on both widths. */
#define MAX_WIDTH	64

/* With more than two rows on a chip, each line of DDRAM holds two of them. */
static bool rows_share_lines(const struct auxlcd_geometry *geometry)
{
	return geometry->rows > 2 && geometry->chips == 1;
}

static const char *check_panel_size(const struct auxlcd_geometry *geometry)
{
	u32 columns = geometry->columns, rows = geometry->rows;

	if (rows < 1 || rows > AUXLCD_MAX_ROWS)
		return "display-height-chars must be 1 to 4";
	if (columns < 1 || columns > (rows == 1 ? MAX_WIDTH : HD44780_LINE_CELLS))
		return "display-width-chars must be 1 to 40, or to 64 on one row";
	if (geometry->chips < 1 || geometry->chips > AUXLCD_MAX_CHIPS)
		return "enable-gpios must have 1 or 2 entries";
	if (geometry->chips == 2 && rows != 4)
		return "enable-gpios has 2 entries, so display-height-chars must be 4";
	if (rows_share_lines(geometry) && 2 * columns > HD44780_LINE_CELLS)
		return "display-width-chars above 20 on 3 or 4 rows needs 2 enable-gpios";
	if (geometry->split_row && (rows != 1 || columns % 2))
		return "auxlcd,split-row needs display-height-chars of 1 and an even width";
	if (geometry->buffer_width > MAX_WIDTH)
		return "internal-buffer-width must be 1 to 64";
	if (rows_share_lines(geometry) && geometry->buffer_width + columns > HD44780_LINE_CELLS)
		return "internal-buffer-width leaves no room for rows 3 and 4";

	return NULL;
}

static u32 row_span(const struct auxlcd_geometry *geometry)
{
	u32 width = geometry->buffer_width;

	if (geometry->split_row)
		return geometry->columns;
	if (rows_share_lines(geometry) && 2 * width > HD44780_LINE_CELLS)
		return HD44780_LINE_CELLS - width;
	if (geometry->rows == 1 && width == HD44780_LINE_CELLS)
		return 2 * HD44780_LINE_CELLS;

	return width;
}

/**
 * auxlcd_geometry_complete() - check a geometry and fill in its defaults
 * @geometry: what the user described
 *
 * Return: NULL, or what is wrong, in the words of the device-tree binding.
 */
const char *auxlcd_geometry_complete(struct auxlcd_geometry *geometry)
{
	const char *problem = check_panel_size(geometry);

	if (problem)
		return problem;

	if (!geometry->buffer_width) {
		if (rows_share_lines(geometry) || geometry->columns > HD44780_LINE_CELLS)
			geometry->buffer_width = geometry->columns;
		else
			geometry->buffer_width = HD44780_LINE_CELLS;
	}
	geometry->span = row_span(geometry);

	return NULL;
}

int auxlcd_geometry_index(const struct auxlcd_geometry *geometry,
			  unsigned int row, unsigned int column)
{
	unsigned int half = geometry->columns / 2;
	int index = column;

	if (geometry->split_row && column >= half)
		return HD44780_SECOND_LINE + column - half;

	if (row % 2)
		index += HD44780_SECOND_LINE;
	if (row >= 2)
		index += rows_share_lines(geometry) ? geometry->buffer_width : HD44780_ADDRESSES;

	return index;
}
