// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker runs in rounds. Each takes the latest state, so frames that are out
 * of date are never sent, and adds one step of any repair, so that frames and
 * repairs cannot starve each other.
 */
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>

#include "auxlcd.h"

/* How often a bus that has failed is tried, and one with an expander is checked. */
#define AUXLCD_WATCH_MS			1000
#define AUXLCD_ERROR_INTERVAL		(60 * HZ)
#define AUXLCD_ERROR_BURST		3

/* Neither timer is put off if it runs already. */
static void auxlcd_set_timers(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;
	bool upkeep = worker->refresh_ms && !auxlcd_update_asleep(&worker->update);

	lockdep_assert_held(&worker->lock);

	if (worker->error || (upkeep && !lcd->bus->direct))
		queue_delayed_work(auxlcd_wq, &worker->watch, msecs_to_jiffies(AUXLCD_WATCH_MS));
	if (upkeep && !worker->error && !worker->repairing)
		queue_delayed_work(auxlcd_wq, &worker->upkeep,
				   msecs_to_jiffies(worker->refresh_ms));
}

void auxlcd_worker_set_refresh(struct auxlcd *lcd, unsigned int ms)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->refresh_ms, ms);
	cancel_delayed_work(&worker->upkeep);
	cancel_delayed_work(&worker->watch);
	spin_unlock_irq(&worker->lock);

	/* The round sets the timers again. */
	auxlcd_sync(lcd, 0);
}

static void auxlcd_upkeep_due(struct work_struct *work)
{
	auxlcd_request(container_of(work, struct auxlcd, worker.upkeep.work), AUXLCD_JOB_UPKEEP);
}

static void auxlcd_watch_due(struct work_struct *work)
{
	auxlcd_request(container_of(work, struct auxlcd, worker.watch.work), 0);
}

static void auxlcd_report(struct auxlcd *lcd, int error)
{
	struct auxlcd_worker *worker = &lcd->worker;
	const struct auxlcd_controller *ctl = &worker->update.painter.shadow.ctl;
	bool *told = ctl->busy_stuck ? &worker->told_stuck : &worker->told_silent;

	if (error) {
		if (__ratelimit(&worker->error_limit))
			dev_err(lcd->dev, "bus error %pe, trying again\n", ERR_PTR(error));
	} else if (ctl->bus->readable && !ctl->polling && !*told) {
		dev_warn(lcd->dev, "%s, using timed waits\n",
			 ctl->busy_stuck ? "the busy flag is stuck" : "no panel answers");
		*told = true;
	}
}

/* A request for a repair waits while another runs, which may have passed the damage. */
static unsigned int auxlcd_take_jobs(struct auxlcd_worker *worker, u64 *request)
{
	unsigned int jobs;

	spin_lock_irq(&worker->lock);
	jobs = worker->jobs & ~(worker->repairing ? AUXLCD_JOB_REPAIR : 0);
	worker->jobs &= ~jobs;
	*request = worker->requested;
	if (worker->repairing || !worker->refresh_ms || auxlcd_update_asleep(&worker->update))
		jobs &= ~AUXLCD_JOB_UPKEEP;
	spin_unlock_irq(&worker->lock);

	if (jobs & (AUXLCD_JOB_REPAIR | AUXLCD_JOB_UPKEEP))
		worker->repairing = *request;

	return jobs | worker->failed;
}

static void auxlcd_schedule_next(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;
	s64 rest = worker->repairing ? worker->update.rest_until - ktime_get_ns() : 0;

	if (rest > 0)
		mod_delayed_work(auxlcd_wq, &worker->watch, nsecs_to_jiffies(rest) + 1);
	else if (worker->repairing || worker->jobs)
		queue_work(auxlcd_wq, &worker->work);
	auxlcd_set_timers(lcd);
}

static void auxlcd_end_round(struct auxlcd *lcd, u64 request, int error)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	worker->served = request;
	worker->error = error;
	if (worker->repairing && !auxlcd_repairing(&worker->update.repair)) {
		worker->repaired = worker->repairing;
		worker->repairing = 0;
	}
	if (!worker->parked)
		auxlcd_schedule_next(lcd);
	spin_unlock_irq(&worker->lock);

	wake_up_all(&worker->done);
}

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, worker.work);
	struct auxlcd_worker *worker = &lcd->worker;
	int light = 0, contrast = 0, panel;
	unsigned int jobs;
	u64 request;

	jobs = auxlcd_take_jobs(worker, &request);

	/* Each has its own wires, so one that fails must not stop the others. */
	panel = auxlcd_update(lcd, &jobs);
	if (jobs & AUXLCD_JOB_LIGHT || (jobs & (AUXLCD_JOB_REPAIR | AUXLCD_JOB_UPKEEP) &&
					auxlcd_light_is_wrong(&lcd->light, false)))
		light = auxlcd_light_apply(&lcd->light, false);
	if (jobs & AUXLCD_JOB_AFRESH)
		lcd->contrast.written = false;
	if (jobs & AUXLCD_JOB_CONTRAST)
		contrast = auxlcd_contrast_apply(&lcd->contrast);
	/* An expander's driver may have cached the write that failed. A repair gets past that. */
	if (worker->failed & AUXLCD_JOB_LIGHT && !light && !lcd->bus->direct)
		auxlcd_request(lcd, AUXLCD_JOB_REPAIR);
	worker->failed = (light ? AUXLCD_JOB_LIGHT : 0) | (contrast ? AUXLCD_JOB_CONTRAST : 0);

	auxlcd_report(lcd, panel ?: light ?: contrast ?: worker->update.lost);
	worker->update.lost = 0;
	auxlcd_end_round(lcd, request, panel ?: light ?: contrast);
}

void auxlcd_worker_init(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, auxlcd_work);
	INIT_DELAYED_WORK(&worker->upkeep, auxlcd_upkeep_due);
	INIT_DELAYED_WORK(&worker->watch, auxlcd_watch_due);
	init_waitqueue_head(&worker->done);
	spin_lock_init(&worker->lock);
	ratelimit_state_init(&worker->error_limit, AUXLCD_ERROR_INTERVAL, AUXLCD_ERROR_BURST);
	/* Or the count of lost messages would be one more, with no name on it. */
	ratelimit_set_flags(&worker->error_limit, RATELIMIT_MSG_ON_RELEASE);
	worker->parked = true;
	auxlcd_painter_init(&worker->update.painter, lcd->bus, &lcd->term.screen.geometry);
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

/* Stop the worker, and send the last frame in its place. Requests are kept for later. */
void auxlcd_worker_park(struct auxlcd *lcd, enum auxlcd_parting parting)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	worker->parked = true;
	spin_unlock_irq(&worker->lock);
	cancel_delayed_work_sync(&worker->upkeep);
	cancel_delayed_work_sync(&worker->watch);
	cancel_work_sync(&worker->work);
	wake_up_all(&worker->done);

	auxlcd_update_part(lcd, parting);
	auxlcd_light_apply(&lcd->light, parting != AUXLCD_LEAVE_AS_IS);
}
