// SPDX-License-Identifier: GPL-2.0-only
/* The I2C driver of the expanders, and the list in which a display finds its own. */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "../compat.h"
#include "expander.h"

static LIST_HEAD(auxlcd_expanders);
static DEFINE_MUTEX(auxlcd_expanders_lock);	/* protects that list */

/* The expander that provides @gc, with a reference; or NULL. @gc is only compared. */
struct auxlcd_expander *auxlcd_expander_get(struct gpio_chip *gc)
{
	struct auxlcd_expander *expander, *found = NULL;

	mutex_lock(&auxlcd_expanders_lock);
	list_for_each_entry(expander, &auxlcd_expanders, node) {
		if (&expander->gc == gc) {
			kref_get(&expander->ref);
			found = expander;
			break;
		}
	}
	mutex_unlock(&auxlcd_expanders_lock);

	return found;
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

static void auxlcd_expander_shutdown(struct i2c_client *client)
{
	struct auxlcd_expander *expander = i2c_get_clientdata(client);

	mutex_lock(&expander->lock);
	expander->shut_down = true;
	auxlcd_expander_reset_mode(expander);
	mutex_unlock(&expander->lock);
}

/* A display that still streams to it gets ENODEV from here on. */
static void auxlcd_expander_unbind(void *data)
{
	struct auxlcd_expander *expander = data;

	mutex_lock(&auxlcd_expanders_lock);
	list_del(&expander->node);
	mutex_unlock(&auxlcd_expanders_lock);

	mutex_lock(&expander->lock);
	auxlcd_expander_reset_mode(expander);
	expander->link.client = NULL;
	mutex_unlock(&expander->lock);

	auxlcd_expander_put(expander);
}

/* Without the suffix, the kernel's own drivers would claim these devices by name. */
static const struct i2c_device_id auxlcd_expander_ids[] = {
	{ .name = "pcf8574-lcd", .driver_data = (kernel_ulong_t)&auxlcd_pcf8574 },
	{ .name = "mcp23008-lcd", .driver_data = (kernel_ulong_t)&auxlcd_mcp23008 },
	{ .name = "mcp23017-lcd", .driver_data = (kernel_ulong_t)&auxlcd_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_expander_ids);

/* These load the module. The I2C core then matches them by name, in the table above. */
static const struct of_device_id auxlcd_expander_compatibles[] __maybe_unused = {
	{ .compatible = "auxlcd,pcf8574-lcd" },
	{ .compatible = "auxlcd,mcp23008-lcd" },
	{ .compatible = "auxlcd,mcp23017-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_expander_compatibles);

static int auxlcd_expander_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_expander_ids, client);
	const struct auxlcd_expander_model *model;
	struct device *dev = &client->dev;
	struct auxlcd_expander *expander;
	int ret;

	if (!id)
		return -ENODEV;

	model = (const struct auxlcd_expander_model *)id->driver_data;
	if (model != &auxlcd_pcf8574 && client->addr == AUXLCD_NO_READ_ADDRESS)
		return dev_err_probe(dev, -ENODEV,
				     "an MCP230xx is at 0x20 to 0x27, and reading 0x3e can hang a display\n");

	expander = kzalloc(sizeof(*expander), GFP_KERNEL);
	if (!expander)
		return -ENOMEM;

	kref_init(&expander->ref);
	mutex_init(&expander->lock);
	expander->model = model;
	i2c_set_clientdata(client, expander);

	mutex_lock(&auxlcd_expanders_lock);
	list_add(&expander->node, &auxlcd_expanders);
	mutex_unlock(&auxlcd_expanders_lock);

	ret = devm_add_action_or_reset(dev, auxlcd_expander_unbind, expander);
	if (ret)
		return ret;

	ret = auxlcd_expander_init(expander, client);
	if (ret)
		return dev_err_probe(dev, ret, "the adapter cannot send what this chip needs\n");

	ret = auxlcd_expander_add_gpios(expander, dev);
	if (ret)
		return ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	return auxlcd_expander_add_keys(expander, dev);
}

static struct i2c_driver auxlcd_expander_driver = {
	.driver = {
		.name = "auxlcd-expander",
	},
	.I2C_DRIVER_PROBE = auxlcd_expander_probe,
	.shutdown = auxlcd_expander_shutdown,
	.id_table = auxlcd_expander_ids,
};
module_i2c_driver(auxlcd_expander_driver);

MODULE_DESCRIPTION("PCF8574, MCP23008 and MCP23017 expanders that stream to a character LCD");
MODULE_LICENSE("GPL");
