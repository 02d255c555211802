// SPDX-License-Identifier: GPL-2.0-only
/* A row that shows numbers, in block characters for which the driver finds glyph slots. */

#include <stdlib.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/frame-clock.h"
#include "text/escapes.h"
#include "text/layout.h"
#include "text/meter.h"
#include "text/number-stream.h"

const struct option_spec opt_label = { 'l', "--label", "TEXT", "put TEXT before the meter" };
const struct option_spec opt_min = { 0, "--min", "X", "the value of an empty meter" };
const struct option_spec opt_max = { 0, "--max", "X", "the value of a full meter" };

unsigned int meter_scale(const struct meter *meter, double value, unsigned int steps)
{
	if (value <= meter->min)
		return 0;
	if (value >= meter->max)
		return steps;
	return (value - meter->min) * steps / (meter->max - meter->min) + 0.5;
}

static void show(struct meter *meter)
{
	if (!meter->unsent)
		return;
	meter->unsent = false;
	meter->row.length = meter->box.width - meter->cells;
	meter->draw(meter);
	escapes_send_rows(&meter->box, &meter->row, 1);
}

/* Numbers that came in together are shown together. */
static bool before_read(void *meter, int fd)
{
	(void)fd;
	show(meter);
	return true;
}

static void add(struct meter *meter, double value)
{
	if (meter->count == meter->cells)
		memmove(meter->values, meter->values + 1, --meter->count * sizeof(value));
	meter->values[meter->count++] = value;
	meter->unsent = true;
}

static void set_up(struct meter *meter, const struct args *args)
{
	const char *label = option(args, &opt_label) ?: "";
	struct text_source source;

	meter->min = option_real(args, &opt_min, 0);
	meter->max = option_real(args, &opt_max, 100);
	if (!meter->fit_min && !meter->fit_max && meter->min >= meter->max)
		fail_usage("--min (%g) must be below --max (%g)", meter->min, meter->max);

	source_from_memory(&source, label, strlen(label));
	if (layout_one_row(&meter->box, &source, &meter->row))
		cell_row_append(&meter->row, ' ');
	if (meter->row.length >= meter->box.width)
		fail_usage("the label leaves no room in %u columns; shorten it", meter->box.width);
	meter->cells = meter->box.width - meter->row.length;
}

int meter_run(struct meter *meter, const struct args *args)
{
	const char *advice = "write numbers such as 42 or -1.5, with spaces between them";
	const char *operands = join_operands(args);
	enum number_result result;
	struct number_stream numbers;
	double value;

	set_up(meter, args);
	if (args->count)
		decoder_from_memory(&numbers.decoder, operands, strlen(operands));
	else
		decoder_from_fd(&numbers.decoder, STDIN_FILENO, "standard input");
	numbers.decoder.before_read = before_read;
	numbers.decoder.context = meter;
	number_stream_start(&numbers);
	exit_on_signal(NULL);

	while ((result = number_stream_next(&numbers, &value)) != NUMBER_END) {
		if (result == NUMBER_GOOD) {
			add(meter, value);
			meter->percent = strchr(numbers.word, '%');
		} else if (args->count) {
			break;
		} else {
			/* A sensor that misses a reading must not end its meter. */
			warning("standard input:%lu: bad number: '%s'; it is left out", numbers.line,
				numbers.word);
		}
	}
	if (args->count && (result == NUMBER_BAD || !meter->count))
		fail_usage("bad number: '%s'; %s", numbers.word, advice);
	if (!meter->count)
		fail("standard input has no number; %s", advice);
	show(meter);
	return EXIT_SUCCESS;
}
