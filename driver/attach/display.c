// SPDX-License-Identifier: GPL-2.0-only
/* A display's platform device, which the ordinary driver probes. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat.h"
#include "attach.h"

struct auxlcd_search {
	const char *label;
	struct device *supplier;
	unsigned int matches;
};

/*
 * A chip may be removed as soon as the search is over, so take its parent here.
 * Never report a match: the search must go on, to find a second chip of that label.
 */
static int auxlcd_inspect_chip(struct gpio_chip *gc, gpio_find_data *data)
{
	struct auxlcd_search *search = (struct auxlcd_search *)data;

	if (!gc->label || strcmp(gc->label, search->label))
		return 0;

	if (!search->matches)
		search->supplier = get_device(gc->parent);
	search->matches++;

	return 0;
}

/* The controller, or the device whose driver provides the chip; with a reference. */
static struct device *auxlcd_find_supplier(const struct auxlcd_source *source)
{
	struct auxlcd_search search = { .label = source->chip };

	if (source->controller)
		return get_device(source->controller);

	gpio_device_find(&search, auxlcd_inspect_chip);
	if (search.matches > 1) {
		put_device(search.supplier);
		return ERR_PTR(-ENOTUNIQ);
	}
	if (!search.supplier)
		return ERR_PTR(-ENODEV);

	return search.supplier;
}

/*
 * Bind the driver, and keep its module loaded. If it were reloaded after the chip had
 * gone, the display would bind to the next chip of that label, without a device link.
 */
static int auxlcd_pin_driver(struct auxlcd_display *display)
{
	struct device *dev = &display->pdev->dev;
	int ret = -ENXIO;

	/* Automatic probing may be switched off, or asynchronous. */
	if (device_attach(dev) <= 0)
		return -ENXIO;

	device_lock(dev);
	if (dev->driver && try_module_get(dev->driver->owner)) {
		display->driver = dev->driver->owner;
		ret = 0;
	}
	device_unlock(dev);

	return ret;
}

/* @supplier is locked, so it stays bound until the link exists that unbinds the display first. */
static int auxlcd_register(struct auxlcd_display *display, u8 number, struct device *supplier)
{
	const struct platform_device_info info = {
		.name = AUXLCD_DRIVER,
		.id = number,
		.fwnode = display->description.node,
	};
	struct platform_device *pdev;
	int ret;

	if (supplier->links.status != DL_DEV_DRIVER_BOUND)
		return -ENODEV;

	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	auxlcd_balance_node(&pdev->dev, info.fwnode);
	display->pdev = pdev;
	ret = auxlcd_pin_driver(display);
	if (ret)
		return ret;

	if (!device_link_add(&pdev->dev, supplier, 0))
		return -ENOMEM;

	return 0;
}

static void auxlcd_unregister(struct auxlcd_display *display)
{
	platform_device_unregister(display->pdev);
	module_put(display->driver);
	display->pdev = NULL;
	display->driver = NULL;
}

/* Succeeds only if the driver has taken the display. The label of the chip is borrowed. */
int auxlcd_display_add(struct auxlcd_display *display, u8 number,
		       const struct auxlcd_source *source)
{
	struct device *supplier;
	int ret;

	supplier = auxlcd_find_supplier(source);
	if (IS_ERR(supplier))
		return PTR_ERR(supplier);

	snprintf(display->name, sizeof(display->name), AUXLCD_DRIVER ".%u", number);
	ret = auxlcd_description_add(&display->description, display->name, source);
	if (ret)
		goto put_supplier;

	device_lock(supplier);
	ret = auxlcd_register(display, number, supplier);
	if (ret)
		auxlcd_unregister(display);
	device_unlock(supplier);
	if (ret)
		auxlcd_description_remove(&display->description);

put_supplier:
	put_device(supplier);

	return ret;
}

void auxlcd_display_remove(struct auxlcd_display *display)
{
	if (!display->pdev)
		return;

	auxlcd_unregister(display);
	auxlcd_description_remove(&display->description);
}
