// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any bytes give rows that take the cells we counted, and do nothing else, when
 * the driver's terminal gets them. The same bytes are then read as numbers.
 */

#include <assert.h>
#include <math.h>

#include "text/layout.h"
#include "text/number-stream.h"

#define COLUMNS	20

static void check_row(const struct layout_row *row, size_t width)
{
	struct auxlcd_geometry geometry = { .columns = 2 * COLUMNS, .rows = 2, .chips = 1 };
	size_t count = row->length < width ? row->length : width;
	char bytes[COLUMNS * AUXLCD_UTF8_MAX];
	size_t length = cell_row_encode(row->cell, count, bytes);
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
	static struct display display = { .kind = DISPLAY_STREAM,
					  .geometry = { .columns = COLUMNS, .rows = 4 } };
	static struct text_source source;
	static struct line_buffer lines;
	static struct layout layout;

	layout.box = (struct box){ .display = &display, .width = width, .height = 4 };
	layout.flags = LAYOUT_SCROLL | (wrap ? LAYOUT_WRAP : 0);
	source_from_memory(&source, bytes, size);
	line_buffer_clear(&lines);
	while (line_buffer_read(&lines, &source, wrap))
		assert(lines.count <= size);
	layout_set(&layout, &lines, lines.length);

	assert(layout.count && (wrap || layout.count <= 4));
	for (size_t i = 0; i < layout.count; i++) {
		assert(layout.row[i].length <= (wrap ? width : CELL_ROW_MAX));
		check_row(&layout.row[i], width);
	}
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	static struct number_stream numbers;
	enum number_result result;
	double value;

	check_text(bytes, size, 1 + size % COLUMNS, false);
	check_text(bytes, size, 1 + size % COLUMNS, true);

	decoder_from_memory(&numbers.decoder, bytes, size);
	number_stream_start(&numbers);
	while ((result = number_stream_next(&numbers, &value)) != NUMBER_END)
		assert(result == NUMBER_BAD || isfinite(value));
	return 0;
}
