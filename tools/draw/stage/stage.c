// SPDX-License-Identifier: GPL-2.0-only
/* Screens on a display, drawn by the loop with one write() a frame. */

#include <sys/param.h>

#include "base/base.h"
#include "base/child.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"

#define RESET		"\033c"
#define WAKE		"\033[Lw"

/* How soon we look at what another program wrote. Two that share a box must not spin. */
#define LOOK_DELAY	NS_PER_SECOND
#define POP_UP_LOOK_DELAY	(NS_PER_SECOND / 50)

/* A pop-up that has shown for this long makes way for those that wait, and then goes on. */
#define POP_UP_SLICE	(10 * NS_PER_SECOND)

/* The most turns that a pop-up may be owed, so that it ends soon after a flood. */
#define OWED_MAX	3

void stage_request_frame(struct stage *stage)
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

	if (!stage->has_written && stage->modes)
		escapes_printf(&escapes, RESET "%s", stage->modes);
	escapes_printf(&escapes, "%s", USE_UTF8 BORROW);
	/* Scrolling is no reason to keep the light on, unless it is an alert's. */
	if ((!stage->changed || stage->step_back.enabled) && display->kind == DISPLAY_DEVICE &&
	    !display->has_screen)
		escapes_printf(&escapes, QUIET);
	for (unsigned int row = 0; row < AUXLCD_MAX_ROWS; row++)
		append_row(&escapes, canvas, row);
	escapes_send(&escapes);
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
	struct step_back *step_back = &stage->step_back;
	struct screen *screen = stage->shown;
	unsigned int theirs, ours = 0;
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
	theirs = step_back_look(step_back, &stage->box, now);
	if (step_back->enabled) {
		ours = step_back_apply(step_back, &stage->box, &canvas, screen && screen->pops_up, now,
				       &due);
		stage->display_event.fd = stage->box.display->shared.fd;
	}
	if (!stage->changed && !(ours & theirs) && !memcmp(&canvas, &stage->sent, sizeof(canvas)))
		return due;

	write_frame(stage, &canvas);
	step_back_note_ours(step_back, &stage->box, ours);
	stage->sent = canvas;
	stage->changed = false;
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
	stage->entered_at = stage->shown_at;
	stage->changed = true;
	if (screen && screen != old)
		widgets_rewind(screen->widget);
	if (screen && screen->enter)
		screen->enter(screen);
}

static bool is_alone(const struct stage *stage, struct screen *screen, u64 now)
{
	return screens_next(stage->screens, screen, true, now) == screen;
}

/* Send a pop-up to the back of the queue, or out of it, if its time has come. */
static void requeue(struct stage *stage, struct screen *screen, u64 now)
{
	if (!screen->left && !screen->owed) {
		screen->ready = false;
	} else if (!screen->left) {
		screen->owed--;
		screen->left = screen->duration;
		screen->queued_at = now;
	} else if (now >= stage->entered_at + POP_UP_SLICE && !is_alone(stage, screen, now)) {
		screen->queued_at = now;
	}
}

/* False if the last round is over. */
static bool take_turns(struct stage *stage, u64 now)
{
	struct screen *screen = stage->shown;
	bool wrapped = false, again = false;

	if (screen && screen->left != NEVER) {
		screen->left -= MIN(screen->left, now - stage->shown_at);
		screen->expired = !screen->left;
	}
	stage->shown_at = now;
	if (screen && screen->pops_up) {
		again = screen->expired;
		requeue(stage, screen, now);
	}

	screen = screens_choose(stage->screens, now, &wrapped);
	if (wrapped && stage->rounds && !--stage->rounds)
		return false;
	if (screen != stage->shown || again || (wrapped && screen->repeats))
		show(stage, screen);
	return true;
}

/* When the screen that is up must be thought about again. One that is alone just stays. */
static u64 turn_end(struct stage *stage, u64 now)
{
	struct screen *screen = stage->shown;
	bool alone;

	if (!screen || screen->left == NEVER)
		return NEVER;
	alone = is_alone(stage, screen, now);
	if (screen->pops_up && !alone)
		return MIN(now + screen->left, stage->entered_at + POP_UP_SLICE);
	if (alone && !screen->pops_up && !screen->repeats && !stage->rounds)
		return NEVER;
	return now + screen->left;
}

static void on_frame(void *context)
{
	struct stage *stage = context;
	u64 now = monotonic_ns();
	u64 due = NEVER, end, rest_end;

	if (!take_turns(stage, now)) {
		stage->loop.quit = true;
		return;
	}
	if (stage->before_frame)
		stage->before_frame(stage);
	if (!stage->shown || !stage->shown->pending)
		due = draw(stage, now);
	end = turn_end(stage, now);
	rest_end = screens_rest_end(stage->screens, now);
	/* A screen that came up may have asked for another frame. */
	stage->frame.due = MIN(MIN(stage->frame.due, due), MIN(end, rest_end));
}

static void on_display_event(void *context)
{
	struct stage *stage = context;
	u64 delay = stage->shown && stage->shown->pops_up ? POP_UP_LOOK_DELAY : LOOK_DELAY;

	stage->display_event.fd = -1;
	if (stage->display_event.ready & POLLERR)
		fail("%s has gone; 'lcdctl doctor' looks for the cause", stage->box.display->path);
	if (stage->display_event.ready & POLLHUP)
		stage->loop.quit = true;
	else
		stage->frame.due = MIN(stage->frame.due, monotonic_ns() + delay);
}

void stage_init(struct stage *stage, const struct box *box)
{
	*stage = (struct stage){ .box = *box };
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

void stage_clear(struct stage *stage)
{
	show(stage, NULL);
	stage->screens = NULL;
}

void stage_wake(struct stage *stage)
{
	if (stage->box.display->kind == DISPLAY_DEVICE)
		display_puts(stage->box.display, WAKE);
}

void stage_share(struct stage *stage)
{
	stage->step_back.enabled = stage->box.display->kind == DISPLAY_DEVICE;
	stage->display_event.mask = stage->box.display->shared.change_events;
	/* This ends the start-up message, whose going must not pass for another program's work. */
	stage_wake(stage);
	step_back_note_ours(&stage->step_back, &stage->box, ~0U);
}

void stage_take_screen(struct stage *stage, unsigned long request, const char *modes)
{
	display_take_screen(stage->box.display, request);
	stage->modes = modes;
	stage->display_event.fd = stage->box.display->writer.fd;
	stage->display_event.mask = 0;
}

void stage_turn(struct stage *stage, bool forward)
{
	struct screen *screen = stage->shown;
	u64 now = monotonic_ns();

	if (!screen)
		return;
	stage_request_frame(stage);
	if (screen->pops_up) {
		screen->ready = false;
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
	stage_request_frame(stage);
	stage->signal = loop_run(&stage->loop);
	if (!stage->signal)
		return;

	defer_signals(true);
	child_stop_all();
	if (stage->goodbye && stage->signal != SIGINT) {
		stage->step_back.enabled = false;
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
	stage_request_frame(stage);
}

void screen_set_ready(struct screen *screen, bool ready)
{
	if (ready != screen->ready)
		stage_request_frame(screen->stage);
	screen->ready = ready;
}

void screen_skip(struct screen *screen, u64 rest)
{
	screen->left = 0;
	if (!screen->pops_up)
		screen->rests_until = monotonic_ns() + rest;
	stage_request_frame(screen->stage);
}

void screen_pop_up(struct screen *screen, bool again)
{
	struct stage *stage = screen->stage;

	stage_request_frame(stage);
	if (screen->ready && again) {
		screen->owed = MIN(screen->owed + 1, OWED_MAX);
		return;
	}
	if (!screen->ready) {
		screen->queued_at = monotonic_ns();
		screen->owed = 0;
	}
	if (screen == stage->shown)
		stage->shown_at = monotonic_ns();
	screen->pops_up = true;
	screen->ready = true;
	screen->left = screen->duration;
}
