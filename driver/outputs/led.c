// SPDX-License-Identifier: GPL-2.0-only
/* The backlight as an LED, so that the kernel's triggers can drive it. */
#include <linux/device.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>

#include "../auxlcd.h"

static struct auxlcd_light *led_to_light(struct led_classdev *led)
{
	return container_of(led, struct auxlcd_light, led.led_cdev);
}

static void auxlcd_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	/* Unregistering removes the trigger, which must not overrule on_shutdown. */
	if (!led_sysfs_is_disabled(led))
		auxlcd_light_set_brightness(led_to_light(led), brightness);
}

static enum led_brightness auxlcd_led_get(struct led_classdev *led)
{
	return auxlcd_light_brightness(led_to_light(led));
}

/*
 * led_classdev_unregister() removes the trigger before the sysfs files. A trigger
 * chosen in between would go on running on freed memory, so shut those first.
 */
static void auxlcd_led_close(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

static int auxlcd_led_register_rgb(struct auxlcd *lcd)
{
	struct auxlcd_light *light = &lcd->light;

	light->colors[0].color_index = LED_COLOR_ID_RED;
	light->colors[1].color_index = LED_COLOR_ID_GREEN;
	light->colors[2].color_index = LED_COLOR_ID_BLUE;
	light->led.subled_info = light->colors;
	light->led.num_colors = AUXLCD_COLORS;

	return devm_led_classdev_multicolor_register(lcd->dev, &light->led);
}

int auxlcd_led_register(struct auxlcd *lcd)
{
	struct led_classdev *led = &lcd->light.led.led_cdev;
	bool rgb = lcd->light.channels == AUXLCD_COLORS;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd->light.channels)
		return 0;

	led->name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s:%s:" LED_FUNCTION_BACKLIGHT,
				   lcd->name, rgb ? "rgb" : "");
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = AUXLCD_LEVEL_MAX;
	led->brightness_set = auxlcd_led_set;
	led->brightness_get = auxlcd_led_get;
	/* on_shutdown decides whether the light stays on, not the LED core. */
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	if (IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && rgb)
		ret = auxlcd_led_register_rgb(lcd);
	else
		ret = devm_led_classdev_register(lcd->dev, led);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the LED %s\n", led->name);

	return devm_add_action_or_reset(lcd->dev, auxlcd_led_close, led);
}
