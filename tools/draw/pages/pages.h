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

#define LIGHT_UNSET	(-1)

/* A @level from 0 to 255 or LIGHT_UNSET, and a @color as color_from_text() gives it or "". */
struct light {
	int level;
	char color[SETTING_MAX];
};

/* Put what @over sets over @light. */
void light_add(struct light *light, const struct light *over);

/* Give @light to the display, which has *@shown. What it leaves unset follows the settings. */
void light_show(struct light *shown, struct display *display, const struct light *light);

/* pages.c: what a pages file says. */

/* The @text of a line, or of the value in it, and its @number from 1. */
struct file_line {
	char *text;
	unsigned int number;
};

/**
 * struct page - a section of a pages file
 * @name: what stands in its brackets
 * @line: where, counted from 1
 * @has_text: it has the key "text", which may be empty
 * @text: what it shows
 * @command: or else the shell command whose output it shows
 * @every: nanoseconds between runs of that while it shows, or 0
 * @duration: for how many nanoseconds it shows
 * @align: where its shorter rows go
 * @when: it is skipped unless this holds
 * @on: if set, it shows only when this changes
 * @each: or whenever a feed gives that field
 * @when_line: @when as it was written; it is parsed once all names in the file are known
 * @on_line: @on likewise
 * @light: the backlight while it shows
 */
struct page {
	char *name;
	unsigned int line;
	bool has_text;
	struct template text;
	char *command;
	u64 every;
	u64 duration;
	enum align align;
	struct condition *when;
	struct field *on;
	bool each;
	struct file_line when_line;
	struct file_line on_line;
	struct light light;
};

/* The @command of a feed in that @line. One that @polls has a @period, in nanoseconds. */
struct feed_spec {
	char *command;
	bool polls;
	u64 period;
	unsigned int line;
};

/**
 * struct pages - a pages file
 * @page: its sections
 * @count: how many there are
 * @usual: what each of them starts as, and the light beneath theirs
 * @goodbye: what is left when the program is told to stop
 * @patience: see struct step_back
 * @feed: its feeds and polls
 * @feeds: how many there are
 * @fields: all that it uses
 * @doubts: how many lines can be read two ways, and got a warning
 */
struct pages {
	struct page *page;
	size_t count;
	struct page usual;
	struct template goodbye;
	u64 patience;
	struct feed_spec *feed;
	size_t feeds;
	struct fields fields;
	unsigned int doubts;
};

void pages_init(struct pages *pages, enum align align);
struct page *pages_add(struct pages *pages);
struct feed_spec *pages_add_feed(struct pages *pages);
void pages_free(struct pages *pages);

/* A section with no text or command only sets the light. */
bool page_has_content(const struct page *page);
bool pages_have_content(const struct pages *pages);

/* Add what a file has left out: its goodbye, or with no file the pages too. */
void pages_add_defaults(struct pages *pages, unsigned int rows);

/* settings.c: the keys of a pages file, and what their values mean. */

/* Where a key may stand. */
#define KEY_AT_TOP	BIT(0)
#define KEY_IN_PAGE	BIT(1)
/* It may be given more than once. */
#define KEY_REPEATS	BIT(2)
/* Its value goes on in the lines below it, as rows of a template or as a command. */
#define KEY_HAS_ROWS	BIT(3)
#define KEY_HAS_SHELL	BIT(4)
/* The key counts even when indented below such a value. No new key may: stored files would change. */
#define KEY_MAY_INDENT	BIT(5)

enum key {
	KEY_TEXT,
	KEY_COMMAND,
	KEY_SECONDS,
	KEY_ALIGN,
	KEY_WHEN,
	KEY_ON,
	KEY_EACH,
	KEY_EVERY,
	KEY_BACKLIGHT,
	KEY_COLOR,
	KEY_VERSION,
	KEY_GOODBYE,
	KEY_STEP_BACK,
	KEY_FEED,
	KEY_POLL,
	KEY_EXPIRE,
	KEY_NONE,
};

#define PAGE_KEYS	"text or command, seconds, align, when, on, each, every, backlight and color"

extern const struct key_spec {
	const char *name;
	unsigned int flags;
} keys[KEY_NONE];

/*
 * Why a file was refused. @text is for the caller to free, or NULL if there was no mistake.
 * @line counts from 1, and is 0 for the whole file.
 */
struct mistake {
	char *text;
	unsigned int line;
};

/* Take a value of one line, which it may change. Return NULL, or the mistake, to be freed. */
char *setting_parse(struct pages *pages, struct page *page, enum key key, char *value);

/* Take the commands and the conditions, once the whole file has been scanned. */
struct mistake settings_finish(struct pages *pages, bool stdin_is_free);

/* pages-file.c: the file's lines: INI, in which a value goes on in the lines indented below it. */

/* Add what @fd says to @pages. Warnings call the file @name. */
struct mistake pages_file_scan(struct pages *pages, int fd, const char *name);

/* load.c: from a path to pages, or to a mistake that is reported. */

/**
 * struct pages_source - a pages file, and how to read it
 * @path: the file, "-" for standard input, or NULL for none
 * @encoding: its encoding, or NULL for UTF-8
 * @align: that of the pages which set none
 * @needs_no_page: it may have only feeds
 */
struct pages_source {
	const char *path;
	const char *encoding;
	enum align align;
	bool needs_no_page;
};

/* @pages is for pages_free(), also after a mistake, which has been reported. */
struct mistake pages_load(struct pages *pages, const struct pages_source *source);

/* Print a mistake, or put it in a widget. */
void mistake_report(const struct pages_source *source, const struct mistake *mistake);
void mistake_to_text(struct text *text, const struct pages_source *source,
		     const struct mistake *mistake);

/* upgrade.c: a pages file from before 0.4.0, rewritten to mean what it meant. */

/* Replace the file if a line must change, and print each that did. @pages starts empty. */
struct mistake pages_upgrade(struct pages *pages, const char *path);

/* file-watch.c: when to read a file again: once it has been saved, and at SIGHUP. */

/**
 * struct file_watch - a file to follow
 * @path: its name
 * @changed: is called to read it again
 * @context: its argument
 * @saved: inotify; this and the rest are private
 * @file: its number for the file that has the name, or -1
 * @hangup: a signalfd
 * @needs_terminal: we were started in one, and not under nohup
 */
struct file_watch {
	const char *path;
	void (*changed)(void *context);
	void *context;

	struct event saved;
	int file;
	struct event hangup;
	bool needs_terminal;
};

/* It does nothing for a pipe or the like, which cannot be read twice. */
void file_watch_start(struct file_watch *watch, struct loop *loop);

/* feed.c: the life of a feed: a command that keeps running, one that is polled, or standard input. */

#define FEED_STDIN	"-"

/* The most bytes in a line or in a poll's output, and in one value. */
#define FEED_TEXT_MAX	(1024 * 1024)
#define FEED_VALUE_MAX	16384

/* The warnings that a feed gives only once. That of a failure comes again after a good run. */
#define WARNED_OF_FAILURE	BIT(0)
#define WARNED_OF_SIZE		BIT(1)
#define WARNED_OF_JSON		BIT(2)
#define WARNED_OF_CLOCK		BIT(3)

/**
 * struct feed - a source of names and values
 * @command: for the shell, or FEED_STDIN
 * @period: for a poll, the nanoseconds from one run to the next; otherwise 0
 * @fields: what it sets
 * @loop: where it runs
 * @quits: the end of standard input ends that loop
 * @lists: it prints each name and value
 * @fills_gaps: it sets only the fields that no feed has set
 * @child: the command while it runs
 * @input: its output, and the time to start it again
 * @exit: its end, and the time to end a poll that hangs
 * @started: when this run began
 * @has_set: this run has given a name that the file uses
 * @failures: runs in a row that failed and set nothing
 * @warned: WARNED_OF_* bits
 * @listened_at: when it last began to wait for input
 * @quick_reads: how many in a row came soon after that
 * @decoder: reads @input
 * @text: the unfinished line, or a poll's output, which stays until the next run
 * @length: of that
 * @room: the bytes that @text has
 * @needs_cleaning: it has more than printable ASCII
 * @too_long: it is being dropped
 * @next: in the list of feeds
 */
struct feed {
	char *command;
	u64 period;
	struct fields *fields;
	struct loop *loop;
	bool quits;
	bool lists;
	bool fills_gaps;

	struct child *child;
	struct event input;
	struct event exit;
	u64 started;
	bool has_set;
	unsigned int failures;
	unsigned int warned;
	u64 listened_at;
	unsigned int quick_reads;
	struct decoder decoder;
	char *text;
	size_t length;
	size_t room;
	bool needs_cleaning;
	bool too_long;
	struct feed *next;
};

/* Make the list *@feeds that of @pages. Those that it has already go on, and others are ended. */
void feeds_match(struct feed **feeds, const struct pages *pages, struct fields *fields,
		 struct loop *loop);

/* Run the feeds of @pages, and print each name and value, for as long as more can come. */
void feeds_list(struct pages *pages);

/* Start a run on @fd. Each feed_read() reads from it once, and is false at its end. */
void feed_listen(struct feed *feed, int fd);
bool feed_read(struct feed *feed);

/* feed-line.c: from what a feed prints, lines or JSON, to the fields that it sets. */

/* These take @feed->text. A poll's output replaces its last, and returns NULL or a failure to free. */
void feed_take_line(struct feed *feed);
char *feed_take_output(struct feed *feed);

/* Take a poll's last output again, for the names that a new file has added. */
void feed_fill_gaps(struct feed *feed);

/* Its fields lose their values. */
void feed_clear(struct feed *feed);

/* Give the warning @what, unless one of this @kind has been given, and free it. */
void feed_warn(struct feed *feed, unsigned int kind, char *what);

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
 * @rows_taken: a bit for each row that had another program's text when the page came up
 * @drew: the command has drawn on the display itself
 */
struct command_page {
	struct text text;
	struct job job;

	const struct page *page;
	const char *argv[4];
	struct event timer;
	u64 started;
	bool running;
	unsigned int rows_taken;
	bool drew;
};

/* @screen must have @command->text as its widget. */
void command_page_enter(struct command_page *command, const struct page *page,
			struct screen *screen);
void command_page_leave(struct command_page *command);

/* False while the last page is still on the display. */
bool command_page_shows(const struct command_page *command);

/* Run the command of the page that is up again, even if it has not ended. */
void command_page_restart(struct command_page *command);

/*
 * Call this as any page comes up. A command that printed nothing may have drawn on the display
 * itself, and @next must not step back from that.
 */
void command_page_reclaim(struct command_page *command, const struct page *next);

/* dashboard.c: pages as screens on a stage, kept up with their fields and with their file. */

/**
 * struct dashboard_config - how to show pages
 * @source: their file
 * @style: the box, the flags and the interval of their text, and the rounds of pages
 * @keep_blank: blank lines in a command's output are kept
 * @input: the device whose keys turn the page, or NULL for all that are found
 */
struct dashboard_config {
	const struct pages_source *source;
	const struct text *style;
	bool keep_blank;
	const char *input;
};

/* Take @pages over, and show them until their rounds end. It does not return after a signal. */
void dashboard_run(const struct pages *pages, const struct dashboard_config *config);

/*
 * Show one template, fed from standard input, until that ends; or if @style scrolls,
 * until nothing moves. Return NULL, or the template's mistake.
 */
char *dashboard_run_template(const char *text, const struct text *style);

#endif
