// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's own expander drivers give up for good on a chip that does not answer
 * their probe, and a display on that chip would never appear. Our driver takes such
 * a chip in their place, since it can wait for the board to be plugged in.
 */
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/property.h>

#include "expander.h"

/* Not a MODULE_DEVICE_TABLE: these must not load the module. A display's driver does that. */
const struct of_device_id auxlcd_stand_in_of_match[] = {
	{ .compatible = "nxp,pcf8574", .data = &auxlcd_pcf8574 },
	{ .compatible = "nxp,pcf8574a", .data = &auxlcd_pcf8574 },
	{ .compatible = "microchip,mcp23008", .data = &auxlcd_mcp23008 },
	{ .compatible = "microchip,mcp23017", .data = &auxlcd_mcp23017 },
	{ }
};

static bool auxlcd_is_display(const struct device_node *node)
{
	if (!of_device_is_available(node))
		return false;

	return of_device_is_compatible(node, "auxlcd,hd44780") ||
	       of_device_is_compatible(node, "hit,hd44780");
}

static bool auxlcd_has_display(const struct device_node *chip)
{
	struct device_node *node, *supplier;
	bool found = false;

	for_each_node_with_property(node, "enable-gpios") {
		if (!auxlcd_is_display(node))
			continue;

		supplier = of_parse_phandle(node, "enable-gpios", 0);
		if (supplier == chip)
			found = true;
		of_node_put(supplier);
	}

	return found;
}

/* We would neither release the chip from reset, which may be why it is silent, nor interrupt. */
static bool auxlcd_needs_kernel_driver(struct device *dev)
{
	return device_property_present(dev, "reset-gpios") ||
	       device_property_present(dev, "interrupts") ||
	       device_property_present(dev, "interrupts-extended");
}

/* The model of a chip that we should take, or NULL to leave it to the kernel's driver. */
const struct auxlcd_expander_model *auxlcd_stand_in_model(struct i2c_client *client)
{
	struct device *dev = &client->dev;

	if (!dev->of_node || !auxlcd_has_display(dev->of_node))
		return NULL;
	if (auxlcd_needs_kernel_driver(dev))
		return NULL;
	if (i2c_smbus_read_byte(client) >= 0)
		return NULL;

	return device_get_match_data(dev);
}
