/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker, which alone touches the hardware, and the requests that it serves. */
#ifndef AUXLCD_WORKER_H
#define AUXLCD_WORKER_H

#include <linux/ratelimit_types.h>
#include <linux/spinlock_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "core/painter.h"
#include "core/repair.h"

#define AUXLCD_JOB_SCREEN	BIT(0)
#define AUXLCD_JOB_LIGHT	BIT(1)
#define AUXLCD_JOB_CONTRAST	BIT(2)
#define AUXLCD_JOB_REPAIR	BIT(3)
/* A repair that nobody asked for. */
#define AUXLCD_JOB_UPKEEP	BIT(4)
/* The outputs may not hold what they were sent. */
#define AUXLCD_JOB_AFRESH	BIT(5)

struct auxlcd;

/**
 * struct auxlcd_update - what the worker knows of the panel
 * @frame: the copy of the screen that is being painted
 * @painter: the panel
 * @lost: the error from a check that made this round start the panel again
 * @repair: the running repair
 * @hidden_since: when that hid the cursor, or 0
 * @longest_step: the longest of its steps, in ns
 * @rest_until: it leaves the cursor in view until then
 */
struct auxlcd_update {
	struct auxlcd_screen frame;
	struct auxlcd_painter painter;
	int lost;
	struct auxlcd_repair repair;
	u64 hidden_since;
	u64 longest_step;
	u64 rest_until;
};

/**
 * struct auxlcd_worker - brings the hardware up to date
 * @work: one round of that
 * @upkeep: asks for the next repair
 * @watch: asks for a round, to check the bus, try it again or go on with a repair
 * @done: woken after each round
 * @lock: protects the members from here to @error; taken in any context
 * @parked: @work and the timers may not be queued
 * @jobs: AUXLCD_JOB_* bits for the next round
 * @requested: the number of the latest request
 * @served: requests up to this one have reached the hardware
 * @repaired: requests for a repair up to this one are finished
 * @refresh_ms: the time between repairs, or 0
 * @error: the result of the last round
 * @repairing: the request that the running repair answers, or 0
 * @failed: the jobs that the next round must try again
 * @update: the panel
 * @error_limit: limits messages about the bus
 * @told_silent: the log says that no panel answers
 * @told_stuck: the log says that the busy flag is stuck
 *
 * The members after @error belong to @work, or to whoever parked it.
 */
struct auxlcd_worker {
	struct work_struct work;
	struct delayed_work upkeep;
	struct delayed_work watch;
	wait_queue_head_t done;

	spinlock_t lock;	/* see above */
	bool parked;
	unsigned int jobs;
	u64 requested;
	u64 served;
	u64 repaired;
	u32 refresh_ms;
	int error;

	u64 repairing;
	unsigned int failed;
	struct auxlcd_update update;
	struct ratelimit_state error_limit;
	bool told_silent;
	bool told_stuck;
};

/* request.c */
extern struct workqueue_struct *auxlcd_wq;
u64 auxlcd_request(struct auxlcd *lcd, unsigned int jobs);
int auxlcd_sync(struct auxlcd *lcd, unsigned int jobs);

/* update.c */
enum auxlcd_parting {
	AUXLCD_LEAVE_AS_IS,
	AUXLCD_LEAVE_DARK,
	AUXLCD_LEAVE_BLANK,
};

bool auxlcd_update_asleep(const struct auxlcd_update *update);
int auxlcd_update(struct auxlcd *lcd, unsigned int *jobs);
void auxlcd_update_part(struct auxlcd *lcd, enum auxlcd_parting parting);

/* worker.c */
void auxlcd_worker_init(struct auxlcd *lcd);
void auxlcd_worker_start(struct auxlcd *lcd);
void auxlcd_worker_park(struct auxlcd *lcd, enum auxlcd_parting parting);
void auxlcd_worker_set_refresh(struct auxlcd *lcd, unsigned int ms);

#endif
