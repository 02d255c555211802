// SPDX-License-Identifier: GPL-2.0-only
/* bar: draw a number as a bar. */

#include <math.h>
#include <stdio.h>
#include <sys/param.h>

#include "commands/commands.h"
#include "commands/options/box.h"
#include "text/meter.h"

#define BAR_STEPS	5
#define VALUE_MAX	16

static const struct option_spec opt_value = { 0, "--value", NULL, "put the number after the bar" };

static void draw_in(struct meter *meter, unsigned int cells)
{
	static const u32 partial[BAR_STEPS] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a };
	unsigned int lit = meter_scale(meter, meter->values[meter->count - 1], cells * BAR_STEPS);
	size_t end = meter->row.length + cells;

	cell_row_pad(&meter->row, meter->row.length + lit / BAR_STEPS, FULL_BLOCK);
	if (lit % BAR_STEPS)
		cell_row_append(&meter->row, partial[lit % BAR_STEPS]);
	cell_row_pad(&meter->row, end, ' ');
}

static void draw_bar(struct meter *meter)
{
	draw_in(meter, meter->cells);
}

static unsigned int format_value(const struct meter *meter, double value, char text[VALUE_MAX])
{
	bool whole = fabs(value) >= 1000 && fabs(value) < 1e9;

	return snprintf(text, VALUE_MAX, whole ? "%.0f%s" : "%.4g%s", value,
			meter->percent ? "%" : "");
}

static void draw_bar_and_value(struct meter *meter)
{
	/* The number's place only ever grows, so that the bar keeps its scale. */
	static unsigned int place;
	char text[VALUE_MAX];
	unsigned int length;

	place = MAX(place, format_value(meter, meter->min, text));
	place = MAX(place, format_value(meter, meter->max, text));
	length = format_value(meter, meter->values[meter->count - 1], text);
	place = MAX(place, length);

	if (place < meter->cells)
		draw_in(meter, meter->cells - place - 1);
	/* A number that is cut short would be read as another. */
	if (length > meter->cells) {
		cell_row_pad(&meter->row, meter->box.width, '#');
		return;
	}
	cell_row_pad(&meter->row, meter->box.width - length, ' ');
	for (const char *digit = text; *digit; digit++)
		cell_row_append(&meter->row, *digit);
}

static int run_bar(const struct args *args)
{
	struct meter meter = { .draw = option(args, &opt_value) ? draw_bar_and_value : draw_bar };

	meter.box = box_open(args);
	return meter_run(&meter, args);
}

const struct command bar_command = {
	.name = "bar",
	.operands = "[VALUE]",
	.most_operands = 1,
	.summary = "draw a bar, from 0 to 100",
	.example = "--row 2 --label CPU 42",
	.options = OPTIONS(METER_OPTIONS, &opt_value),
	.run = run_bar,
};
