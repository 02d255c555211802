// SPDX-License-Identifier: GPL-2.0-only
/* Numbers as a bar or a chart, in block characters for which the driver finds glyph slots. */

#include <math.h>
#include <stdio.h>
#include <sys/param.h>

#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

#define BAR_STEPS	5
#define SPARK_LEVELS	8
#define LOWEST_BLOCK	0x2581
#define VALUE_MAX	16

/* @value as the nearest of 0 to @steps. */
static unsigned int scale(const struct meter *meter, double value, unsigned int steps)
{
	if (value <= meter->min)
		return 0;
	if (value >= meter->max)
		return steps;
	return (value - meter->min) * steps / (meter->max - meter->min) + 0.5;
}

static double latest(const struct meter *meter)
{
	return meter->history.values[meter->history.count - 1];
}

static void append_string(struct cell_row *row, const char *text)
{
	while (*text)
		cell_row_append(row, *text++);
}

static void append_bar(const struct meter *meter, struct cell_row *row, unsigned int cells)
{
	static const u32 partial[BAR_STEPS] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a };
	unsigned int lit = scale(meter, latest(meter), cells * BAR_STEPS);

	cell_row_pad(row, lit / BAR_STEPS, FULL_BLOCK);
	if (lit % BAR_STEPS)
		cell_row_append(row, partial[lit % BAR_STEPS]);
}

static unsigned int format_value(const struct meter *meter, double value, char text[VALUE_MAX])
{
	const char *unit = meter->percent ? "%" : "";

	if (fabs(value) >= 1000 && fabs(value) < 1e9)
		return snprintf(text, VALUE_MAX, "%.0f%s", value, unit);
	return snprintf(text, VALUE_MAX, "%.4g%s", value, unit);
}

static void append_bar_and_value(struct meter *meter, struct cell_row *row, unsigned int cells)
{
	const double numbers[] = { meter->min, meter->max, latest(meter) };
	char text[VALUE_MAX];
	unsigned int length;

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		length = format_value(meter, numbers[i], text);
		meter->value_width = MAX(meter->value_width, length);
	}
	if (meter->value_width < cells)
		append_bar(meter, row, cells - meter->value_width - 1);

	/* A number that is cut short would be read as another. */
	if (length > cells) {
		cell_row_pad(row, cells, '#');
		return;
	}
	cell_row_pad(row, cells - length, ' ');
	append_string(row, text);
}

static void append_chart(struct meter *meter, struct cell_row *row, unsigned int cells)
{
	unsigned int count = MIN(meter->history.count, cells);
	const double *values = meter->history.values + meter->history.count - count;

	for (unsigned int i = 0; i < count; i++) {
		if (meter->fit_min && (!i || values[i] < meter->min))
			meter->min = values[i];
		if (meter->fit_max && (!i || values[i] > meter->max))
			meter->max = values[i];
	}
	for (unsigned int i = 0; i < count; i++)
		cell_row_append(row, LOWEST_BLOCK + scale(meter, values[i], SPARK_LEVELS - 1));
}

static u64 meter_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	struct meter *meter = (struct meter *)widget;
	unsigned int cells = widget->box.width;
	struct cell_row row;

	(void)now;
	row.length = 0;
	if (meter->missing)
		append_string(&row, NO_VALUE);
	else if (meter->is_chart)
		append_chart(meter, &row, cells);
	else if (meter->history.count && meter->with_value)
		append_bar_and_value(meter, &row, cells);
	else if (meter->history.count)
		append_bar(meter, &row, cells);
	cell_row_pad(&row, cells, ' ');
	canvas_put(canvas, &widget->box, 0, row.cell, row.length);
	return NEVER;
}

/* Its blocks have substitutes, so it leaves the slots to letters. */
static unsigned int meter_layout(struct widget *widget, struct slots *slots)
{
	slots_replace(slots, &widget->box, 1);
	return widget->box.width;
}

void bar_init(struct meter *meter, const struct box *box)
{
	static const struct widget_ops ops = { .layout = meter_layout, .draw = meter_draw };

	*meter = (struct meter){
		.widget = { .ops = &ops, .box = *box, .stretches = true },
		.max = 100,
	};
}

void spark_init(struct meter *meter, const struct box *box)
{
	bar_init(meter, box);
	meter->is_chart = true;
	meter->fit_min = true;
	meter->fit_max = true;
}

void history_add(struct history *history, double value)
{
	if (history->count == ARRAY_SIZE(history->values)) {
		history->count--;
		memmove(history->values, history->values + 1, history->count * sizeof(value));
	}
	history->values[history->count++] = value;
}
