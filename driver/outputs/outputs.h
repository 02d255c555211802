/* SPDX-License-Identifier: GPL-2.0-only */
/* The outputs beside the panel: the backlight and the contrast. */
#ifndef AUXLCD_OUTPUTS_H
#define AUXLCD_OUTPUTS_H

#include <linux/leds.h>
#include <linux/spinlock_types.h>
#include <linux/workqueue.h>

#include "../core/sharing/sharing.h"

/* A channel's duty is the brightness times its colour. */
#define AUXLCD_DUTY_MAX		(AUXLCD_LEVEL_MAX * AUXLCD_LEVEL_MAX)

struct auxlcd;
struct auxlcd_light_chip;
struct gpio_desc;
struct iio_channel;
struct pwm_device;

/**
 * struct auxlcd_light - the backlight
 * @channels: 0 if none is wired, 1, or AUXLCD_COLORS
 * @gpios: the channels, if they are switched
 * @pwms: the channels, if they are dimmed
 * @chip: the LED driver that has them, on a board with I2C inside
 * @chip_error: the result of the last write to it; the worker sets it, without a lock
 * @idle_seconds: the device tree's idle timeout, which waits here until the worker is ready
 * @lock: protects @state and @timer_due; taken by LED triggers, in any context
 * @state: the settings, and what open files have put over them
 * @timer_due: when a flash ends or the idle time runs out, or AUXLCD_NEVER
 * @timer: has the light sent at that time
 * @led: the LED class device
 */
struct auxlcd_light {
	unsigned int channels;
	struct gpio_desc *gpios[AUXLCD_COLORS];
	struct pwm_device *pwms[AUXLCD_COLORS];
	struct auxlcd_light_chip *chip;
	int chip_error;
	u32 idle_seconds;

	spinlock_t lock;	/* protects state and timer_due */
	struct auxlcd_light_state state;
	u64 timer_due;
	struct delayed_work timer;
	struct led_classdev led;
};

/**
 * struct auxlcd_contrast - the source of VO, if any
 * @builtin: the controller makes it, and gets @level with its other registers
 * @pwm: or a PWM behind a filter
 * @dac: or a DAC or digital potentiometer
 * @dac_max: its full scale
 * @level: the contrast; read and written whole, without a lock
 * @written: the output has @written_level; both belong to the worker
 * @written_level: see @written
 */
struct auxlcd_contrast {
	bool builtin;
	struct pwm_device *pwm;
	struct iio_channel *dac;
	u32 dac_max;
	u8 level;
	bool written;
	u8 written_level;
};

static inline bool auxlcd_has_contrast(const struct auxlcd_contrast *contrast)
{
	return contrast->builtin || contrast->pwm || contrast->dac;
}

/* pwm.c */
int auxlcd_check_pwm_names(struct device *dev);
bool auxlcd_has_pwm(struct device *dev, const char *name);
int auxlcd_get_pwm(struct device *dev, const char *name, struct pwm_device **pwm);
int auxlcd_set_pwm(struct pwm_device *pwm, unsigned int duty, unsigned int scale);
void auxlcd_disable_pwms(struct auxlcd *lcd);

/* light-chip.c */
int auxlcd_light_chip_probe(struct auxlcd *lcd);
int auxlcd_light_chip_apply(struct auxlcd *lcd, const unsigned int *duties);

/* light.c */
int auxlcd_light_probe(struct auxlcd *lcd);
struct auxlcd_light_output auxlcd_light_now(struct auxlcd_light *light);
void auxlcd_light_status(struct auxlcd_light *light, struct auxlcd_status *status);
bool auxlcd_light_follow(struct auxlcd_light *light, const struct auxlcd_news *news,
			 const struct auxlcd_light_change *layers);
void auxlcd_light_set_brightness(struct auxlcd_light *light, u8 brightness);
int auxlcd_light_store_color(struct auxlcd_light *light, const char *text);
ssize_t auxlcd_light_show_color(struct auxlcd_light *light, char *buf);
void auxlcd_light_set_idle_timeout(struct auxlcd_light *light, unsigned int seconds);
void auxlcd_light_start(struct auxlcd_light *light);
void auxlcd_light_stop(struct auxlcd_light *light);
int auxlcd_light_apply(struct auxlcd_light *light);
int auxlcd_light_darken(struct auxlcd_light *light);
bool auxlcd_light_is_wrong(struct auxlcd_light *light);

/* led.c */
int auxlcd_led_register(struct auxlcd *lcd);

/* contrast.c */
int auxlcd_contrast_probe(struct auxlcd *lcd);
int auxlcd_contrast_apply(struct auxlcd_contrast *contrast);

#endif
