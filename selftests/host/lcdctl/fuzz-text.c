// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any bytes give rows that take the cells we counted, and do nothing else, when the driver's
 * terminal gets them. They give the same lines, and the same numbers, in whatever parts a pipe
 * brings them.
 */

#include <assert.h>
#include <math.h>
#include <sys/param.h>
#include <unistd.h>

#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

#define COLUMNS	20
#define ROWS	4

static void check_row(const u32 *cell, size_t count)
{
	struct auxlcd_geometry geometry = { .columns = 2 * COLUMNS, .rows = 2, .chips = 1 };
	char bytes[COLUMNS * AUXLCD_UTF8_MAX];
	size_t length = cell_row_encode(cell, count, bytes);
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

/* Some steps of its scrolling fill the box, and nothing beside it. */
static void check_widget(struct widget *widget)
{
	struct canvas canvas;
	struct slots slots;
	u64 now = 0;

	slots_init(&slots, &widget->box);
	widgets_layout(widget, &slots);
	for (int step = 0; step < 12 && now != NEVER; step++) {
		canvas_init(&canvas, &widget->box);
		now = widgets_draw(widget, &canvas, now);
		for (int row = 0; row < ROWS; row++) {
			check_row(canvas.cell[row], widget->box.width);
			assert(canvas.cell[row][widget->box.width] == CANVAS_UNUSED);
		}
	}
}

static void check_lines(const struct line_buffer *lines, unsigned int width, unsigned int flags)
{
	static struct display display = {
		.kind = DISPLAY_STREAM,
		.geometry = { .columns = COLUMNS, .rows = ROWS },
	};
	struct box box = { .display = &display, .width = width, .height = ROWS, .bounded = true };
	struct text text;
	struct big big;

	text_init(&text, &box, flags);
	text_set(&text, lines->ch, lines->length);
	check_widget(&text.widget);
	text_free(&text);

	big_init(&big, &box);
	text_set(&big.line, lines->ch, lines->length);
	check_widget(&big.widget);
	text_free(&big.line);
}

/* A pipe that hands the input to a polled decoder a few bytes at a time. */
struct trickle {
	const u8 *next;
	size_t left;
	int ends[2];
};

static struct trickle trickle_start(const u8 *bytes, size_t size)
{
	struct trickle trickle = { .next = bytes, .left = size };

	assert(!pipe(trickle.ends));
	return trickle;
}

static void trickle_feed(struct trickle *trickle, struct decoder *decoder)
{
	size_t part = MIN(trickle->left, 1 + trickle->left % 37);

	decoder->polled = true;
	if (part)
		assert(write(trickle->ends[1], trickle->next, part) == (ssize_t)part);
	else
		close(trickle->ends[1]);
	trickle->next += part;
	trickle->left -= part;
	decoder_read(decoder);
}

static void check_text(const u8 *bytes, size_t size, bool wrap)
{
	struct trickle trickle = trickle_start(bytes, size);
	static struct text_source whole, source;
	static struct line_buffer lines, again;

	source_from_memory(&whole, bytes, size);
	decoder_use_encoding(&whole.decoder);
	line_buffer_clear(&lines);
	while (line_buffer_read(&lines, &whole, wrap))
		assert(lines.count <= size);
	check_lines(&lines, 1 + size % COLUMNS, LAYOUT_SCROLL | (wrap ? LAYOUT_WRAP : 0));

	source_from_fd(&source, trickle.ends[0], "pipe");
	source.keep_blank_lines = true;
	line_buffer_clear(&again);
	do {
		trickle_feed(&trickle, &source.decoder);
		while (line_buffer_read(&again, &source, wrap))
			;
	} while (source.decoder.starved);
	close(trickle.ends[0]);
	assert(again.length == lines.length);
	assert(!memcmp(again.ch, lines.ch, lines.length * sizeof(*lines.ch)));
}

/* Add up the numbers that are at hand, and return why there are no more. */
static enum number_result add_up(struct number_stream *numbers, double *sum)
{
	enum number_result result;
	double value;

	do {
		result = number_stream_next(numbers, &value);
		if (result == NUMBER_GOOD) {
			assert(isfinite(value));
			*sum += value;
		}
	} while (result == NUMBER_GOOD || result == NUMBER_BAD);
	return result;
}

static void check_numbers(const u8 *bytes, size_t size)
{
	struct trickle trickle = trickle_start(bytes, size);
	static struct number_stream whole, numbers;
	double sum = 0, again = 0;

	decoder_from_memory(&whole.decoder, bytes, size);
	decoder_use_encoding(&whole.decoder);
	number_stream_start(&whole);
	add_up(&whole, &sum);

	decoder_from_fd(&numbers.decoder, trickle.ends[0], "pipe");
	number_stream_start(&numbers);
	do
		trickle_feed(&trickle, &numbers.decoder);
	while (add_up(&numbers, &again) == NUMBER_AGAIN);
	close(trickle.ends[0]);
	assert(again == sum && numbers.line == whole.line);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	/* One with pairs of units, one with states, and one that holds letters back. */
	static const char *const encodings[] = { NULL, NULL, "utf-16", "iso-2022-jp", "cp1255" };

	input_encoding = encodings[size % ARRAY_SIZE(encodings)];
	check_text(bytes, size, false);
	check_text(bytes, size, true);
	check_numbers(bytes, size);
	return 0;
}
