// SPDX-License-Identifier: GPL-2.0-only
/* The named values that a pages file uses. */

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "draw/pages/fields.h"
#include "draw/text/text.h"

#define ESC	0x1b
#define DEL	0x7f

/* Write @bytes to @text as one row. False if they end in a string, such as a title, that is open. */
static bool drop_escapes(const char *bytes, size_t size, char *text)
{
	struct text_source source;
	int ch;

	source_from_memory(&source, bytes, size);
	while ((ch = source_next(&source)) != DECODER_END) {
		if (ch == '\n' || ch == '\r')
			ch = ' ';
		if (ch && ch != SOURCE_ERASE)
			text += auxlcd_utf8_encode(ch, text);
	}
	*text = '\0';
	return source.parser.state != AUXLCD_IN_STRING;
}

size_t count_printable(const char *bytes, size_t size)
{
	size_t count = 0;

	while (count < size && (u8)(bytes[count] - ' ') < DEL - ' ')
		count++;
	return count;
}

char *plain_text(const char *bytes, size_t size)
{
	char *text = allocated(malloc(size + 1)), *copy, *escape;

	if (count_printable(bytes, size) == size) {
		*(char *)mempcpy(text, bytes, size) = '\0';
		return text;
	}
	if (drop_escapes(bytes, size, text))
		return text;
	/* An escape that never ends would swallow the rest, so only its ESC is dropped. */
	copy = memcpy(allocated(malloc(size)), bytes, size);
	escape = memrchr(copy, ESC, size);
	if (escape)
		*escape = DEL;
	drop_escapes(copy, size, text);
	free(copy);
	return text;
}

bool field_starts(const struct field *field, const char *text)
{
	return !(field->any_case ? strncasecmp : strncmp)(text, field->name, field->name_length);
}

struct field *fields_find(const struct fields *fields, const char *name)
{
	size_t length = strlen(name);

	for (struct field *field = fields->first; field; field = field->next)
		if (field->name_length == length && field_starts(field, name))
			return field;
	return NULL;
}

/* The field keeps @text. */
static void store(struct field *field, char *text, struct number number)
{
	free(field->text);
	field->text = text;
	field->number = number;
}

struct field *field_new(const char *name, const char *text)
{
	struct field *field = allocated(calloc(1, sizeof(*field)));
	char *copy = allocated(strdup(text ?: NO_VALUE));

	field->name = allocated(strdup(name));
	field->name_length = strlen(name);
	field->known = text;
	store(field, copy, value_number(copy));
	return field;
}

void field_free(struct field *field)
{
	free(field->name);
	free(field->text);
	free(field);
}

struct field *fields_use(struct fields *fields, const char *name)
{
	const struct builtin *builtin = builtin_find(name);
	struct field *field = fields_find(fields, name);

	if (field || (!builtin && !fields->fed))
		return field;
	field = field_new(name, NULL);
	field->builtin = builtin;
	field->any_case = builtin;
	field->next = fields->first;
	fields->first = field;
	return field;
}

void fields_free(struct fields *fields)
{
	for (struct field *field = fields->first, *next; field; field = next) {
		next = field->next;
		field_free(field);
	}
}

void fields_inherit(struct fields *fields, struct fields *old)
{
	for (struct field *field = fields->first; field; field = field->next) {
		struct field *before = fields_find(old, field->name);

		if (!before || (!before->feed && !before->builtin))
			continue;
		store(field, before->text, before->number);
		before->text = NULL;
		field->builtin = before->builtin;
		field->known = before->known;
		field->history = before->history;
		field->set_at = before->set_at;
		field->feed = before->feed;
	}
}

/* The field keeps @text. */
static void update(struct fields *fields, struct field *field, bool known, char *text,
		   struct number number)
{
	if (known && (!field->known || strcmp(text, field->text)) &&
	    (!isnan(number.value) || !value_is_none(text)))
		field->news |= FIELD_CHANGED;
	field->news |= FIELD_UPDATED;
	field->known = known;
	field->stale = false;
	store(field, text, number);
	if (!isnan(number.value))
		history_add(&field->history, number.value);
	fields->has_news = true;
}

void field_set(struct fields *fields, struct field *field, const char *bytes, size_t size)
{
	char *text = plain_text(bytes, size);

	if (field->builtin) {
		field->builtin = NULL;
		field->history.count = 0;
	}
	field->set_at = monotonic_ns();
	update(fields, field, true, text, value_number(text));
}

void field_clear(struct fields *fields, struct field *field)
{
	field->builtin = NULL;
	update(fields, field, false, allocated(strdup(NO_VALUE)), (struct number){ NAN, "", false });
}

void field_read(struct fields *fields, struct field *field)
{
	struct reading reading;
	struct timespec wall;
	bool known;

	if (monotonic_ns() < field->due)
		return;
	clock_gettime(CLOCK_REALTIME, &wall);
	field->due = monotonic_ns() + NS_PER_SECOND - wall.tv_nsec;
	known = builtin_read(field->builtin, &reading);
	field->time = reading.time;
	update(fields, field, known, plain_text(reading.text, strlen(reading.text)), reading.number);
	field->news |= FIELD_GIVEN;
}

u64 fields_refresh(struct fields *fields)
{
	u64 due = NEVER;

	for (struct field *field = fields->first; field; field = field->next) {
		u64 expiry = field->set_at + fields->expire;

		if (field->builtin && field->watched) {
			field_read(fields, field);
			due = MIN(due, field->due);
		} else if (!field->builtin && field->known && fields->expire) {
			if (monotonic_ns() >= expiry)
				field_clear(fields, field);
			else
				due = MIN(due, expiry);
		}
	}
	return due;
}

void fields_announce(struct fields *fields)
{
	if (!fields->has_news)
		return;
	if (fields->updated)
		fields->updated(fields->context);
	for (struct field *field = fields->first; field; field = field->next)
		field->news = 0;
	fields->has_news = false;
}

bool field_has_value(const struct field *field)
{
	return field->known && !value_is_none(field->text);
}

void field_doubt(struct field *field, const char *why)
{
	if (!field->doubted)
		warn_freeing(message("%s: '%.40s' %s", field->name, field->text, why));
	field->doubted = true;
}

double field_number(struct field *field)
{
	if (field->number.ambiguous)
		field_doubt(field, TWO_WAYS);
	return field->number.value;
}

struct moment field_time(const struct field *field)
{
	return field->builtin ? field->time : value_time(field->text);
}

void warn_freeing(char *text)
{
	warning("%s", text);
	free(text);
}
