// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker runs in rounds. Each takes the latest state, so frames that are out
 * of date are never sent, and adds one step of any repair, so that frames and
 * repairs cannot starve each other.
 */
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ratelimit.h>
#include <linux/sched/signal.h>
#include <linux/spinlock.h>

#include "auxlcd.h"

#define AUXLCD_DEFAULT_REFRESH_MS	10000
#define AUXLCD_RETRY_MS			1000
#define AUXLCD_ERROR_INTERVAL		(60 * HZ)
#define AUXLCD_ERROR_BURST		3

#define AUXLCD_JOB_OUTPUTS	(AUXLCD_JOB_SCREEN | AUXLCD_JOB_LIGHT | AUXLCD_JOB_CONTRAST)

/* Ask for @jobs, from any context, after changing the state that they send. */
u64 auxlcd_request(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_worker *worker = &lcd->worker;
	unsigned long flags;
	u64 request;

	spin_lock_irqsave(&worker->lock, flags);
	worker->jobs |= jobs;
	request = ++worker->requested;
	if (!worker->parked)
		queue_work(auxlcd_wq, &worker->work);
	spin_unlock_irqrestore(&worker->lock, flags);

	return request;
}

static bool auxlcd_reached(struct auxlcd *lcd, const u64 *progress, u64 request, int *result)
{
	bool reached;

	spin_lock_irq(&lcd->worker.lock);
	reached = *progress >= request;
	if (reached)
		*result = lcd->worker.error ? -EIO : 0;
	spin_unlock_irq(&lcd->worker.lock);

	return reached || READ_ONCE(lcd->gone);
}

/* Ask for @jobs, and wait until they and all before them have reached the hardware. */
int auxlcd_sync(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_worker *worker = &lcd->worker;
	const u64 *progress = jobs & AUXLCD_JOB_REPAIR ? &worker->repaired : &worker->served;
	u64 request = auxlcd_request(lcd, jobs);
	int result = -ENODEV, ret;

	/* Not interruptible: a restarted call would ask again, and might never finish. */
	ret = wait_event_killable(worker->done, auxlcd_reached(lcd, progress, request, &result));

	return ret ?: result;
}

static void auxlcd_set_timer(struct auxlcd_worker *worker)
{
	unsigned int ms = worker->error ? AUXLCD_RETRY_MS : worker->refresh_ms;

	lockdep_assert_held(&worker->lock);

	if (ms && !worker->parked)
		mod_delayed_work(auxlcd_wq, &worker->timer, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&worker->timer);
}

void auxlcd_worker_set_refresh(struct auxlcd *lcd, unsigned int ms)
{
	spin_lock_irq(&lcd->worker.lock);
	WRITE_ONCE(lcd->worker.refresh_ms, ms);
	auxlcd_set_timer(&lcd->worker);
	spin_unlock_irq(&lcd->worker.lock);
}

static void auxlcd_timer(struct work_struct *work)
{
	auxlcd_request(container_of(work, struct auxlcd, worker.timer.work), AUXLCD_JOB_REPAIR);
}

static void auxlcd_copy_screen(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->worker.frame = lcd->term.screen;
	mutex_unlock(&lcd->lock);
}

static int auxlcd_update_panel(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_painter *painter = &lcd->worker.painter;
	int ret = 0;

	if (jobs & AUXLCD_JOB_SCREEN) {
		auxlcd_copy_screen(lcd);
		ret = auxlcd_paint(painter, &lcd->worker.frame);
	}
	if (jobs & AUXLCD_JOB_REPAIR)
		auxlcd_repair_begin(painter);

	ret = ret ?: auxlcd_repair_step(painter);
	ret = ret ?: auxlcd_gpio_bus_verify(&lcd->bus);
	if (ret)
		auxlcd_painter_forget(painter);

	return ret;
}

static void auxlcd_report(struct auxlcd *lcd, int error)
{
	struct auxlcd_worker *worker = &lcd->worker;
	const struct auxlcd_controller *ctl = &worker->painter.ctl;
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
	if (worker->error)
		jobs |= AUXLCD_JOB_OUTPUTS;
	spin_unlock_irq(&worker->lock);

	if (jobs & AUXLCD_JOB_REPAIR) {
		worker->repairing = *request;
		jobs |= AUXLCD_JOB_LIGHT | AUXLCD_JOB_CONTRAST;
	}

	return jobs;
}

static void auxlcd_end_round(struct auxlcd *lcd, u64 request, int error)
{
	struct auxlcd_worker *worker = &lcd->worker;
	bool repaired = worker->repairing && !auxlcd_repairing(&worker->painter);
	bool rearm;

	spin_lock_irq(&worker->lock);
	rearm = repaired || error || worker->error;
	worker->served = request;
	worker->error = error;
	if (repaired) {
		worker->repaired = worker->repairing;
		worker->repairing = 0;
	}
	if (rearm)
		auxlcd_set_timer(worker);
	if ((worker->repairing || worker->jobs) && !worker->parked)
		queue_work(auxlcd_wq, &worker->work);
	spin_unlock_irq(&worker->lock);

	wake_up_all(&worker->done);
}

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, worker.work);
	int light = 0, contrast = 0, panel;
	unsigned int jobs;
	u64 request;

	jobs = auxlcd_take_jobs(&lcd->worker, &request);

	/* Each has its own wires, so one that fails must not hold up the others. */
	if (jobs & AUXLCD_JOB_LIGHT)
		light = auxlcd_light_apply(&lcd->light, false);
	if (jobs & AUXLCD_JOB_CONTRAST)
		contrast = auxlcd_contrast_apply(&lcd->contrast);
	panel = auxlcd_update_panel(lcd, jobs);

	auxlcd_report(lcd, panel ?: light ?: contrast);
	auxlcd_end_round(lcd, request, panel ?: light ?: contrast);
}

void auxlcd_worker_init(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, auxlcd_work);
	INIT_DELAYED_WORK(&worker->timer, auxlcd_timer);
	init_waitqueue_head(&worker->done);
	spin_lock_init(&worker->lock);
	ratelimit_state_init(&worker->error_limit, AUXLCD_ERROR_INTERVAL, AUXLCD_ERROR_BURST);
	/* Or the count of lost messages would be one more, with no name on it. */
	ratelimit_set_flags(&worker->error_limit, RATELIMIT_MSG_ON_RELEASE);
	worker->parked = true;
	worker->refresh_ms = AUXLCD_DEFAULT_REFRESH_MS;
	auxlcd_painter_init(&worker->painter, &lcd->bus.bus, &lcd->term.screen.geometry);
}

/* Start a parked worker, on a panel that may have just got its power. */
void auxlcd_worker_start(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;

	auxlcd_painter_forget(&worker->painter);

	spin_lock_irq(&worker->lock);
	worker->parked = false;
	auxlcd_set_timer(worker);
	spin_unlock_irq(&worker->lock);

	auxlcd_request(lcd, AUXLCD_JOB_OUTPUTS);
}

/* Stop the worker, and send the last frame in its place. Requests are kept for later. */
void auxlcd_worker_park(struct auxlcd *lcd, enum auxlcd_parting parting)
{
	struct auxlcd_worker *worker = &lcd->worker;

	spin_lock_irq(&worker->lock);
	worker->parked = true;
	spin_unlock_irq(&worker->lock);
	cancel_delayed_work_sync(&worker->timer);
	cancel_work_sync(&worker->work);
	wake_up_all(&worker->done);

	auxlcd_copy_screen(lcd);
	if (parting == AUXLCD_LEAVE_BLANK)
		auxlcd_screen_clear(&worker->frame);
	if (parting != AUXLCD_LEAVE_AS_IS)
		worker->frame.control = 0;

	/* Nobody could act on an error here. */
	auxlcd_light_apply(&lcd->light, parting != AUXLCD_LEAVE_AS_IS);
	auxlcd_paint(&worker->painter, &worker->frame);
}
