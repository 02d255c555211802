/* SPDX-License-Identifier: GPL-2.0-only */
/* The named values that a pages file uses. */
#ifndef LCDCTL_FIELDS_H
#define LCDCTL_FIELDS_H

#include "pages/builtins.h"
#include "widgets/meter.h"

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

#endif
