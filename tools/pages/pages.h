/* SPDX-License-Identifier: GPL-2.0-only */
/* What a pages file says. */
#ifndef LCDCTL_PAGES_H
#define LCDCTL_PAGES_H

#include "pages/condition.h"
#include "pages/light.h"
#include "pages/template.h"
#include "text/box.h"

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

#endif
