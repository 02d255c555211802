// SPDX-License-Identifier: GPL-2.0-only
/* Rows of text with fields in braces. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/pages/fields.h"

#define LETTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_"

/* The length of the {NAME} or {NAME:FORMAT} at @text, or 0. */
static size_t field_length(const char *text)
{
	size_t length;

	if (*text != '{')
		return 0;
	length = 1 + strcspn(text + 1, "{}: \t\n");
	if (length == 1)
		return 0;
	if (text[length] == ':')
		length += strcspn(text + length, "{}\n");
	return text[length] == '}' ? length + 1 : 0;
}

/* Leaves @part without a field if the braces are only text. Returns the mistake, or NULL. */
static char *parse_field(struct part *part, struct fields *fields, const char *text, int length)
{
	char *spec = allocated(strndup(text + 1, length - 2));
	char *name = strsep(&spec, ":"), *mistake = NULL;

	part->field = fields_use(fields, name);
	if (part->field && !format_parse(&part->format, spec ?: "", part->field))
		mistake = message("bad format in %.*s; some good ones are %s", length, text,
				  FORMAT_EXAMPLES);
	if (!part->field && !spec && !name[strspn(name, LETTERS)])
		mistake = message("unknown %.*s; with no feed there are %s, and {{ for a brace",
				  length, text, BUILTIN_NAMES);
	if (part->field && part->format.kind == FORMAT_SPARK)
		part->field->watched = true;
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
		part.literal = allocated(strndup(literal, used));
		template->part = grow(template->part, template->count, sizeof(part));
		template->part[template->count++] = part;
		used = 0;
		if (!ch)
			break;
	}
	free(literal);
	return mistake;
}

bool template_uses(const struct template *template, const struct field *field)
{
	for (size_t i = 0; i < template->count; i++)
		if (template->part[i].field == field)
			return true;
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
			due += MAX(59 - field->time.tm_sec, 0) * NS_PER_SECOND;
		first = MIN(first, due);
	}
	return first;
}
