// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: the core's state of it, behind a lock and a timer, and its outputs. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/spinlock.h>

#include "../auxlcd.h"

static const char *const auxlcd_color_names[AUXLCD_COLORS] = { "red", "green", "blue" };

static void auxlcd_light_send(struct auxlcd_light *light)
{
	auxlcd_request(container_of(light, struct auxlcd, light), AUXLCD_JOB_LIGHT);
}

static void auxlcd_light_set_timer(struct auxlcd_light *light, u64 now)
{
	u64 next = auxlcd_light_next_change(&light->state, now);

	lockdep_assert_held(&light->lock);

	light->timer_due = next;
	if (next != AUXLCD_NEVER)
		mod_delayed_work(auxlcd_wq, &light->timer, nsecs_to_jiffies(next - now) + 1);
}

static void auxlcd_light_timer_due(struct work_struct *work)
{
	struct auxlcd_light *light = container_of(work, struct auxlcd_light, timer.work);

	spin_lock_irq(&light->lock);
	auxlcd_light_set_timer(light, ktime_get_ns());
	spin_unlock_irq(&light->lock);

	auxlcd_light_send(light);
}

/* Obey @requests, and take @layers unless it is NULL. Returns whether the output has changed. */
static bool auxlcd_light_update(struct auxlcd_light *light, const struct auxlcd_requests *requests,
				const struct auxlcd_light_change *layers)
{
	struct auxlcd_light_state *state = &light->state;
	struct auxlcd_light_output before, after;
	unsigned long flags;
	bool overdue;
	u64 now;

	spin_lock_irqsave(&light->lock, flags);
	now = ktime_get_ns();
	/* The timer is moved below, so a change that it was about to send must go out here. */
	overdue = now >= light->timer_due;
	before = auxlcd_light_output(state, now);
	if (layers)
		state->layers = *layers;
	auxlcd_light_obey(state, requests, now);
	after = auxlcd_light_output(state, now);
	auxlcd_light_set_timer(light, now);
	/* The timer trigger toggles from this value, so it must never get a layer's. */
	light->led.brightness = state->settings.on ? state->settings.level : 0;
	spin_unlock_irqrestore(&light->lock, flags);

	return overdue || memcmp(&before, &after, sizeof(before));
}

/* Follow a change of the layers. Returns whether the worker must send the light. */
bool auxlcd_light_follow(struct auxlcd_light *light, const struct auxlcd_news *news,
			 const struct auxlcd_light_change *layers)
{
	const struct auxlcd_requests *requests = &news->requests;
	bool sets = requests->light.sets_switch || requests->light.sets_color;

	/* Most writes are only text, on a display with no idle timeout. */
	if (!sets && !news->light && !requests->flash &&
	    !(requests->wake && READ_ONCE(light->state.idle_seconds)))
		return false;

	return auxlcd_light_update(light, requests, layers) || sets;
}

/* Unlike ESC[L+ and ESC[L-, this ends a flash. */
void auxlcd_light_set_brightness(struct auxlcd_light *light, u8 brightness)
{
	const struct auxlcd_requests requests = {
		.light = { .sets_switch = true, .on = brightness, .level = brightness },
		.ends_flash = true,
		.wake = true,
	};

	auxlcd_light_update(light, &requests, NULL);
	auxlcd_light_send(light);
}

/* @text is "R G B", as written to either attribute for the colour. */
int auxlcd_light_store_color(struct auxlcd_light *light, const char *text)
{
	struct auxlcd_requests requests = { .light.sets_color = true, .wake = true };
	int i;

	/* Not sscanf(), which lets a large number wrap around to a valid one. */
	for (i = 0; i < AUXLCD_COLORS; i++) {
		int value = 0;

		text = skip_spaces(text);
		if (!auxlcd_is_digit(*text))
			return -EINVAL;
		while (auxlcd_is_digit(*text))
			value = auxlcd_append_digit(value, *text++);
		if (value > AUXLCD_LEVEL_MAX)
			return -EINVAL;
		requests.light.color[i] = value;
	}
	if (*skip_spaces(text))
		return -EINVAL;

	auxlcd_light_update(light, &requests, NULL);
	auxlcd_light_send(light);

	return 0;
}

ssize_t auxlcd_light_show_color(struct auxlcd_light *light, char *buf)
{
	struct auxlcd_light_output output = auxlcd_light_now(light);

	return sysfs_emit(buf, "%u %u %u\n", output.color[0], output.color[1], output.color[2]);
}

void auxlcd_light_set_idle_timeout(struct auxlcd_light *light, unsigned int seconds)
{
	spin_lock_irq(&light->lock);
	WRITE_ONCE(light->state.idle_seconds, seconds);
	light->state.used_at = ktime_get_ns();
	auxlcd_light_set_timer(light, light->state.used_at);
	spin_unlock_irq(&light->lock);

	auxlcd_light_send(light);
}

struct auxlcd_light_output auxlcd_light_now(struct auxlcd_light *light)
{
	struct auxlcd_light_output output;
	unsigned long flags;

	spin_lock_irqsave(&light->lock, flags);
	output = auxlcd_light_output(&light->state, ktime_get_ns());
	spin_unlock_irqrestore(&light->lock, flags);

	return output;
}

void auxlcd_light_status(struct auxlcd_light *light, struct auxlcd_status *status)
{
	spin_lock_irq(&light->lock);
	auxlcd_status_of_light(&light->state, ktime_get_ns(), status);
	spin_unlock_irq(&light->lock);
}

/* The worker must be ready, as the timer asks it for rounds. */
void auxlcd_light_start(struct auxlcd_light *light)
{
	auxlcd_light_set_idle_timeout(light, light->idle_seconds);
}

void auxlcd_light_stop(struct auxlcd_light *light)
{
	cancel_delayed_work_sync(&light->timer);
}

static int auxlcd_light_drive(struct auxlcd_light *light, bool dark)
{
	struct auxlcd_light_output output = auxlcd_light_now(light);
	unsigned int duties[AUXLCD_COLORS] = { };
	unsigned int i;
	int ret;

	for (i = 0; i < light->channels && !dark; i++)
		duties[i] = output.brightness * output.color[i];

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
	struct auxlcd_light_output output = auxlcd_light_now(light);
	unsigned int i;

	/* A light chip is never read, so every repair writes it. */
	if (light->chip)
		return true;

	for (i = 0; i < light->channels && light->gpios[i]; i++) {
		bool lit = output.brightness && output.color[i];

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

	/* An overlay cannot delete the lines of a backpack when it selects another board. */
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

static int auxlcd_light_read_settings(struct device *dev, struct auxlcd_light_change *settings)
{
	u32 level = AUXLCD_LEVEL_MAX, rgb = 0xffffff;
	int i;

	device_property_read_u32(dev, "auxlcd,backlight-level", &level);
	if (level > AUXLCD_LEVEL_MAX)
		return dev_err_probe(dev, -EINVAL, "auxlcd,backlight-level must be 0 to 255\n");
	device_property_read_u32(dev, "auxlcd,color", &rgb);
	if (rgb > 0xffffff)
		return dev_err_probe(dev, -EINVAL, "auxlcd,color must be 0xRRGGBB\n");

	settings->on = level;
	if (level)
		settings->level = level;
	for (i = 0; i < AUXLCD_COLORS; i++)
		settings->color[i] = rgb >> (16 - 8 * i);

	return 0;
}

int auxlcd_light_probe(struct auxlcd *lcd)
{
	struct auxlcd_light *light = &lcd->light;
	int ret;

	spin_lock_init(&light->lock);
	INIT_DELAYED_WORK(&light->timer, auxlcd_light_timer_due);

	ret = auxlcd_light_get_outputs(lcd);
	if (ret)
		return ret;

	auxlcd_light_init(&light->state, light->channels, ktime_get_ns());

	return auxlcd_light_read_settings(lcd->dev, &light->state.settings);
}
