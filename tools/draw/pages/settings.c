// SPDX-License-Identifier: GPL-2.0-only
/* The keys of a pages file, and what their values mean. */

#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/base.h"
#include "display/display.h"
#include "draw/pages/fields.h"
#include "draw/pages/pages.h"
#include "formats/ini.h"

#define VERSION		"1"
#define ANYWHERE	(KEY_AT_TOP | KEY_IN_PAGE)

const struct key_spec keys[KEY_NONE] = {
	[KEY_TEXT] = { "text", KEY_IN_PAGE | KEY_HAS_ROWS | KEY_REPEATS | KEY_MAY_INDENT },
	[KEY_COMMAND] = { "command", KEY_IN_PAGE | KEY_HAS_SHELL },
	[KEY_SECONDS] = { "seconds", ANYWHERE | KEY_MAY_INDENT },
	[KEY_ALIGN] = { "align", ANYWHERE | KEY_MAY_INDENT },
	[KEY_WHEN] = { "when", KEY_IN_PAGE },
	[KEY_ON] = { "on", KEY_IN_PAGE },
	[KEY_EACH] = { "each", KEY_IN_PAGE },
	[KEY_EVERY] = { "every", KEY_IN_PAGE },
	[KEY_BACKLIGHT] = { "backlight", ANYWHERE },
	[KEY_COLOR] = { "color", ANYWHERE },
	[KEY_VERSION] = { "version", KEY_AT_TOP | KEY_MAY_INDENT },
	[KEY_GOODBYE] = { "goodbye", KEY_AT_TOP | KEY_HAS_ROWS | KEY_REPEATS | KEY_MAY_INDENT },
	[KEY_STEP_BACK] = { "step_back", KEY_AT_TOP | KEY_MAY_INDENT },
	[KEY_FEED] = { "feed", KEY_AT_TOP | KEY_HAS_SHELL | KEY_REPEATS },
	[KEY_POLL] = { "poll", KEY_AT_TOP | KEY_HAS_SHELL | KEY_REPEATS },
	[KEY_EXPIRE] = { "expire", KEY_AT_TOP },
};

static char *parse_duration(u64 *duration, enum key key, const char *value, double least)
{
	double seconds;

	if (!read_real(value, &seconds) || seconds < least || seconds > SECONDS_MOST)
		return message("%s takes a number such as 2.5, from %g to %d, not '%s'",
			       keys[key].name, least, SECONDS_MOST, value);
	*duration = seconds * NS_PER_SECOND;
	return NULL;
}

static char *parse_backlight(struct light *light, const char *value)
{
	const char *rest = value;
	int level = take_level(&rest);

	if (!strcasecmp(value, "on"))
		level = UINT8_MAX;
	else if (!strcasecmp(value, "off"))
		level = 0;
	else if (level < 0 || *rest)
		return message("backlight takes on, off or a level from 0 to 255, not '%s'", value);
	light->level = level;
	return NULL;
}

char *setting_parse(struct pages *pages, struct page *page, enum key key, char *value)
{
	value = ini_unquote(value);

	switch (key) {
	case KEY_SECONDS:
		return parse_duration(&page->duration, key, value, SECONDS_LEAST);
	case KEY_EVERY:
		return parse_duration(&page->every, key, value, SECONDS_LEAST);
	case KEY_STEP_BACK:
		return parse_duration(&pages->patience, key, value, 0);
	case KEY_EXPIRE:
		return parse_duration(&pages->fields.expire, key, value, SECONDS_LEAST);
	case KEY_BACKLIGHT:
		return parse_backlight(&page->light, value);
	case KEY_COLOR:
		if (!color_from_text(value, page->light.color))
			return message("color takes " COLOR_FORMS ", not '%s'", value);
		return NULL;
	case KEY_ALIGN:
		if (!align_from_name(value, &page->align))
			return message("align takes " ALIGN_NAMES ", not '%s'", value);
		return NULL;
	case KEY_VERSION:
		if (strcmp(value, VERSION))
			return message("this lcdctl reads version " VERSION
				       ", not '%s'; upgrade it", value);
		return NULL;
	default:
		abort();
	}
}

static bool is_code(const char *line)
{
	return !strchr("#\n", line[strspn(line, INI_BLANKS)]);
}

/* The least indent of the code below the first line. */
static size_t common_indent(const char *text)
{
	size_t common = SIZE_MAX;

	while ((text = strchr(text, '\n')))
		if (is_code(++text))
			common = MIN(common, strspn(text, INI_BLANKS));
	return common;
}

/* Take the common indent away, and the comments and blank lines after the last code. */
static void dedent(char *text)
{
	size_t common = common_indent(text);
	char *rest = text, *to = text, *end = text;
	const char *line;

	while ((line = strsep(&rest, "\n"))) {
		/* A comment after a backslash would end the command. */
		if (!is_code(line) && (end == text || end[-1] == '\\'))
			continue;
		line += MIN(common, strspn(line, INI_BLANKS));
		if (to > text)
			*to++ = '\n';
		memmove(to, line, strlen(line) + 1);
		if (is_code(to))
			end = strchr(to, '\0');
		to = strchr(to, '\0');
	}
	*end = '\0';
}

/* Quotes round a whole command are INI's, unless they are the shell's, round a program's path. */
static void unquote_command(char *command)
{
	char *copy = allocated(strdup(command));
	const char *inside = ini_unquote(copy);

	if (strchr(inside, ' ') && *inside != '$' && access(inside, F_OK))
		strcpy(command, inside);
	free(copy);
}

/* The dash never reaches a shell, so it may have quotes and a comment as any plain value may. */
static bool means_stdin(const char *command)
{
	char *copy = allocated(strdup(command));
	bool is_dash = !strcmp(ini_unquote(ini_drop_comment(copy)), FEED_STDIN);

	free(copy);
	return is_dash;
}

static char *finish_feed(struct feed_spec *feed)
{
	char *command = feed->command, *mistake;

	dedent(command);
	unquote_command(command);
	if (means_stdin(command))
		strcpy(command, FEED_STDIN);
	if (feed->polls) {
		char *seconds = allocated(strndup(command, strcspn(command, INI_BLANKS "\n")));
		const char *rest = command + strlen(seconds);

		mistake = parse_duration(&feed->period, KEY_POLL, seconds, SECONDS_LEAST);
		free(seconds);
		if (mistake)
			return mistake;
		rest += strspn(rest, INI_BLANKS "\n");
		unquote_command(memmove(command, rest, strlen(rest) + 1));
	}
	if (feed->polls && (!*command || !strcmp(command, FEED_STDIN)))
		return message("poll takes the seconds and then a command, as in 'poll = 10 upsc ups'");
	return *command ? NULL : message("this feed has no command");
}

static char *parse_on(struct page *page, struct fields *fields)
{
	struct condition *name;
	char *mistake = condition_parse(&name, fields, ini_unquote(page->on_line.text));

	if (!mistake && name->kind != CONDITION_TRUE)
		mistake = message("%s takes one name; put a condition in 'when ='",
				  page->each ? "each" : "on");
	if (!mistake)
		page->on = name->field;
	condition_free(name);
	return mistake;
}

static struct mistake finish_page(struct page *page, struct fields *fields)
{
	bool sets_light = page->light.level != LIGHT_UNSET || *page->light.color;
	char *mistake;

	if (page->when_line.text) {
		mistake = condition_parse(&page->when, fields, ini_unquote(page->when_line.text));
		if (mistake)
			return (struct mistake){ mistake, page->when_line.number };
	}
	mistake = page->on_line.text ? parse_on(page, fields) : NULL;
	if (mistake)
		return (struct mistake){ mistake, page->on_line.number };

	if (page->command) {
		dedent(page->command);
		unquote_command(page->command);
	}
	if (page->command ? !*page->command : !page->has_text && (page->on || !sets_light))
		mistake = message("the page [%s] needs 'text =' or 'command ='", page->name);
	else if (page->every && !page->command)
		mistake = message("the page [%s] has 'every =', but no command to run", page->name);
	return (struct mistake){ mistake, page->line };
}

struct mistake settings_finish(struct pages *pages, bool stdin_is_free)
{
	struct mistake mistake = { NULL, 0 };

	for (size_t i = 0; i < pages->feeds && !mistake.text; i++) {
		struct feed_spec *feed = &pages->feed[i];

		mistake = (struct mistake){ finish_feed(feed), feed->line };
		if (mistake.text || strcmp(feed->command, FEED_STDIN))
			continue;
		if (!stdin_is_free)
			mistake.text = message("standard input is in use already");
		stdin_is_free = false;
	}
	for (size_t i = 0; i < pages->count && !mistake.text; i++)
		mistake = finish_page(&pages->page[i], &pages->fields);
	return mistake;
}
