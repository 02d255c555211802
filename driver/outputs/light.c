// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: one state for sysfs, the LED and the escapes, and its outputs. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/property.h>
#include <linux/spinlock.h>

#include "../auxlcd.h"

#define AUXLCD_FLASH_MS		4000

static const char *const auxlcd_color_names[AUXLCD_COLORS] = { "red", "green", "blue" };

/* The brightness that the light should have now. */
static u8 auxlcd_light_level(const struct auxlcd_light *light)
{
	lockdep_assert_held(&light->lock);

	if (light->held || light->flashing)
		return light->level;
	if (light->on && !light->idle)
		return light->level;

	return 0;
}

/* Ends each change. The LED class works from its own copy of the brightness. */
static void auxlcd_light_unlock_and_send(struct auxlcd_light *light, unsigned long flags)
	__releases(&light->lock)
{
	light->led.led_cdev.brightness = auxlcd_light_level(light);
	spin_unlock_irqrestore(&light->lock, flags);

	auxlcd_request(container_of(light, struct auxlcd, light), AUXLCD_JOB_LIGHT);
}

static void auxlcd_light_restart_idle(struct auxlcd_light *light)
{
	lockdep_assert_held(&light->lock);

	light->idle = false;
	if (light->idle_seconds)
		mod_delayed_work(auxlcd_wq, &light->idle_start, light->idle_seconds * HZ);
}

static void auxlcd_light_go_idle(struct work_struct *work)
{
	struct auxlcd_light *light = container_of(work, struct auxlcd_light, idle_start.work);
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	/* The timer may have been restarted since it ran out. */
	light->idle = light->idle_seconds && !delayed_work_pending(&light->idle_start);
	auxlcd_light_unlock_and_send(light, flags);
}

void auxlcd_light_wake(struct auxlcd_light *light)
{
	unsigned long flags;
	bool was_idle;

	spin_lock_irqsave(&light->lock, flags);
	was_idle = light->idle;
	auxlcd_light_restart_idle(light);
	if (was_idle)
		auxlcd_light_unlock_and_send(light, flags);
	else
		spin_unlock_irqrestore(&light->lock, flags);
}

/* Whether the idle timeout is all that keeps the light dark. */
bool auxlcd_light_is_idle(struct auxlcd_light *light)
{
	unsigned long flags;
	bool idle;

	spin_lock_irqsave(&light->lock, flags);
	idle = light->on && !auxlcd_light_level(light);
	spin_unlock_irqrestore(&light->lock, flags);

	return idle;
}

void auxlcd_light_set_idle_timeout(struct auxlcd_light *light, unsigned int seconds)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	WRITE_ONCE(light->idle_seconds, seconds);
	cancel_delayed_work(&light->idle_start);
	auxlcd_light_restart_idle(light);
	auxlcd_light_unlock_and_send(light, flags);
}

u8 auxlcd_light_brightness(struct auxlcd_light *light)
{
	unsigned long flags;
	u8 brightness;

	spin_lock_irqsave(&light->lock, flags);
	brightness = auxlcd_light_level(light);
	spin_unlock_irqrestore(&light->lock, flags);

	return brightness;
}

/* Unlike auxlcd_light_switch(), this ends a flash. */
void auxlcd_light_set_brightness(struct auxlcd_light *light, u8 brightness)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	if (brightness)
		light->level = brightness;
	light->on = brightness > 0;
	light->flashing = false;
	auxlcd_light_restart_idle(light);
	auxlcd_light_unlock_and_send(light, flags);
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
	auxlcd_light_restart_idle(light);
	auxlcd_light_unlock_and_send(light, flags);
}

void auxlcd_light_switch(struct auxlcd_light *light, bool on)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->on = on;
	auxlcd_light_restart_idle(light);
	auxlcd_light_unlock_and_send(light, flags);
}

/* The caller holds the display's lock, so @held cannot change under the test. */
void auxlcd_light_hold(struct auxlcd_light *light, bool held)
{
	unsigned long flags;

	if (light->held == held)
		return;

	spin_lock_irqsave(&light->lock, flags);
	light->held = held;
	auxlcd_light_unlock_and_send(light, flags);
}

void auxlcd_light_flash(struct auxlcd_light *light)
{
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	light->flashing = true;
	mod_delayed_work(auxlcd_wq, &light->flash_end, msecs_to_jiffies(AUXLCD_FLASH_MS));
	auxlcd_light_unlock_and_send(light, flags);
}

static void auxlcd_light_end_flash(struct work_struct *work)
{
	struct auxlcd_light *light = container_of(work, struct auxlcd_light, flash_end.work);
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	/* A new flash may have begun since the timer ran out. */
	if (!delayed_work_pending(&light->flash_end))
		light->flashing = false;
	auxlcd_light_restart_idle(light);
	auxlcd_light_unlock_and_send(light, flags);
}

void auxlcd_light_stop(struct auxlcd_light *light)
{
	cancel_delayed_work_sync(&light->flash_end);
	cancel_delayed_work_sync(&light->idle_start);
}

static unsigned int auxlcd_light_duty(struct auxlcd_light *light, unsigned int channel)
{
	u8 color[AUXLCD_COLORS];

	auxlcd_light_color(light, color);

	return auxlcd_light_brightness(light) * color[channel];
}

static int auxlcd_light_drive(struct auxlcd_light *light, bool dark)
{
	unsigned int duties[AUXLCD_COLORS] = { };
	unsigned int i;
	int ret;

	for (i = 0; i < light->channels && !dark; i++)
		duties[i] = auxlcd_light_duty(light, i);

	if (IS_ENABLED(CONFIG_I2C) && light->chip)
		return auxlcd_light_chip_apply(container_of(light, struct auxlcd, light), duties);

	for (i = 0; i < light->channels; i++) {
		/* On older kernels, only setting a direction can report an error. */
		if (light->gpios[i])
			ret = gpiod_direction_output(light->gpios[i], duties[i] > 0);
		else
			ret = auxlcd_set_pwm(light->pwms[i], duties[i], AUXLCD_DUTY_MAX);
		if (ret)
			return ret;
	}

	return 0;
}

/* Make the outputs show the light's state. Only the worker may call this, or the next. */
int auxlcd_light_apply(struct auxlcd_light *light)
{
	return auxlcd_light_drive(light, false);
}

/* Switch the outputs off, and leave the state as it is. */
int auxlcd_light_darken(struct auxlcd_light *light)
{
	return auxlcd_light_drive(light, true);
}

/* A repair reads the lines first, as some expanders keep their outputs in an EEPROM. */
bool auxlcd_light_is_wrong(struct auxlcd_light *light)
{
	unsigned int i;

	/* A light chip is never read, so every repair writes it. */
	if (light->chip)
		return true;

	for (i = 0; i < light->channels && light->gpios[i]; i++) {
		bool lit = auxlcd_light_duty(light, i) > 0;

		if (gpiod_get_value_cansleep(light->gpios[i]) != lit)
			return true;
	}

	return false;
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

static int auxlcd_light_get_outputs(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev;
	bool chip = device_property_present(dev, "auxlcd,backlight");
	int white = auxlcd_has_pwm(dev, "backlight");
	int gpios = 0, colors = 0, i;

	/* An overlay cannot delete the lines of a backpack when it selects a module. */
	if (!lcd->client)
		gpios = auxlcd_count_gpios(dev, "backlight");
	for (i = 0; i < AUXLCD_COLORS; i++)
		colors += auxlcd_has_pwm(dev, auxlcd_color_names[i]);

	if (gpios && gpios != 1 && gpios != AUXLCD_COLORS)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios must have 1 or 3 entries, not %d\n", gpios);
	if (colors && (colors != AUXLCD_COLORS || white))
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must have either backlight or all of red, green and blue\n");
	if (chip && !lcd->client)
		return dev_err_probe(dev, -EINVAL, "auxlcd,backlight needs auxlcd,controller\n");
	if ((gpios || chip) && (white || colors))
		return dev_err_probe(dev, -EINVAL, "%s and pwm-names both describe the backlight\n",
				     chip ? "auxlcd,backlight" : "backlight-gpios");

	if (IS_ENABLED(CONFIG_I2C) && chip)
		return auxlcd_light_chip_probe(lcd);
	if (!gpios)
		return auxlcd_light_get_pwms(lcd, white + colors);

	lcd->light.channels = gpios;

	return auxlcd_get_gpios(dev, "backlight", lcd->light.gpios, gpios);
}

int auxlcd_light_probe(struct auxlcd *lcd)
{
	struct auxlcd_light *light = &lcd->light;
	int i;

	spin_lock_init(&light->lock);
	INIT_DELAYED_WORK(&light->flash_end, auxlcd_light_end_flash);
	INIT_DELAYED_WORK(&light->idle_start, auxlcd_light_go_idle);
	light->level = AUXLCD_LEVEL_MAX;
	light->on = true;
	for (i = 0; i < AUXLCD_COLORS; i++)
		light->colors[i].intensity = AUXLCD_LEVEL_MAX;

	return auxlcd_light_get_outputs(lcd);
}
