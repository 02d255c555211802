// SPDX-License-Identifier: GPL-2.0-only
/* From what a feed prints, lines or JSON, to the fields that it sets. */

#include <stdlib.h>

#include "draw/pages/pages.h"
#include "formats/ini.h"
#include "formats/json.h"

/* What may follow a name in a line. */
#define AFTER_NAME	" =:"

void feed_warn(struct feed *feed, unsigned int kind, char *what)
{
	if (!(feed->warned & kind))
		warn_freeing(message("%s = %.60s: %s", feed->period ? "poll" : "feed", feed->command,
				     what));
	feed->warned |= kind;
	free(what);
}

static void list(const struct feed *feed, const char *name, const char *value, size_t length)
{
	char *text, *line;

	if (!feed->lists)
		return;
	text = plain_text(value, length);
	line = message("%s = %s", name, text);
	if (puts(line) < 0)
		fail("cannot write to standard output: %m");
	free(line);
	free(text);
}

/* @value is NULL for JSON's null. Return whether @field took it. */
static bool set(struct feed *feed, struct field *field, const char *value, size_t length)
{
	if (!field || (feed->fills_gaps && field->feed))
		return false;
	if (field->builtin && field->builtin->is_clock) {
		feed_warn(feed, WARNED_OF_CLOCK,
			  message("%s is always this host's; give the feed's value another name",
				  field->name));
		return false;
	}
	field->feed = feed;
	feed->has_set = true;
	if (length > FEED_VALUE_MAX)
		feed_warn(feed, WARNED_OF_SIZE,
			  message("values of over %d bytes are left out", FEED_VALUE_MAX));
	if (value && length <= FEED_VALUE_MAX)
		field_set(feed->fields, field, value, length);
	else
		field_clear(feed->fields, field);
	return true;
}

static void set_from_line(struct feed *feed, struct field *field, const char *value)
{
	if (set(feed, field, value, strlen(value)))
		field->news |= FIELD_GIVEN;
}

/* Whether @field is a member of the JSON value that has the first @length bytes of @name. */
static bool is_beneath(const struct field *field, const char *name, size_t length)
{
	return !length || (field->name_length > length && field->name[length] == '.' &&
			   !memcmp(field->name, name, length));
}

static bool uses_members(const struct fields *fields, const char *name)
{
	size_t length = strlen(name);

	for (const struct field *field = fields->first; field; field = field->next)
		if (is_beneath(field, name, length))
			return true;
	return false;
}

static void mark_stale(struct feed *feed, const char *name)
{
	size_t length = strlen(name);

	for (struct field *field = feed->fields->first; field; field = field->next)
		if (field->feed == feed && !feed->fills_gaps && is_beneath(field, name, length))
			field->stale = true;
}

static void end_message(struct feed *feed)
{
	for (struct field *field = feed->fields->first; field; field = field->next)
		if (field->stale)
			field_clear(feed->fields, field);
	fields_announce(feed->fields);
}

/* An object may leave keys out, as in a report of one change. An array or a null is complete. */
static bool visit(void *context, const struct json_node *node)
{
	struct feed *feed = context;
	struct field *field = node->is_root ? NULL : fields_find(feed->fields, node->name);
	bool is_container = node->kind == JSON_ARRAY || node->kind == JSON_OBJECT;
	const char *text = NULL;
	size_t length = 0;

	if (node->kind == JSON_SCALAR && !field && !feed->lists)
		return false;
	if (*node->name && (node->kind == JSON_ARRAY || node->kind == JSON_NULL))
		mark_stale(feed, node->name);
	if (field || (feed->lists && !is_container))
		text = json_text(node, &length);
	if (!is_container)
		list(feed, node->name, text, length);
	if (node->kind == JSON_NULL)
		set(feed, field, NULL, 0);
	/* Zigbee2MQTT follows a press with "action":"", which is no second press. */
	else if (set(feed, field, text, length) && length)
		field->news |= FIELD_GIVEN;
	return is_container && (feed->lists || uses_members(feed->fields, node->name));
}

/* Take the JSON that starts at the first @opener of @line, if it is of use. */
static bool take_json(struct feed *feed, const char *line, char opener, const struct field *plain)
{
	const char *json = strchr(line, opener), *end = json, *why = "";
	bool is_used;
	char *name;

	if (!json || (json > line && !strchr(AFTER_NAME, json[-1])))
		return false;
	while (end > line && strchr(AFTER_NAME, end[-1]))
		end--;
	name = allocated(strndup(line, end - line));
	json_make_name(name);
	is_used = uses_members(feed->fields, name);
	if (is_used || (feed->lists && !plain))
		why = json_walk(json, name, visit, feed);
	if (!why)
		set_from_line(feed, fields_find(feed->fields, name), json);
	/* A line that starts with a bracket is as likely to be a log's. */
	else if (*why && (opener == '{' || (is_used && *name)))
		feed_warn(feed, WARNED_OF_JSON,
			  message("cannot read '%.30s' as JSON: %s", line, why));
	free(name);
	return !why;
}

/* The longest name that the file uses and that @line starts with, so a name may have spaces. */
static struct field *find_at_start(const struct fields *fields, const char *line)
{
	struct field *found = NULL;

	for (struct field *field = fields->first; field; field = field->next)
		if (field_starts(field, line) && strchr(AFTER_NAME, line[field->name_length]) &&
		    (!found || field->name_length > found->name_length))
			found = field;
	return found;
}

/* A '=' or ':' that is part of a word, as in "::1", belongs to the value. */
static const char *skip_separator(const char *after_name)
{
	const char *value = after_name + strspn(after_name, " ");

	if ((*value == '=' || *value == ':') && (value == after_name || strchr(" ", value[1])))
		value++;
	return value + strspn(value, " ");
}

static void take_pair(struct feed *feed, struct field *field, char *line)
{
	size_t length = field ? field->name_length : strcspn(line, AFTER_NAME);
	const char *value = skip_separator(line + length);

	set_from_line(feed, field, value);
	line[length] = '\0';
	if (length)
		list(feed, line, value, strlen(value));
}

static void take_plain_line(struct feed *feed, char *text)
{
	char *line = ini_trim(text);
	struct field *field = find_at_start(feed->fields, line);

	if (!take_json(feed, line, '{', field) && !take_json(feed, line, '[', field) &&
	    (field || feed->lists))
		take_pair(feed, field, line);
}

static void take_line(struct feed *feed, const char *bytes, size_t size)
{
	char *text = plain_text(bytes, size);

	take_plain_line(feed, text);
	free(text);
}

void feed_take_line(struct feed *feed)
{
	feed->text[feed->length] = '\0';
	if (feed->needs_cleaning)
		take_line(feed, feed->text, feed->length);
	else
		take_plain_line(feed, feed->text);
	end_message(feed);
}

/* Return NULL, or why a document that is plainly meant as JSON is none. */
static const char *take_document_or_lines(struct feed *feed)
{
	char *copy = plain_text(feed->text, feed->length);
	const char *text = ini_trim(copy);
	bool is_array = *text == '[' && strchr("{[\"", text[1 + strspn(text + 1, " ")]);
	const char *why = *text == '{' || *text == '[' ? json_walk(text, "", visit, feed) : "";
	const char *end = feed->text + feed->length;
	bool is_json = *text == '{' || is_array;

	free(copy);
	if (!why || (is_json && strcmp(why, JSON_MORE_FOLLOWS)))
		return why;
	for (const char *line = feed->text, *next; line < end; line = next + 1) {
		next = memchr(line, '\n', end - line) ?: end;
		take_line(feed, line, next - line);
	}
	return NULL;
}

char *feed_take_output(struct feed *feed)
{
	const char *why = NULL;

	feed->has_set = false;
	mark_stale(feed, "");
	if (feed->length)
		why = take_document_or_lines(feed);
	end_message(feed);
	if (why)
		return message("cannot read its output as JSON: %s", why);
	if (!feed->has_set && !feed->lists)
		return message("it gave no name that the file uses; --fields shows what it gives");
	return NULL;
}

void feed_clear(struct feed *feed)
{
	mark_stale(feed, "");
	end_message(feed);
}

void feed_fill_gaps(struct feed *feed)
{
	if (!feed->period || feed->child)
		return;
	feed->fills_gaps = true;
	free(feed_take_output(feed));
	feed->fills_gaps = false;
}
