/* SPDX-License-Identifier: GPL-2.0-only */
/* What draws on a canvas, with no I/O. */
#ifndef LCDCTL_WIDGETS_H
#define LCDCTL_WIDGETS_H

#include "base/base.h"
#include "draw/text/text.h"

/* widget.c: something that draws itself on a canvas, and does no I/O. */

/* A cell that is left to other programs. */
#define CANVAS_UNUSED	UINT32_MAX

/* A frame. The cells are as in struct cell_row. */
struct canvas {
	u32 cell[AUXLCD_MAX_ROWS][COLUMNS_MAX];
};

/* Start with no cells, or with those of @box, blank, if it is bounded. */
void canvas_init(struct canvas *canvas, const struct box *box);

/* Fill a row of @box with @count cells, aligned, and cut or padded to its width. */
void canvas_put(struct canvas *canvas, const struct box *box, unsigned int row, const u32 *cell,
		size_t count);

struct widget;

/**
 * struct widget_ops - a kind of widget
 * @layout: fit the content to the box, and return how many of its columns are needed. It is
 *	called for every widget of a screen after any change, with the same @slots for all.
 * @draw: draw it as it is at @now, and return when that changes by itself, or NEVER
 * @rewind: optional; start again, as its screen has come up
 */
struct widget_ops {
	unsigned int (*layout)(struct widget *widget, struct slots *slots);
	u64 (*draw)(struct widget *widget, struct canvas *canvas, u64 now);
	void (*rewind)(struct widget *widget);
};

/**
 * struct widget - the first member of each kind
 * @ops: its kind
 * @box: where it goes; may be changed before each layout
 * @width: in a row, its fixed width, or 0
 * @stretches: in a row, it shares what the others leave
 * @done: it has made its rounds, which ends the run
 * @next: the next of its screen, or of its row
 */
struct widget {
	const struct widget_ops *ops;
	struct box box;
	unsigned int width;
	bool stretches;
	bool done;
	struct widget *next;
};

/* These work on a list: @first and all that follow it. An appended @widget ends it. */
void widgets_append(struct widget **first, struct widget *widget);
void widgets_layout(struct widget *first, struct slots *slots);
u64 widgets_draw(struct widget *first, struct canvas *canvas, u64 now);
void widgets_rewind(struct widget *first);

/* text.c: text in a box, which scrolls if it may and does not fit. */

/* The blank cells between the end of a moving row and its start. */
#define TEXT_GAP	4

/**
 * struct text - a text widget
 * @widget: its box
 * @flags: LAYOUT_* bits
 * @interval: nanoseconds between steps
 * @rounds: how many rounds of scrolling are left until it is done; 0 for no end
 * @ch: its lines, with newlines between them; this and the rest are private
 * @length: of @ch
 * @layout: its rows
 * @used: rows of the box that ever had text, and so are ours to blank
 * @steps: steps that wrapped text has made upwards
 * @round_steps: steps made in this round
 * @due: the time of the next step, or NEVER
 */
struct text {
	struct widget widget;
	unsigned int flags;
	u64 interval;
	long rounds;

	u32 *ch;
	size_t length;
	struct layout layout;
	unsigned int used;
	size_t steps;
	size_t round_steps;
	u64 due;
};

/* It starts empty, with the usual interval. */
void text_init(struct text *text, const struct box *box, unsigned int flags);
void text_free(struct text *text);

/* A row in which only figures change goes on scrolling from where it is. */
void text_set(struct text *text, const u32 *ch, size_t length);

/* Escapes and control characters are dropped, and blank lines are kept. */
void text_set_bytes(struct text *text, const char *bytes, size_t size);
void text_set_string(struct text *text, const char *string);

/* The rest need a layout. */
bool text_moves(const struct text *text);

/* The steps until all of it has been seen and is back at its start. */
size_t text_round(const struct text *text);

/* Be done after @rounds, of which the one that is under way is the first. */
void text_end_after(struct text *text, long rounds);

/* row.c: widgets side by side. */

/*
 * It sets the column and the width of each of its @pieces: the fixed width, or what a text
 * needs, or a share of what is left. Pieces keep their own height and alignment. Together
 * they are aligned in the row's box, and cut at its edge.
 */
struct row {
	struct widget widget;
	struct widget *pieces;
};

void row_init(struct row *row, const struct box *box);

/* @width is 0, or the cells that @piece gets whatever it needs. */
void row_add(struct row *row, struct widget *piece, unsigned int width);

/* meter.c: numbers as a bar or a chart, in block characters for which the driver finds glyph slots. */

/* What shows in place of a reading that is missing. */
#define NO_VALUE	"--"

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
 * @missing: the latest reading is no number, so it shows NO_VALUE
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
	bool missing;
	bool with_value;
	bool percent;
	unsigned int value_width;
	struct history history;
};

/* A bar runs from 0 to 100, and a chart fits its values. */
void bar_init(struct meter *meter, const struct box *box);
void spark_init(struct meter *meter, const struct box *box);

void history_add(struct history *history, double value);

/* big.c: digits two or four rows high. */

/**
 * struct big - the largest form that has room and slots, down to plain digits
 * @widget: its box
 * @line: what to enlarge; fill it with text_set() or text_set_string()
 * @narrow: use no form that is wider than a column a digit
 * @width: after a layout, the columns that it needs; if the box has fewer, it shows #s
 * @height: the rows
 * @cell: the result
 */
struct big {
	struct widget widget;
	struct text line;
	bool narrow;
	size_t width;
	unsigned int height;
	u32 cell[AUXLCD_MAX_ROWS][COLUMNS_MAX];
};

void big_init(struct big *big, const struct box *box);

#endif
