// SPDX-License-Identifier: GPL-2.0-only
/* The keys of a pages file, and the values of those that take one line. */

#include <stdlib.h>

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
	[KEY_EVERY] = { "every", KEY_IN_PAGE },
	[KEY_BACKLIGHT] = { "backlight", ANYWHERE },
	[KEY_COLOR] = { "color", ANYWHERE },
	[KEY_VERSION] = { "version", KEY_AT_TOP | KEY_MAY_INDENT },
	[KEY_GOODBYE] = { "goodbye", KEY_AT_TOP | KEY_HAS_ROWS | KEY_REPEATS | KEY_MAY_INDENT },
	[KEY_STEP_BACK] = { "step_back", KEY_AT_TOP | KEY_MAY_INDENT },
	[KEY_FEED] = { "feed", KEY_AT_TOP | KEY_HAS_SHELL | KEY_REPEATS },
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

static char *parse_backlight(char setting[SETTING_MAX], const char *value)
{
	const char *rest = value;
	int level = take_level(&rest);

	if (!strcasecmp(value, "on"))
		level = UINT8_MAX;
	else if (!strcasecmp(value, "off"))
		level = 0;
	else if (level < 0 || *rest)
		return message("backlight takes on, off or a level from 0 to 255, not '%s'", value);
	snprintf(setting, SETTING_MAX, "%d", level);
	return NULL;
}

static char *parse_name(struct field **field, struct fields *fields, const char *name)
{
	if (!*name || strpbrk(name, INI_BLANKS "{}:"))
		return message("expected the name of a field, with no braces, not '%s'", name);
	*field = fields_use(fields, name);
	if (!*field)
		return message("unknown field '%s'; with no feed there are " BUILTIN_NAMES, name);
	(*field)->watched = true;
	return NULL;
}

static char *parse_when(struct condition *when, struct fields *fields, char *name)
{
	char *sign = name + strcspn(name, "<>=!"), *value = sign;

	if (*sign) {
		when->outcomes = condition_take_operator(&value);
		value = ini_trim(value);
		if (!when->outcomes || !*value)
			return message("when takes NAME, or NAME with <, >, = or != and a value");
		when->value = allocated(strdup(ini_unquote(value)));
		*sign = '\0';
	}
	return parse_name(&when->field, fields, ini_trim(name));
}

char *setting_parse(struct pages *pages, struct page *page, enum key key, char *value)
{
	value = ini_unquote(ini_drop_comment(value));

	switch (key) {
	case KEY_SECONDS:
		return parse_duration(&page->duration, key, value, SECONDS_LEAST);
	case KEY_EVERY:
		return parse_duration(&page->every, key, value, SECONDS_LEAST);
	case KEY_STEP_BACK:
		return parse_duration(&pages->patience, key, value, 0);
	case KEY_EXPIRE:
		return parse_duration(&pages->fields.expire, key, value, SECONDS_LEAST);
	case KEY_WHEN:
		return parse_when(&page->when, &pages->fields, value);
	case KEY_ON:
		return parse_name(&page->on, &pages->fields, value);
	case KEY_BACKLIGHT:
		return parse_backlight(page->light.setting[LIGHT_LEVEL], value);
	case KEY_COLOR:
		if (!color_from_text(value, page->light.setting[LIGHT_COLOR]))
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
