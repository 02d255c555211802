// SPDX-License-Identifier: GPL-2.0-only
/* A dialog's content: a number in a range. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include "draw/dialog/dialog.h"

#define DIGITS		"0123456789"
#define DIGITS_MAX	15

/* The stride grows after so many repeats of a key, or quick steps of a knob. */
#define REPEATS_A_GEAR	12
#define STEPS_A_GEAR	4
/* Even in the highest gear, it takes so many strides to cross the range. */
#define STRIDES_LEAST	20

const char *number_format(const struct number *number, long long value, char text[NUMBER_TEXT_MAX])
{
	int length = snprintf(text, NUMBER_TEXT_MAX, "%s%0*lld", value < 0 ? "-" : "",
			      number->decimals + 1, llabs(value));
	char *point = text + length - number->decimals;

	if (number->decimals) {
		memmove(point + 1, point, number->decimals + 1);
		*point = '.';
	}
	return text;
}

static unsigned int width_of(const struct number *number, long long value)
{
	char text[NUMBER_TEXT_MAX];

	return strlen(number_format(number, value, text));
}

/* The bar is in the second row, between the two ends of the range if there is room for those. */
static void number_start(struct dialog *dialog)
{
	struct number *number = (struct number *)dialog;
	unsigned int before = width_of(number, number->least) + 1;
	unsigned int after = width_of(number, number->most) + 1;
	struct box box = dialog->box;

	if (box.height < 2)
		return;
	box.row++;
	box.height = 1;
	if (3 * (before + after) <= 2 * box.width) {
		box.column += before;
		box.width -= before + after;
	}
	bar_init(&number->bar, &box);
	number->bar.min = number->least;
	number->bar.max = number->most;
	dialog->widgets = &number->bar.widget;
}

static void append_at_right(const struct number *number, struct cell_row *row, long long value,
			    unsigned int end)
{
	char text[NUMBER_TEXT_MAX];

	cell_row_pad(row, end - width_of(number, value), ' ');
	row_append_text(row, number_format(number, value, text));
}

static void number_layout(struct dialog *dialog, struct slots *slots)
{
	struct number *number = (struct number *)dialog;

	append_at_right(number, &dialog->rows[0], number->value, dialog->least_width);
	if (!dialog->widgets)
		return;
	append_at_right(number, &dialog->rows[1], number->least, width_of(number, number->least));
	append_at_right(number, &dialog->rows[1], number->most, dialog->box.width);
	history_add(&number->bar.history, number->value);
	widgets_layout(dialog->widgets, slots);
}

/* The step times 1, 2, 5, 10, 20 and so on. */
static long long stride_in_gear(const struct number *number, unsigned int gear)
{
	long long stride = number->step;

	for (unsigned int i = 0; i < gear; i++) {
		long long next = i % 3 == 1 ? stride / 2 * 5 : stride * 2;

		if (next * STRIDES_LEAST > number->most - number->least)
			break;
		stride = next;
	}
	return stride;
}

/* Go to the next multiple of the stride, which is nearer from a default that lies between two. */
static void number_move(struct dialog *dialog, enum key_name key, unsigned int streak)
{
	struct number *number = (struct number *)dialog;
	bool is_button = key == KEYS_UP || key == KEYS_DOWN;
	long long stride = stride_in_gear(number, streak / (is_button ? REPEATS_A_GEAR : STEPS_A_GEAR));
	long long past = (number->value - number->least) % stride;
	long long before = number->value;

	if (key == KEYS_UP || key == KEYS_CLOCKWISE)
		number->value = MIN(before - past + stride, number->most);
	else
		number->value = MAX(before - (past ?: stride), number->least);
	if (number->value != before && number->changed)
		number->changed(number);
}

/* Read @text in units of the step's last decimal. Messages call it @what. */
static long long parse_value(const struct number *number, const char *what, const char *text)
{
	const char *digit = text + (*text == '-' || *text == '+');
	size_t whole = strspn(digit, DIGITS);
	const char *fraction = digit + whole + (digit[whole] == '.');
	long long value = 0;

	if (fraction[strspn(fraction, DIGITS)] || (!whole && !*fraction))
		fail_usage("%s takes numbers such as 5 or -0.5, not '%s'", what, text);
	if (whole + number->decimals > DIGITS_MAX)
		fail_usage("%s takes at most %d digits, with the step's decimals", what, DIGITS_MAX);

	while (whole--)
		value = 10 * value + *digit++ - '0';
	for (int i = 0; i < number->decimals; i++)
		value = 10 * value + (*fraction ? *fraction++ - '0' : 0);
	if (fraction[strspn(fraction, "0")])
		fail_usage("%s has %s, with more decimals than the step; give --step as many", what,
			   text);
	return *text == '-' ? -value : value;
}

void number_init(struct number *number, const char *range, const char *step, const char *start)
{
	static const struct dialog_ops ops = {
		.repeats = true,
		.least_rows = 1,
		.move_hint = "Set",
		.start = number_start,
		.layout = number_layout,
		.move = number_move,
	};
	const char *dots = strstr(range, ".."), *point = strchr(step, '.');

	number->decimals = point ? strlen(point + 1) : 0;
	number->step = parse_value(number, "--step", step);
	if (!dots || dots[2] == '.')
		fail_usage("--number takes a range such as 5..30, not '%s'", range);
	number->least = parse_value(number, "--number", strndupa(range, dots - range));
	number->most = parse_value(number, "--number", dots + 2);
	number->value = *start ? parse_value(number, "--default", start) : number->least;

	if (number->least >= number->most)
		fail_usage("--number takes a range from less to more, not '%s'", range);
	if (number->step <= 0 || number->step > number->most - number->least)
		fail_usage("--step must be more than 0 and fit into %s, not '%s'", range, step);
	if (number->value < number->least || number->value > number->most)
		fail_usage("--default must be within %s, not '%s'", range, start);

	number->dialog.ops = &ops;
	number->dialog.most_rows = 2;
	number->dialog.least_width = MAX(width_of(number, number->least),
					 width_of(number, number->most));
}
