/* SPDX-License-Identifier: GPL-2.0-only */
/* A pages file, and the dashboard that shows it. */
#ifndef LCDCTL_PAGES_H
#define LCDCTL_PAGES_H

#include "base/child.h"
#include "display/display.h"
#include "draw/pages/fields.h"
#include "draw/stage/loop.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

/* light.c: a page's backlight and colour. */

enum { LIGHT_LEVEL, LIGHT_COLOR, LIGHT_SETTINGS };

/* The values for the display's files "backlight" and "color". An empty one is not set. */
struct light {
	char setting[LIGHT_SETTINGS][SETTING_MAX];
};

/* What has been set, what that replaced, and which failures were reported. It starts as zero. */
struct light_state {
	struct light shown;
	struct light saved;
	bool warned[LIGHT_SETTINGS];
};

/* Set what @light has, and put back what it does not. */
void light_show(struct light_state *state, struct display *display, const struct light *light);

/* pages.c: what a pages file says. */

/**
 * struct page - a section of a pages file
 * @name: what stands in its brackets
 * @line: where, counted from 1
 * @text: what it shows
 * @command: or else the shell command whose output it shows
 * @every: nanoseconds between runs of that while it shows, or 0
 * @duration: for how many nanoseconds it shows
 * @align: where its shorter rows go
 * @when: it is skipped unless this holds
 * @on: if set, it shows only when this changes
 * @light: the backlight while it shows
 */
struct page {
	char *name;
	unsigned int line;
	struct template text;
	char *command;
	u64 every;
	u64 duration;
	enum align align;
	struct condition when;
	struct field *on;
	struct light light;
};

/**
 * struct pages - a pages file
 * @page: its sections
 * @count: how many there are
 * @usual: what each of them starts as
 * @goodbye: what is left when the program is told to stop
 * @patience: see stage_step_back()
 * @feed: the command of each feed
 * @feeds: how many there are
 * @fields: all that it uses
 */
struct pages {
	struct page *page;
	size_t count;
	struct page usual;
	struct template goodbye;
	u64 patience;
	char **feed;
	size_t feeds;
	struct fields fields;
};

void pages_init(struct pages *pages, enum align align);
struct page *pages_add(struct pages *pages);

/* @pages keeps @command. */
void pages_add_feed(struct pages *pages, char *command);

/* Add what a file has left out: its goodbye, or with no file the pages too. */
void pages_add_defaults(struct pages *pages, unsigned int rows);

/* settings.c: the keys of a pages file, and the values of those that take one line. */

/* Where a key may stand. */
#define KEY_AT_TOP	BIT(0)
#define KEY_IN_PAGE	BIT(1)
/* It may be given more than once. */
#define KEY_REPEATS	BIT(2)
/* Its value goes on in the lines below it, as rows of a template or as a command. */
#define KEY_HAS_ROWS	BIT(3)
#define KEY_HAS_SHELL	BIT(4)
/* It is a key even among those lines. No new key may be, or stored files would change. */
#define KEY_MAY_INDENT	BIT(5)

enum key {
	KEY_TEXT,
	KEY_COMMAND,
	KEY_SECONDS,
	KEY_ALIGN,
	KEY_WHEN,
	KEY_ON,
	KEY_EVERY,
	KEY_BACKLIGHT,
	KEY_COLOR,
	KEY_VERSION,
	KEY_GOODBYE,
	KEY_STEP_BACK,
	KEY_FEED,
	KEY_EXPIRE,
	KEY_NONE,
};

#define PAGE_KEYS	"text or command, seconds, align, when, on, every, backlight and color"

extern const struct key_spec {
	const char *name;
	unsigned int flags;
} keys[KEY_NONE];

/* Take a value of one line, which it may change. Return NULL, or the mistake, to be freed. */
char *setting_parse(struct pages *pages, struct page *page, enum key key, char *value);

/* pages-file.c: reading a pages file: INI, in which a value goes on in the lines indented below it. */

/*
 * Why a file was refused. @text is for the caller to free, or NULL if there was no mistake.
 * @line counts from 1, and is 0 for the whole file.
 */
struct mistake {
	char *text;
	unsigned int line;
};

/* Add what @fd says to @pages. Warnings call the file @name. */
struct mistake pages_file_read(struct pages *pages, int fd, const char *name);

/* feed.c: a command that keeps running, or standard input, whose lines set fields. */

#define FEED_STDIN	"-"
#define FEED_LINE_MAX	16384

/**
 * struct feed - a source of lines NAME VALUE
 * @command: for the shell, or FEED_STDIN
 * @fields: what it sets
 * @quits: if set, the end of standard input ends this loop
 * @child: the command while it runs; this and the rest are private
 * @input: its output, and the time to start it again
 * @exit: its end
 * @failures: runs in a row that failed and set nothing
 * @too_long: this line is being dropped
 * @warned: such a line has been reported
 * @warned_of_form: so has a line that is NAME=VALUE
 * @length: of the unfinished line
 * @line: its bytes, and room to read more
 */
struct feed {
	const char *command;
	struct fields *fields;
	struct loop *quits;

	struct child *child;
	struct event input;
	struct event exit;
	unsigned int failures;
	bool too_long;
	bool warned;
	bool warned_of_form;
	size_t length;
	char line[FEED_LINE_MAX + 1];
};

/* Set the public members first, and zero the others. */
void feed_start(struct feed *feed, struct loop *loop);

/* Read once from @fd, and take the whole lines. False at its end. */
bool feed_read(struct feed *feed, int fd);

/* view.c: a template as a widget, which shows its fields' values as they are at each layout. */

/* A row of a template, with a piece for each of its parts. It takes @height rows of the display. */
struct view_row {
	struct row row;
	unsigned int height;
	struct piece *piece;
	size_t pieces;
};

/**
 * struct view - a template in a box
 * @widget: the box
 * @scrolls: a row that is too long scrolls, and is not cut
 * @row: the template's rows, as far as the box has room
 * @rows: how many those are
 * @shown: the widget of each, as a list
 */
struct view {
	struct widget widget;
	bool scrolls;
	struct view_row row[AUXLCD_MAX_ROWS];
	unsigned int rows;
	struct widget *shown;
};

/* @style gives the box, the flags and the interval. @template must last. */
void view_init(struct view *view, const struct template *template, const struct text *style);
void view_free(struct view *view);

/* command-page.c: what a page with a command shows: its output, or else why there is none. */

/**
 * struct command_page - serves whichever such page is up
 * @text: its widget
 * @job: its command; set keep_blank
 * @page: the page; this and the rest are private
 * @argv: the shell's arguments
 * @timer: the time to show that there is no output yet, or to run the command again
 * @started: when this run began
 * @running: it has not ended
 * @has_box: no other program's text was in the box when the page came up
 */
struct command_page {
	struct text text;
	struct job job;

	const struct page *page;
	const char *argv[4];
	struct event timer;
	u64 started;
	bool running;
	bool has_box;
};

/* @screen must have @command->text as its widget. */
void command_page_enter(struct command_page *command, const struct page *page,
			struct screen *screen);
void command_page_leave(struct command_page *command);

/* Run the command of the page that is up again, even if it has not ended. */
void command_page_restart(struct command_page *command);

/*
 * Call this as any page comes up. A command that printed nothing may have drawn on the display
 * itself, and @next must not step back from that.
 */
void command_page_reclaim(struct command_page *command, const struct page *next);

/* dashboard.c: pages as screens on a stage, kept up with their fields. */

/**
 * struct dashboard_config - how to show pages
 * @style: the box, the flags and the interval of their text, and the rounds of pages
 * @keep_blank: blank lines in a command's output are kept
 * @input: the device whose keys turn the page, or NULL for all that are found
 * @present: if set, takes each frame in place of the display, whose light is then left alone
 */
struct dashboard_config {
	const struct text *style;
	bool keep_blank;
	const char *input;
	void (*present)(struct stage *stage, const struct canvas *canvas);
};

/* Show @pages until their rounds are over. It does not return after a signal. */
void dashboard_run(struct pages *pages, const struct dashboard_config *config);

/*
 * Show one template, fed from standard input, until that ends; or if @style scrolls,
 * until nothing moves. Return NULL, or the template's mistake.
 */
char *dashboard_run_template(const char *text, const struct text *style);

#endif
