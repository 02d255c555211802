// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any bytes give rows that take the cells we counted, and do nothing else, when
 * the driver's terminal gets them. The same bytes are then read as numbers.
 */

#include <assert.h>
#include <math.h>

#include "numbers.h"
#include "text.h"

#define COLUMNS	20

static void check_row(const struct cells *row, size_t width)
{
	struct auxlcd_geometry geometry = { .columns = 2 * COLUMNS, .rows = 2, .chips = 1 };
	size_t count = row->length < width ? row->length : width;
	char bytes[COLUMNS * AUXLCD_UTF8_MAX];
	size_t length = cells_encode(row->cell, count, bytes);
	static struct auxlcd_term term;
	struct auxlcd_parser parser;

	assert(!memchr(bytes, 0x1b, length));
	auxlcd_geometry_complete(&geometry);
	auxlcd_term_init(&term, &geometry);
	auxlcd_parser_init(&parser, true);
	auxlcd_term_write(&term, &parser, bytes, length);
	assert(parser.state == AUXLCD_IN_TEXT);
	assert(term.screen.cursor.x == (int)count && !term.screen.cursor.y);
}

static void check_text(const u8 *bytes, size_t size, size_t width, bool wrap)
{
	static struct text text;
	static struct cells row;
	size_t rows = 0;

	text_from_memory(&text, bytes, size);
	while (text_next_row(&text, wrap ? width : 0, &row)) {
		rows++;
		assert(rows <= size + 1);
		assert(row.length <= (wrap ? width : CELLS_MAX));
		assert(!row.length || row.cell[row.length - 1] != ' ');
		check_row(&row, width);
	}
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	static struct numbers numbers;
	double value;

	check_text(bytes, size, 1 + size % COLUMNS, false);
	check_text(bytes, size, 1 + size % COLUMNS, true);

	reader_from_memory(&numbers.reader, bytes, size);
	numbers_start(&numbers);
	while (numbers_next(&numbers, &value) == NUMBER_GOOD)
		assert(isfinite(value));
	return 0;
}
