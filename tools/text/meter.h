/* SPDX-License-Identifier: GPL-2.0-only */
/* A row that shows numbers, in block characters for which the driver finds glyph slots. */
#ifndef LCDCTL_METER_H
#define LCDCTL_METER_H

#include "base/options.h"
#include "text/box.h"
#include "text/cell-row.h"
#include "text/spelling.h"

extern const struct option_spec opt_label, opt_min, opt_max;

#define METER_OPTIONS	BOX_OPTIONS, &opt_label, &opt_min, &opt_max, &opt_no_transliterate

/**
 * struct meter - a row that shows numbers
 * @box: the row
 * @row: its cells, the label first
 * @cells: how many follow the label
 * @values: the latest numbers, oldest first, at most @cells of them
 * @count: how many there are
 * @percent: the last of them was written with a percent sign
 * @unsent: it has not been shown yet
 * @min: the value that shows as empty
 * @max: the value that shows as full
 * @fit_min: @min follows the lowest of @values
 * @fit_max: @max follows the highest
 * @draw: append the meter to @row
 */
struct meter {
	struct box box;
	struct cell_row row;
	unsigned int cells;
	double values[COLUMNS_MAX];
	unsigned int count;
	bool percent;
	bool unsent;
	double min;
	double max;
	bool fit_min;
	bool fit_max;
	void (*draw)(struct meter *meter);
};

/* @value as the nearest of 0 to @steps. */
unsigned int meter_scale(const struct meter *meter, double value, unsigned int steps);

/* Show the operands, or else the numbers on standard input as they come. */
int meter_run(struct meter *meter, const struct args *args);

#endif
