/* SPDX-License-Identifier: GPL-2.0-only */
/* The outputs beside the panel: the backlight and the contrast. */
#ifndef AUXLCD_OUTPUTS_H
#define AUXLCD_OUTPUTS_H

#include <linux/led-class-multicolor.h>
#include <linux/spinlock_types.h>
#include <linux/workqueue.h>

#define AUXLCD_LEVEL_MAX	255
#define AUXLCD_COLORS		3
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
 * @chip: the LED driver that has them, on a module with I2C inside
 * @chip_error: the result of the last write to it; the worker sets it, without a lock
 * @lock: protects the members below; taken by LED triggers, in any context
 * @level: the brightness when lit, never 0
 * @on: it is switched on
 * @held: it is lit for a cover, even if off
 * @flashing: it is lit until @flash_end, even if off
 * @flash_end: ends a flash
 * @idle: the idle time has run out, so it is dark even if on
 * @idle_seconds: how long it stays lit without being used, or 0 for ever
 * @idle_start: sets @idle after that time
 * @colors: their intensities are the colour, shared with the LED class
 * @led: the LED class device, whose brightness follows the members above
 */
struct auxlcd_light {
	unsigned int channels;
	struct gpio_desc *gpios[AUXLCD_COLORS];
	struct pwm_device *pwms[AUXLCD_COLORS];
	struct auxlcd_light_chip *chip;
	int chip_error;

	spinlock_t lock;	/* see above */
	u8 level;
	bool on;
	bool held;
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
u8 auxlcd_light_brightness(struct auxlcd_light *light);
void auxlcd_light_set_brightness(struct auxlcd_light *light, u8 brightness);
void auxlcd_light_color(struct auxlcd_light *light, u8 color[AUXLCD_COLORS]);
void auxlcd_light_set_color(struct auxlcd_light *light, const u8 color[AUXLCD_COLORS]);
void auxlcd_light_switch(struct auxlcd_light *light, bool on);
void auxlcd_light_flash(struct auxlcd_light *light);
void auxlcd_light_hold(struct auxlcd_light *light, bool held);
void auxlcd_light_wake(struct auxlcd_light *light);
bool auxlcd_light_is_idle(struct auxlcd_light *light);
void auxlcd_light_set_idle_timeout(struct auxlcd_light *light, unsigned int seconds);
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
