// SPDX-License-Identifier: GPL-2.0-only
/* Whether a page's 'when' holds. */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/pages/fields.h"

/* From here on a double cannot tell neighbours apart, such as two Zigbee addresses. */
#define EXACT_LIMIT	0x1p53

/* In this order, 'and' is the least of two answers, 'or' the greatest, and 'not' the opposite. */
enum answer { NO = -1, UNKNOWN, YES };

static enum answer answer(bool holds)
{
	return holds ? YES : NO;
}

static unsigned int order_of(double difference)
{
	if (difference < 0)
		return ORDER_LESS;
	return difference > 0 ? ORDER_GREATER : ORDER_EQUAL;
}

static bool is_clock(const struct moment *time)
{
	return time->kind == TIME_OF_DAY || time->kind == TIME_DATE;
}

/* @time as a count that is no finer than @other can tell, nor than @precision seconds. */
static long long count_beside(const struct moment *time, const struct moment *other, int precision)
{
	const struct tm *parts = &time->parts;
	int since_midnight = 3600 * parts->tm_hour + 60 * parts->tm_min + parts->tm_sec;

	if (time->kind == TIME_OF_DAY || other->kind == TIME_OF_DAY)
		return since_midnight / MIN(precision, 60);
	if (time->precision == SECONDS_A_DAY || other->precision == SECONDS_A_DAY)
		return 1000LL * parts->tm_year + parts->tm_yday;
	return time->seconds / precision;
}

/* The time is equal to 7:00 for a minute, but is later than that after a second. */
static unsigned int compare_times(const struct moment *a, const struct moment *b, bool for_equality)
{
	int precision = for_equality ? MAX(a->precision, b->precision) : 1;

	return order_of(count_beside(a, b, precision) - count_beside(b, a, precision));
}

static unsigned int compare_numbers(struct field *a, const struct field *b, bool for_equality)
{
	bool agree = units_agree(&a->number, &b->number);

	if (for_equality && (!agree || fabs(a->number.value) >= EXACT_LIMIT))
		return order_of(strcasecmp(a->text, b->text));
	if (agree)
		return order_of(a->number.value - b->number.value);
	field_doubt(a, "is compared with a number in another unit; give both the same");
	return 0;
}

/* One of ORDER_*, or 0 if there is no telling. */
static unsigned int compare(struct field *a, struct field *b, bool for_equality)
{
	bool is_constant = !b->name_length;
	struct moment x, y;

	if (!field_has_value(a) || (!is_constant && !field_has_value(b)))
		return 0;
	if (!isnan(a->number.value) && !isnan(b->number.value))
		return compare_numbers(a, b, for_equality);
	x = field_time(a);
	y = field_time(b);
	if (is_clock(&x) && is_clock(&y))
		return compare_times(&x, &y, for_equality);
	if (is_constant && isnan(b->number.value) && !is_clock(&y))
		return order_of(strcmp(a->text, b->text));

	if (a->number.ambiguous || b->number.ambiguous) {
		field_doubt(a->number.ambiguous ? a : b, TWO_WAYS);
		return 0;
	}
	if (for_equality || (isnan(a->number.value) && isnan(b->number.value) && !x.kind && !y.kind))
		return order_of(strcmp(a->text, b->text));
	if (is_clock(&x) || is_clock(&y))
		field_doubt(a, "cannot be compared, as only one side is a time of day or a date");
	return 0;
}

static enum answer test_comparison(const struct condition *test)
{
	bool for_equality = !(test->orders & ORDER_LESS) == !(test->orders & ORDER_GREATER);
	struct field *field = test->field, *other = test->operand[0];
	unsigned int order = compare(field, other, for_equality);

	/* A file that spells out "unavailable" asks for that very word. */
	if (test->orders == ORDER_EQUAL && !other->name_length && field->known &&
	    !strcmp(field->text, other->text))
		return YES;
	return order ? answer(order & test->orders) : UNKNOWN;
}

bool range_is_backwards(struct field *const ends[2])
{
	return compare(ends[0], ends[1], false) == ORDER_GREATER;
}

static enum answer test_range(const struct condition *test)
{
	unsigned int start = compare(test->field, test->operand[0], false);
	unsigned int end = compare(test->field, test->operand[1], false);
	struct moment first = field_time(test->operand[0]);

	if (!start || !end)
		return UNKNOWN;
	/* A range of times that ends before it starts runs over midnight. */
	if (is_clock(&first) && range_is_backwards(test->operand))
		return answer(start != ORDER_LESS || end != ORDER_GREATER);
	return answer(start != ORDER_LESS && end != ORDER_GREATER);
}

static bool is_in_word(char ch)
{
	return isalnum((u8)ch) || ch == '_' || ch == '-' || (u8)ch >= 0x80;
}

static bool has_word(const char *text, const char *word)
{
	for (const char *at = text; *word && (at = strstr(at, word)); at++)
		if ((at == text || !is_in_word(at[-1])) && !is_in_word(at[strlen(word)]))
			return true;
	return false;
}

static enum answer evaluate(const struct condition *condition)
{
	const struct field *field = condition->field, *word = condition->operand[0];
	enum answer left, right;

	switch (condition->kind) {
	case CONDITION_OR:
	case CONDITION_AND:
		left = evaluate(condition->left);
		right = evaluate(condition->right);
		return condition->kind == CONDITION_OR ? MAX(left, right) : MIN(left, right);
	case CONDITION_NOT:
		return -evaluate(condition->left);
	case CONDITION_MISSING:
		return answer(!field_has_value(field));
	case CONDITION_COMPARISON:
		return test_comparison(condition);
	case CONDITION_RANGE:
		return test_range(condition);
	case CONDITION_HAS:
		if (!field_has_value(field) || (word->name_length && !field_has_value(word)))
			return UNKNOWN;
		return answer(has_word(field->text, word->text));
	default:
		return field_has_value(field) ? answer(value_is_true(field->text)) : UNKNOWN;
	}
}

bool condition_holds(const struct condition *condition)
{
	return !condition || evaluate(condition) == YES;
}

void condition_free(struct condition *condition)
{
	if (!condition)
		return;
	condition_free(condition->left);
	condition_free(condition->right);
	for (size_t i = 0; i < ARRAY_SIZE(condition->operand); i++)
		if (condition->operand[i] && !condition->operand[i]->name_length)
			field_free(condition->operand[i]);
	free(condition);
}
