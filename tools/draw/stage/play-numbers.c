// SPDX-License-Identifier: GPL-2.0-only
/* One meter on the display, with a label and a stream of numbers. */

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "base/base.h"
#include "base/value.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

#define ADVICE	"write numbers such as 42 or -1.5, with spaces between them"

/* A word in @unit_line may be the unit of the last number. A @doubted one has been ambiguous. */
struct meter_run {
	struct stage stage;
	struct screen screen;
	struct row row;
	struct text label;
	struct text gap;
	struct meter *meter;
	struct number_stream numbers;
	struct event input;
	unsigned long unit_line;
	bool has_reading;
	bool doubted;
};

/* @value is NAN for a reading that is missing. */
static void take_reading(struct meter_run *run, double value, const char *text)
{
	run->meter->missing = isnan(value);
	if (!run->meter->missing) {
		history_add(&run->meter->history, value);
		run->meter->percent = strchr(text, '%');
	}
	run->has_reading = true;
	screen_changed(&run->screen);
}

/* A space separates numbers here, so the unit of "21.5 °C" comes as a word of its own. */
static bool is_unit(const struct meter_run *run)
{
	char text[2 + NUMBER_MAX];

	snprintf(text, sizeof(text), "1 %s", run->numbers.word);
	return run->unit_line == run->numbers.line && value_number(text).value == 1;
}

/* Take words until one is bad or there are no more for now, and return which. */
static enum number_result take_numbers(struct meter_run *run)
{
	const char *word = run->numbers.word;

	for (;;) {
		double value = NAN;
		enum number_result result = number_stream_next(&run->numbers, &value);

		if (result == NUMBER_GOOD || (result == NUMBER_BAD && value_is_none(word)))
			take_reading(run, value, word);
		else if (result == NUMBER_BAD && is_unit(run))
			run->meter->percent = *word == '%';
		else
			return result;
		run->unit_line = result == NUMBER_GOOD || !strcmp(word, "nan") ? run->numbers.line : 0;
	}
}

static void on_input(void *context)
{
	struct meter_run *run = context;
	const struct number_stream *numbers = &run->numbers;
	enum number_result result;

	decoder_read(&run->numbers.decoder);
	/* A sensor that garbles a reading must not end its meter. */
	while ((result = take_numbers(run)) == NUMBER_BAD) {
		if (!value_number(numbers->word).ambiguous) {
			warning("standard input:%lu: bad number: '%s'; it is left out", numbers->line,
				numbers->word);
			continue;
		}
		if (!run->doubted)
			warning("standard input:%lu: '%s' " TWO_WAYS, numbers->line, numbers->word);
		run->doubted = true;
		take_reading(run, NAN, numbers->word);
	}
	if (result == NUMBER_END)
		run->input.fd = -1;
}

static void take_operands(struct meter_run *run, const char *text)
{
	const char *word = run->numbers.word;
	double whole = value_number(text).value;

	/* A bar takes one number, so its spaces can only group digits. */
	if (!run->meter->is_chart && !isnan(whole)) {
		take_reading(run, whole, text);
		return;
	}
	decoder_from_memory(&run->numbers.decoder, text, strlen(text));
	if (take_numbers(run) != NUMBER_BAD && run->has_reading)
		return;
	if (value_number(word).ambiguous)
		fail_usage("'%s' " TWO_WAYS, word);
	fail_usage("bad number: '%s'; " ADVICE, word);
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
		take_operands(&run, numbers);
	} else {
		decoder_from_fd(decoder, STDIN_FILENO, "standard input");
		decoder->polled = true;
		loop_add(&run.stage.loop, &run.input, on_input, &run);
		run.input.fd = STDIN_FILENO;
	}
	stage_run(&run.stage);
	if (!run.has_reading)
		fail("standard input has no number; " ADVICE);
	text_free(&run.label);
	text_free(&run.gap);
}
