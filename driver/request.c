// SPDX-License-Identifier: GPL-2.0-only
/* Asking the worker for a round, and waiting for it. */
#include <linux/sched/signal.h>
#include <linux/spinlock.h>

#include "auxlcd.h"

struct workqueue_struct *auxlcd_wq;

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
