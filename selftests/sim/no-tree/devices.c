// SPDX-License-Identifier: GPL-2.0-only
/*
 * Virtual panels that no device tree describes: those of selftests/boards/panels.dts
 * where there is no tree, and backpacks below devices that look like USB adapters.
 */
#include <linux/err.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

static const struct property_entry on_gpio[] = {
	PROPERTY_ENTRY_BOOL("gpio-controller"),
	{ }
};

static const struct property_entry on_i2c[] = {
	PROPERTY_ENTRY_STRING("sim,config", "rw=1"),
	{ }
};

static const struct panel {
	const char *name;
	const struct property_entry *properties;
	const char *port;
	const char *serial;
} panels[] = {
	{ "panel0", on_gpio },
	{ "panel1", on_gpio },
	{ "backpack", on_i2c },
	{ "usb-left", on_i2c, "1-1", "" },
	{ "usb-right", on_i2c, "1-2", "" },
	{ "usb-serial", on_i2c, "1-3", "A 17" },
};

static struct platform_device *devices[2 * ARRAY_SIZE(panels)];
static unsigned int device_count;

static ssize_t vendor_show(struct device *dev, struct device_attribute *attr, char *text)
{
	return sysfs_emit(text, "0403\n");
}

static ssize_t product_show(struct device *dev, struct device_attribute *attr, char *text)
{
	return sysfs_emit(text, "c631\n");
}

static ssize_t serial_show(struct device *dev, struct device_attribute *attr, char *text)
{
	const struct panel *panel = dev_get_platdata(dev);

	return *panel->serial ? sysfs_emit(text, "%s\n", panel->serial) : -ENOENT;
}

static struct device_attribute vendor = { .attr = { "idVendor", 0444 }, .show = vendor_show };
static struct device_attribute product = { .attr = { "idProduct", 0444 }, .show = product_show };
static DEVICE_ATTR_RO(serial);

static struct attribute *port_attrs[] = {
	&vendor.attr, &product.attr, &dev_attr_serial.attr, NULL
};
ATTRIBUTE_GROUPS(port);

/* Add the port of @panel, or else @panel itself, below the device added last if it has one. */
static int add_device(const struct panel *panel, bool port)
{
	struct platform_device *pdev;
	int ret;

	pdev = platform_device_alloc(port ? "auxlcd-sim-port" : "auxlcd-sim", PLATFORM_DEVID_NONE);
	if (!pdev)
		return -ENOMEM;

	pdev->dev.init_name = port ? panel->port : panel->name;
	if (port) {
		pdev->dev.groups = port_groups;
		ret = platform_device_add_data(pdev, panel, sizeof(*panel));
	} else {
		pdev->dev.parent = panel->port ? &devices[device_count - 1]->dev : NULL;
		ret = device_create_managed_software_node(&pdev->dev, panel->properties, NULL);
	}
	if (!ret)
		ret = platform_device_add(pdev);
	if (ret)
		platform_device_put(pdev);
	else
		devices[device_count++] = pdev;
	return ret;
}

static void remove_devices(void)
{
	while (device_count)
		platform_device_unregister(devices[--device_count]);
}
module_exit(remove_devices);

static int __init add_devices(void)
{
	struct device_node *described = of_find_compatible_node(NULL, NULL, "auxlcd,sim");
	int ret = 0;

	for (size_t i = 0; !ret && i < ARRAY_SIZE(panels); i++) {
		if (panels[i].port)
			ret = add_device(&panels[i], true);
		if (!ret && (panels[i].port || !described))
			ret = add_device(&panels[i], false);
	}
	of_node_put(described);
	if (ret)
		remove_devices();
	return ret;
}
module_init(add_devices);

MODULE_DESCRIPTION("Virtual HD44780 panels with no device tree, for testing");
MODULE_LICENSE("GPL");
