// SPDX-License-Identifier: GPL-2.0-only
/* Screens on a display, drawn by the loop with one write() a frame. */

#include <sys/param.h>

#include "base/base.h"
#include "base/child.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"

#define RESET		"\033c"
#define LIGHT_WHILE_UP	"\033[LW"
/* This write does not count as a change for idle_timeout. */
#define QUIET		"\033[Lq"

/* How soon we look at what another program wrote. Two that share a box must not spin. */
#define LOOK_DELAY	NS_PER_SECOND

static void request_frame(struct stage *stage)
{
	stage->frame.due = 0;
}

static void append_row(struct escapes *escapes, const struct canvas *canvas, unsigned int row)
{
	const u32 *cell = canvas->cell[row];

	for (unsigned int start = 0, end; start < COLUMNS_MAX; start = end + 1) {
		for (end = start; end < COLUMNS_MAX && cell[end] != CANVAS_UNUSED; end++)
			;
		if (end == start)
			continue;
		escapes_move_to(escapes, row, start);
		escapes_cells(escapes, cell + start, end - start);
	}
}

static void write_frame(struct stage *stage, const struct canvas *canvas)
{
	const struct display *display = stage->box.display;
	struct escapes escapes = { .box = &stage->box };

	if (!stage->has_written)
		escapes_printf(&escapes, "%s", stage->prefix);
	escapes_printf(&escapes, "%s", USE_UTF8 BORROW);
	/* Scrolling is no reason to keep the light on, unless it is an alert's. */
	if (!stage->changed && display->kind == DISPLAY_DEVICE && !display->covered)
		escapes_printf(&escapes, QUIET);
	for (unsigned int row = 0; row < AUXLCD_MAX_ROWS; row++)
		append_row(&escapes, canvas, row);
	escapes_send(&escapes);
	step_back_note_ours(&stage->step_back, &stage->box);
	if (!stage->has_written)
		display_warn_if_silent(display);
	stage->has_written = true;
}

void screen_layout(struct screen *screen)
{
	struct slots slots;

	slots_init(&slots, &screen->stage->box);
	widgets_layout(screen->widget, &slots);
}

/* Return when the next frame is due. */
static u64 draw(struct stage *stage, u64 now)
{
	struct screen *screen = stage->shown;
	struct canvas canvas;
	u64 due = NEVER;

	canvas_init(&canvas, &stage->box);
	if (screen) {
		if (stage->changed)
			screen_layout(screen);
		due = widgets_draw(screen->widget, &canvas, now);
		for (const struct widget *widget = screen->widget; widget; widget = widget->next)
			stage->loop.quit |= widget->done;
	}
	if (!stage->changed && !stage->stale && !memcmp(&canvas, &stage->sent, sizeof(canvas)))
		return due;

	stage->present(stage, &canvas);
	stage->sent = canvas;
	stage->changed = false;
	stage->stale = false;
	return due;
}

static u64 draw_unless_taken(struct stage *stage, u64 now)
{
	u64 until = step_back_until(&stage->step_back, &stage->box, now);
	u64 due = until;

	if (until)
		stage->stale = true;
	if (now >= until)
		due = draw(stage, now);
	if (stage->step_back.enabled)
		stage->display_event.fd = stage->box.display->shared.fd;
	return due;
}

static void show(struct stage *stage, struct screen *screen)
{
	struct screen *old = stage->shown;

	if (old && old->leave)
		old->leave(old);
	if (old)
		old->expired = false;
	stage->shown = screen;
	stage->changed = true;
	if (screen && screen != old)
		widgets_rewind(screen->widget);
	if (screen && screen->enter)
		screen->enter(screen);
}

/* False if the last round is over. */
static bool take_turns(struct stage *stage, u64 now)
{
	struct screen *screen = stage->shown;
	bool wrapped = false;

	if (screen && screen->left != NEVER) {
		screen->left -= MIN(screen->left, now - stage->shown_at);
		screen->expired = !screen->left;
	}
	stage->shown_at = now;

	screen = screens_choose(stage->screens, now, &wrapped);
	if (wrapped && stage->rounds && !--stage->rounds)
		return false;
	if (screen != stage->shown || (wrapped && screen->repeats))
		show(stage, screen);
	return true;
}

/* When the screen that is up must be thought about again. One that is alone just stays. */
static u64 turn_end(struct stage *stage, u64 now)
{
	struct screen *screen = stage->shown;
	bool alone;

	if (!screen)
		return NEVER;
	alone = screens_next(stage->screens, screen, true, now) == screen;
	if (screen->left == NEVER || (alone && !screen->repeats && !stage->rounds))
		return screen->ready_until;
	return MIN(screen->ready_until, now + screen->left);
}

static void on_frame(void *context)
{
	struct stage *stage = context;
	u64 now = monotonic_ns();
	u64 due = NEVER, end;

	if (!take_turns(stage, now)) {
		stage->loop.quit = true;
		return;
	}
	if (!stage->shown || !stage->shown->pending)
		due = draw_unless_taken(stage, now);
	end = turn_end(stage, now);
	stage->frame.due = MIN(due, end);
}

static void on_display_event(void *context)
{
	struct stage *stage = context;

	stage->display_event.fd = -1;
	if (stage->display_event.ready & POLLERR)
		fail("%s has gone; 'lcdctl doctor' looks for the cause", stage->box.display->path);
	if (stage->display_event.ready & POLLHUP)
		stage->loop.quit = true;
	else
		stage->frame.due = MIN(stage->frame.due, monotonic_ns() + LOOK_DELAY);
}

void stage_init(struct stage *stage, const struct box *box)
{
	*stage = (struct stage){ .box = *box, .present = write_frame, .prefix = "" };
	/* The first event is handled last, so a frame shows all that came before it. */
	loop_add(&stage->loop, &stage->frame, on_frame, stage);
	loop_add(&stage->loop, &stage->display_event, on_display_event, stage);
}

void stage_add(struct stage *stage, struct screen *screen)
{
	struct screen **link = &stage->screens;

	while (*link)
		link = &(*link)->next;
	*link = screen;
	screen->stage = stage;
	if (!screen->duration)
		screen->duration = NEVER;
	screen_set_ready(screen, true);
}

void stage_step_back(struct stage *stage, u64 patience)
{
	stage->step_back.enabled = stage->box.display->kind == DISPLAY_DEVICE;
	stage->step_back.patience = patience;
	stage->display_event.mask = stage->box.display->shared.change_events;
}

void stage_cover(struct stage *stage, bool replace, bool wake)
{
	display_take_screen(stage->box.display, replace ? AUXLCD_IOC_REPLACE : AUXLCD_IOC_COVER);
	stage->prefix = wake ? RESET LIGHT_WHILE_UP : RESET;
	stage->display_event.fd = stage->box.display->writer.fd;
	stage->display_event.mask = 0;
}

void stage_turn(struct stage *stage, bool forward)
{
	struct screen *screen = stage->shown;
	u64 now = monotonic_ns();

	if (!screen)
		return;
	request_frame(stage);
	if (screen->pops_up) {
		screen->ready_until = 0;
		return;
	}
	screen = screens_next(stage->screens, screen, forward, now);
	if (!screen)
		return;
	screens_give_turn(stage->screens, screen);
	stage->shown_at = now;
	show(stage, screen);
}

void stage_run(struct stage *stage)
{
	request_frame(stage);
	stage->signal = loop_run(&stage->loop);
	if (!stage->signal)
		return;

	defer_signals(true);
	child_stop_all();
	if (stage->goodbye && stage->signal != SIGINT) {
		stage->goodbye->stage = stage;
		show(stage, stage->goodbye);
		draw(stage, monotonic_ns());
	}
	if (stage->interrupted)
		stage->interrupted(stage);
	exit_for_signal(stage->signal);
}

void screen_changed(struct screen *screen)
{
	struct stage *stage = screen->stage;

	screen->pending = false;
	if (screen != stage->shown)
		return;
	stage->changed = true;
	request_frame(stage);
}

void screen_set_ready(struct screen *screen, bool ready)
{
	u64 until = ready ? NEVER : 0;

	if (until != screen->ready_until)
		request_frame(screen->stage);
	screen->ready_until = until;
}

void screen_pop_up(struct screen *screen)
{
	screen->pops_up = true;
	screen->ready_until = monotonic_ns() + screen->duration;
	screens_give_turn(screen->stage->screens, screen);
	/* It ends by ceasing to be ready, not by handing the turn on. */
	screen->left = NEVER;
	request_frame(screen->stage);
}
