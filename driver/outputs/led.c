// SPDX-License-Identifier: GPL-2.0-only
/* The backlight as an LED, so that the kernel's triggers can drive it. */
#include <linux/device.h>
#include <linux/leds.h>

#include "../auxlcd.h"

static struct auxlcd_light *led_to_light(struct led_classdev *led)
{
	return container_of(led, struct auxlcd_light, led);
}

static void auxlcd_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	/* Unregistering removes the trigger, which must not overrule on_shutdown. */
	if (!led_sysfs_is_disabled(led))
		auxlcd_light_set_brightness(led_to_light(led), brightness);
}

static enum led_brightness auxlcd_led_get(struct led_classdev *led)
{
	/* The class keeps what is read here, and a blinking LED would adopt a page's level. */
	if (test_bit(LED_BLINK_SW, &led->work_flags))
		return led->brightness;

	return auxlcd_light_now(led_to_light(led)).brightness;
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

/*
 * The attributes of a multicolor LED. The kernel's class for those keeps a copy of the colour,
 * and after changing it sets the brightness that was last read. That would turn a light that is
 * only idle, or only flashing, into a setting.
 */
static ssize_t multi_intensity_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return auxlcd_light_show_color(led_to_light(dev_get_drvdata(dev)), buf);
}

static ssize_t multi_intensity_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	return auxlcd_light_store_color(led_to_light(dev_get_drvdata(dev)), buf) ?: count;
}
static DEVICE_ATTR_RW(multi_intensity);

static ssize_t multi_index_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "red green blue\n");
}
static DEVICE_ATTR_RO(multi_index);

static struct attribute *auxlcd_rgb_attrs[] = {
	&dev_attr_multi_index.attr,
	&dev_attr_multi_intensity.attr,
	NULL
};
ATTRIBUTE_GROUPS(auxlcd_rgb);

int auxlcd_led_register(struct auxlcd *lcd)
{
	struct led_classdev *led = &lcd->light.led;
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
	if (rgb)
		led->groups = auxlcd_rgb_groups;

	ret = devm_led_classdev_register(lcd->dev, led);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the LED %s\n", led->name);

	return devm_add_action_or_reset(lcd->dev, auxlcd_led_close, led);
}
