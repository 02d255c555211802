// SPDX-License-Identifier: GPL-2.0-only
/* Claims the lines that the device tree names, and chooses the bus for them. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "../auxlcd.h"
#include "wiring.h"

static int auxlcd_claim(struct device *dev, struct auxlcd_wiring *wiring, const char *name,
			enum auxlcd_line first, int count)
{
	wiring->wired |= (BIT(count) - 1) << first;

	return auxlcd_get_gpios(dev, name, &wiring->lines[first], count);
}

/*
 * The panel is blanked through its expander, so that must be shut down later. The
 * driver core makes such a link too, but not again once the expander has been rebound.
 */
static void auxlcd_link_to_expander(struct device *dev)
{
	struct fwnode_reference_args chip;
	struct device *expander;
	int ret;

	if (!IS_REACHABLE(CONFIG_I2C))
		return;

	ret = fwnode_property_get_reference_args(dev_fwnode(dev), "enable-gpios", "#gpio-cells",
						 0, 0, &chip);
	if (ret)
		return;

	expander = bus_find_device_by_fwnode(&i2c_bus_type, chip.fwnode);
	if (expander)
		device_link_add(dev, expander, DL_FLAG_AUTOREMOVE_CONSUMER);
	put_device(expander);
	fwnode_handle_put(chip.fwnode);
}

int auxlcd_wiring_probe(struct auxlcd *lcd)
{
	struct device *dev = lcd->dev;
	int enables = lcd->term.screen.geometry.chips;
	int data = auxlcd_count_gpios(dev, "data");
	int rw = auxlcd_count_gpios(dev, "rw");
	bool readable = device_property_read_bool(dev, "auxlcd,read-back");
	struct auxlcd_wiring wiring = { .read_back = readable };
	struct auxlcd_bus *bus = NULL;
	int ret;

	ret = auxlcd_check_gpio_lists(dev);
	if (ret)
		return ret;

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 entries, not %d\n",
				     data);
	if (auxlcd_count_gpios(dev, "rs") > 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must have 1 entry\n");
	if (rw > 1)
		return dev_err_probe(dev, -EINVAL, "rw-gpios must have 1 entry\n");
	if (readable && !rw)
		return dev_err_probe(dev, -EINVAL, "auxlcd,read-back needs rw-gpios\n");

	ret = auxlcd_claim(dev, &wiring, "enable", AUXLCD_LINE_E, enables);
	if (ret)
		return ret;

	ret = auxlcd_claim(dev, &wiring, "rw", AUXLCD_LINE_RW, rw);
	if (ret)
		return ret;

	ret = auxlcd_claim(dev, &wiring, "rs", AUXLCD_LINE_RS, 1);
	if (ret)
		return ret;

	ret = auxlcd_claim(dev, &wiring, "data", data == 8 ? AUXLCD_LINE_D0 : AUXLCD_LINE_D4, data);
	if (ret)
		return ret;

	auxlcd_link_to_expander(dev);

	if (IS_REACHABLE(CONFIG_I2C))
		bus = auxlcd_stream_bus(dev, &wiring);
	if (!bus)
		bus = auxlcd_gpio_bus(dev, &wiring);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	bus->eight_bit = data == 8;
	bus->readable = readable;
	lcd->bus = bus;

	return 0;
}
