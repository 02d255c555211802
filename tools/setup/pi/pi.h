/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi: its model, config.txt, boot partition and live device tree. */
#ifndef LCDCTL_PI_H
#define LCDCTL_PI_H

#include <limits.h>

#include "core/types.h"
#include "setup/wiring/wiring.h"

/* model.c: the kinds of Raspberry Pi: which sections, such as [pi4], each obeys, and its pins. */

/* Sets of GPIOs. */
#define GPIO(n)			(1ULL << (n))
#define GPIOS(first, last)	(2 * GPIO(last) - GPIO(first))
#define HEADER_GPIOS		GPIOS(0, 27)

/**
 * struct model - a kind of Raspberry Pi
 * @filter: the name of its own section
 * @product: what follows "Raspberry Pi " in its device tree
 * @family: the filter of the model whose sections it obeys too, or NULL
 * @types: a bit for each type, as in its revision code, that a board of this name may have
 * @pins: the GPIOs that can be wired to
 * @unsafe: those of them that some boards of this name lack, or use themselves
 */
struct model {
	const char *filter;
	const char *product;
	const char *family;
	u32 types;
	u64 pins, unsafe;
};

/* Both give NULL for none. */
const struct model *model_find(const char *filter);
const struct model *model_of_system(const char *root);

/* Whether the system under @root runs on other hardware than a Pi, as far as can be seen. */
bool is_other_board(const char *root);

bool model_obeys(const struct model *model, const struct model *section);

/* The GPIO at that position of the 40-pin header, or -1. */
int gpio_at_position(long position);

/* config.c: config.txt as the firmware reads it: sections, includes and overlay scopes. */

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
 * @type: or, if that was [board-type=N], a bit as in struct model; else 0
 * @condition: the index of the latest other filter, such as [gpio4=1], or 0
 * @none: under [none]
 */
struct section {
	const struct model *model;
	u32 type;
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

/* config-edit.c: putting a display into config.txt. */

/* The line that loads /dev/lcdN, or with NO_DISPLAY the buttons; or NULL. */
const struct line *config_find_display(const struct config *config, int display);

/* Warn of each line that seems meant to load a display, but that the firmware will not take so. */
bool config_warn_of_typos(const struct config *config);

/* The file that a display's lines belong in. */
const char *config_home(const struct config *config);

/* How the first line of @text ends, or else "\n". */
const char *first_line_end(const char *text);

/* Keep a backup, write, and say so with @verb. @changed is a file written before, or NULL. */
void write_boot_file(const char *path, const char *content, const char *verb, const char *changed);

/* Put @wiring in the place of @old, or without @write only say so. Return whether it wrote. */
bool config_update(const struct config *config, const struct line *old, const struct wiring *wiring,
		   bool write);

/* boot-partition.c: where a Raspberry Pi's firmware looks for config.txt and for overlays. */

/* The config.txt of the system under @root, which is "" for the running one; or NULL. */
const char *find_config(const char *root);

/* What the firmware puts before "NAME.dtbo" on an ordinary boot, as a path. */
char *overlay_prefix(const struct config *config, char path[PATH_MAX]);

/* Whether the firmware finds the overlay of that name there. */
bool overlay_is_installed(const struct config *config, const char *name);

/* That, and every other place where an overlay must be to be found on later boots. */
void print_overlay_prefixes(const struct config *config, const char *root);

/* pin-users.c: the pins that settings and other overlays take. */

/* Beside the pins, a bit for the PWM block, which has one clock for all its channels. */
#define HARDWARE_PWM	GPIO(63)

#define I2C_USER	"I2C"
#define I2C_PINS	GPIOS(2, 3)

/* @user takes @pins because of @line, which is NULL for the kernel's command line. */
typedef void pin_user_fn(void *context, u64 pins, const char *user, const struct line *line);

/* The pins that our own overlays name are left out, and so is the bus of @display's line. */
void for_each_pin_user(const struct config *config, int display, pin_user_fn *found, void *context);

/* clashes.c: pins that are missing or taken. Each function returns whether it warned of one. */

/* Fail if a pin in @typed is not on @model; warn where that is not sure, or was not typed. */
bool check_header(const struct model *model, const struct wiring *wiring, const struct wiring *typed);

/* Warn of what @wiring shares with anything else in @config. */
bool warn_of_clashes(const struct config *config, const struct wiring *wiring);

/* live-tree.c: what the running kernel's device tree says of a display. */

#define LIVE_TREE	"/sys/firmware/devicetree/base"

/* The overlays' name for the node of /dev/lcdN, and so for its platform device. */
char *tree_node_name(int display, char name[PATH_MAX]);

/* The I2C bus that the overlay would put @wiring on, as a path within a @tree like LIVE_TREE. */
bool tree_find_bus(const char *tree, const struct wiring *wiring, char node[PATH_MAX]);

#define MOST_CELLS	64

/* The cells of a property of the directory @node, and how many; or its first. -1 if it is absent. */
int tree_read_cells(const char *node, const char *property, u32 cells[MOST_CELLS]);
long tree_read_cell(const char *node, const char *property);

bool tree_has_display(const char *tree, int display);

/* Whether that display is as @wiring describes it. */
bool tree_has_wiring(const char *tree, const struct wiring *wiring);

#endif
