/* SPDX-License-Identifier: GPL-2.0-only */
/* Something that draws itself on a canvas, and does no I/O. */
#ifndef LCDCTL_WIDGET_H
#define LCDCTL_WIDGET_H

#include "base/clock.h"
#include "text/slots.h"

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

#endif
