// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pages file from before 0.4.0, rewritten to mean what it meant. There a 'when' was one name,
 * perhaps with a sign and then text to the end of the line, and no name had a space.
 */

#include <stdlib.h>

#include "draw/pages/pages.h"
#include "formats/ini.h"

/* The parts of a 'when' or an 'on' by those rules. @value is NULL if the name stood alone. */
struct old_test {
	char *name;
	char *sign;
	char *value;
};

/* The parts are in @text, or else in @sign. False if those rules refused it. */
static bool split_test(struct old_test *test, char *text, bool may_compare, char sign[3])
{
	char *name = ini_unquote(text), *end = may_compare ? strpbrk(name, "<>=!") : NULL;
	const char *rest = end;

	*test = (struct old_test){ .sign = sign };
	if (end) {
		if (!take_orders(&rest))
			return false;
		*(char *)mempcpy(sign, end, rest - end) = '\0';
		test->value = ini_unquote(ini_trim(end + strlen(sign)));
		*end = '\0';
	}
	test->name = ini_trim(name);
	return *test->name && !strpbrk(test->name, INI_BLANKS "{}:");
}

static bool keeps_meaning(const struct condition *now, const struct old_test *old)
{
	bool has_name = now->field && now->field->name_length == strlen(old->name);

	if (!old->value)
		return now->kind == CONDITION_TRUE && has_name;
	if (now->kind == CONDITION_COMPARISON)
		return has_name && (now->operand[0]->name_length ||
				    !strcmp(now->operand[0]->text, old->value));
	/* A line such as "a > 1 and b < 2" never worked, and now does what was meant. */
	return strpbrk(old->sign, "<>") || strpbrk(old->value, "<>=");
}

static bool is_plain_name(struct fields *fields, const char *name)
{
	const struct old_test alone = { .name = (char *)name };
	struct condition *now;
	char *mistake = condition_parse(&now, fields, name);
	bool plain = !mistake && keeps_meaning(now, &alone);

	condition_free(now);
	free(mistake);
	return plain;
}

/* Return how to write @text now, or NULL if it needs no change. *@is_new is set if it is not old. */
static char *upgrade_test(struct fields *fields, const char *text, bool may_compare, bool *is_new)
{
	char *copy = plain_text(text, strlen(text)), *mistake, *result = NULL, sign[3];
	struct condition *now;
	struct old_test old;

	if (!split_test(&old, copy, may_compare, sign)) {
		*is_new = true;
		free(copy);
		return NULL;
	}
	mistake = condition_parse(&now, fields, ini_unquote(strdupa(text)));
	if (mistake || !keeps_meaning(now, &old)) {
		char *name = message(is_plain_name(fields, old.name) ? "%s" : "{%s}", old.name);
		char quote = old.value && strchr(old.value, '"') ? '\'' : '"';

		result = old.value ? message("%s %s %c%s%c", name, sign, quote, old.value, quote) :
				     message("%s", name);
		free(name);
	}
	condition_free(now);
	free(mistake);
	free(copy);
	return result;
}

/* Put @value in the place of that in @line, and keep the key and any comment. */
static void write_setting(FILE *out, const char *line, const char *value)
{
	size_t start = strcspn(line, "=:") + 1;

	start += strspn(line + start, INI_BLANKS);
	fprintf(out, "%.*s%s%s", (int)start, line, value,
		line + start + strlen(ini_drop_comment(strdupa(line + start))));
}

/* Words in braces were text. Those that look like a topic or a key were meant as a field. */
static bool starts_prose(const struct fields *fields, const char *text)
{
	for (const struct field *field = fields->first; field; field = field->next)
		if (strchr(field->name, ' ') && !is_path(field->name) && *text == '{' &&
		    field_starts(field, text + 1) && text[1 + field->name_length] == '}')
			return true;
	return false;
}

static void write_row(FILE *out, const struct fields *fields, const char *line)
{
	bool doubled = false;

	for (; *line; line++) {
		if (line[0] == '{' && line[1] == '{')
			fputc(*line++, out);
		else if (starts_prose(fields, line) || (doubled && *line == '}'))
			doubled = fputc(*line, out) == '{';
		fputc(*line, out);
	}
}

static void write_line(FILE *out, struct pages *pages, const char *line, unsigned int number,
		       bool *is_new)
{
	char *value = NULL;

	for (const struct page *page = pages->page; page < pages->page + pages->count; page++) {
		if (page->when_line.number == number)
			value = upgrade_test(&pages->fields, page->when_line.text, true, is_new);
		if (page->on_line.number == number)
			value = upgrade_test(&pages->fields, page->on_line.text, false, is_new);
		*is_new |= page->each;
	}
	if (value)
		write_setting(out, line, value);
	else
		write_row(out, &pages->fields, line);
	free(value);
}

/* Return whether a line has changed. @report gets each that has. */
static bool rewrite(FILE *out, FILE *report, struct pages *pages, char *text, const char *path)
{
	bool is_new = false;

	for (size_t i = 0; i < pages->feeds; i++)
		is_new |= pages->feed[i].polls;
	for (unsigned int number = 1; *text; number++) {
		size_t length = strcspn(text, "\r\n"), size;
		size_t ending = strncmp(text + length, "\r\n", 2) ? !!text[length] : 2;
		char *line = allocated(strndup(text, length)), *changed;
		FILE *buffer = allocated(open_memstream(&changed, &size));

		write_line(buffer, pages, line, number, &is_new);
		fclose(buffer);
		if (strcmp(line, changed))
			fprintf(report, "%s:%u: %s\n", path, number, changed);
		fprintf(out, "%s%.*s", changed, (int)ending, text + length);
		text += length + ending;
		free(changed);
		free(line);
	}
	return !is_new && ftell(report);
}

struct mistake pages_upgrade(struct pages *pages, const char *path)
{
	FILE *file = fopen(path, "re"), *out, *report;
	char *text = NULL, *result, *changes;
	size_t room = 0, result_size, changes_size;
	struct mistake mistake;
	bool changed;

	if (!file)
		return (struct mistake){ message("cannot be read: %m"), 0 };
	mistake = pages_file_scan(pages, fileno(file), path);
	rewind(file);
	if (mistake.text || getdelim(&text, &room, '\0', file) < 0) {
		free(text);
		fclose(file);
		return mistake;
	}
	fclose(file);

	out = allocated(open_memstream(&result, &result_size));
	report = allocated(open_memstream(&changes, &changes_size));
	changed = rewrite(out, report, pages, text, path);
	fclose(out);
	fclose(report);
	if (changed && !replace_file(path, result))
		mistake.text = message("cannot be written: %m");
	else if (changed)
		fputs(changes, stdout);
	free(changes);
	free(result);
	free(text);
	return mistake;
}
