// SPDX-License-Identifier: GPL-2.0-only
/* Asking the worker for a round, and waiting for it. */
#include <linux/sched/signal.h>
#include <linux/spinlock.h>

#include "../auxlcd.h"

struct workqueue_struct *auxlcd_wq;

/*
 * Ask for @jobs, from any context, after changing the state that they send.
 * Returns the number of the request.
 */
u64 auxlcd_request(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_worker *worker = &lcd->worker;
	unsigned long flags;
	u64 request;

	spin_lock_irqsave(&worker->lock, flags);
	worker->jobs |= jobs;
	request = ++worker->requested;
	if (jobs & AUXLCD_JOB_RESYNC)
		worker->last_resync = request;
	if (!worker->parked)
		queue_work(auxlcd_wq, &worker->work);
	spin_unlock_irqrestore(&worker->lock, flags);

	return request;
}

/* Whether the wait for @request is over. If it was served, *@result is set. */
static bool auxlcd_request_done(struct auxlcd *lcd, u64 request, u64 repair, int *result)
{
	struct auxlcd_worker *worker = &lcd->worker;
	bool done;

	spin_lock_irq(&worker->lock);
	done = worker->served >= request && worker->repaired >= repair;
	if (done)
		*result = worker->error ? -EIO : 0;
	spin_unlock_irq(&worker->lock);

	return done || READ_ONCE(lcd->gone);
}

/* Ask for @jobs, and wait until they and all before them have reached the hardware. */
int auxlcd_sync(struct auxlcd *lcd, unsigned int jobs)
{
	struct auxlcd_worker *worker = &lcd->worker;
	int result = -ENODEV;
	u64 request, repair;
	int ret;

	/* What was written with ESC[LI may be on the panel only once that repair is finished. */
	spin_lock_irq(&worker->lock);
	repair = worker->last_resync;
	spin_unlock_irq(&worker->lock);

	request = auxlcd_request(lcd, jobs);
	if (jobs & AUXLCD_JOB_REPAIR)
		repair = request;

	/* Not interruptible: a restarted call would ask again, and might never finish. */
	ret = wait_event_killable(worker->done, auxlcd_request_done(lcd, request, repair, &result));
	if (ret)
		return ret;

	return result;
}
