/* SPDX-License-Identifier: GPL-2.0-only */
/* Fields, and the templates and conditions that use them. */
#ifndef LCDCTL_FIELDS_H
#define LCDCTL_FIELDS_H

#include <stdio.h>
#include <time.h>

#include "base/base.h"
#include "core/types.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

/* builtins.c: the fields that need no feed: the time, and the state of this host. */

#define BUILTIN_NAMES	"hostname, ip, time, date, temperature, cpu, memory, disk, load and uptime"

/* A built-in value: as it shows with no format, as a number or NAN, and as a time if it is one. */
struct reading {
	char text[80];
	double number;
	struct tm time;
};

/**
 * struct builtin - a built-in field
 * @name: its name, in any case
 * @read: false if this host has no such value, though it may still set the text
 * @time_format: for a time, the usual format; otherwise NULL
 */
struct builtin {
	const char *name;
	bool (*read)(struct reading *reading);
	const char *time_format;
};

/* NULL if there is none. */
const struct builtin *builtin_find(const char *name);
bool builtin_read(const struct builtin *builtin, struct reading *reading);

/* fields.c: the named values that a pages file uses. */

#define NO_VALUE	"--"

/**
 * struct field - a name and its latest value
 * @name: as the file first wrote it
 * @builtin: what reads it, or NULL if a feed sets it
 * @watched: a built-in one is read even while no page shows it
 * @known: it has a value
 * @text: the value, with no escape or line end in it, or what stands in for one
 * @number: the value as a number, or NAN
 * @time: the value as a time, if @builtin is one
 * @history: its numbers, for a meter
 * @due: when a built-in one is to be read again, or a feed's value expires
 * @feed: the feed that last set it, or tried to
 * @next: in the list of all
 */
struct field {
	char *name;
	const struct builtin *builtin;
	bool watched;
	bool known;
	char *text;
	double number;
	struct tm time;
	struct history history;
	u64 due;
	const void *feed;
	struct field *next;
};

/**
 * struct fields - all zero is an empty set
 * @first: the list
 * @fed: there is a feed, so any name may be a field
 * @expire: nanoseconds for which a feed's value lasts, or 0 for no end
 * @updated: if set, is called for each value and each loss of one; @is_new if the value differs
 * @context: its first argument
 */
struct fields {
	struct field *first;
	bool fed;
	u64 expire;
	void (*updated)(void *context, const struct field *field, bool is_new);
	void *context;
};

/* NULL if the file does not use @name. */
struct field *fields_find(const struct fields *fields, const char *name);

/* Find or add it. NULL if it is not built in and there is no feed. */
struct field *fields_use(struct fields *fields, const char *name);

/* @bytes may be anything, in UTF-8 or Windows-1252. */
void field_set(struct fields *fields, struct field *field, const char *bytes, size_t size);
void field_clear(struct fields *fields, struct field *field);

/* Read a built-in field, at most once in each second of the time of day. */
void field_read(struct fields *fields, struct field *field);

/* Read the watched fields and clear the expired ones. Return when that is next due. */
u64 fields_refresh(struct fields *fields);

/* format.c: what follows the colon in a field, and the text that it makes of a value. */

#define FORMAT_EXAMPLES	"5.1f, >8, bar:10:0..255, spark, big, or %H:%M for a time"

enum format_kind { FORMAT_TEXT, FORMAT_BAR, FORMAT_SPARK, FORMAT_BIG };

/**
 * struct format - a field's format; from @fill to @type it is Python's
 * @kind: what draws the value
 * @fill: the character that pads it
 * @align: one of "<>^=", or 0
 * @sign: one of "+- ", or 0
 * @width: in cells, or 0
 * @grouping: what goes between the thousands, or 0
 * @precision: decimals, digits or characters, or -1
 * @type: one of "sdfFeEgG%", or 0
 * @time: in place of those, a format for strftime(), or NULL
 * @min: the start of a meter's range, or NAN
 * @max: its end, or NAN
 */
struct format {
	enum format_kind kind;
	u32 fill;
	char align;
	char sign;
	unsigned int width;
	char grouping;
	int precision;
	char type;
	char *time;
	double min;
	double max;
};

/* False if @spec, which may be empty, is no format for @field. */
bool format_parse(struct format *format, const char *spec, const struct field *field);

bool format_is_meter(const struct format *format);
bool format_takes_number(const struct format *format, const struct field *field);

/* Whether the text can change within a minute. */
bool format_shows_seconds(const struct format *format, const struct field *field);

/* Write a number, padded to the width. One that is longer than that or than @room becomes #s. */
void format_number(FILE *out, const struct format *format, const struct field *field, size_t room);

/* Write any other value. Spaces are left to the box that it goes in, which has this alignment. */
void format_text(FILE *out, const struct format *format, const struct field *field);
enum align format_text_align(const struct format *format);

/* The cells that the UTF-8 in @text takes. */
size_t count_cells(const char *text);

/* template.c: rows of text with fields in braces. */

/* Some text, and the field that follows it, which at the end of a row is NULL. */
struct part {
	char *literal;
	struct field *field;
	struct format format;
};

/* All zero is an empty one. */
struct template {
	struct part *part;
	size_t count;
};

/* Add a row, or several. Return NULL, or the mistake for the caller to free. */
char *template_add(struct template *template, struct fields *fields, const char *text);

bool template_uses(const struct template *template, const struct field *field);

/* Read its built-in fields, and return when they may next look different. */
u64 template_refresh(const struct template *template, struct fields *fields);

/* condition.c: a page's 'when'. */

/**
 * struct condition - a test of a field; all zero always holds
 * @field: the field
 * @outcomes: the results of comparing it with @value that pass, as bits
 * @value: as it was written, or NULL if the field only has to be set
 */
struct condition {
	struct field *field;
	unsigned int outcomes;
	char *value;
};

/* Take the comparison that @text starts with, such as ">=", and return its outcomes, or 0. */
unsigned int condition_take_operator(char **text);

/* What to tell the user about a value that may not compare as it was meant to, or NULL. */
const char *condition_doubt(const struct condition *condition);

bool condition_holds(const struct condition *condition);

#endif
