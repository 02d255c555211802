/* SPDX-License-Identifier: GPL-2.0-only */
/* Dialogs: one frame, and four kinds of content for it. */
#ifndef LCDCTL_DIALOG_H
#define LCDCTL_DIALOG_H

#include "base/decoder.h"
#include "draw/stage/keys.h"
#include "draw/stage/stage.h"

/* frame.c: where the title, the content and the hints for the keys go. */

/* In every ROM, so that it takes no glyph slot. */
#define DIALOG_MARK	'>'

#define ARROW_UP	0x2191
#define ARROW_DOWN	0x2193
#define ARROW_BOTH	0x2195

struct dialog;

/**
 * struct dialog_ops - a kind of content
 * @repeats: up and down repeat while they are held
 * @least_rows: with fewer than these beneath the title, it shares the title's row
 * @move_hint: what up, down and the knob do, in a word
 * @start: optional; its box is known now, so set up its widgets
 * @layout: fill its rows, which are empty, and lay out its widgets
 * @move: take up, down or a turn. See struct keys for @streak
 * @choose: optional; take enter, and return whether that is the answer
 * @type: optional; take a character from the terminal
 */
struct dialog_ops {
	bool repeats;
	unsigned int least_rows;
	const char *move_hint;
	void (*start)(struct dialog *dialog);
	void (*layout)(struct dialog *dialog, struct slots *slots);
	void (*move)(struct dialog *dialog, enum key_name key, unsigned int streak);
	bool (*choose)(struct dialog *dialog);
	void (*type)(struct dialog *dialog, u32 ch);
};

/**
 * struct dialog - the first member of each kind. The kind sets the members up to @widgets
 * @widget: the whole of it, as frame_init() has set it up
 * @ops: its kind
 * @most_rows: how many rows the content can use
 * @least_width: how many columns it needs
 * @conceals: no program may read it back from the display
 * @enter_hint: what enter does now, in a word; NULL for "OK"
 * @widgets: what is drawn over @rows
 * @box: where the content is
 * @rows: the cells of each row of @box
 * @shares_row: the title is in front of the first of those
 * @title: its widget
 * @rom: the display's ROM
 */
struct dialog {
	struct widget widget;
	const struct dialog_ops *ops;
	size_t most_rows;
	unsigned int least_width;
	bool conceals;
	const char *enter_hint;
	struct widget *widgets;

	struct box box;
	struct cell_row rows[AUXLCD_MAX_ROWS];
	bool shares_row;
	struct text title;
	const struct auxlcd_rom_table *rom;
};

/* @title is UTF-8, and may be empty. */
void frame_init(struct dialog *dialog, const struct box *box, const char *title);

/* Add @text, which is UTF-8, to @row. */
void row_append_text(struct cell_row *row, const char *text);

/* dialog.c: a dialog on the display, worked by the keys. */

/* @input and @timeout are the options of those names, or NULL and 0. */
struct dialog_config {
	struct box box;
	const char *title;
	const char *input;
	u64 timeout;
};

/* Show it until it is answered, and return true; or until it is left. A signal ends the program. */
bool dialog_run(struct dialog *dialog, const struct dialog_config *config);

/* Whether @key goes to the next of a list. */
static inline bool key_is_next(enum key_name key)
{
	return key == KEYS_DOWN || key == KEYS_CLOCKWISE;
}

/* input.c: a dialog's texts, as UTF-8. */

/* All of standard input, with '\n' for each line end, and a NUL after its *@size bytes. */
char *input_as_utf8(size_t *size);

/* @argument, converted if there is an --encoding. NULL is taken as empty. */
const char *argument_as_utf8(const char *argument);

/* question.c: yes or no. */

struct question {
	struct dialog dialog;
	bool yes;
};

void question_init(struct question *question, bool yes);

/* number.c: a number in a range. */

#define NUMBER_TEXT_MAX	24

/**
 * struct number - its values are whole multiples of the step's last decimal, and so exact
 * @dialog: its frame
 * @decimals: how many the step has
 * @least: the start of the range, from which the steps count
 * @most: its end
 * @step: the smallest change
 * @value: what is set now
 * @changed: if set, is called after each change
 * @bar: shows @value in its range
 */
struct number {
	struct dialog dialog;
	int decimals;
	long long least;
	long long most;
	long long step;
	long long value;
	void (*changed)(const struct number *number);
	struct meter bar;
};

/* From the options as they were typed. It refuses bad ones. An empty @start is the least. */
void number_init(struct number *number, const char *range, const char *step, const char *start);

/* Return @text, filled with @value. */
const char *number_format(const struct number *number, long long value, char text[NUMBER_TEXT_MAX]);

/* entry.c: a text, put together from a wheel of characters. */

#define ENTRY_MAX	256

/**
 * struct entry - a text that is being entered
 * @dialog: its frame, which conceals it if it is a secret
 * @text: the characters so far
 * @length: how many those are
 * @chars: those that it may have
 * @count: how many those are
 * @chosen: the place on the wheel, where Del and OK come before @chars
 */
struct entry {
	struct dialog dialog;
	u32 text[ENTRY_MAX];
	size_t length;
	u32 chars[ENTRY_MAX];
	size_t count;
	size_t chosen;
};

/* It refuses bad @chars or a bad @start. With NULL for @chars, it has printable ASCII. */
void entry_init(struct entry *entry, const char *chars, const char *start, bool secret);

/* menu.c: a list of items, with a mark at the one that is selected. */

/* @bytes need not end with a NUL, and may hold one. @number counts from 1, blank items too. */
struct menu_item {
	const char *bytes;
	size_t size;
	size_t number;
};

/**
 * struct menu - only the items in view are ever laid out
 * @dialog: its frame
 * @items: those that are not blank
 * @count: how many those are
 * @added: how many there were with the blank ones
 * @wraps: the mark goes round from the last item to the first
 * @selected: the item that has the mark, which scrolls if it is long
 * @top: the first item in view
 * @rows: the items in view
 */
struct menu {
	struct dialog dialog;
	struct menu_item *items;
	size_t count;
	size_t added;
	bool wraps;
	size_t selected;
	size_t top;
	struct text rows[AUXLCD_MAX_ROWS];
};

void menu_init(struct menu *menu, bool wraps);

/* @bytes must outlast the menu. It needs one item that is not blank. */
void menu_add(struct menu *menu, const char *bytes, size_t size);

/* Put the mark at the item @name; failing that, with @by_number, at the one of that number. */
bool menu_select(struct menu *menu, const char *name, bool by_number);

#endif
