// SPDX-License-Identifier: GPL-2.0-only
/* The panel's part of a round: a check, the latest frame, and one step of any repair. */
#include <linux/ktime.h>

#include "auxlcd.h"

/*
 * A repair hides the cursor. It stops in time to show it again within 20 ms, and
 * then leaves it be for long enough that the eye sees no gap.
 */
#define AUXLCD_CURSOR_HIDDEN_NS	(16 * NSEC_PER_MSEC)
#define AUXLCD_CURSOR_SHOWN_NS	(200 * NSEC_PER_MSEC)

static void auxlcd_copy_screen(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->worker.update.frame = *auxlcd_shown(lcd);
	mutex_unlock(&lcd->lock);
}

/* The display has been switched off, and is left alone. */
bool auxlcd_update_asleep(const struct auxlcd_update *update)
{
	const struct auxlcd_shadow *shadow = &update->painter.shadow;

	return shadow->started && !(shadow->control & HD44780_CONTROL_DISPLAY);
}

/* An expander that has failed or lost its power has taken the panel with it. */
static int auxlcd_check(struct auxlcd *lcd)
{
	struct auxlcd_shadow *shadow = &lcd->worker.update.painter.shadow;
	int ret = shadow->started ? lcd->bus->ops->check(lcd->bus) : 0;

	if (ret)
		auxlcd_shadow_forget(shadow);

	return ret;
}

static bool auxlcd_hides_cursor(const struct auxlcd_update *update)
{
	const struct auxlcd_shadow *shadow = &update->painter.shadow;

	/* On GPIO a whole repair is about that short, and whoever asked is waiting for it. */
	if (shadow->ctl.bus->direct && !update->repair.unasked)
		return false;

	return update->repair.stage > AUXLCD_REPAIR_MODES &&
	       (shadow->control & HD44780_CONTROL_DISPLAY) &&
	       (shadow->control & HD44780_CONTROL_ANY_CURSOR);
}

static int auxlcd_repair_a_little(struct auxlcd_update *update)
{
	struct auxlcd_shadow *shadow = &update->painter.shadow;
	u64 start = ktime_get_ns(), end;
	int ret;

	if (start < update->rest_until && shadow->started)
		return 0;

	ret = auxlcd_repair_step(&update->repair, shadow);
	if (ret || !auxlcd_hides_cursor(update)) {
		update->hidden_since = 0;
		update->longest_step = 0;
		return ret;
	}

	end = ktime_get_ns();
	update->hidden_since = update->hidden_since ?: start;
	update->longest_step = max(update->longest_step, end - start);
	if (end + update->longest_step - update->hidden_since < AUXLCD_CURSOR_HIDDEN_NS)
		return 0;

	auxlcd_shadow_show_cursor(shadow);
	ret = auxlcd_shadow_finish(shadow);
	update->hidden_since = 0;
	update->rest_until = ktime_get_ns() + AUXLCD_CURSOR_SHOWN_NS;

	return ret;
}

/* Noise has had its way with a display that was off. It is still dark, so hurry. */
static int auxlcd_wake(struct auxlcd_update *update)
{
	int ret = 0;

	auxlcd_repair_begin(&update->repair, false);
	while (!ret && auxlcd_repairing(&update->repair))
		ret = auxlcd_repair_step(&update->repair, &update->painter.shadow);

	return ret;
}

/**
 * auxlcd_update() - do the panel's part of some jobs
 * @lcd: the display
 * @jobs: AUXLCD_JOB_* bits. The other outputs' are added if the panel had to be
 *	started, since they may have lost their power with it
 *
 * Return: 0, or the error from the bus.
 */
int auxlcd_update(struct auxlcd *lcd, unsigned int *jobs)
{
	struct auxlcd_update *update = &lcd->worker.update;
	struct auxlcd_shadow *shadow = &update->painter.shadow;
	bool waking = false, starting;
	int ret = 0;

	if (*jobs & AUXLCD_JOB_SCREEN)
		auxlcd_copy_screen(lcd);
	if (*jobs & (AUXLCD_JOB_REPAIR | AUXLCD_JOB_UPKEEP))
		auxlcd_repair_begin(&update->repair, !(*jobs & AUXLCD_JOB_REPAIR));

	if (auxlcd_update_asleep(update)) {
		waking = update->frame.control & HD44780_CONTROL_DISPLAY;
		if (!waking && !auxlcd_repairing(&update->repair))
			return 0;
	}

	update->lost = auxlcd_check(lcd);
	starting = !shadow->started;
	if (starting)
		auxlcd_copy_screen(lcd);
	else if (waking && READ_ONCE(lcd->worker.refresh_ms))
		ret = auxlcd_wake(update);
	else if (!(*jobs & AUXLCD_JOB_SCREEN) && !auxlcd_repairing(&update->repair))
		return 0;

	if (!ret && (starting || *jobs & AUXLCD_JOB_SCREEN))
		ret = auxlcd_paint(&update->painter, &update->frame);
	if (!ret && auxlcd_repairing(&update->repair))
		ret = auxlcd_repair_a_little(update);
	ret = ret ?: auxlcd_check(lcd);

	if (ret)
		update->repair.stage = AUXLCD_REPAIR_DONE;
	else if (starting)
		*jobs |= AUXLCD_JOB_LIGHT | AUXLCD_JOB_CONTRAST | AUXLCD_JOB_AFRESH;

	return ret;
}

/* The last frame before a suspend or the end. Nobody could act on an error here. */
void auxlcd_update_part(struct auxlcd *lcd, enum auxlcd_parting parting)
{
	struct auxlcd_update *update = &lcd->worker.update;

	auxlcd_copy_screen(lcd);
	if (parting == AUXLCD_LEAVE_BLANK)
		auxlcd_screen_clear(&update->frame);
	if (parting != AUXLCD_LEAVE_AS_IS)
		update->frame.control = 0;

	auxlcd_check(lcd);
	auxlcd_paint(&update->painter, &update->frame);
}
