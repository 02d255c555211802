/* SPDX-License-Identifier: GPL-2.0-only */
/* Fields, and the templates and conditions that use them. */
#ifndef LCDCTL_FIELDS_H
#define LCDCTL_FIELDS_H

#include <stdio.h>
#include <time.h>

#include "base/base.h"
#include "base/value.h"
#include "core/types.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

struct feed;

/* builtins.c: the fields that need no feed: the time, and the state of this host. */

#define BUILTIN_NAMES	"hostname, ip, time, date, temperature, cpu, memory, disk, load and uptime"

/* A built-in value: as it shows with no format, as a number, and as a time. */
struct reading {
	char text[80];
	struct number number;
	struct moment time;
};

/**
 * struct builtin - a built-in field
 * @name: its name, in any case
 * @read: false if this host has no such value, though it may still set the text
 * @time_format: for a time, the usual format; otherwise NULL
 * @is_clock: it is the time or the date, which no feed can replace
 */
struct builtin {
	const char *name;
	bool (*read)(struct reading *reading);
	const char *time_format;
	bool is_clock;
};

/* NULL if there is none. */
const struct builtin *builtin_find(const char *name);
bool builtin_read(const struct builtin *builtin, struct reading *reading);

/* fields.c: the named values that a pages file uses. */

/* What has happened to a field since the last fields_announce(). */
#define FIELD_UPDATED	BIT(0)	/* it got a value, or lost one */
#define FIELD_CHANGED	BIT(1)	/* it got one that differs from the last, and is not none */
#define FIELD_GIVEN	BIT(2)	/* it was named in a way that counts for 'each' */

/**
 * struct field - a name and its latest value
 * @name: as the file first wrote it; empty for a constant in a condition
 * @name_length: in bytes
 * @any_case: the name is that of a built-in field, whose letter case does not matter
 * @builtin: what reads it, or NULL once a feed has taken its place
 * @watched: a built-in one is read even while no page shows it
 * @known: it has a text, though that may be a word such as "unavailable"
 * @text: the value, with no escape or line end in it, or what shows in place of one
 * @number: the value as a number
 * @time: a built-in value as a time
 * @history: its numbers, for a meter
 * @due: when a built-in one is to be read again
 * @set_at: when a feed last set it
 * @feed: the feed that did
 * @stale: it loses its value unless the message that is being read sets it
 * @news: FIELD_* bits
 * @doubted: its one warning has been given
 * @next: in the list of all
 */
struct field {
	char *name;
	size_t name_length;
	bool any_case;
	const struct builtin *builtin;
	bool watched;
	bool known;
	char *text;
	struct number number;
	struct moment time;
	struct history history;
	u64 due;
	u64 set_at;
	const struct feed *feed;
	bool stale;
	unsigned int news;
	bool doubted;
	struct field *next;
};

/**
 * struct fields - all zero is an empty set
 * @first: the list
 * @fed: there is a feed, so any name may be a field
 * @expire: nanoseconds for which a feed's value lasts, or 0 for no end
 * @has_news: some field has
 * @updated: if set, fields_announce() calls it
 * @context: its argument
 */
struct fields {
	struct field *first;
	bool fed;
	u64 expire;
	bool has_news;
	void (*updated)(void *context);
	void *context;
};

/* How many of the first @bytes are printable ASCII. */
size_t count_printable(const char *bytes, size_t size);

/* Any bytes as one row of UTF-8, with no escapes and one kind of space. The caller frees it. */
char *plain_text(const char *bytes, size_t size);

/* Print a result of message() as a warning, and free it. */
void warn_freeing(char *text);

/* A field that is in no list. @text may be NULL. */
struct field *field_new(const char *name, const char *text);
void field_free(struct field *field);
void fields_free(struct fields *fields);

/* Whether @text starts with the name of @field. */
bool field_starts(const struct field *field, const char *text);

/* NULL if the file does not use @name. */
struct field *fields_find(const struct fields *fields, const char *name);

/* Find or add it. NULL if it is not built in and there is no feed. */
struct field *fields_use(struct fields *fields, const char *name);

/* Take the values of the fields with the same names, after which @old can only be freed. */
void fields_inherit(struct fields *fields, struct fields *old);

/* These are for feeds. @bytes may be anything. */
void field_set(struct fields *fields, struct field *field, const char *bytes, size_t size);
void field_clear(struct fields *fields, struct field *field);

/* Read a built-in field, at most once in each second of the time of day. */
void field_read(struct fields *fields, struct field *field);

/* Read the watched fields and clear the expired ones. Return when that is next due. */
u64 fields_refresh(struct fields *fields);

/* Call this after a whole message, so that no condition sees half of one. */
void fields_announce(struct fields *fields);

bool field_has_value(const struct field *field);
struct moment field_time(const struct field *field);

/* Its number, or NAN, for a caller that needs one. An ambiguous one gets a warning. */
double field_number(struct field *field);

/* Say what is wrong with the value of @field, unless it has had such a warning. */
void field_doubt(struct field *field, const char *why);

/* format.c: what follows the colon in a field. */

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
 * @range: the start and the end of a meter's range, each of which may be NAN
 * @range_field: the field that gives each in its place, or NULL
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
	double range[2];
	struct field *range_field[2];
};

/* Take the word, such as "bar", that a format may start with. */
enum format_kind format_take_kind(const char **spec);

/* False if @spec, which may be empty, is no format for @field. */
bool format_parse(struct format *format, const char *spec, const struct field *field,
		  struct fields *fields);

bool format_is_meter(const struct format *format);

/* Take a character from a string. A byte that is no UTF-8 stands for itself. */
u32 take_char(const char **text);

/* format-value.c: the text that a format makes of a value. */

bool format_takes_number(const struct format *format, const struct field *field);

/* Whether it shows NO_VALUE, or what a built-in field has in place of that. */
bool format_lacks_value(const struct format *format, struct field *field);

/* Whether the text of a built-in field can change within a minute. */
bool format_shows_seconds(const struct format *format, const struct field *field);

/* Write a number, padded to the width. One that is longer than that or than @room becomes #s. */
void format_number(FILE *out, const struct format *format, const struct field *field, size_t room);

/* Write any other value. Spaces are left to the box that it goes in, which has this alignment. */
void format_text(FILE *out, const struct format *format, struct field *field);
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

void template_free(struct template *template);

/* Whether one of its fields has news. */
bool template_has_news(const struct template *template);

/* Read its built-in fields, and return when they may next look different. */
u64 template_refresh(const struct template *template, struct fields *fields);

/* condition.c: whether a page's 'when' holds. */

#define ORDER_LESS	BIT(0)
#define ORDER_EQUAL	BIT(1)
#define ORDER_GREATER	BIT(2)

enum condition_kind {
	CONDITION_TRUE,
	CONDITION_MISSING,
	CONDITION_COMPARISON,
	CONDITION_RANGE,
	CONDITION_HAS,
	CONDITION_NOT,
	CONDITION_AND,
	CONDITION_OR,
};

/**
 * struct condition - a test of a field, or a combination of other conditions
 * @kind: which
 * @field: the field that is tested
 * @orders: the ORDER_* bits that pass a comparison
 * @operand: what @field is tested against: fields, or constants that belong to this condition
 * @left: the condition that is negated, or the first of two
 * @right: the second
 */
struct condition {
	enum condition_kind kind;
	struct field *field;
	unsigned int orders;
	struct field *operand[2];
	struct condition *left;
	struct condition *right;
};

/* NULL always holds. A test of a field with no value does not, and neither does its opposite. */
bool condition_holds(const struct condition *condition);
void condition_free(struct condition *condition);

bool range_is_backwards(struct field *const ends[2]);

/* condition-parser.c: the grammar of a page's 'when'. */

/* Return NULL, or the mistake. The caller frees that, and in either case the condition. */
char *condition_parse(struct condition **condition, struct fields *fields, const char *text);

/* Whether words are one name, as in "zigbee/Guest Room.occupancy", and not as in "door open". */
bool is_path(const char *name);

/* Take the sign that @text starts with, such as ">=", and return its ORDER_* bits, or 0. */
unsigned int take_orders(const char **text);

#endif
