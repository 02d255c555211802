// SPDX-License-Identifier: GPL-2.0-only
/* An expander's pins as an ordinary GPIO chip, for backlights and for the spare lines. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "../compat.h"
#include "expander.h"

/* What is done to a pin, given as a mask, once its chip is locked and ready. */
typedef int auxlcd_pin_action(struct auxlcd_expander *expander, u16 pin, bool value);

static int auxlcd_pin_access(struct gpio_chip *gc, auxlcd_pin_action *action, unsigned int pin,
			     bool value)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	int ret;

	mutex_lock(&expander->lock);
	ret = auxlcd_expander_check(expander);
	if (!ret)
		ret = action(expander, BIT(pin), value);
	/* Power-off handlers use their lines after the device has been shut down. */
	if (expander->shut_down)
		auxlcd_expander_reset_mode(expander);
	mutex_unlock(&expander->lock);

	return ret;
}

static int auxlcd_pin_drive(struct auxlcd_expander *expander, u16 pin, bool high)
{
	u16 state = high ? pin : 0;
	int ret;

	ret = auxlcd_expander_write(expander, pin, &state, 1);
	if (ret || !(expander->inputs & pin))
		return ret;

	return auxlcd_expander_set_direction(expander, pin, false);
}

static int auxlcd_pin_read(struct auxlcd_expander *expander, u16 pin, bool unused)
{
	int levels;

	if (expander->write_only && (expander->inputs & pin))
		return -EPERM;

	levels = auxlcd_expander_read(expander, pin);
	if (levels < 0)
		return levels;

	return !!(levels & pin);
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
	return auxlcd_pin_access(gc, auxlcd_expander_set_direction, pin, true);
}

static int auxlcd_pin_output(struct gpio_chip *gc, unsigned int pin, int value)
{
	return auxlcd_pin_access(gc, auxlcd_pin_drive, pin, value);
}

static gpio_set_result auxlcd_pin_set(struct gpio_chip *gc, unsigned int pin, int value)
{
	return (gpio_set_result)auxlcd_pin_output(gc, pin, value);
}

static int auxlcd_pin_get(struct gpio_chip *gc, unsigned int pin)
{
	return auxlcd_pin_access(gc, auxlcd_pin_read, pin, false);
}

static int auxlcd_pin_set_config(struct gpio_chip *gc, unsigned int pin, unsigned long config)
{
	enum pin_config_param bias = pinconf_to_config_param(config);
	bool pull_up = bias == PIN_CONFIG_BIAS_PULL_UP;

	if (!pull_up && bias != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	return auxlcd_pin_access(gc, auxlcd_expander_set_pull_up, pin, pull_up);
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
