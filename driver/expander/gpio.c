// SPDX-License-Identifier: GPL-2.0-only
/* An expander's pins as an ordinary GPIO chip, for backlights and for the spare lines. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "../compat.h"
#include "expander.h"

/* Lock the chip and make it ready. Call auxlcd_pin_end() also if this fails. */
static int auxlcd_pin_begin(struct auxlcd_expander *expander)
{
	mutex_lock(&expander->lock);

	return auxlcd_expander_check(expander);
}

static void auxlcd_pin_end(struct auxlcd_expander *expander)
{
	/* Power-off handlers use their lines after the device has been shut down. */
	if (expander->shut_down)
		auxlcd_expander_reset_mode(expander);

	mutex_unlock(&expander->lock);
}

static int auxlcd_pin_get_direction(struct gpio_chip *gc, unsigned int pin)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	bool input;

	mutex_lock(&expander->lock);
	input = expander->inputs & BIT(pin);
	mutex_unlock(&expander->lock);

	return input ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int auxlcd_pin_input(struct gpio_chip *gc, unsigned int pin)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	int ret;

	ret = auxlcd_pin_begin(expander);
	if (!ret)
		ret = auxlcd_expander_set_direction(expander, BIT(pin), true);
	auxlcd_pin_end(expander);

	return ret;
}

static int auxlcd_pin_output(struct gpio_chip *gc, unsigned int pin, int value)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	u16 state = value ? BIT(pin) : 0;
	int ret;

	ret = auxlcd_pin_begin(expander);
	if (!ret)
		ret = auxlcd_expander_write(expander, BIT(pin), &state, 1);
	if (!ret && (expander->inputs & BIT(pin)))
		ret = auxlcd_expander_set_direction(expander, BIT(pin), false);
	auxlcd_pin_end(expander);

	return ret;
}

static gpio_set_result auxlcd_pin_set(struct gpio_chip *gc, unsigned int pin, int value)
{
	return (gpio_set_result)auxlcd_pin_output(gc, pin, value);
}

static int auxlcd_pin_get(struct gpio_chip *gc, unsigned int pin)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	int ret;

	ret = auxlcd_pin_begin(expander);
	if (!ret)
		ret = auxlcd_expander_read(expander, BIT(pin));
	auxlcd_pin_end(expander);
	if (ret < 0)
		return ret;

	return !!(ret & BIT(pin));
}

static int auxlcd_pin_set_config(struct gpio_chip *gc, unsigned int pin, unsigned long config)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	enum pin_config_param bias = pinconf_to_config_param(config);
	bool pull_up = bias == PIN_CONFIG_BIAS_PULL_UP;
	int ret;

	if (!pull_up && bias != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	ret = auxlcd_pin_begin(expander);
	if (!ret)
		ret = auxlcd_expander_set_pull_up(expander, BIT(pin), pull_up);
	auxlcd_pin_end(expander);

	return ret;
}

int auxlcd_expander_add_gpios(struct auxlcd_expander *expander, struct device *dev)
{
	struct gpio_chip *gc = &expander->gc;

	gc->label = dev_name(dev);
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = 8 * expander->model->ports;
	gc->can_sleep = true;
	gc->get_direction = auxlcd_pin_get_direction;
	gc->direction_input = auxlcd_pin_input;
	gc->direction_output = auxlcd_pin_output;
	gc->get = auxlcd_pin_get;
	gc->GPIO_CHIP_SET = auxlcd_pin_set;
	gc->set_config = auxlcd_pin_set_config;

	return devm_gpiochip_add_data(dev, gc, expander);
}
