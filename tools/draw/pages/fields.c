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

struct field *fields_find(const struct fields *fields, const char *name)
{
	for (struct field *field = fields->first; field; field = field->next) {
		if (!strcmp(name, field->name))
			return field;
		if (field->builtin && !strcasecmp(name, field->name))
			return field;
	}
	return NULL;
}

struct field *fields_use(struct fields *fields, const char *name)
{
	const struct builtin *builtin = builtin_find(name);
	struct field *field = fields_find(fields, name);

	if (field || (!builtin && !fields->fed))
		return field;
	field = allocated(malloc(sizeof(*field)));
	*field = (struct field){
		.name = allocated(strdup(name)),
		.builtin = builtin,
		.text = allocated(strdup(NO_VALUE)),
		.number = NAN,
		.due = builtin ? 0 : NEVER,
		.next = fields->first,
	};
	fields->first = field;
	return field;
}

/* Write @bytes to @text as one row of UTF-8. False if they end inside an escape. */
static bool drop_escapes(const char *bytes, size_t size, char *text)
{
	struct text_source source;
	int ch;

	source_from_memory(&source, bytes, size);
	source.decoder.unit = 1;
	while ((ch = source_next(&source)) != DECODER_END) {
		if (ch == '\n')
			ch = ' ';
		if (ch && ch != SOURCE_ERASE)
			text += auxlcd_utf8_encode(ch, text);
	}
	*text = '\0';
	return source.parser.state == AUXLCD_IN_TEXT || source.parser.state == AUXLCD_IN_PADDING;
}

/* An escape that never ends would swallow the rest of the value, so it stays as text. */
static char *plain_text(const char *bytes, size_t size)
{
	char *text = allocated(malloc(size * AUXLCD_UTF8_MAX + 1));
	char *copy;

	if (drop_escapes(bytes, size, text))
		return text;
	copy = allocated(malloc(size));
	for (size_t i = 0; i < size; i++)
		copy[i] = bytes[i] == ESC ? DEL : bytes[i];
	drop_escapes(copy, size, text);
	free(copy);
	return text;
}

/* The field keeps @text. */
static void update(struct fields *fields, struct field *field, bool known, char *text,
		   double number)
{
	bool is_new = known && (!field->known || strcmp(text, field->text));

	free(field->text);
	field->known = known;
	field->text = text;
	field->number = number;
	if (!isnan(number))
		history_add(&field->history, number);
	if (fields->updated)
		fields->updated(fields->context, field, is_new);
}

void field_set(struct fields *fields, struct field *field, const char *bytes, size_t size)
{
	char *text = plain_text(bytes, size);
	double number;

	if (!read_real(text, &number))
		number = NAN;
	if (fields->expire)
		field->due = monotonic_ns() + fields->expire;
	update(fields, field, true, text, number);
}

void field_clear(struct fields *fields, struct field *field)
{
	field->due = NEVER;
	update(fields, field, false, allocated(strdup(NO_VALUE)), NAN);
}

void field_read(struct fields *fields, struct field *field)
{
	struct reading reading;
	struct timespec wall;
	bool known;
	char *text;

	if (monotonic_ns() < field->due)
		return;
	clock_gettime(CLOCK_REALTIME, &wall);
	field->due = monotonic_ns() + NS_PER_SECOND - wall.tv_nsec;
	known = builtin_read(field->builtin, &reading);
	field->time = reading.time;
	text = plain_text(reading.text, strlen(reading.text));
	update(fields, field, known, text, reading.number);
}

u64 fields_refresh(struct fields *fields)
{
	u64 due = NEVER;

	for (struct field *field = fields->first; field; field = field->next) {
		if (field->builtin && !field->watched)
			continue;
		if (field->builtin)
			field_read(fields, field);
		else if (monotonic_ns() >= field->due)
			field_clear(fields, field);
		due = MIN(due, field->due);
	}
	return due;
}
