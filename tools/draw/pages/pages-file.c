// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a pages file: INI, in which a value goes on in the lines indented below it. */

#include <stdlib.h>

#include "draw/pages/fields.h"
#include "draw/pages/pages.h"
#include "formats/ini.h"

/* Lines whose meaning depends on what follows. */
struct kept_lines {
	struct file_line *line;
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
 * @assignments: lines such as "seconds = 3" in a command, which may be keys unless it goes on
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
	warn_freeing(message("%s:%u: '%.40s' %s", file->ini.decoder.name, file->ini.number, text,
			     what));
}

static char *check_encoding(const char *text)
{
	return strstr(text, DECODER_BAD_UTF8) ? message("%s", encoding_mistake()) : NULL;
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
	kept->line[kept->count++] = (struct file_line){ allocated(strdup(text)), file->ini.number };
}

/* Pass the lines to @take, unless that is NULL, and forget them. */
static char *take_kept(struct pages_reader *file, struct kept_lines *kept,
		       char *(*take)(struct pages_reader *file, char *line))
{
	unsigned int number = file->ini.number;
	char *mistake = NULL;

	for (size_t i = 0; i < kept->count; i++) {
		if (take && !mistake) {
			file->ini.number = kept->line[i].number;
			mistake = take(file, kept->line[i].text);
		}
		free(kept->line[i].text);
	}
	if (!mistake)
		file->ini.number = number;
	free(kept->line);
	*kept = (struct kept_lines){ 0 };
	return mistake;
}

static bool is_in_shell(const struct pages_reader *file)
{
	return file->open_key != KEY_NONE && keys[file->open_key].flags & KEY_HAS_SHELL;
}

static char *skip_indent(char *line)
{
	return line + strspn(line, INI_BLANKS);
}

/* A command keeps its lines as they are, until settings_finish(). */
static void add_shell_line(struct pages_reader *file, const char *line)
{
	struct pages *pages = file->pages;
	char **text = file->open_key == KEY_COMMAND ? &file->page->command :
						      &pages->feed[pages->feeds - 1].command;
	const char *form = *text ? "\n%s" : "%s";
	size_t length = *text ? strlen(*text) : 0;

	*text = allocated(realloc(*text, length + strlen(line) + 2));
	sprintf(*text + length, form, line);
}

/* Take a line of the value of @file->open_key. */
static char *take_value_line(struct pages_reader *file, char *line)
{
	char *mistake = is_in_shell(file) && *skip_indent(line) == '#' ? NULL : check_encoding(line);

	if (mistake)
		return mistake;
	if (file->open_key == KEY_TEXT)
		return add_rows(file, &file->page->text, skip_indent(line));
	if (file->open_key == KEY_GOODBYE)
		keep_line(file, &file->goodbye, skip_indent(line));
	else
		add_shell_line(file, line);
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

static char *begin_page(struct pages_reader *file, const char *line)
{
	const char *name = line + 1, *end = strchr(name, ']');
	char *mistake = is_at_top(file) ? end_top(file) : NULL;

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
	return check_encoding(file->page->name);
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

static char *check_key(const struct pages_reader *file, enum key key)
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
	if (seen & BIT(KEY_ON) && seen & BIT(KEY_EACH))
		return message("a page has 'on' or 'each', not both");
	return NULL;
}

static char *take_setting(struct pages_reader *file, enum key key, char *value)
{
	struct page *page = file->page;
	char *mistake = check_encoding(ini_drop_comment(value));
	struct file_line *line = key == KEY_WHEN ? &page->when_line : &page->on_line;

	if (mistake)
		return mistake;
	if (key != KEY_WHEN && key != KEY_ON && key != KEY_EACH)
		return setting_parse(file->pages, page, key, value);
	*line = (struct file_line){ allocated(strdup(value)), file->ini.number };
	page->each |= key == KEY_EACH;
	return NULL;
}

static char *take_key(struct pages_reader *file, char *line)
{
	char *separator = strpbrk(line, "=:"), *value, *mistake;
	enum key key = find_key(line, separator);

	if (key == KEY_NONE && strstr(line, DECODER_BAD_UTF8))
		return check_encoding(line);
	if (!separator)
		return message("expected [NAME] or KEY = VALUE; indent a value's further lines");
	*separator = '\0';
	value = ini_trim(separator + 1);
	if (key == KEY_NONE)
		return message("unknown key '%s'; a page has " PAGE_KEYS, ini_trim(line));
	mistake = check_key(file, key);
	if (mistake)
		return mistake;
	file->seen |= BIT(key);

	if (!(keys[key].flags & (KEY_HAS_ROWS | KEY_HAS_SHELL))) {
		file->open_key = KEY_NONE;
		return take_setting(file, key, value);
	}
	file->open_key = key;
	file->open_indent = file->ini.indent;
	file->page->has_text |= key == KEY_TEXT;
	if (key == KEY_FEED || key == KEY_POLL)
		*pages_add_feed(file->pages) = (struct feed_spec){
			.polls = key == KEY_POLL,
			.line = file->ini.number,
		};
	return take_value_line(file, value);
}

static bool is_in_value(const struct pages_reader *file)
{
	return file->open_key != KEY_NONE && file->ini.indent > file->open_indent;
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

	if (*separator != '=' || !(keys[key].flags & KEY_MAY_INDENT) ||
	    (is_in_shell(file) && file->open_key != KEY_COMMAND))
		return false;
	mistake = check_key(file, key);
	if (!mistake && is_assignment(file, separator))
		mistake = setting_parse(file->pages, &trial, key,
					ini_drop_comment(strcpy(value, separator + 1)));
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

/* Take an indented line that nothing after it shows to be part of the value. */
static char *take_indented(struct pages_reader *file, char *line)
{
	char *text = skip_indent(line);
	const char *separator = strpbrk(text, "=:");
	enum key key = find_key(text, separator);

	if (!*text || *text == '#')
		return is_in_shell(file) ? take_value_line(file, line) : NULL;
	if (file->open_key == KEY_NONE || (key != KEY_NONE && is_indented_key(file, key, separator)))
		return take_key(file, text);
	if (looks_like_heading(file, text) || (key != KEY_NONE && !is_assignment(file, separator))) {
		warn(file, text, is_in_shell(file) ?
		     "is taken as part of the command above it; if it is not, take its indent away" :
		     "is taken as a row of the text above it; take its indent away, or put it in quotes");
		file->pages->doubts++;
	}
	return take_value_line(file, line);
}

/* In a command, a line such as "seconds = 3" is the program's own if more of that follows. */
static bool may_be_key(struct pages_reader *file, const char *text)
{
	const char *separator = strpbrk(text, "=:");
	enum key key = find_key(text, separator);

	return is_in_shell(file) && key != KEY_NONE &&
	       (!is_assignment(file, separator) || is_indented_key(file, key, separator));
}

static void take_comment(struct pages_reader *file, char *line)
{
	const char *text = skip_indent(line);

	if (*text && !is_in_value(file))
		return;
	if (is_in_shell(file) && *text == ';')
		warn(file, text, "is a comment; put it at the end of the line above to run it");
	else if (file->assignments.count)
		keep_line(file, &file->assignments, line);
	else if (is_in_shell(file))
		add_shell_line(file, line);
	else if (*text)
		warn(file, text, "is a comment; put it in quotes to show it");
}

static char *take_line(struct pages_reader *file, char *line)
{
	char *text = skip_indent(line), *mistake;
	bool goes_on = is_in_value(file) && !is_heading(text);

	if (!*text || is_comment(text)) {
		take_comment(file, line);
		return NULL;
	}
	if (goes_on && may_be_key(file, text)) {
		keep_line(file, &file->assignments, line);
		return NULL;
	}
	mistake = take_kept(file, &file->assignments, goes_on ? take_value_line : take_indented);
	if (mistake)
		return mistake;
	if (is_in_value(file))
		return take_indented(file, line);
	return *text == '[' ? begin_page(file, text) : take_key(file, text);
}

struct mistake pages_file_scan(struct pages *pages, int fd, const char *name)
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
		mistake = take_kept(&file, &file.assignments, take_indented);
	take_kept(&file, &file.assignments, NULL);
	take_kept(&file, &file.goodbye, NULL);
	return (struct mistake){ mistake, file.ini.number };
}
