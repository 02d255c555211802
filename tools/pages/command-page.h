/* SPDX-License-Identifier: GPL-2.0-only */
/* What a page with a command shows: its output, or else why there is none. */
#ifndef LCDCTL_COMMAND_PAGE_H
#define LCDCTL_COMMAND_PAGE_H

#include "pages/pages.h"
#include "stage/job.h"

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

#endif
