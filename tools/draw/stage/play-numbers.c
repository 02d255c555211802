// SPDX-License-Identifier: GPL-2.0-only
/* One meter on the display, with a label and a stream of numbers. */

#include <unistd.h>

#include "base/base.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

#define ADVICE	"write numbers such as 42 or -1.5, with spaces between them"

struct meter_run {
	struct stage stage;
	struct screen screen;
	struct row row;
	struct text label;
	struct text gap;
	struct meter *meter;
	struct number_stream numbers;
	struct event input;
};

/* Take numbers until one is bad or there are no more for now, and return which. */
static enum number_result take_numbers(struct meter_run *run)
{
	enum number_result result;
	double value;

	while ((result = number_stream_next(&run->numbers, &value)) == NUMBER_GOOD) {
		history_add(&run->meter->history, value);
		run->meter->percent = strchr(run->numbers.word, '%');
		screen_changed(&run->screen);
	}
	return result;
}

static void on_input(void *context)
{
	struct meter_run *run = context;
	enum number_result result;

	decoder_read(&run->numbers.decoder);
	/* A sensor that misses a reading must not end its meter. */
	while ((result = take_numbers(run)) == NUMBER_BAD)
		warning("standard input:%lu: bad number: '%s'; it is left out", run->numbers.line,
			run->numbers.word);
	if (result == NUMBER_END)
		run->input.fd = -1;
}

static void build_row(struct meter_run *run, const char *label)
{
	struct box box = run->stage.box;
	struct text_source source;

	box.height = 1;
	row_init(&run->row, &box);
	text_init(&run->label, &box, 0);
	text_init(&run->gap, &box, 0);
	if (label && *label) {
		source_from_memory(&source, label, strlen(label));
		text_read(&run->label, &source);
		row_add(&run->row, &run->label.widget, 0);
		row_add(&run->row, &run->gap.widget, 1);
	}
	row_add(&run->row, &run->meter->widget, 0);

	run->screen.widget = &run->row.widget;
	screen_layout(&run->screen);
	if (!run->meter->widget.box.width)
		fail_usage("the label leaves no room in %u columns; shorten it", box.width);
}

void play_numbers(struct meter *meter, const char *label, const char *numbers)
{
	struct meter_run run = { .meter = meter, .screen.pending = true };
	struct decoder *decoder = &run.numbers.decoder;

	stage_init(&run.stage, &meter->widget.box);
	stage_add(&run.stage, &run.screen);
	build_row(&run, label);

	number_stream_start(&run.numbers);
	if (numbers) {
		decoder_from_memory(decoder, numbers, strlen(numbers));
		if (take_numbers(&run) == NUMBER_BAD || !meter->history.count)
			fail_usage("bad number: '%s'; " ADVICE, run.numbers.word);
	} else {
		decoder_from_fd(decoder, STDIN_FILENO, "standard input");
		decoder->polled = true;
		loop_add(&run.stage.loop, &run.input, on_input, &run);
		run.input.fd = STDIN_FILENO;
	}
	stage_run(&run.stage);
	if (!meter->history.count)
		fail("standard input has no number; " ADVICE);
	text_free(&run.label);
	text_free(&run.gap);
}
