/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that the command line names, however it is reached. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <limits.h>

#include "core/geometry.h"
#include "base/base.h"
#include "core/text/text.h"
#include "display/node.h"

/* direct.c: direct mode: the driver's core, in this process, on lines from libgpiod. */

/* A panel on a GPIO chip, as the user wrote it. Only @chip and @pins are required. */
struct direct_config {
	const char *chip;
	const char *pins;
	const char *rom;
	const char *timing;
	bool split_row;
};

/* Check @config against the chip, and adjust @geometry to it. */
void direct_open(const struct direct_config *config, struct auxlcd_geometry *geometry);

/* Return once the panel shows the result. The first call takes the lines. */
void direct_write(const void *bytes, size_t length);

/* The few settings that there are without the driver. */
bool direct_get(const char *name, char *value, size_t size);

/* Keep the lines driven until a signal ends the program. */
void direct_hold(void);

/* display.c: the display that the command line names, however it is reached. */

#define FIRST_DEVICE	"/dev/lcd"
#define COLUMNS_MAX	64
#define SETTING_MAX	32

enum display_kind {
	DISPLAY_DEVICE,		/* through the driver, or the simulator */
	DISPLAY_STREAM,		/* bytes for a display, written somewhere else */
	DISPLAY_DIRECT,		/* through libgpiod */
};

/**
 * struct display - where updates go
 * @kind: how they get there
 * @geometry: its shape; of a device, only the columns and rows are known
 * @path: the device, the stream, or the GPIO chip
 * @sysfs: the directory with a device's settings, or "" in the simulator
 * @writer: open from the first update on, which ends the start-up message
 * @shared: a device, open to read the shared screen and the status, if that is permitted
 * @viewer: open from the first display_read() on
 * @has_screen: @writer has a screen of its own
 */
struct display {
	enum display_kind kind;
	struct auxlcd_geometry geometry;
	char path[PATH_MAX];
	char sysfs[64];
	struct node_file writer;
	struct node_file shared;
	struct node_file viewer;
	bool has_screen;
};

/* The character in each cell of a screen, or 0. */
struct display_cells {
	u32 cell[AUXLCD_MAX_ROWS][COLUMNS_MAX];
};

/**
 * struct display_config - which display to open
 * @path: a device, a file, "-" for standard output, or NULL for the first display
 * @geometry: the size of one that cannot tell its own
 * @size_given: the user gave that size, so @path need not be a display
 * @direct: used in place of @path, if it names a chip
 */
struct display_config {
	const char *path;
	struct auxlcd_geometry geometry;
	bool size_given;
	struct direct_config direct;
};

/* A size such as "16x2". Fails with a message if no display has it. */
struct auxlcd_geometry parse_size(const char *size);

/* These fail, with advice, if there is no such display. */
struct display *display_open(const struct display_config *config);
struct display *display_open_device(const char *path);

/* Send @bytes in one write(). */
void display_write(struct display *display, const void *bytes, size_t length);
void display_puts(struct display *display, const char *text);

/* For a device only: what it shows, as rows of UTF-8. Returns the length. */
size_t display_read(struct display *display, char text[AUXLCD_TEXT_MAX]);

/* For a device only: ask it with one of the ioctls that read. Fails with a message. */
void display_ask(struct display *display, unsigned long request, void *answer);

/* The screen that all writers share, also while another hides it. Empty if it cannot be read. */
void display_read_shared(struct display *display, struct display_cells *cells);

/*
 * Put a screen of our own over the display until we exit, with AUXLCD_IOC_COVER or one of its
 * kind. If another program ends that screen, later writes are dropped.
 */
void display_take_screen(struct display *display, unsigned long request);

/* End the alert or dialog that is on top, whoever has it. */
void display_end_top_screen(struct display *display);

/* Wait for the panel. False, with errno set, after an error on the bus. */
bool display_sync(struct display *display);

/* Fail with what errno says of a write to @path, and with advice. */
NORETURN void fail_to_write(const char *path);

/* settings.c: a display's settings and state, by the names that sysfs gives them. */

#define SWITCH_ON_ADVICE	"\"printf '\\033[LD' >%s\" switches it on"

/* False unless this is a device that may be read. */
bool display_status(const struct display *display, struct auxlcd_status *status);

/* False, or @unset, if the display has no such setting, or it cannot be read. */
bool display_get(const struct display *display, const char *name, char value[SETTING_MAX]);
int display_get_number(const struct display *display, const char *name, int unset);

/* Whether it has that setting. A stream is taken to have those that have an escape. */
bool display_has(const struct display *display, const char *name);

/* Whether a program has defined that glyph on the shared screen. */
bool display_has_glyph(const struct display *display, unsigned int slot);

/* Fail, with advice, unless this is a device; or unless it has the setting. */
void display_require_driver(const struct display *display, const char *what);
void display_require(const struct display *display, const char *name);

/* The first two fail with advice. The third returns false, with errno set. */
void display_set(struct display *display, const char *name, const char *value);
void display_set_number(struct display *display, const char *name, int number);
bool display_try_set(const struct display *display, const char *name, const char *value);

/* Start the time of idle_timeout again, and return whether that had darkened the light. */
bool display_wake(struct display *display);

/* Warn if what we have written cannot be seen. This does not wait for the panel. */
void display_warn_if_silent(const struct display *display);

/* color.c: colours and levels of light, as people write them. */

#define COLOR_FORMS \
	"white, red, green, blue, yellow, cyan, magenta, orange, purple, pink, black, " \
	"#rrggbb, or three levels from 0 to 255"

/* Make the value of the file "color" from one of COLOR_FORMS. False if @text is none. */
bool color_from_text(const char *text, char value[SETTING_MAX]);

/* Take a level from 0 to 255, or else return -1. */
int take_level(const char **text);

#endif
