// SPDX-License-Identifier: GPL-2.0-only
/* Reading a pages file: INI, in which a value goes on in the lines indented below it. */

#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/decoder.h"
#include "base/fail.h"
#include "base/clock.h"
#include "base/parse.h"
#include "core/utf8.h"
#include "pages/pages-file.h"
#include "pages/placeholders.h"

#define VERSION		"1"
#define LINE_BYTES	8192
#define LINES_MAX	4096
#define NO_BREAK_SPACE	0xa0
#define DOS_END		0x1a

enum key { KEY_TEXT, KEY_COMMAND, KEY_SECONDS, KEY_ALIGN, KEY_VERSION, KEY_GOODBYE, KEY_STEP_BACK };

static const char *const keys[] = {
	"text", "command", "seconds", "align", "version", "goodbye", "step_back",
};

/**
 * struct pages_file - where in the file we are
 * @rotation: what has been read
 * @decoder: its characters
 * @number: this line's
 * @line: this line, trimmed
 * @continued: it goes on with the value of the last key
 * @key: the last key
 * @key_indent: the spaces before that key, or -1 if no value can go on here
 * @seen: the keys that the section has had, as bits
 */
struct pages_file {
	struct rotation *rotation;
	struct decoder decoder;
	unsigned int number;
	char line[LINE_BYTES + AUXLCD_UTF8_MAX];
	bool continued;
	enum key key;
	int key_indent;
	unsigned int seen;
};

#define mistake(file, format, ...) \
	fail("%s:%u: " format, (file)->decoder.name, (file)->number, ##__VA_ARGS__)

/* The key that @text starts with, or -1. */
static int key_at(const char *text)
{
	for (size_t key = 0; key < ARRAY_SIZE(keys); key++) {
		size_t length = strlen(keys[key]);

		if (!strncasecmp(text, keys[key], length) && !isalnum((u8)text[length]) &&
		    text[length] != '_')
			return key;
	}
	return -1;
}

static bool is_setting(const char *text)
{
	int key = key_at(text);

	return key >= 0 && text[strlen(keys[key]) + strspn(text + strlen(keys[key]), " ")] == '=';
}

/* Returns its indent, or -1 at the end. */
static int read_trimmed(struct pages_file *file)
{
	size_t length = 0;
	int ch, indent = 0;

	if (++file->number > LINES_MAX)
		mistake(file, "too many lines; is it the right file?");
	while ((ch = decoder_next(&file->decoder)) != DECODER_END && ch != '\n') {
		if (!ch)
			mistake(file, "this is not text; is it the right file?");
		if (length + indent >= LINE_BYTES)
			mistake(file, "the line is over %d bytes long", LINE_BYTES);
		if (ch == '\t' || ch == NO_BREAK_SPACE || ch == DOS_END)
			ch = ' ';
		if (ch == ' ' && !length)
			indent++;
		else
			length += auxlcd_utf8_encode(ch, file->line + length);
	}
	while (length && file->line[length - 1] == ' ')
		length--;
	file->line[length] = '\0';
	return ch == DECODER_END && !length ? -1 : indent;
}

static void end_page(struct pages_file *file)
{
	const struct rotation_page *page;

	if (!file->rotation->count)
		return;
	page = &file->rotation->page[file->rotation->count - 1];
	if (!page->text && (!page->command || !*page->command))
		fail("%s:%u: the page [%s] needs 'text =' or 'command ='", file->decoder.name,
		     page->line, page->name);
}

static void begin_page(struct pages_file *file)
{
	const char *end = strchr(file->line, ']');
	struct rotation_page *page;

	end_page(file);
	if (!end)
		mistake(file, "the page's name lacks its ']'");
	if (!strchr(";#", end[1 + strspn(end + 1, " ")]))
		mistake(file, "put what follows the ']' on a line of its own");
	page = rotation_add(file->rotation);
	page->name = allocated(strndup(file->line + 1, end - file->line - 1));
	page->line = file->number;
	file->key_indent = -1;
	file->seen = 0;
}

static char *whole_value(struct pages_file *file)
{
	char *value = file->continued ? file->line : strpbrk(file->line, "=:") + 1;

	return value + strspn(value, " ");
}

/* Quotes round a value keep the spaces inside them. */
static char *unquoted(char *value)
{
	size_t length = strlen(value);

	if (length < 2 || !strchr("\"'", *value) || strchr(value + 1, *value) != value + length - 1)
		return value;
	value[length - 1] = '\0';
	return value + 1;
}

/* A number or a name, which a comment may follow. */
static const char *short_value(struct pages_file *file)
{
	char *value = whole_value(file), *end = value + strcspn(value, ";#");

	while (end > value && end[-1] == ' ')
		end--;
	*end = '\0';
	return unquoted(value);
}

static void take_text(struct pages_file *file, char **text)
{
	char *value = whole_value(file);
	const char *line = unquoted(value), *unknown = placeholders_find_unknown(line);

	if (unknown)
		mistake(file, "unknown %.*s; there are " PLACEHOLDER_NAMES ", and {{ for a brace",
			(int)strcspn(unknown, "}") + 1, unknown);
	/* An empty first line only opens the value, unless it is in quotes. */
	append_line(text, line != value && !*line ? " " : line);
}

static u64 take_duration(struct pages_file *file, enum key key, double least)
{
	const char *value = short_value(file);
	double seconds;

	if (!read_real(value, &seconds) || seconds < least || seconds > SECONDS_MOST)
		mistake(file, "%s takes a number such as 2.5, from %g to %d, not '%s'", keys[key],
			least, SECONDS_MOST, value);
	return seconds * NS_PER_SECOND;
}

static void check_place(struct pages_file *file, enum key key)
{
	bool has_lines = key == KEY_TEXT || key == KEY_GOODBYE;

	if (key <= KEY_COMMAND && !file->rotation->count)
		mistake(file, "%s belongs in a page; put a line such as [home] above it", keys[key]);
	if (key >= KEY_VERSION && file->rotation->count)
		mistake(file, "%s belongs above the first page", keys[key]);
	if (file->seen & BIT(key) && !has_lines && !(key == KEY_COMMAND && file->continued))
		mistake(file, "%s is given twice", keys[key]);
	file->seen |= BIT(key);
	if (!has_lines && key != KEY_COMMAND)
		file->key_indent = -1;
	if (file->seen & BIT(KEY_TEXT) && file->seen & BIT(KEY_COMMAND))
		mistake(file, "a page has text or a command, not both");
}

static void take_value(struct pages_file *file)
{
	struct rotation *rotation = file->rotation;
	struct rotation_page *page = &rotation->usual;
	enum key key = file->key;
	const char *value;

	if (rotation->count)
		page = &rotation->page[rotation->count - 1];
	check_place(file, key);

	switch (key) {
	case KEY_TEXT:
		take_text(file, &page->text);
		break;
	case KEY_COMMAND:
		append_line(&page->command, whole_value(file));
		break;
	case KEY_SECONDS:
		page->duration = take_duration(file, key, SECONDS_LEAST);
		break;
	case KEY_ALIGN:
		value = short_value(file);
		if (!align_from_name(value, &page->align))
			mistake(file, "align takes " ALIGN_NAMES ", not '%s'", value);
		break;
	case KEY_VERSION:
		value = short_value(file);
		if (strcmp(value, VERSION))
			mistake(file, "this lcdctl reads version " VERSION ", not '%s'; upgrade it", value);
		break;
	case KEY_GOODBYE:
		take_text(file, &rotation->goodbye);
		break;
	case KEY_STEP_BACK:
		rotation->patience = take_duration(file, key, 0);
		break;
	}
}

static enum key parse_key(const struct pages_file *file)
{
	size_t length = strcspn(file->line, "=:");
	int key = key_at(file->line);

	if (!file->line[length])
		mistake(file, "expected [NAME] or KEY = VALUE; indent a value's further lines");
	while (length && file->line[length - 1] == ' ')
		length--;
	if (key < 0 || length != strlen(keys[key]))
		mistake(file, "unknown key '%.*s'; a page has text or command, seconds and align",
			(int)length, file->line);
	return key;
}

static void take_line(struct pages_file *file, int indent)
{
	if (!*file->line || strchr(";#", *file->line))
		return;

	/* People indent keys too. */
	file->continued = file->key_indent >= 0 && indent > file->key_indent &&
			  !is_setting(file->line);
	if (!file->continued) {
		if (*file->line == '[') {
			begin_page(file);
			return;
		}
		file->key = parse_key(file);
		file->key_indent = indent;
	}
	take_value(file);
}

void pages_file_read(struct rotation *rotation, const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	struct pages_file file = { .rotation = rotation, .key_indent = -1 };
	int indent;

	if (fd < 0)
		fail("cannot read %s: %m", path);
	decoder_from_fd(&file.decoder, fd, strcmp(path, "-") ? path : "standard input");
	while ((indent = read_trimmed(&file)) >= 0)
		take_line(&file, indent);
	close(fd);
	end_page(&file);
	if (!rotation->count)
		fail("%s has no page; start one with a line such as [home]", file.decoder.name);
}
