// SPDX-License-Identifier: GPL-2.0-only
/* Reading config.txt. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/base.h"
#include "formats/ini.h"
#include "setup/pi/pi.h"

#define SIZE_LIMIT	(1 << 20)
#define INCLUDE_LIMIT	32
#define BLANKS		" \t\r\n"

char *config_sibling(const struct config *config, const char *name, char path[PATH_MAX])
{
	const char *slash = strrchr(config->path, '/');
	int length = slash ? slash + 1 - config->path : 0;

	return make_path(path, "%.*s%s", length, config->path, name + strspn(name, "/"));
}

char *read_boot_file(const char *path)
{
	FILE *file = fopen(path, "r");
	size_t size;
	char *text;

	if (!file)
		return NULL;

	text = allocated(calloc(1, SIZE_LIMIT + 2));
	size = fread(text, 1, SIZE_LIMIT + 1, file);
	if (ferror(file))
		fail("cannot read %s: %m", path);
	fclose(file);

	if (size > SIZE_LIMIT)
		fail("%s is over 1 MiB, too large for a boot file", path);
	if (strlen(text) != size)
		fail("%s is UTF-16 or holds NUL bytes; save it as plain text (ASCII or UTF-8)", path);

	return text;
}

bool line_is(const struct line *line, const char *key)
{
	/* These two have long forms. */
	if (!strcmp(key, "dtoverlay") && !strcasecmp(line->key, "device_tree_overlay"))
		return true;
	if (!strcmp(key, "dtparam") && !strcasecmp(line->key, "device_tree_param"))
		return true;

	return !strcasecmp(line->key, key);
}

char **line_parameters(const struct line *line)
{
	return line_is(line, "dtoverlay") ? line->words + 1 : line->words;
}

bool same_section(const struct section *one, const struct section *other)
{
	return one->model == other->model && one->type == other->type &&
	       one->condition == other->condition && one->none == other->none;
}

bool is_for_all(const struct section *section)
{
	return same_section(section, &(struct section){ });
}

const char *config_setting(const struct config *config, const char *key, const char *unset)
{
	const char *value = unset;

	for_each_line(line, config)
		if (line->reach == HERE && line_is(line, key))
			value = line->words[0] ?: "";

	return value;
}

static void enter_section(struct config *config, const char *header)
{
	struct section *section = &config->section;
	char filter[32];
	int type;

	snprintf(filter, sizeof(filter), "%.*s", (int)strcspn(header + 1, "]"), header + 1);
	if (!strcasecmp(filter, "all")) {
		*section = (struct section){ };
	} else if (!strcasecmp(filter, "none")) {
		section->none = true;
	} else if (model_find(filter)) {
		section->model = model_find(filter);
		section->type = 0;
	} else if (sscanf(filter, "board-type=%i", &type) == 1 && type >= 0 && type < 32) {
		section->model = NULL;
		section->type = BIT(type);
	} else {
		section->condition = config->count;
	}
}

static enum reach section_reach(const struct config *config)
{
	const struct section *section = &config->section;

	if (section->none)
		return NOWHERE;
	if ((section->model || section->type) && !config->model)
		return PERHAPS;
	if (section->model && !model_obeys(config->model, section->model))
		return OTHER_MODEL;
	if (section->type && section->type != config->model->types)
		return section->type & config->model->types ? PERHAPS : OTHER_MODEL;

	return section->condition ? PERHAPS : HERE;
}

/* Take the blanks out of @word. Those inside a halt_text stay, and its quotes go. */
static char *squeeze(char *word)
{
	char *end = word;

	for (char *at = word; *at; at++) {
		if (!strchr(BLANKS, *at))
			*end++ = *at;
		if (*at == '=' && param_find(word) == HALT_TEXT) {
			const char *text = ini_unquote(ini_trim(at + 1));

			memmove(end, text, strlen(text) + 1);
			return word;
		}
	}
	*end = '\0';
	return word;
}

/* Cut "key=word,word # comment" up. The key and the words share one allocation. */
static void split_setting(struct line *line, const char *text)
{
	char *value = allocated(strndup(text, strcspn(text, "#\r\n")));
	size_t count = 0;

	line->words = allocated(calloc(strlen(text) + 1, sizeof(char *)));
	line->comment = strchr(text, '#');
	line->key = squeeze(strsep(&value, "="));
	if (!value) {
		*line->key = '\0';
		return;
	}

	/* A colon may follow the name of an overlay. */
	if (line_is(line, "dtoverlay"))
		line->words[count++] = squeeze(strsep(&value, ",:"));
	while (value) {
		char *word = squeeze(strsep(&value, ","));

		if (*word)
			line->words[count++] = word;
	}
}

static void read_lines(struct config *config, const char *path, const char *text, int *includes);

static void read_include(struct config *config, const char *argument, int *includes)
{
	char name[256], path[PATH_MAX], *text;
	bool for_users;

	if (sscanf(argument, "%255s", name) != 1)
		return;
	if (++*includes > INCLUDE_LIMIT)
		fail("%s has over %d includes; does %s include itself?",
		     config->path, INCLUDE_LIMIT, name);

	/* Volumio's, and older Ubuntu's. These systems overwrite config.txt itself. */
	for_users = is_for_all(&config->section) &&
		    (!strcmp(name, "userconfig.txt") || !strcmp(name, "usercfg.txt"));
	config_sibling(config, name, path);
	if (config->user_file && !strcmp(path, config->user_file))
		return;

	/* The firmware skips a file that is missing. */
	text = read_boot_file(path);
	if (text)
		read_lines(config, path, text, includes);
	else if (errno != ENOENT)
		fail("cannot read %s: %m", path);
	free(text);

	if (for_users && !config->user_file) {
		config->user_file = allocated(strdup(path));
		config->user_section = config->section;
	}
}

static size_t line_length(const char *text)
{
	size_t length = strcspn(text, "\r\n");

	if (text[length] == '\r')
		length++;
	if (text[length] == '\n')
		length++;
	return length;
}

static void read_lines(struct config *config, const char *path, const char *text, int *includes)
{
	if (starts_with(text, UTF8_MARK))
		text += strlen(UTF8_MARK);

	for (unsigned int number = 1; *text; text += line_length(text), number++) {
		struct line *line;
		const char *start;

		config->lines = grow(config->lines, config->count, sizeof(*line));
		line = &config->lines[config->count++];
		*line = (struct line){
			.text = allocated(strndup(text, line_length(text))),
			.file = allocated(strdup(path)),
			.number = number,
			.section = config->section,
			.reach = section_reach(config),
		};

		start = line->text + strspn(line->text, BLANKS);
		split_setting(line, start);
		if (*start == '[')
			enter_section(config, start);
		else if (line->reach >= PERHAPS && !strncasecmp(start, "include", 7) &&
			 strspn(start + 7, " \t"))
			read_include(config, start + 7, includes);
	}
}

/* dtparam= lines add to the latest overlay that the firmware has loaded. */
static void find_owners(struct config *config)
{
	const struct line *owner = NULL;

	for (size_t i = 0; i < config->count; i++) {
		struct line *line = &config->lines[i];

		if (line_is(line, "dtoverlay")) {
			line->owner = overlay_find(line->words[0]) < 0 ? NULL : line;
			if (line->reach >= PERHAPS)
				owner = line->owner;
		} else if (line_is(line, "dtparam") && line->reach >= PERHAPS) {
			line->owner = owner;
		}
	}
}

void config_read(struct config *config)
{
	int includes = 0;
	char *text;

	if (!config->path)
		return;

	text = read_boot_file(config->path);
	if (!text)
		fail("cannot read %s: %m", config->path);

	read_lines(config, config->path, text, &includes);
	find_owners(config);
	free(text);
}

bool config_display(const struct config *config, const struct line *line, struct wiring *wiring)
{
	if (line->owner != line)
		return false;

	*wiring = (struct wiring){ .overlay = overlay_find(line->words[0]) };
	for_each_line(part, config) {
		if (part->owner != line || !same_section(&part->section, &line->section))
			continue;
		for (char **word = line_parameters(part); *word; word++)
			wiring_set(wiring, *word);
	}

	return true;
}
