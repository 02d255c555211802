// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker is the only code that touches a display's hardware. Others change state
 * in memory and call auxlcd_request(), which notes a job and queues the work item.
 *
 * One run of that item is a round. It takes all pending jobs and sends the latest
 * state: first the panel's (update.c), then the backlight and the contrast. So a
 * frame that is already out of date is never sent.
 *
 * A repair sends the panel again all that it should hold, in case noise has changed
 * it. That takes many short rounds, so that new frames can go between. Three jobs start
 * one: REPAIR is from sysfs, REFRESH from the periodic timer, and RESYNC from ESC[LI,
 * the escape that reinitialises a display.
 *
 * The poll timer asks for a round with no job. Such a round checks the bus, retries
 * whatever has failed, and goes on with a repair that was paused.
 */
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>

#include "../auxlcd.h"

/* How often a bus that has failed is retried, and an idle one is checked. */
#define AUXLCD_POLL_MS			1000
/* The least rest between periodic repairs, which shows a cursor for long enough. */
#define AUXLCD_REST_MS			200U
#define AUXLCD_ERROR_INTERVAL		(60 * HZ)
#define AUXLCD_ERROR_BURST		3

/* An idle panel gets no traffic if refresh_ms is 0, or if its display is switched off. */
static bool auxlcd_refresh_enabled(const struct auxlcd_worker *worker)
{
	lockdep_assert_held(&worker->lock);

	return worker->refresh_ms && !auxlcd_display_is_off(&worker->update);
}

/* Take the pending jobs for a round. *@request is the last request that it will serve. */
static unsigned int auxlcd_take_jobs(struct auxlcd_worker *worker, u64 *request)
{
	unsigned int jobs, deferred = 0;

	spin_lock_irq(&worker->lock);
	*request = worker->requested;
	jobs = worker->jobs;
	if (worker->running_repair || !auxlcd_refresh_enabled(worker))
		jobs &= ~AUXLCD_JOB_REFRESH;

	/* Keep a new repair for later: the running one may already have passed the new damage. */
	if (worker->running_repair)
		deferred = jobs & AUXLCD_REPAIR_JOBS;
	worker->jobs = deferred;
	spin_unlock_irq(&worker->lock);

	jobs &= ~deferred;
	jobs |= worker->retry_jobs;
	if (jobs & AUXLCD_REPAIR_JOBS) {
		worker->running_repair = *request;
		worker->repair_began = ktime_get();
	}

	return jobs;
}

static int auxlcd_update_light(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_worker *worker = &lcd->worker;
	bool retrying = worker->retry_jobs & AUXLCD_JOB_LIGHT;
	bool needed = jobs & AUXLCD_JOB_LIGHT;
	int ret;

	/* A repair reads the light's lines back, in case noise has changed them. */
	if (!needed && (jobs & AUXLCD_REPAIR_JOBS))
		needed = auxlcd_light_is_wrong(&lcd->light);
	if (!needed)
		return 0;

	ret = auxlcd_light_apply(&lcd->light);
	if (ret)
		return ret;

	/*
	 * The driver of the light's GPIO expander may have cached the write that failed,
	 * and so skipped this one. A repair makes it write its registers again.
	 */
	if (retrying && auxlcd_bus_has_expander(lcd->bus))
		auxlcd_request(lcd, AUXLCD_JOB_REPAIR);

	return 0;
}

static void auxlcd_log_error(struct auxlcd *lcd, int error)
{
	if (__ratelimit(&lcd->worker.error_limit))
		dev_err(lcd->dev, "bus error %pe, trying again\n", ERR_PTR(error));
}

/* Say once for each reason that a panel with read-back cannot be read. */
static void auxlcd_warn_if_unreadable(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;
	const struct auxlcd_controller *ctl = &worker->update.painter.shadow.ctl;

	if (!lcd->bus->readable || ctl->polling)
		return;

	if (ctl->busy_stuck && !worker->warned_busy_stuck) {
		dev_warn(lcd->dev, "the busy flag is stuck, using timed waits\n");
		worker->warned_busy_stuck = true;
	}
	if (!ctl->busy_stuck && !worker->warned_no_answer) {
		dev_warn(lcd->dev, "no panel answers, using timed waits\n");
		worker->warned_no_answer = true;
	}
}

/*
 * Damage that comes just after a repair has begun lasts until the next one ends. So the
 * rest between two repairs is refresh_ms less the time of both. That matters with a
 * cursor on, whose pauses can stretch a repair to a second.
 */
static unsigned long auxlcd_rest_jiffies(const struct auxlcd_worker *worker)
{
	u32 least = min(worker->refresh_ms, AUXLCD_REST_MS);

	return msecs_to_jiffies(worker->refresh_ms -
				min(2 * worker->repair_ms, worker->refresh_ms - least));
}

static void auxlcd_schedule_next_round(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;
	bool refresh = auxlcd_refresh_enabled(worker);
	s64 pause_ns = 0;

	lockdep_assert_held(&worker->lock);

	if (worker->running_repair)
		pause_ns = worker->update.paused_until - ktime_get_ns();

	if (pause_ns > 0)
		mod_delayed_work(auxlcd_wq, &worker->poll_timer, nsecs_to_jiffies(pause_ns) + 1);
	else if (worker->running_repair || worker->jobs)
		queue_work(auxlcd_wq, &worker->work);

	/* Timers that already run are not restarted, or steady writes would put them off. */
	if (worker->error || (refresh && auxlcd_bus_can_detect_loss(lcd->bus)))
		queue_delayed_work(auxlcd_wq, &worker->poll_timer,
				   msecs_to_jiffies(AUXLCD_POLL_MS));
	/* Only the panel's own error stops its repairs, not that of the light or the contrast. */
	if (refresh && worker->update.painter.shadow.started && !worker->running_repair)
		queue_delayed_work(auxlcd_wq, &worker->refresh_timer, auxlcd_rest_jiffies(worker));
}

/* Publish the result to those who wait in auxlcd_sync(). */
static void auxlcd_end_round(struct auxlcd *lcd, u64 request, int error)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	worker->served = request;
	worker->error = error;
	if (worker->running_repair && !auxlcd_repairing(&worker->update.repair)) {
		worker->repaired = worker->running_repair;
		worker->running_repair = 0;
		if (worker->update.repair.mode == AUXLCD_REPAIR_PERIODIC)
			worker->repair_ms = ktime_ms_delta(ktime_get(), worker->repair_began);
	}
	if (!worker->parked)
		auxlcd_schedule_next_round(lcd);
	spin_unlock_irq(&worker->lock);

	wake_up_all(&worker->done);
}

/* Send the light and the contrast. They may be on different chips, so both are tried. */
static int auxlcd_update_outputs(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_worker *worker = &lcd->worker;
	int light_error, contrast_error = 0;

	/* If the panel lost its power, they may have lost theirs. */
	if (worker->update.restarted) {
		jobs |= AUXLCD_JOB_LIGHT | AUXLCD_JOB_CONTRAST;
		lcd->contrast.written = false;
	}

	light_error = auxlcd_update_light(lcd, jobs);
	if (jobs & AUXLCD_JOB_CONTRAST)
		contrast_error = auxlcd_contrast_apply(&lcd->contrast);

	worker->retry_jobs = 0;
	if (light_error)
		worker->retry_jobs |= AUXLCD_JOB_LIGHT;
	if (contrast_error)
		worker->retry_jobs |= AUXLCD_JOB_CONTRAST;

	return light_error ? light_error : contrast_error;
}

/* The round's repair begins again, since the test disturbs what it may have restored. */
static void auxlcd_test_panel(struct auxlcd_worker *worker)
{
	struct auxlcd_diagnosis diagnosis = auxlcd_diagnose(&worker->update.painter.shadow);

	auxlcd_repair_begin(&worker->update.repair, AUXLCD_REPAIR_FOREGROUND);

	spin_lock_irq(&worker->lock);
	worker->diagnosis = diagnosis;
	spin_unlock_irq(&worker->lock);
}

static void auxlcd_run_round(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, worker.work);
	struct auxlcd_worker *worker = &lcd->worker;
	int error, outputs_error;
	unsigned int jobs;
	u64 request;

	jobs = auxlcd_take_jobs(worker, &request);

	error = auxlcd_update_panel(lcd, jobs);
	if (jobs & AUXLCD_JOB_TEST)
		auxlcd_test_panel(worker);

	/* The outputs have wires of their own, so an error of the panel does not stop them. */
	outputs_error = auxlcd_update_outputs(lcd, jobs);
	if (!error)
		error = outputs_error;

	/* A failed check is logged even if the restart has worked and the round succeeds. */
	if (error)
		auxlcd_log_error(lcd, error);
	else if (worker->update.check_error)
		auxlcd_log_error(lcd, worker->update.check_error);
	else
		auxlcd_warn_if_unreadable(lcd);

	auxlcd_end_round(lcd, request, error);
}

static void auxlcd_refresh_due(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, worker.refresh_timer.work);

	auxlcd_request(lcd, AUXLCD_JOB_REFRESH);
}

static void auxlcd_poll_due(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, worker.poll_timer.work);

	auxlcd_request(lcd, 0);
}

/* Returns as auxlcd_sync() does. The new period holds even after an error. */
int auxlcd_worker_set_refresh(struct auxlcd *lcd, unsigned int ms)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->refresh_ms, ms);
	cancel_delayed_work(&worker->refresh_timer);
	cancel_delayed_work(&worker->poll_timer);
	spin_unlock_irq(&worker->lock);

	/* The end of this round sets the timers again. */
	return auxlcd_sync(lcd, 0);
}

/* The worker is left parked. */
void auxlcd_worker_init(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, auxlcd_run_round);
	INIT_DELAYED_WORK(&worker->refresh_timer, auxlcd_refresh_due);
	INIT_DELAYED_WORK(&worker->poll_timer, auxlcd_poll_due);
	init_waitqueue_head(&worker->done);
	spin_lock_init(&worker->lock);
	ratelimit_state_init(&worker->error_limit, AUXLCD_ERROR_INTERVAL, AUXLCD_ERROR_BURST);
	/* This suppresses the "callbacks suppressed" line, which would not name the device. */
	ratelimit_set_flags(&worker->error_limit, RATELIMIT_MSG_ON_RELEASE);
	worker->parked = true;
	auxlcd_painter_init(&worker->update.painter, lcd->bus, &lcd->term.screen.geometry);
	worker->update.painter.shadow.ctl.supply = lcd->supply;
}

/* Start a parked worker, on a panel that may have just got its power. */
void auxlcd_worker_start(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;

	auxlcd_shadow_forget(&worker->update.painter.shadow);
	lcd->contrast.written = false;

	spin_lock_irq(&worker->lock);
	worker->parked = false;
	spin_unlock_irq(&worker->lock);

	auxlcd_request(lcd, AUXLCD_JOB_LIGHT | AUXLCD_JOB_CONTRAST);
}

/*
 * Stop the worker for a suspend or for good, and send the last frame from the caller's
 * thread. Requests that come later are kept until the worker is started again.
 */
void auxlcd_worker_park(struct auxlcd *lcd, enum auxlcd_park_mode mode)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	worker->parked = true;
	spin_unlock_irq(&worker->lock);
	cancel_delayed_work_sync(&worker->refresh_timer);
	cancel_delayed_work_sync(&worker->poll_timer);
	cancel_work_sync(&worker->work);
	wake_up_all(&worker->done);

	auxlcd_park_panel(lcd, mode);
	if (mode == AUXLCD_PARK_KEEP)
		auxlcd_light_apply(&lcd->light);
	else
		auxlcd_light_darken(&lcd->light);
}
