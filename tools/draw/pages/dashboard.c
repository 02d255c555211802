// SPDX-License-Identifier: GPL-2.0-only
/* Pages as screens on a stage, kept up with their fields. */

#include <stdlib.h>
#include <sys/param.h>
#include <sys/timerfd.h>

#include "base/base.h"
#include "draw/pages/pages.h"
#include "draw/stage/keys.h"

enum { PRIORITY_BLANK, PRIORITY_PAGE, PRIORITY_POP_UP };

/* @screen comes first, so that its callbacks can find the rest. */
struct page_screen {
	struct screen screen;
	struct view view;
	const struct page *page;
};

/*
 * Pages on show, with a @screen for each page and a @feed for each feed. @stage comes first, so
 * that its callbacks can find the rest. @tick has the next time to read or to expire a field, and
 * a file that tells if the clock is set. Only if it @has_light may the pages change the backlight.
 */
struct dashboard {
	struct stage stage;
	struct pages *pages;
	struct page_screen *screen;
	struct page_screen *shown;
	struct event tick;
	struct light_state light;
	bool has_light;
	struct command_page command;
	struct feed *feed;
};

static void refresh(struct dashboard *dashboard)
{
	struct fields *fields = &dashboard->pages->fields;
	u64 due = fields_refresh(fields), page_due = NEVER;

	if (dashboard->shown)
		page_due = template_refresh(&dashboard->shown->page->text, fields);
	dashboard->tick.due = MIN(due, page_due);
}

/* A Raspberry Pi has no clock of its own, so its time jumps when the network comes up. */
static void watch_clock(int fd)
{
	const struct itimerspec never = { .it_value.tv_sec = INT32_MAX };

	timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &never, NULL);
}

static void on_tick(void *context)
{
	struct dashboard *dashboard = context;
	struct field *field;

	if (dashboard->tick.ready) {
		watch_clock(dashboard->tick.fd);
		for (field = dashboard->pages->fields.first; field; field = field->next)
			if (field->builtin)
				field->due = 0;
	}
	refresh(dashboard);
}

static void on_update(void *context, const struct field *field, bool is_new)
{
	struct dashboard *dashboard = context;
	struct page_screen *shown = dashboard->shown;

	for (size_t i = 0; i < dashboard->pages->count; i++) {
		struct screen *screen = &dashboard->screen[i].screen;
		const struct page *page = dashboard->screen[i].page;

		if (page->when.field != field && page->on != field)
			continue;
		if (!condition_holds(&page->when))
			screen_set_ready(screen, false);
		else if (!page->on)
			screen_set_ready(screen, true);
		else if (page->on == field && is_new)
			screen_pop_up(screen);
	}
	if (shown && shown->page->command && shown->page->on == field && is_new)
		command_page_restart(&dashboard->command);
	if (shown && template_uses(&shown->page->text, field))
		screen_changed(&shown->screen);
	if (!field->builtin && dashboard->pages->fields.expire)
		dashboard->tick.due = 0;
}

static void show_light(struct dashboard *dashboard, const struct light *light)
{
	if (dashboard->has_light)
		light_show(&dashboard->light, dashboard->stage.box.display, light);
}

static void restore_light(struct stage *stage)
{
	static const struct light untouched;

	show_light((struct dashboard *)stage, &untouched);
}

static void on_enter(struct screen *screen)
{
	struct dashboard *dashboard = (struct dashboard *)screen->stage;
	const struct page *page = ((struct page_screen *)screen)->page;

	dashboard->shown = (struct page_screen *)screen;
	show_light(dashboard, &page->light);
	command_page_reclaim(&dashboard->command, page);
	if (page->command)
		command_page_enter(&dashboard->command, page, screen);
	refresh(dashboard);
}

static void on_leave(struct screen *screen)
{
	struct dashboard *dashboard = (struct dashboard *)screen->stage;

	if (dashboard->shown->page->command)
		command_page_leave(&dashboard->command);
	dashboard->shown = NULL;
}

static void make_screen(struct page_screen *screen, struct dashboard *dashboard,
			const struct page *page)
{
	struct text style = dashboard->command.text;

	style.widget.box.align = page->align;
	view_init(&screen->view, &page->text, &style);
	screen->page = page;
	screen->screen = (struct screen){
		.widget = page->command ? &dashboard->command.text.widget : &screen->view.widget,
		.priority = page->on ? PRIORITY_POP_UP : PRIORITY_PAGE,
		.duration = page->duration,
		.repeats = page->command,
		.enter = on_enter,
		.leave = on_leave,
	};
}

/* @style->rounds is left to the caller. */
static void start(struct dashboard *dashboard, struct pages *pages, const struct text *style)
{
	struct stage *stage = &dashboard->stage;

	stage_init(stage, &style->widget.box);
	dashboard->pages = pages;
	dashboard->command.text = *style;
	dashboard->command.text.rounds = 0;

	/* The first reading of a built-in field is no change, and so brings no pop-up. */
	loop_add(&stage->loop, &dashboard->tick, on_tick, dashboard);
	refresh(dashboard);
	pages->fields.updated = on_update;
	pages->fields.context = dashboard;

	dashboard->screen = allocated(calloc(pages->count, sizeof(*dashboard->screen)));
	for (size_t i = 0; i < pages->count; i++) {
		const struct page *page = &pages->page[i];
		struct page_screen *screen = &dashboard->screen[i];

		make_screen(screen, dashboard, page);
		stage_add(stage, &screen->screen);
		screen_set_ready(&screen->screen, !page->on && condition_holds(&page->when));
	}

	dashboard->feed = allocated(calloc(pages->feeds + 1, sizeof(*dashboard->feed)));
	for (size_t i = 0; i < pages->feeds; i++) {
		dashboard->feed[i].command = pages->feed[i];
		dashboard->feed[i].fields = &pages->fields;
		feed_start(&dashboard->feed[i], &stage->loop);
	}
}

static void on_key(void *context, enum key_name key)
{
	if (key == KEYS_LEFT || key == KEYS_RIGHT)
		stage_turn(context, key == KEYS_RIGHT);
}

void dashboard_run(struct pages *pages, const struct dashboard_config *config)
{
	static struct page_screen blank, goodbye;
	static struct dashboard dashboard;
	static struct page last_page;
	static struct keys keys;
	struct stage *stage = &dashboard.stage;

	start(&dashboard, pages, config->style);
	dashboard.command.job.keep_blank = config->keep_blank;
	dashboard.has_light = !config->present;
	dashboard.tick.fd = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	watch_clock(dashboard.tick.fd);

	/* It shows while every page is skipped, and its turns count as rounds. */
	make_screen(&blank, &dashboard, &pages->usual);
	blank.screen.priority = PRIORITY_BLANK;
	stage_add(stage, &blank.screen);

	last_page = (struct page){ .text = pages->goodbye, .align = pages->usual.align };
	make_screen(&goodbye, &dashboard, &last_page);
	stage->goodbye = &goodbye.screen;
	stage->interrupted = restore_light;

	keys = (struct keys){ .pressed = on_key, .context = stage, .path = config->input };
	keys.display = stage->box.display;
	keys_listen(&keys, &stage->loop);

	if (config->present)
		stage->present = config->present;
	else
		stage_step_back(stage, pages->patience);
	stage->rounds = config->style->rounds;
	stage->loop.persistent = true;
	stage_run(stage);
	on_leave(&dashboard.shown->screen);
	restore_light(stage);
}

char *dashboard_run_template(const char *text, const struct text *style)
{
	static struct dashboard dashboard;
	static struct pages pages;
	char *mistake;

	pages_init(&pages, style->widget.box.align);
	pages_add_feed(&pages, FEED_STDIN);
	mistake = template_add(&pages_add(&pages)->text, &pages.fields, text);
	if (mistake)
		return mistake;

	start(&dashboard, &pages, style);
	if (!(style->flags & LAYOUT_SCROLL))
		dashboard.feed->quits = &dashboard.stage.loop;
	stage_run(&dashboard.stage);
	return NULL;
}
