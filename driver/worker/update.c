// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's part of one of the worker's rounds: check the bus, paint the latest
 * frame, go on with any repair, and check the bus again.
 *
 * The painter keeps a shadow, which is a record of all that the panel holds, and sends
 * only what differs from it. Any error marks the shadow as not started. The next call
 * of auxlcd_paint() then initialises the panel and sends the whole frame.
 */
#include <linux/ktime.h>

#include "../auxlcd.h"

/*
 * A repair must hide the cursor. So that the cursor does not seem to go out, the repair
 * runs in short bursts, and shows the cursor in a long pause after each.
 */
#define AUXLCD_CURSOR_HIDDEN_NS	(17500 * NSEC_PER_USEC)
#define AUXLCD_CURSOR_SHOWN_NS	(200 * NSEC_PER_MSEC)

static void auxlcd_copy_screen(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->worker.update.frame = *auxlcd_shown(lcd);
	lcd->slots = lcd->worker.update.painter.charset;
	mutex_unlock(&lcd->lock);
}

/* The last frame that reached the panel switched its display off. */
bool auxlcd_display_is_off(const struct auxlcd_update *update)
{
	const struct auxlcd_shadow *shadow = &update->painter.shadow;

	return shadow->started && !(shadow->control & HD44780_CONTROL_DISPLAY);
}

/* If an expander has failed or lost its power, the panel's state is unknown too. */
static int auxlcd_check_bus(struct auxlcd *lcd)
{
	struct auxlcd_shadow *shadow = &lcd->worker.update.painter.shadow;
	struct auxlcd_bus *bus = lcd->bus;
	int ret;

	if (!shadow->started || !auxlcd_bus_has_expander(bus))
		return 0;

	ret = bus->ops->check(bus);
	if (ret)
		auxlcd_shadow_forget(shadow);

	return ret;
}

/* Whether the repair has hidden a cursor, and must pause now and then to show it. */
static bool auxlcd_repair_needs_pauses(const struct auxlcd_update *update)
{
	const struct auxlcd_shadow *shadow = &update->painter.shadow;

	/* The user is waiting for this repair, and all of it takes only about 20 ms. */
	if (update->repair.mode == AUXLCD_REPAIR_FOREGROUND && shadow->ctl.bus->quick_repair)
		return false;

	return auxlcd_repair_hides_cursor(&update->repair) &&
	       (shadow->control & HD44780_CONTROL_DISPLAY) &&
	       (shadow->control & HD44780_CONTROL_ANY_CURSOR);
}

/* Take the repair's next step, and pause the repair if the cursor must be shown. */
static int auxlcd_take_repair_step(struct auxlcd_update *update)
{
	struct auxlcd_shadow *shadow = &update->painter.shadow;
	u64 start = ktime_get_ns();
	u64 end, next_end;
	int ret;

	ret = auxlcd_repair_step(&update->repair, shadow);
	if (ret || !auxlcd_repair_needs_pauses(update)) {
		update->cursor_hidden_at = 0;
		update->longest_step = 0;
		return ret;
	}

	/* Pause if one more step could keep the cursor hidden for too long. */
	end = ktime_get_ns();
	if (!update->cursor_hidden_at)
		update->cursor_hidden_at = start;
	update->longest_step = max(update->longest_step, end - start);
	next_end = end + update->longest_step;
	if (next_end - update->cursor_hidden_at < AUXLCD_CURSOR_HIDDEN_NS)
		return 0;

	auxlcd_shadow_show_cursor(shadow);
	ret = auxlcd_shadow_finish(shadow);
	update->cursor_hidden_at = 0;
	update->longest_step = 0;
	update->paused_until = ktime_get_ns() + AUXLCD_CURSOR_SHOWN_NS;

	return ret;
}

/*
 * Take one step, and more until they have lasted as long as the frame before them. So a
 * program that writes without a pause only doubles the time that a repair takes.
 */
static int auxlcd_continue_repair(struct auxlcd_update *update, u64 frame_began)
{
	u64 now = ktime_get_ns();
	u64 end = now + (now - frame_began);
	int ret = 0;

	while (!ret && auxlcd_repairing(&update->repair) && now >= update->paused_until &&
	       now <= end) {
		ret = auxlcd_take_repair_step(update);
		now = ktime_get_ns();
	}

	return ret;
}

/*
 * Periodic repairs stop while the display is off. So before it is switched on, it gets
 * one in a single round.
 */
static int auxlcd_repair_whole(struct auxlcd_update *update)
{
	int ret;

	auxlcd_repair_begin(&update->repair, AUXLCD_REPAIR_FOREGROUND);
	while (auxlcd_repairing(&update->repair)) {
		ret = auxlcd_repair_step(&update->repair, &update->painter.shadow);
		if (ret)
			return ret;
	}

	return 0;
}

static int auxlcd_paint_frame(struct auxlcd *lcd)
{
	struct auxlcd_update *update = &lcd->worker.update;

	if (lcd->contrast.builtin)
		auxlcd_shadow_set_contrast(&update->painter.shadow, READ_ONCE(lcd->contrast.level));

	return auxlcd_paint(&update->painter, &update->frame);
}

/*
 * A controller that is on I2C itself cannot be checked, as a read may hang it. But an
 * instruction that changes nothing shows whether it still acknowledges.
 */
static int auxlcd_ping(struct auxlcd_shadow *shadow)
{
	if (!auxlcd_bus_takes_whole_bytes(shadow->ctl.bus))
		return 0;

	auxlcd_instruct(&shadow->ctl, shadow->ctl.all, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	return auxlcd_shadow_finish(shadow);
}

/* The traffic of a round that has something to send, and the check after it. */
static int auxlcd_send(struct auxlcd *lcd, bool paint)
{
	struct auxlcd_update *update = &lcd->worker.update;
	bool switching_on = auxlcd_display_is_off(update) &&
			    (update->frame.control & HD44780_CONTROL_DISPLAY);
	u64 frame_began;
	int ret;

	if (switching_on && READ_ONCE(lcd->worker.refresh_ms)) {
		ret = auxlcd_repair_whole(update);
		if (ret)
			return ret;
	}

	frame_began = ktime_get_ns();
	if (paint) {
		ret = auxlcd_paint_frame(lcd);
		if (ret)
			return ret;
	}

	ret = auxlcd_continue_repair(update, frame_began);
	if (ret)
		return ret;

	return auxlcd_check_bus(lcd);
}

/**
 * auxlcd_update_panel() - do the panel's part of a round
 * @lcd: the display
 * @jobs: the round's AUXLCD_JOB_* bits. With none, the bus is only checked
 *
 * This also sets @restarted and @check_error in the worker's &struct auxlcd_update.
 *
 * Return: 0, or the error from the bus.
 */
int auxlcd_update_panel(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_update *update = &lcd->worker.update;
	bool paint = jobs & AUXLCD_JOB_SCREEN;
	bool repairing, restart;
	int ret;

	update->restarted = false;
	update->check_error = 0;

	if (paint)
		auxlcd_copy_screen(lcd);
	if (jobs & AUXLCD_JOB_REPAIR)
		auxlcd_repair_begin(&update->repair, AUXLCD_REPAIR_FOREGROUND);
	else if (jobs & AUXLCD_JOB_RESYNC)
		auxlcd_repair_begin(&update->repair, AUXLCD_REPAIR_BACKGROUND);
	else if (jobs & AUXLCD_JOB_REFRESH)
		auxlcd_repair_begin(&update->repair, AUXLCD_REPAIR_PERIODIC);
	repairing = auxlcd_repairing(&update->repair);

	/* A display that is off and stays off gets no traffic, but for a repair. */
	if (auxlcd_display_is_off(update) && !(update->frame.control & HD44780_CONTROL_DISPLAY) &&
	    !repairing)
		return 0;

	/*
	 * Check before writing, which would erase the signs of a loss of power. A check
	 * that fails marks the shadow as not started.
	 */
	update->check_error = auxlcd_check_bus(lcd);
	restart = !update->painter.shadow.started;
	if (restart) {
		/* Copy again, since a suspend switches the display off in the old copy. */
		auxlcd_copy_screen(lcd);
		paint = true;
	}
	/* A controller's own contrast goes out with a frame. */
	if ((jobs & AUXLCD_JOB_CONTRAST) && lcd->contrast.builtin)
		paint = true;
	if (!paint && !repairing)
		return auxlcd_ping(&update->painter.shadow);

	ret = auxlcd_send(lcd, paint);
	if (ret) {
		/* The next round restarts the panel, which does all that a repair would. */
		auxlcd_repair_cancel(&update->repair);
		return ret;
	}
	update->restarted = restart;

	return 0;
}

/* Send the last frame before a suspend or the end. Nobody could act on an error here. */
void auxlcd_park_panel(struct auxlcd *lcd, enum auxlcd_park_mode mode)
{
	struct auxlcd_update *update = &lcd->worker.update;

	auxlcd_copy_screen(lcd);
	if (mode == AUXLCD_PARK_BLANK)
		auxlcd_screen_clear(&update->frame);
	if (mode != AUXLCD_PARK_KEEP)
		update->frame.control = 0;

	auxlcd_check_bus(lcd);
	auxlcd_paint_frame(lcd);
}
