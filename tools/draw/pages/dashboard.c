// SPDX-License-Identifier: GPL-2.0-only
/* Pages as screens on a stage, kept up with their fields and with their file. */

#include <locale.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/timerfd.h>

#include "base/base.h"
#include "draw/pages/pages.h"
#include "draw/stage/keys.h"

#define MISTAKE_NS	(5 * NS_PER_SECOND)

enum { PRIORITY_BLANK, PRIORITY_PAGE, PRIORITY_POP_UP, PRIORITY_MISTAKE };

/* @screen comes first, so that its callbacks can find the rest. The page's 'when' @holds. */
struct page_screen {
	struct screen screen;
	struct view view;
	const struct page *page;
	bool holds;
};

/**
 * struct dashboard - pages on show
 * @stage: comes first, so that its callbacks can find the rest
 * @config: how to show them
 * @pages: what the file said when it last had no mistake
 * @screen: one for each section
 * @blank: shows while every page is skipped, and its turns count as rounds
 * @last_page: the goodbye, as a page
 * @goodbye: its screen
 * @mistake: pops up when the file has been saved with one
 * @mistake_text: its widget
 * @shown: the page that is up, or NULL
 * @tick: the next time to read or to expire a field, and a file that tells if the clock is set
 * @light: what the display has been given
 * @wakes: the next frame restarts idle_timeout
 * @command: serves the page that is up, if that has a command
 * @feeds: those that run
 * @watch: of the file
 */
struct dashboard {
	struct stage stage;
	const struct dashboard_config *config;
	struct pages pages;
	struct page_screen *screen;
	struct page_screen blank;
	struct page last_page;
	struct page_screen goodbye;
	struct screen mistake;
	struct text mistake_text;
	struct page_screen *shown;
	struct event tick;
	struct light light;
	bool wakes;
	struct command_page command;
	struct feed *feeds;
	struct file_watch watch;
};

static void refresh(struct dashboard *dashboard)
{
	struct fields *fields = &dashboard->pages.fields;
	u64 due = fields_refresh(fields), page_due = NEVER;

	if (dashboard->shown)
		page_due = template_refresh(&dashboard->shown->page->text, fields);
	dashboard->tick.due = MIN(due, page_due);
	fields_announce(fields);
}

/* A Raspberry Pi has no clock of its own, so its time jumps when the network comes up. */
static void watch_clock(int fd)
{
	const struct itimerspec far_off = { .it_value.tv_sec = time(NULL) + 365 * SECONDS_A_DAY };

	timerfd_settime(fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &far_off, NULL);
}

static void on_tick(void *context)
{
	struct dashboard *dashboard = context;

	if (dashboard->tick.ready) {
		watch_clock(dashboard->tick.fd);
		for (struct field *field = dashboard->pages.fields.first; field; field = field->next)
			field->due = 0;
	}
	refresh(dashboard);
}

static void wake(struct dashboard *dashboard)
{
	dashboard->wakes = true;
	stage_request_frame(&dashboard->stage);
}

static void follow_pop_up(struct dashboard *dashboard, struct page_screen *screen)
{
	const struct page *page = screen->page;

	if (screen->holds && page->on->news & (page->each ? FIELD_GIVEN : FIELD_CHANGED)) {
		screen_pop_up(&screen->screen, page->each);
		if (screen == dashboard->shown && page->command && !page->each)
			command_page_restart(&dashboard->command);
		wake(dashboard);
	}
	/* For 'each' the condition chooses among the lines, and the next line does not undo one. */
	if (!screen->holds && !page->each)
		screen_set_ready(&screen->screen, false);
}

static void follow_section(struct dashboard *dashboard, struct page_screen *screen)
{
	const struct page *page = screen->page;
	bool held = screen->holds;

	screen->holds = condition_holds(page->when);
	if (page->on) {
		follow_pop_up(dashboard, screen);
		return;
	}
	if (screen->holds == held)
		return;
	screen_set_ready(&screen->screen, screen->holds && page_has_content(page));
	stage_request_frame(&dashboard->stage);
	/* A section that only dims the light for the night must not switch it on. */
	if (screen->holds && (page_has_content(page) || page->light.level == LIGHT_UNSET ||
			      page->light.level == UINT8_MAX))
		wake(dashboard);
}

static void on_update(void *context)
{
	struct dashboard *dashboard = context;
	u64 expire = dashboard->pages.fields.expire;

	for (size_t i = 0; i < dashboard->pages.count; i++)
		follow_section(dashboard, &dashboard->screen[i]);
	if (dashboard->shown && template_has_news(&dashboard->shown->page->text))
		screen_changed(&dashboard->shown->screen);
	if (expire)
		dashboard->tick.due = MIN(dashboard->tick.due, monotonic_ns() + expire);
}

/* The page's own light is over that of the sections with no text, and theirs over the file's. */
static void before_frame(struct stage *stage)
{
	struct dashboard *dashboard = (struct dashboard *)stage;
	const struct page_screen *shown = dashboard->shown;
	struct light light = dashboard->pages.usual.light;

	for (size_t i = 0; i < dashboard->pages.count; i++)
		if (dashboard->screen[i].holds && !page_has_content(dashboard->screen[i].page))
			light_add(&light, &dashboard->screen[i].page->light);
	if (shown && shown != &dashboard->blank)
		light_add(&light, &shown->page->light);
	/* A command that turns out to have nothing to show must not make the light blink. */
	if (!shown || !shown->page->command || command_page_shows(&dashboard->command))
		light_show(&dashboard->light, stage->box.display, &light);
	if (dashboard->wakes)
		stage_wake(stage);
	dashboard->wakes = false;
}

/* A stream, or a panel in direct mode, has no file whose closing would do this. */
static void take_light_away(struct stage *stage)
{
	const struct light none = { .level = LIGHT_UNSET };

	light_show(&((struct dashboard *)stage)->light, stage->box.display, &none);
}

static void on_enter(struct screen *screen)
{
	struct dashboard *dashboard = (struct dashboard *)screen->stage;
	const struct page *page = ((struct page_screen *)screen)->page;

	dashboard->shown = (struct page_screen *)screen;
	dashboard->wakes |= !!page->on;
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
	struct text style = *dashboard->config->style;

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

static void add_pages(struct dashboard *dashboard)
{
	struct pages *pages = &dashboard->pages;

	/* The first reading of a built-in field is no change, and so brings no pop-up. */
	refresh(dashboard);
	dashboard->screen = allocated(calloc(pages->count, sizeof(*dashboard->screen)));
	for (size_t i = 0; i < pages->count; i++) {
		make_screen(&dashboard->screen[i], dashboard, &pages->page[i]);
		stage_add(&dashboard->stage, &dashboard->screen[i].screen);
		screen_set_ready(&dashboard->screen[i].screen, false);
	}
	pages->fields.updated = on_update;
	pages->fields.context = dashboard;
	on_update(dashboard);
}

static void add_other_screens(struct dashboard *dashboard)
{
	const struct pages *pages = &dashboard->pages;
	struct stage *stage = &dashboard->stage;

	make_screen(&dashboard->blank, dashboard, &pages->usual);
	dashboard->blank.screen.priority = PRIORITY_BLANK;
	/* A file that only sets the light leaves the text to others. */
	dashboard->blank.screen.pending = !pages_have_content(pages);
	stage_add(stage, &dashboard->blank.screen);

	dashboard->last_page = (struct page){ .text = pages->goodbye, .align = pages->usual.align };
	make_screen(&dashboard->goodbye, dashboard, &dashboard->last_page);
	stage->goodbye = pages->goodbye.count ? &dashboard->goodbye.screen : NULL;

	dashboard->mistake = (struct screen){
		.widget = &dashboard->mistake_text.widget,
		.priority = PRIORITY_MISTAKE,
		.duration = MISTAKE_NS,
	};
	stage_add(stage, &dashboard->mistake);
	screen_set_ready(&dashboard->mistake, false);
	stage->step_back.patience = pages->patience;
}

static void remove_screens(struct dashboard *dashboard)
{
	dashboard->pages.fields.updated = NULL;
	stage_clear(&dashboard->stage);
	command_page_reclaim(&dashboard->command, NULL);
	for (size_t i = 0; i < dashboard->pages.count; i++)
		view_free(&dashboard->screen[i].view);
	view_free(&dashboard->blank.view);
	view_free(&dashboard->goodbye.view);
	free(dashboard->screen);
}

/* Whoever is editing a page wants to go on seeing it. */
static void turn_to(struct dashboard *dashboard, const char *name)
{
	for (size_t i = 0; name && i < dashboard->pages.count; i++) {
		if (!strcmp(dashboard->pages.page[i].name, name)) {
			screens_give_turn(dashboard->stage.screens, &dashboard->screen[i].screen);
			return;
		}
	}
}

static void reload(void *context)
{
	struct dashboard *dashboard = context;
	const char *shown = dashboard->shown ? dashboard->shown->page->name : NULL;
	struct pages fresh, old;
	struct mistake mistake = pages_load(&fresh, dashboard->config->source);

	wake(dashboard);
	if (mistake.text) {
		mistake_to_text(&dashboard->mistake_text, dashboard->config->source, &mistake);
		screen_pop_up(&dashboard->mistake, false);
		screen_changed(&dashboard->mistake);
		free(mistake.text);
		pages_free(&fresh);
		return;
	}
	pages_add_defaults(&fresh, dashboard->stage.box.height);
	remove_screens(dashboard);
	feeds_match(&dashboard->feeds, &fresh, &dashboard->pages.fields, &dashboard->stage.loop);
	fields_inherit(&fresh.fields, &dashboard->pages.fields);
	old = dashboard->pages;
	dashboard->pages = fresh;
	for (struct feed *feed = dashboard->feeds; feed; feed = feed->next)
		feed_fill_gaps(feed);
	add_pages(dashboard);
	add_other_screens(dashboard);
	turn_to(dashboard, shown);
	pages_free(&old);
}

/* The style's rounds are left to the caller. */
static void start(struct dashboard *dashboard, const struct pages *pages,
		  const struct dashboard_config *config)
{
	struct stage *stage = &dashboard->stage;

	setlocale(LC_TIME, "");
	stage_init(stage, &config->style->widget.box);
	dashboard->config = config;
	dashboard->pages = *pages;
	dashboard->command.text = *config->style;
	dashboard->command.text.rounds = 0;
	dashboard->command.job.keep_blank = config->keep_blank;
	loop_add(&stage->loop, &dashboard->tick, on_tick, dashboard);
	add_pages(dashboard);
	feeds_match(&dashboard->feeds, pages, &dashboard->pages.fields, &stage->loop);
}

static void on_key(void *context, enum key_name key)
{
	if (key == KEYS_RIGHT || key == KEYS_CLOCKWISE)
		stage_turn(context, true);
	else if (key == KEYS_LEFT || key == KEYS_COUNTERCLOCKWISE || key == KEYS_LONG)
		stage_turn(context, false);
}

void dashboard_run(const struct pages *pages, const struct dashboard_config *config)
{
	static struct dashboard dashboard = { .light.level = LIGHT_UNSET };
	static struct keys keys;
	struct stage *stage = &dashboard.stage;

	start(&dashboard, pages, config);
	text_init(&dashboard.mistake_text, &stage->box, LAYOUT_WRAP);
	add_other_screens(&dashboard);
	dashboard.tick.fd = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	watch_clock(dashboard.tick.fd);

	dashboard.watch = (struct file_watch){ .changed = reload, .context = &dashboard };
	dashboard.watch.path = config->source->path;
	if (dashboard.watch.path)
		file_watch_start(&dashboard.watch, &stage->loop);

	keys = (struct keys){ .pressed = on_key, .context = stage, .path = config->input };
	keys.knob = true;
	keys.display = stage->box.display;
	keys_listen(&keys, &stage->loop);

	stage->before_frame = before_frame;
	stage_share(stage);
	stage->interrupted = take_light_away;
	stage->rounds = config->style->rounds;
	stage->loop.persistent = true;
	stage_run(stage);
	stage_clear(stage);
	take_light_away(stage);
}

char *dashboard_run_template(const char *text, const struct text *style)
{
	const struct dashboard_config config = { .style = style };
	static struct dashboard dashboard;
	static struct pages pages;
	char *mistake;

	pages_init(&pages, style->widget.box.align);
	pages_add_feed(&pages)->command = FEED_STDIN;
	mistake = template_add(&pages_add(&pages)->text, &pages.fields, text);
	if (mistake)
		return mistake;

	start(&dashboard, &pages, &config);
	dashboard.feeds->quits = !(style->flags & LAYOUT_SCROLL);
	stage_run(&dashboard.stage);
	dashboard.config = NULL;
	return NULL;
}
