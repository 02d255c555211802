/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers as a bar or a chart, in block characters for which the driver finds glyph slots. */
#ifndef LCDCTL_METER_H
#define LCDCTL_METER_H

#include "widgets/widget.h"

/* The latest numbers, oldest first. */
struct history {
	double values[COLUMNS_MAX];
	unsigned int count;
};

/**
 * struct meter - a bar or a chart, in the top row of its box
 * @widget: its box
 * @is_chart: it shows all of @history, and not only the last
 * @min: the value that shows as empty
 * @max: the value that shows as full
 * @fit_min: a chart's @min is the lowest value in view
 * @fit_max: its @max is the highest
 * @with_value: a bar has its number after it
 * @percent: that number has a percent sign
 * @value_width: the cells kept for it, which only grow so that the bar keeps its scale
 * @history: its numbers; with none it is blank
 */
struct meter {
	struct widget widget;
	bool is_chart;
	double min;
	double max;
	bool fit_min;
	bool fit_max;
	bool with_value;
	bool percent;
	unsigned int value_width;
	struct history history;
};

/* A bar runs from 0 to 100, and a chart fits its values. */
void bar_init(struct meter *meter, const struct box *box);
void spark_init(struct meter *meter, const struct box *box);

void history_add(struct history *history, double value);

#endif
