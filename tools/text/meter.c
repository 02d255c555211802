// SPDX-License-Identifier: GPL-2.0-only
/* bar and spark. They draw with block characters, for which the driver finds glyph slots. */

#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "fail.h"
#include "numbers.h"
#include "pace.h"
#include "page.h"

#define BAR_STEPS	5
#define SPARK_LEVELS	8
#define LOWEST_BLOCK	0x2581

/**
 * struct meter - a row that shows numbers
 * @area: the row
 * @row: its cells, the label first
 * @cells: how many follow the label
 * @values: the latest numbers, oldest first, at most @cells of them
 * @count: how many there are
 * @min: the value that shows as empty
 * @max: the value that shows as full
 * @fit_min: @min follows the lowest of @values
 * @fit_max: @max follows the highest
 * @draw: append the meter to @row
 */
struct meter {
	struct area area;
	struct cells row;
	unsigned int cells;
	double values[COLUMNS_MAX];
	unsigned int count;
	double min;
	double max;
	bool fit_min;
	bool fit_max;
	void (*draw)(struct meter *meter);
};

/* @value as the nearest of 0 to @steps. */
static unsigned int scale(const struct meter *meter, double value, unsigned int steps)
{
	if (value <= meter->min)
		return 0;
	if (value >= meter->max)
		return steps;
	return (value - meter->min) * steps / (meter->max - meter->min) + 0.5;
}

static void draw_bar(struct meter *meter)
{
	static const u32 partial[BAR_STEPS] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a };
	unsigned int lit = scale(meter, meter->values[meter->count - 1], meter->cells * BAR_STEPS);

	cells_pad(&meter->row, meter->row.length + lit / BAR_STEPS, FULL_BLOCK);
	cells_append(&meter->row, partial[lit % BAR_STEPS]);
}

static void draw_spark(struct meter *meter)
{
	for (unsigned int i = 0; i < meter->count; i++) {
		if (meter->fit_min && (!i || meter->values[i] < meter->min))
			meter->min = meter->values[i];
		if (meter->fit_max && (!i || meter->values[i] > meter->max))
			meter->max = meter->values[i];
	}
	for (unsigned int i = 0; i < meter->count; i++)
		cells_append(&meter->row,
			     LOWEST_BLOCK + scale(meter, meter->values[i], SPARK_LEVELS - 1));
}

static void show(struct meter *meter)
{
	meter->row.length = meter->area.width - meter->cells;
	meter->draw(meter);
	update_one_row(&meter->area, meter->row.cell, meter->row.length);
}

static void add(struct meter *meter, double value)
{
	if (meter->count == meter->cells)
		memmove(meter->values, meter->values + 1, --meter->count * sizeof(value));
	meter->values[meter->count++] = value;
}

static void set_up(struct meter *meter, const struct args *args)
{
	const char *label = args->value[OPT_LABEL] ?: "";
	struct text text;

	meter->min = option_real(args, OPT_MIN, 0);
	meter->max = option_real(args, OPT_MAX, 100);
	if (!meter->fit_min && !meter->fit_max && meter->min >= meter->max)
		fail_usage("--min (%g) must be below --max (%g)", meter->min, meter->max);

	meter->area = area_open(args);
	text_from_memory(&text, label, strlen(label));
	if (text_next_row(&text, 0, &meter->row))
		cells_append(&meter->row, ' ');
	if (meter->row.length >= meter->area.width)
		fail_usage("the label leaves no room in %u columns; shorten it", meter->area.width);
	meter->cells = meter->area.width - meter->row.length;
}

static int run(struct meter *meter, const struct args *args)
{
	const char *advice = "write numbers such as 42 or -1.5, with spaces between them";
	const char *operands = join_operands(args);
	enum number_result result;
	struct numbers numbers;
	bool unsent = false;
	double value;

	set_up(meter, args);
	if (args->count)
		reader_from_memory(&numbers.reader, operands, strlen(operands));
	else
		reader_from_fd(&numbers.reader, STDIN_FILENO, "standard input");
	numbers_start(&numbers);
	exit_on_signal(NULL);

	while ((result = numbers_next(&numbers, &value)) == NUMBER_GOOD) {
		add(meter, value);
		/* Numbers that came in together are shown together. */
		unsent = !reader_drained(&numbers.reader);
		if (!unsent)
			show(meter);
	}
	if (args->count && (result == NUMBER_BAD || !meter->count))
		fail_usage("bad number: '%s'; %s", numbers.word, advice);
	if (result == NUMBER_BAD)
		fail("standard input:%lu: bad number: '%s'; %s", numbers.line, numbers.word, advice);
	if (!meter->count)
		fail("standard input has no number; %s", advice);
	if (unsent)
		show(meter);
	return EXIT_SUCCESS;
}

int cmd_bar(const struct args *args)
{
	struct meter meter = { .draw = draw_bar };

	return run(&meter, args);
}

int cmd_spark(const struct args *args)
{
	struct meter meter = {
		.draw = draw_spark,
		.fit_min = !args->value[OPT_MIN],
		.fit_max = !args->value[OPT_MAX],
	};

	return run(&meter, args);
}
