/* SPDX-License-Identifier: GPL-2.0-only */
/* config.txt as the firmware reads it: sections, includes and overlay scopes. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include <limits.h>

#include "pi/model.h"
#include "wiring/wiring.h"

/* Whether this machine obeys a line. */
enum reach {
	NOWHERE,	/* under [none] */
	OTHER_MODEL,
	PERHAPS,	/* under a condition that we cannot judge */
	HERE,
};

/**
 * struct section - the filters in force
 * @model: the latest model filter, or NULL
 * @condition: the index of the latest other filter, such as [gpio4=1], or 0
 * @none: under [none]
 */
struct section {
	const struct model *model;
	size_t condition;
	bool none;
};

/**
 * struct line - a line of config.txt or of a file that it includes
 * @text: as it stands in the file, with its line end
 * @file: the path of its file
 * @number: counted from 1
 * @section: the filters that it is under
 * @reach: whether this machine obeys it
 * @key: what stands before "=" in a setting; empty in any other line
 * @words: the setting's value, cut at the commas; NULL ends it
 * @comment: where in @text a comment follows the setting, or NULL
 * @owner: the dtoverlay= line of the display whose parameters it may hold
 */
struct line {
	char *text;
	char *file;
	unsigned int number;
	struct section section;
	enum reach reach;
	char *key;
	char **words;
	const char *comment;
	const struct line *owner;
};

/**
 * struct config - a whole config.txt
 * @path: where it is, or NULL if there is none
 * @model: the machine that will boot from it, or NULL if unknown
 * @lines: in the order that the firmware sees them
 * @count: how many
 * @user_file: the included file that the system keeps for users' lines, or NULL
 * @section: the filters in force after the last line
 * @user_section: and after that of @user_file
 */
struct config {
	const char *path;
	const struct model *model;
	struct line *lines;
	size_t count;
	char *user_file;
	struct section section, user_section;
};

#define UTF8_MARK	"\xef\xbb\xbf"

#define for_each_line(pos, config) \
	for (const struct line *pos = (config)->lines; \
	     pos && pos < (config)->lines + (config)->count; pos++)

/* Fill in @config from its @path and @model. It lasts until the program ends. */
void config_read(struct config *config);

/* The path of the file @name in config.txt's directory. */
char *config_sibling(const struct config *config, const char *name, char path[PATH_MAX]);

/* The value of @key that this machine is sure to obey, or else @unset. */
const char *config_setting(const struct config *config, const char *key, const char *unset);

/* A file's content, to be freed; NULL with errno set if it cannot be opened. */
char *read_boot_file(const char *path);

bool line_is(const struct line *line, const char *key);
char **line_parameters(const struct line *line);
bool same_section(const struct section *one, const struct section *other);
bool is_for_all(const struct section *section);

/* If @line loads one of our overlays or a stock one, say how, and return true. */
bool config_display(const struct config *config, const struct line *line, struct wiring *wiring);

#endif
