// SPDX-License-Identifier: GPL-2.0-only
/* An expander as an I2C device and an ordinary GPIO chip, which displays can find. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/slab.h>

#include "../compat.h"
#include "expander.h"

#define MCP_IOCON_BANK		BIT(7)
#define MCP_IOCON_SEQOP		BIT(5)

static LIST_HEAD(auxlcd_expanders);
static DEFINE_MUTEX(auxlcd_expanders_lock);

/* The expander whose chip is @gc, which need not be valid any more; or NULL. */
struct auxlcd_expander *auxlcd_expander_get(struct gpio_chip *gc)
{
	struct auxlcd_expander *expander;

	guard(mutex)(&auxlcd_expanders_lock);

	list_for_each_entry(expander, &auxlcd_expanders, node) {
		if (&expander->gc == gc) {
			kref_get(&expander->ref);
			return expander;
		}
	}

	return NULL;
}
EXPORT_SYMBOL_GPL(auxlcd_expander_get);

static void auxlcd_expander_release(struct kref *ref)
{
	struct auxlcd_expander *expander = container_of(ref, struct auxlcd_expander, ref);

	mutex_destroy(&expander->lock);
	kfree(expander);
}

void auxlcd_expander_put(void *data)
{
	struct auxlcd_expander *expander = data;

	kref_put(&expander->ref, auxlcd_expander_release);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_put);

static int auxlcd_pin_get_direction(struct gpio_chip *gc, unsigned int pin)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);

	guard(mutex)(&expander->lock);

	return expander->inputs & BIT(pin) ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int auxlcd_pin_input(struct gpio_chip *gc, unsigned int pin)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);

	guard(mutex)(&expander->lock);

	return auxlcd_expander_check(expander) ?: auxlcd_expander_turn(expander, BIT(pin), true);
}

static int auxlcd_pin_output(struct gpio_chip *gc, unsigned int pin, int value)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	u16 state = value ? BIT(pin) : 0;
	int ret;

	guard(mutex)(&expander->lock);

	ret = auxlcd_expander_check(expander) ?:
	      auxlcd_expander_write(expander, BIT(pin), &state, 1);
	if (ret || !(expander->inputs & BIT(pin)))
		return ret;

	return auxlcd_expander_turn(expander, BIT(pin), false);
}

static gpio_set_result auxlcd_pin_set(struct gpio_chip *gc, unsigned int pin, int value)
{
	return (gpio_set_result)auxlcd_pin_output(gc, pin, value);
}

static int auxlcd_pin_get(struct gpio_chip *gc, unsigned int pin)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	int levels;

	guard(mutex)(&expander->lock);

	levels = auxlcd_expander_check(expander) ?: auxlcd_expander_read(expander, BIT(pin));

	return levels < 0 ? levels : !!(levels & BIT(pin));
}

static int auxlcd_pin_set_config(struct gpio_chip *gc, unsigned int pin, unsigned long config)
{
	struct auxlcd_expander *expander = gpiochip_get_data(gc);
	enum pin_config_param bias = pinconf_to_config_param(config);

	if (bias != PIN_CONFIG_BIAS_PULL_UP && bias != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	guard(mutex)(&expander->lock);

	return auxlcd_expander_check(expander) ?:
	       auxlcd_expander_pull_up(expander, BIT(pin), bias == PIN_CONFIG_BIAS_PULL_UP);
}

static const struct gpio_chip auxlcd_expander_chip = {
	.owner = THIS_MODULE,
	.base = -1,
	.can_sleep = true,
	.get_direction = auxlcd_pin_get_direction,
	.direction_input = auxlcd_pin_input,
	.direction_output = auxlcd_pin_output,
	.get = auxlcd_pin_get,
	.GPIO_CHIP_SET = auxlcd_pin_set,
	.set_config = auxlcd_pin_set_config,
};

static void auxlcd_expander_shutdown(struct i2c_client *client)
{
	struct auxlcd_expander *expander = i2c_get_clientdata(client);

	guard(mutex)(&expander->lock);

	auxlcd_expander_leave(expander);
}

/* A display that still streams to it gets ENODEV from here on. */
static void auxlcd_expander_unbind(void *data)
{
	struct auxlcd_expander *expander = data;

	scoped_guard(mutex, &auxlcd_expanders_lock)
		list_del(&expander->node);
	scoped_guard(mutex, &expander->lock) {
		auxlcd_expander_leave(expander);
		expander->client = NULL;
	}
	auxlcd_expander_put(expander);
}

static const struct auxlcd_expander_model auxlcd_pcf8574 = { 1 };
static const struct auxlcd_expander_model auxlcd_mcp23008 = { 1, MCP_IOCON_SEQOP };
static const struct auxlcd_expander_model auxlcd_mcp23017 = { 2, MCP_IOCON_SEQOP | MCP_IOCON_BANK };

/* Without the suffix, the kernel's own drivers would claim these devices by name. */
static const struct i2c_device_id auxlcd_expander_ids[] = {
	{ .name = "pcf8574-lcd", .driver_data = (kernel_ulong_t)&auxlcd_pcf8574 },
	{ .name = "mcp23008-lcd", .driver_data = (kernel_ulong_t)&auxlcd_mcp23008 },
	{ .name = "mcp23017-lcd", .driver_data = (kernel_ulong_t)&auxlcd_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_expander_ids);

static const struct of_device_id auxlcd_expander_of_match[] = {
	{ .compatible = "auxlcd,pcf8574-lcd", .data = &auxlcd_pcf8574 },
	{ .compatible = "auxlcd,mcp23008-lcd", .data = &auxlcd_mcp23008 },
	{ .compatible = "auxlcd,mcp23017-lcd", .data = &auxlcd_mcp23017 },
	/* These only as a stand-in. */
	{ .compatible = "nxp,pcf8574", .data = &auxlcd_pcf8574 },
	{ .compatible = "nxp,pcf8574a", .data = &auxlcd_pcf8574 },
	{ .compatible = "microchip,mcp23008", .data = &auxlcd_mcp23008 },
	{ .compatible = "microchip,mcp23017", .data = &auxlcd_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_expander_of_match);

static bool auxlcd_leads_to_display(const struct device_node *chip)
{
	struct device_node *display, *supplier;
	bool leads = false;

	for_each_node_with_property(display, "enable-gpios") {
		if (!of_device_is_available(display) ||
		    !(of_device_is_compatible(display, "auxlcd,hd44780") ||
		      of_device_is_compatible(display, "hit,hd44780")))
			continue;
		supplier = of_parse_phandle(display, "enable-gpios", 0);
		leads |= supplier && supplier == chip;
		of_node_put(supplier);
	}

	return leads;
}

/*
 * The kernel's own drivers give up for good on a chip that does not answer their probe,
 * and its display would never appear. Any other chip of theirs is left to them.
 */
static bool auxlcd_must_stand_in(const struct i2c_client *client)
{
	return auxlcd_leads_to_display(client->dev.of_node) && i2c_smbus_read_byte(client) < 0;
}

static int auxlcd_expander_probe(struct i2c_client *client)
{
	const struct auxlcd_expander_model *model = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct auxlcd_expander *expander;
	int ret;

	if (!model || !(i2c_match_id(auxlcd_expander_ids, client) || auxlcd_must_stand_in(client)))
		return -ENODEV;

	expander = kzalloc(sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return -ENOMEM;

	kref_init(&expander->ref);
	mutex_init(&expander->lock);
	expander->model = model;
	expander->gc = auxlcd_expander_chip;
	expander->gc.label = dev_name(dev);
	expander->gc.parent = dev;
	expander->gc.ngpio = 8 * model->ports;
	i2c_set_clientdata(client, expander);

	scoped_guard(mutex, &auxlcd_expanders_lock)
		list_add(&expander->node, &auxlcd_expanders);
	ret = devm_add_action_or_reset(dev, auxlcd_expander_unbind, expander);
	if (ret)
		return ret;

	ret = auxlcd_expander_init(expander, client);
	if (ret)
		return ret;

	return devm_gpiochip_add_data(dev, &expander->gc, expander);
}

static struct i2c_driver auxlcd_expander_driver = {
	.driver = {
		.name = "auxlcd-expander",
		.of_match_table = auxlcd_expander_of_match,
	},
	.I2C_DRIVER_PROBE = auxlcd_expander_probe,
	.shutdown = auxlcd_expander_shutdown,
	.id_table = auxlcd_expander_ids,
};
module_i2c_driver(auxlcd_expander_driver);

MODULE_DESCRIPTION("PCF8574, MCP23008 and MCP23017 expanders that stream to a character LCD");
MODULE_LICENSE("GPL");
