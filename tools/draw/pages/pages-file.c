// SPDX-License-Identifier: GPL-2.0-only
/* Reading a pages file: INI, in which a value goes on in the lines indented below it. */

#include <stdlib.h>
#include <unistd.h>

#include "draw/pages/fields.h"
#include "draw/pages/pages.h"
#include "formats/ini.h"

/* Lines whose meaning depends on what follows. */
struct kept_lines {
	struct kept_line {
		char *text;
		unsigned int number;
	} *line;
	size_t count;
};

/**
 * struct pages_reader - where in the file we are
 * @pages: what has been read
 * @page: the section that is being read; at the top, what all pages start as
 * @ini: this line
 * @seen: the keys that the section has had, as bits
 * @open_key: the key whose value may go on, or KEY_NONE
 * @open_indent: the indent of that key
 * @assignments: lines such as "seconds=3" in a command, which are keys unless the command goes on
 * @goodbye: its lines, kept until the first page, when it is known whether there is a feed
 */
struct pages_reader {
	struct pages *pages;
	struct page *page;
	struct ini ini;
	unsigned int seen;
	enum key open_key;
	int open_indent;
	struct kept_lines assignments;
	struct kept_lines goodbye;
};

/* Functions that return a string return NULL, or the mistake in line @ini.number. */

static bool is_at_top(const struct pages_reader *file)
{
	return file->page == &file->pages->usual;
}

static void warn(const struct pages_reader *file, const char *text, const char *what)
{
	char *quote = message("%.40s", text);

	warning("%s:%u: '%s' %s", file->ini.decoder.name, file->ini.number, quote, what);
	free(quote);
}

static char *add_rows(struct pages_reader *file, struct template *template, char *value)
{
	/* An empty first line only opens the value, unless it is in quotes. */
	if (!*value && !template->count)
		return NULL;
	return template_add(template, &file->pages->fields, ini_unquote(value));
}

static void keep_line(const struct pages_reader *file, struct kept_lines *kept, const char *text)
{
	kept->line = grow(kept->line, kept->count, sizeof(*kept->line));
	kept->line[kept->count++] = (struct kept_line){ allocated(strdup(text)), file->ini.number };
}

/* Pass the lines to @take, unless that is NULL, and forget them. */
static char *take_kept(struct pages_reader *file, struct kept_lines *kept,
		       char *(*take)(struct pages_reader *file, char *line))
{
	char *mistake = NULL;

	for (size_t i = 0; i < kept->count; i++) {
		if (take && !mistake) {
			mistake = take(file, kept->line[i].text);
			if (mistake)
				file->ini.number = kept->line[i].number;
		}
		free(kept->line[i].text);
	}
	free(kept->line);
	*kept = (struct kept_lines){ 0 };
	return mistake;
}

static void append_line(char **text, const char *line)
{
	size_t length = *text ? strlen(*text) : 0;

	*text = allocated(realloc(*text, length + strlen(line) + 2));
	sprintf(*text + length, length ? "\n%s" : "%s", line);
}

/* Take a line of the value of @file->open_key. */
static char *take_value_line(struct pages_reader *file, char *value)
{
	struct pages *pages = file->pages;

	if (file->open_key == KEY_TEXT)
		return add_rows(file, &file->page->text, value);
	if (file->open_key == KEY_GOODBYE)
		keep_line(file, &file->goodbye, value);
	else if (file->open_key == KEY_COMMAND)
		append_line(&file->page->command, value);
	else
		append_line(&pages->feed[pages->feeds - 1], value);
	return NULL;
}

static char *take_goodbye_line(struct pages_reader *file, char *value)
{
	return add_rows(file, &file->pages->goodbye, value);
}

static char *end_top(struct pages_reader *file)
{
	struct pages *pages = file->pages;
	char *mistake = take_kept(file, &file->goodbye, take_goodbye_line);

	/* An empty goodbye is a blank display, not the usual one. */
	if (file->seen & BIT(KEY_GOODBYE) && !pages->goodbye.count)
		template_add(&pages->goodbye, &pages->fields, "");
	return mistake;
}

static char *end_page(struct pages_reader *file)
{
	const struct page *page = file->page;
	char *mistake = NULL;

	if (!(file->seen & BIT(KEY_TEXT)) && (!page->command || !*page->command))
		mistake = message("the page [%s] needs 'text =' or 'command ='", page->name);
	else if (page->every && !page->command)
		mistake = message("the page [%s] has 'every =', but no command to run", page->name);
	if (mistake)
		file->ini.number = page->line;
	return mistake;
}

static bool is_comment(const char *text)
{
	return *text == '#' || *text == ';';
}

/* Whether only a comment follows the ']' at @end. */
static bool ends_heading(const char *end)
{
	end += 1 + strspn(end + 1, INI_BLANKS);
	return !*end || is_comment(end);
}

static char *begin_page(struct pages_reader *file)
{
	const char *name = file->ini.line + 1, *end = strchr(name, ']');
	char *mistake = is_at_top(file) ? end_top(file) : end_page(file);

	if (mistake)
		return mistake;
	if (!end)
		return message("the page's name lacks its ']'");
	if (!ends_heading(end))
		return message("put what follows the ']' on a line of its own");
	file->page = pages_add(file->pages);
	file->page->name = allocated(strndup(name, end - name));
	file->page->line = file->ini.number;
	file->open_key = KEY_NONE;
	file->seen = 0;
	return NULL;
}

/* The key that stands before @separator in @line. */
static enum key find_key(const char *line, const char *separator)
{
	for (enum key key = 0; separator && key < KEY_NONE; key++) {
		size_t length = strlen(keys[key].name);

		if (!strncasecmp(line, keys[key].name, length) &&
		    line + length + strspn(line + length, INI_BLANKS) == separator)
			return key;
	}
	return KEY_NONE;
}

static char *check_place(const struct pages_reader *file, enum key key)
{
	const char *name = keys[key].name;
	unsigned int flags = keys[key].flags, seen = file->seen | BIT(key);

	if (is_at_top(file) && !(flags & KEY_AT_TOP))
		return message("%s belongs in a page; put a line such as [home] above it", name);
	if (!is_at_top(file) && !(flags & KEY_IN_PAGE))
		return message("%s belongs above the first page", name);
	if (file->seen & BIT(key) && !(flags & KEY_REPEATS))
		return message("%s is given twice", name);
	if (seen & BIT(KEY_TEXT) && seen & BIT(KEY_COMMAND))
		return message("a page has text or a command, not both");
	return NULL;
}

static char *take_setting(struct pages_reader *file, enum key key, char *value)
{
	const struct condition *when = &file->page->when;
	char *mistake = setting_parse(file->pages, file->page, key, value);

	if (!mistake && key == KEY_WHEN && condition_doubt(when))
		warn(file, when->value, condition_doubt(when));
	return mistake;
}

static char *take_key(struct pages_reader *file, char *line)
{
	char *separator = strpbrk(line, "=:"), *value, *mistake;
	enum key key = find_key(line, separator);

	if (!separator)
		return message("expected [NAME] or KEY = VALUE; indent a value's further lines");
	*separator = '\0';
	value = ini_trim(separator + 1);
	if (key == KEY_NONE)
		return message("unknown key '%s'; a page has " PAGE_KEYS, ini_trim(line));
	mistake = check_place(file, key);
	if (mistake)
		return mistake;
	file->seen |= BIT(key);

	if (!(keys[key].flags & (KEY_HAS_ROWS | KEY_HAS_SHELL))) {
		file->open_key = KEY_NONE;
		return take_setting(file, key, value);
	}
	file->open_key = key;
	file->open_indent = file->ini.indent;
	if (key == KEY_FEED)
		pages_add_feed(file->pages, NULL);
	return take_value_line(file, value);
}

static bool is_in_value(const struct pages_reader *file)
{
	return file->open_key != KEY_NONE && file->ini.indent > file->open_indent;
}

static bool is_in_shell(const struct pages_reader *file)
{
	return keys[file->open_key].flags & KEY_HAS_SHELL;
}

static bool is_assignment(const struct pages_reader *file, const char *separator)
{
	return is_in_shell(file) && *separator == '=' && !strchr(INI_BLANKS, separator[-1]);
}

/* People indent keys too, but a line that could not be that key here is part of the value. */
static bool is_indented_key(struct pages_reader *file, enum key key, const char *separator)
{
	char value[sizeof(file->ini.line)], *mistake;
	struct page trial;

	if (*separator != '=' || !(keys[key].flags & KEY_MAY_INDENT) || file->open_key == KEY_FEED)
		return false;
	mistake = check_place(file, key);
	if (!mistake && is_assignment(file, separator))
		mistake = setting_parse(file->pages, &trial, key, strcpy(value, separator + 1));
	if (!mistake)
		return true;
	free(mistake);
	return false;
}

static bool is_heading(const char *line)
{
	const char *end = strchr(line, ']');

	return *line == '[' && end && ends_heading(end);
}

static bool looks_like_heading(const struct pages_reader *file, const char *line)
{
	if (!is_heading(line))
		return false;
	/* Not the shell's test, nor brackets round a field. */
	return is_in_shell(file) ? line[1] != ' ' : !strchr(line, '{');
}

static char *take_indented(struct pages_reader *file, char *line)
{
	const char *separator = strpbrk(line, "=:");
	enum key key = find_key(line, separator);
	bool assigns = key != KEY_NONE && is_assignment(file, separator);

	if (key != KEY_NONE && is_indented_key(file, key, separator)) {
		if (!assigns)
			return take_key(file, line);
		keep_line(file, &file->assignments, line);
		return NULL;
	}
	if (looks_like_heading(file, line) || (key != KEY_NONE && !assigns))
		warn(file, line, "is taken as part of the value above it, as it is indented");
	take_kept(file, &file->assignments, take_value_line);
	return take_value_line(file, line);
}

static bool continues_command(const struct pages_reader *file, const char *line)
{
	const char *separator = strpbrk(line, "=:");

	if (!is_in_value(file) || is_heading(line))
		return false;
	return find_key(line, separator) == KEY_NONE || is_assignment(file, separator);
}

static void skip_comment(const struct pages_reader *file, const char *line)
{
	if (!is_in_value(file))
		return;
	if (!is_in_shell(file))
		warn(file, line, "is a comment; put it in quotes to show it");
	else if (*line == ';')
		warn(file, line, "is a comment; put it at the end of the line above to run it");
}

static char *take_line(struct pages_reader *file, char *line)
{
	if (!*line)
		return NULL;
	if (is_comment(line)) {
		skip_comment(file, line);
		return NULL;
	}
	if (file->assignments.count && !continues_command(file, line)) {
		char *mistake = take_kept(file, &file->assignments, take_key);

		if (mistake)
			return mistake;
	}
	if (is_in_value(file))
		return take_indented(file, line);
	if (*line == '[')
		return begin_page(file);
	return take_key(file, line);
}

static char *check_feeds(const struct pages *pages, int fd)
{
	unsigned int readers = fd == STDIN_FILENO;

	for (size_t i = 0; i < pages->feeds; i++) {
		if (!*pages->feed[i])
			return message("has a feed with no command");
		readers += !strcmp(pages->feed[i], FEED_STDIN);
	}
	if (readers > 1)
		return message("has a 'feed = -', but standard input is in use already");
	return NULL;
}

struct mistake pages_file_read(struct pages *pages, int fd, const char *name)
{
	struct pages_reader file = { .pages = pages, .page = &pages->usual, .open_key = KEY_NONE };
	char *mistake = NULL;

	decoder_from_fd(&file.ini.decoder, fd, name);
	while (!mistake && !file.ini.ended) {
		mistake = ini_read_line(&file.ini);
		if (!mistake)
			mistake = take_line(&file, file.ini.line);
	}
	if (!mistake)
		mistake = take_kept(&file, &file.assignments, take_key);
	take_kept(&file, &file.assignments, NULL);
	take_kept(&file, &file.goodbye, NULL);

	if (!mistake && pages->count)
		mistake = end_page(&file);
	if (mistake)
		return (struct mistake){ mistake, file.ini.number };
	if (!pages->count)
		mistake = message("has no page; start one with a line such as [home]");
	else
		mistake = check_feeds(pages, fd);
	return (struct mistake){ mistake, 0 };
}
