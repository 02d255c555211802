/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One display, as the kernel side of the driver sees it.
 *
 * Everything else only changes state in memory and asks the worker to act on
 * it. The worker alone touches the hardware, and holds no lock while it does.
 * Lock order: an open file's lock, auxlcd.lock, then either of the spinlocks.
 */
#ifndef AUXLCD_H
#define AUXLCD_H

#include <linux/device.h>
#include <linux/kref.h>
#include <linux/led-class-multicolor.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/semaphore.h>
#include <linux/spinlock_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "core/painter.h"
#include "core/repair.h"
#include "core/term.h"

#define AUXLCD_LEVEL_MAX	255
#define AUXLCD_COLORS		3

#define AUXLCD_REFRESH_MS_MIN	100
#define AUXLCD_REFRESH_MS_MAX	(24 * 60 * 60 * 1000)
#define AUXLCD_IDLE_SECONDS_MAX	(24 * 60 * 60)

#define AUXLCD_JOB_SCREEN	BIT(0)
#define AUXLCD_JOB_LIGHT	BIT(1)
#define AUXLCD_JOB_CONTRAST	BIT(2)
#define AUXLCD_JOB_REPAIR	BIT(3)
/* A repair that nobody asked for. */
#define AUXLCD_JOB_UPKEEP	BIT(4)
/* The outputs may not hold what they were sent. */
#define AUXLCD_JOB_AFRESH	BIT(5)

struct gpio_desc;
struct iio_channel;
struct pwm_device;

/**
 * struct auxlcd_light - the backlight
 * @channels: 0 if none is wired, 1, or AUXLCD_COLORS
 * @gpios: the channels, if they are switched
 * @pwms: the channels, if they are dimmed
 * @lock: protects the members below; taken by LED triggers, in any context
 * @level: the brightness when lit, never 0
 * @on: it is switched on
 * @flashing: it is lit until @flash_end, even if off
 * @flash_end: ends a flash
 * @idle: it is dark for now, even if on
 * @idle_seconds: how long it stays lit without being used, or 0 for ever
 * @idle_start: ends that time
 * @colors: their intensities are the colour, shared with the LED class
 * @led: the LED class device, whose brightness follows the members above
 */
struct auxlcd_light {
	unsigned int channels;
	struct gpio_desc *gpios[AUXLCD_COLORS];
	struct pwm_device *pwms[AUXLCD_COLORS];

	spinlock_t lock;	/* see above */
	u8 level;
	bool on;
	bool flashing;
	struct delayed_work flash_end;
	bool idle;
	u32 idle_seconds;
	struct delayed_work idle_start;
	struct mc_subled colors[AUXLCD_COLORS];
	struct led_classdev_mc led;
};

/**
 * struct auxlcd_contrast - the source of VO, if any
 * @pwm: a PWM behind a filter
 * @dac: or a DAC or digital potentiometer
 * @dac_max: its full scale
 * @level: the contrast; read and written whole, without a lock
 * @written: the output has @written_level; both belong to the worker
 * @written_level: see @written
 */
struct auxlcd_contrast {
	struct pwm_device *pwm;
	struct iio_channel *dac;
	u32 dac_max;
	u8 level;
	bool written;
	u8 written_level;
};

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

/**
 * struct auxlcd - a display
 * @ref: held by the bound device and by each open file
 * @dev: the platform device, valid until @gone
 * @number: N in /dev/lcdN
 * @name: "lcd" or "lcdN"
 * @misc: the character device
 * @cover_turn: held by the file that has @cover
 * @changed: woken when @changes or @gone changes
 * @lock: protects the members from here to @gone; never held across bus traffic
 * @term: the screen that all files share
 * @cover: one file's own screen, which is shown in its place, or NULL
 * @own_roms: an owner's last two tables, as the worker may still paint with the older
 * @announced: what was shown after the last change
 * @changes: how many changes there have been
 * @greeting: the start-up message is still there
 * @gone: the device is unbound or shut down, and files get ENODEV
 * @utf8: new files start in UTF-8; no lock
 * @keep_on_shutdown: leave the text and the light at the end; no lock
 * @bus: the lines to the controller
 * @light: the backlight
 * @contrast: the contrast
 * @worker: the worker
 */
struct auxlcd {
	struct kref ref;
	struct device *dev;
	int number;
	char name[16];
	struct miscdevice misc;
	struct semaphore cover_turn;
	wait_queue_head_t changed;

	struct mutex lock;	/* see above */
	struct auxlcd_term term;
	struct auxlcd_term *cover;
	struct auxlcd_own_rom *own_roms[2];
	struct auxlcd_screen announced;
	unsigned int changes;
	bool greeting;
	bool gone;

	bool utf8;
	bool keep_on_shutdown;

	struct auxlcd_bus *bus;
	struct auxlcd_light light;
	struct auxlcd_contrast contrast;
	struct auxlcd_worker worker;
};

/* From the device of /dev/lcd, which has the attributes. */
static inline struct auxlcd *to_auxlcd(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct auxlcd, misc);
}

/* Each file below uses only those before it. probe.c comes last. */

/* lifetime.c */
struct auxlcd *auxlcd_alloc(struct device *dev);
void auxlcd_put(struct auxlcd *lcd);

/* number.c */
int auxlcd_reserve_number(struct auxlcd *lcd);

/* request.c */
extern struct workqueue_struct *auxlcd_wq;
u64 auxlcd_request(struct auxlcd *lcd, unsigned int jobs);
int auxlcd_sync(struct auxlcd *lcd, unsigned int jobs);

/* pwm.c */
int auxlcd_check_pwm_names(struct device *dev);
bool auxlcd_has_pwm(struct device *dev, const char *name);
int auxlcd_get_pwm(struct device *dev, const char *name, struct pwm_device **pwm);
int auxlcd_set_pwm(struct pwm_device *pwm, unsigned int duty, unsigned int scale);
void auxlcd_disable_pwms(struct auxlcd *lcd);

/* properties.c */
extern const char *const auxlcd_encodings[2];
extern const char *const auxlcd_shutdown_modes[2];
extern const struct auxlcd_defaults auxlcd_in_tree_defaults;
int auxlcd_read_properties(struct auxlcd *lcd);
int auxlcd_count_gpios(struct device *dev, const char *name);
int auxlcd_get_gpios(struct device *dev, const char *name, struct gpio_desc **lines, int count);

/* bus/wiring.c */
int auxlcd_wiring_probe(struct auxlcd *lcd);

/* light.c */
int auxlcd_light_probe(struct auxlcd *lcd);
u8 auxlcd_light_brightness(struct auxlcd_light *light);
void auxlcd_light_set_brightness(struct auxlcd_light *light, u8 brightness);
void auxlcd_light_color(struct auxlcd_light *light, u8 color[AUXLCD_COLORS]);
void auxlcd_light_set_color(struct auxlcd_light *light, const u8 color[AUXLCD_COLORS]);
void auxlcd_light_switch(struct auxlcd_light *light, bool on);
void auxlcd_light_flash(struct auxlcd_light *light);
void auxlcd_light_wake(struct auxlcd_light *light);
void auxlcd_light_set_idle_timeout(struct auxlcd_light *light, unsigned int seconds);
void auxlcd_light_stop(struct auxlcd_light *light);
int auxlcd_light_apply(struct auxlcd_light *light, bool dark);
bool auxlcd_light_is_wrong(struct auxlcd_light *light, bool dark);

/* led.c */
int auxlcd_led_register(struct auxlcd *lcd);

/* contrast.c */
int auxlcd_contrast_probe(struct auxlcd *lcd);
int auxlcd_contrast_apply(struct auxlcd_contrast *contrast);

/* shown.c. The first two need the lock. */
const struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd);
void auxlcd_edited(struct auxlcd *lcd);
struct auxlcd_term *auxlcd_cover(struct auxlcd *lcd, bool wait);
void auxlcd_uncover(struct auxlcd *lcd);
void auxlcd_mark_gone(struct auxlcd *lcd);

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

/* sysfs-rom.c */
extern const struct attribute_group auxlcd_rom_group;

/* sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

/* chardev.c */
int auxlcd_chardev_register(struct auxlcd *lcd);

#endif
