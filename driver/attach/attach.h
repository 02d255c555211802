/* SPDX-License-Identifier: GPL-2.0-only */
/* Displays made at run time. See docs/ABI/configfs-auxlcd. */
#ifndef AUXLCD_ATTACH_H
#define AUXLCD_ATTACH_H

#include <linux/types.h>

struct device;
struct fwnode_handle;
struct gpiod_lookup_table;
struct i2c_client;
struct module;
struct platform_device;

#define AUXLCD_DRIVER	"auxlcd"

/**
 * struct auxlcd_source - what a display is made from
 * @properties: its properties, as words
 * @chip: the label of the GPIO chip that has its lines
 * @controller: in place of @chip, the I2C device of a controller that needs no lines
 * @controller_node: that device's software node
 */
struct auxlcd_source {
	const char *properties;
	const char *chip;
	struct device *controller;
	struct fwnode_handle *controller_node;
};

/**
 * struct auxlcd_description - what a node in the device tree would say
 * @node: the properties
 * @lines: the GPIOs, which a software node cannot name before Linux 6.2
 * @words: the text that @lines points into
 */
struct auxlcd_description {
	struct fwnode_handle *node;
	struct gpiod_lookup_table *lines;
	char *words;
};

/**
 * struct auxlcd_display - a display's device
 * @name: its name
 * @description: what its driver reads
 * @pdev: the device, or NULL if there is none
 * @driver: the module that took it
 */
struct auxlcd_display {
	char name[sizeof(AUXLCD_DRIVER ".255")];
	struct auxlcd_description description;
	struct platform_device *pdev;
	struct module *driver;
};

/**
 * struct auxlcd_i2c_device - the I2C device that a display is wired to
 * @client: the device, or NULL if there is none; it may have gone with its adapter
 * @host: the device whose driver adds and removes that adapter, if any
 * @node: the device's properties
 */
struct auxlcd_i2c_device {
	struct i2c_client *client;
	struct device *host;
	struct fwnode_handle *node;
};

/* description.c */
struct fwnode_handle *auxlcd_create_node(const char *text);
int auxlcd_description_add(struct auxlcd_description *description, const char *device,
			   const struct auxlcd_source *source);
void auxlcd_description_remove(struct auxlcd_description *description);
int auxlcd_balance_node(struct device *dev, void *node);

/* display.c */
int auxlcd_display_add(struct auxlcd_display *display, u8 number,
		       const struct auxlcd_source *source);
void auxlcd_display_remove(struct auxlcd_display *display);

/* i2c.c */
int auxlcd_i2c_device_add(struct auxlcd_i2c_device *i2c, const char *text, const char *properties);
void auxlcd_i2c_device_remove(struct auxlcd_i2c_device *i2c);

#endif
