// SPDX-License-Identifier: GPL-2.0-only
/* Rows of text with fields in braces. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/pages/fields.h"

#define LETTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_"

/* Only a name with spaces could be prose or JSON, so only that is held to more than its braces. */
static bool is_name(const char *name, size_t length)
{
	if (!length || !memchr(name, ' ', length))
		return length;
	return *name != ' ' && name[length - 1] != ' ' && !memchr(name, '"', length);
}

/* The length of the {NAME} or {NAME:FORMAT} at @text, or 0. A meter's format may have fields. */
static size_t field_length(const char *text)
{
	const char *end = text + 1;
	bool nests;

	if (*text != '{')
		return 0;
	end += strcspn(end, "{}:\t\n");
	if (!is_name(text + 1, end - text - 1))
		return 0;
	if (*end == ':') {
		end++;
		nests = format_take_kind(&end) != FORMAT_TEXT;
		end += strcspn(end, "{}\n");
		while (nests && *end == '{' && strchr(end, '}')) {
			end = strchr(end, '}') + 1;
			end += strcspn(end, "{}\n");
		}
	}
	return *end == '}' ? end + 1 - text : 0;
}

/* In a file with no feed, other braces are text. */
static bool must_be_field(const char *name, const char *spec)
{
	return spec ? format_take_kind(&spec) != FORMAT_TEXT : !name[strspn(name, LETTERS)];
}

/* Leaves @part without a field if the braces are only text. Returns the mistake, or NULL. */
static char *parse_field(struct part *part, struct fields *fields, const char *text, int length)
{
	char *spec = plain_text(text + 1, length - 2);
	char *name = strsep(&spec, ":"), *mistake = NULL;

	part->field = *name ? fields_use(fields, name) : NULL;
	if (part->field && !format_parse(&part->format, spec ?: "", part->field, fields))
		mistake = message("bad format in %.*s; some good ones are %s", length, text,
				  FORMAT_EXAMPLES);
	if (!part->field && must_be_field(name, spec))
		mistake = message("unknown %.*s; with no feed there are %s, and {{ for a brace",
				  length, text, BUILTIN_NAMES);
	if (part->field && part->format.kind == FORMAT_SPARK)
		part->field->watched = true;
	for (int end = 0; end < 2; end++)
		if (part->format.range_field[end])
			part->format.range_field[end]->watched = true;
	free(name);
	return mistake;
}

/* Take one character of literal text. "}}" is one brace only where it closes a "{{". */
static char take_literal(const char **text, unsigned int *open_braces)
{
	char ch = *(*text)++;

	if (ch == '\\' && **text == 'n') {
		ch = '\n';
		++*text;
	} else if (ch == '\\' && **text == '\\') {
		++*text;
	} else if (ch == '{' && **text == '{') {
		++*open_braces;
		++*text;
	} else if (ch == '}' && *open_braces) {
		--*open_braces;
		if (**text == '}')
			++*text;
	}
	return ch;
}

char *template_add(struct template *template, struct fields *fields, const char *text)
{
	char *literal = allocated(malloc(strlen(text) + 1)), *mistake = NULL;
	unsigned int open_braces = 0;
	size_t used = 0;

	while (!mistake) {
		size_t length = field_length(text);
		struct part part = { 0 };
		char ch = '\n';

		if (length)
			mistake = parse_field(&part, fields, text, length);
		if (part.field)
			text += length;
		else
			ch = take_literal(&text, &open_braces);

		if (ch && ch != '\n') {
			literal[used++] = ch;
			continue;
		}
		part.literal = plain_text(literal, used);
		template->part = grow(template->part, template->count, sizeof(part));
		template->part[template->count++] = part;
		used = 0;
		if (!ch)
			break;
	}
	free(literal);
	return mistake;
}

void template_free(struct template *template)
{
	for (size_t i = 0; i < template->count; i++) {
		free(template->part[i].literal);
		free(template->part[i].format.time);
	}
	free(template->part);
}

static bool has_news(const struct field *field)
{
	return field && field->news;
}

bool template_has_news(const struct template *template)
{
	for (size_t i = 0; i < template->count; i++) {
		const struct part *part = &template->part[i];

		if (has_news(part->field) || has_news(part->format.range_field[0]) ||
		    has_news(part->format.range_field[1]))
			return true;
	}
	return false;
}

u64 template_refresh(const struct template *template, struct fields *fields)
{
	u64 first = NEVER;

	for (size_t i = 0; i < template->count; i++) {
		const struct part *part = &template->part[i];
		struct field *field = part->field;
		u64 due;

		if (!field || !field->builtin)
			continue;
		field_read(fields, field);
		due = field->due;
		if (!format_shows_seconds(&part->format, field))
			due += MAX(59 - field->time.parts.tm_sec, 0) * NS_PER_SECOND;
		first = MIN(first, due);
	}
	return first;
}
