/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker, which alone touches the hardware, and the requests that it serves. */
#ifndef AUXLCD_WORKER_H
#define AUXLCD_WORKER_H

#include <linux/ratelimit_types.h>
#include <linux/spinlock_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../core/panel/panel.h"

/* What a round is asked to send. */
#define AUXLCD_JOB_SCREEN	BIT(0)
#define AUXLCD_JOB_LIGHT	BIT(1)
#define AUXLCD_JOB_CONTRAST	BIT(2)
/* A repair that the user asked for through sysfs. */
#define AUXLCD_JOB_REPAIR	BIT(3)
/* The periodic repair, which runs in the background: it must not be seen. */
#define AUXLCD_JOB_REFRESH	BIT(4)
/* A repair in the background too, but for ESC[LI, and so whatever refresh_ms is. */
#define AUXLCD_JOB_RESYNC	BIT(5)
/* Ask the panel what is wrong with it. It comes with AUXLCD_JOB_REPAIR, which tidies up. */
#define AUXLCD_JOB_TEST		BIT(6)

#define AUXLCD_REPAIR_JOBS \
	(AUXLCD_JOB_REPAIR | AUXLCD_JOB_REFRESH | AUXLCD_JOB_RESYNC | AUXLCD_JOB_TEST)

/* What a parked worker leaves on the panel. */
enum auxlcd_park_mode {
	AUXLCD_PARK_KEEP,	/* the text and the light */
	AUXLCD_PARK_DARK,	/* the text in memory, with the display and the light off */
	AUXLCD_PARK_BLANK,	/* no text either */
};

struct auxlcd;

/**
 * struct auxlcd_update - what the worker knows of the panel
 * @frame: the copy of the screen that is being painted
 * @painter: the record of what the panel holds
 * @repair: the running repair
 * @restarted: the last round initialised the panel
 * @check_error: why, if that was because the bus failed its check; otherwise 0
 * @cursor_hidden_at: when the repair hid the cursor, or 0. Times are in ns
 * @longest_step: the longest of the repair's steps since then
 * @paused_until: the repair takes no step before then, so that the cursor is seen
 */
struct auxlcd_update {
	struct auxlcd_screen frame;
	struct auxlcd_painter painter;
	struct auxlcd_repair repair;
	bool restarted;
	int check_error;
	u64 cursor_hidden_at;
	u64 longest_step;
	u64 paused_until;
};

/**
 * struct auxlcd_worker - brings the hardware up to date
 * @work: one round of that
 * @refresh_timer: asks for the periodic repair
 * @poll_timer: asks for a round with no job: to check the bus, to retry after an
 *	error, or to go on with a paused repair
 * @done: woken after each round
 * @lock: protects the members from here to @error; taken in any context
 * @parked: @work and the timers may not be queued
 * @jobs: AUXLCD_JOB_* bits for the next round
 * @requested: the number of the latest request
 * @last_resync: the number of the latest with AUXLCD_JOB_RESYNC
 * @served: requests up to this one have reached the hardware
 * @repaired: requests for a repair up to this one are finished
 * @refresh_ms: the time within which periodic repairs mend any damage, or 0 for none
 * @diagnosis: the result of the last AUXLCD_JOB_TEST
 * @error: the result of the last round
 * @running_repair: the number of the request that started it, or 0 if no repair runs
 * @repair_began: when the last repair began
 * @repair_ms: how long the last periodic one took
 * @retry_jobs: the jobs that failed in the last round
 * @update: the panel
 * @error_limit: limits messages about the bus
 * @warned_no_answer: the log says that no panel answers
 * @warned_busy_stuck: the log says that the busy flag is stuck
 *
 * The members after @error belong to @work, or to whoever parked it.
 */
struct auxlcd_worker {
	struct work_struct work;
	struct delayed_work refresh_timer;
	struct delayed_work poll_timer;
	wait_queue_head_t done;

	spinlock_t lock;	/* protects the jobs, the request numbers and their results */
	bool parked;
	unsigned int jobs;
	u64 requested;
	u64 last_resync;
	u64 served;
	u64 repaired;
	u32 refresh_ms;
	struct auxlcd_diagnosis diagnosis;
	int error;

	u64 running_repair;
	ktime_t repair_began;
	u32 repair_ms;
	unsigned int retry_jobs;
	struct auxlcd_update update;
	struct ratelimit_state error_limit;
	bool warned_no_answer;
	bool warned_busy_stuck;
};

/* request.c */
extern struct workqueue_struct *auxlcd_wq;
u64 auxlcd_request(struct auxlcd *lcd, unsigned int jobs);
int auxlcd_sync(struct auxlcd *lcd, unsigned int jobs);

/* update.c */
bool auxlcd_display_is_off(const struct auxlcd_update *update);
int auxlcd_update_panel(struct auxlcd *lcd, unsigned int jobs);
void auxlcd_park_panel(struct auxlcd *lcd, enum auxlcd_park_mode mode);

/* worker.c */
void auxlcd_worker_init(struct auxlcd *lcd);
void auxlcd_worker_start(struct auxlcd *lcd);
void auxlcd_worker_park(struct auxlcd *lcd, enum auxlcd_park_mode mode);
int auxlcd_worker_set_refresh(struct auxlcd *lcd, unsigned int ms);

#endif
