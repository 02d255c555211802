// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: one state for sysfs, the LED and the escapes, and its outputs. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/spinlock.h>

#include "auxlcd.h"

#define AUXLCD_FLASH_MS		4000

static const char *const auxlcd_color_names[AUXLCD_COLORS] = { "red", "green", "blue" };

static u8 auxlcd_light_shown(const struct auxlcd_light *light)
{
	lockdep_assert_held(&light->lock);

	return light->on || light->flashing ? light->level : 0;
}

/* The LED class works from its own copy of the brightness, so keep that true. */
static void auxlcd_light_unlock_changed(struct auxlcd_light *light, unsigned long flags)
	__releases(&light->lock)
{
	light->led.led_cdev.brightness = auxlcd_light_shown(light);
	spin_unlock_irqrestore(&light->lock, flags);

	auxlcd_request(container_of(light, struct auxlcd, light), AUXLCD_JOB_LIGHT);
}

u8 auxlcd_light_brightness(struct auxlcd_light *light)
{
	unsigned long flags;
	u8 brightness;

	spin_lock_irqsave(&light->lock, flags);
	brightness = auxlcd_light_shown(light);
	spin_unlock_irqrestore(&light->lock, flags);

	return brightness;
}

/* Unlike auxlcd_light_switch(), this ends a flash. */
void auxlcd_light_set_brightness(struct auxlcd_light *light, u8 brightness)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->level = brightness ?: light->level;
	light->on = brightness;
	light->flashing = false;
	auxlcd_light_unlock_changed(light, flags);
}

void auxlcd_light_color(struct auxlcd_light *light, u8 color[AUXLCD_COLORS])
{
	unsigned long flags;
	int i;

	spin_lock_irqsave(&light->lock, flags);
	for (i = 0; i < AUXLCD_COLORS; i++) {
		/* The LED class stores any number here, and without our lock. */
		unsigned int intensity = READ_ONCE(light->colors[i].intensity);

		color[i] = min_t(unsigned int, intensity, AUXLCD_LEVEL_MAX);
	}
	spin_unlock_irqrestore(&light->lock, flags);
}

void auxlcd_light_set_color(struct auxlcd_light *light, const u8 color[AUXLCD_COLORS])
{
	unsigned long flags;
	int i;

	spin_lock_irqsave(&light->lock, flags);
	for (i = 0; i < AUXLCD_COLORS; i++)
		light->colors[i].intensity = color[i];
	auxlcd_light_unlock_changed(light, flags);
}

void auxlcd_light_switch(struct auxlcd_light *light, bool on)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->on = on;
	auxlcd_light_unlock_changed(light, flags);
}

void auxlcd_light_flash(struct auxlcd_light *light)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->flashing = true;
	mod_delayed_work(auxlcd_wq, &light->flash_end, msecs_to_jiffies(AUXLCD_FLASH_MS));
	auxlcd_light_unlock_changed(light, flags);
}

static void auxlcd_light_end_flash(struct work_struct *work)
{
	struct auxlcd_light *light = container_of(work, struct auxlcd_light, flash_end.work);
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	/* A new flash may have begun since the timer ran out. */
	if (!delayed_work_pending(&light->flash_end))
		light->flashing = false;
	auxlcd_light_unlock_changed(light, flags);
}

/* For the worker. */
int auxlcd_light_apply(struct auxlcd_light *light, bool dark)
{
	unsigned int brightness = dark ? 0 : auxlcd_light_brightness(light), i;
	u8 color[AUXLCD_COLORS];
	int ret = 0;

	auxlcd_light_color(light, color);
	for (i = 0; i < light->channels && !ret; i++) {
		unsigned int duty = brightness * color[i];

		/* Setting a direction reports a dead expander on any kernel. */
		if (light->gpios[i])
			ret = gpiod_direction_output(light->gpios[i], !!duty);
		else
			ret = auxlcd_set_pwm(light->pwms[i], duty,
					     AUXLCD_LEVEL_MAX * AUXLCD_LEVEL_MAX);
	}

	return ret;
}

static int auxlcd_light_get_pwms(struct auxlcd *lcd, unsigned int count)
{
	struct auxlcd_light *light = &lcd->light;
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++) {
		ret = auxlcd_get_pwm(lcd->dev, count == 1 ? "backlight" : auxlcd_color_names[i],
				     &light->pwms[i]);
		if (ret)
			return ret;
	}
	light->channels = light->pwms[0] ? count : 0;

	return 0;
}

int auxlcd_light_probe(struct auxlcd *lcd)
{
	struct auxlcd_light *light = &lcd->light;
	struct device *dev = lcd->dev;
	int gpios = auxlcd_count_gpios(dev, "backlight");
	int white = auxlcd_has_pwm(dev, "backlight"), colors = 0, i;

	spin_lock_init(&light->lock);
	INIT_DELAYED_WORK(&light->flash_end, auxlcd_light_end_flash);
	light->level = AUXLCD_LEVEL_MAX;
	light->on = true;
	for (i = 0; i < AUXLCD_COLORS; i++) {
		light->colors[i].intensity = AUXLCD_LEVEL_MAX;
		colors += auxlcd_has_pwm(dev, auxlcd_color_names[i]);
	}

	if (gpios && gpios != 1 && gpios != AUXLCD_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios must have 1 or 3 entries, not %d\n", gpios);
	if (colors && (colors != AUXLCD_COLORS || white))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must have either backlight or all of red, green and blue\n");
	if (gpios && (white || colors))
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios and pwm-names both describe the backlight\n");

	if (!gpios)
		return auxlcd_light_get_pwms(lcd, white + colors);

	light->channels = gpios;

	return auxlcd_get_gpios(dev, "backlight", light->gpios, gpios);
}
