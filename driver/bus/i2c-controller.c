// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C device of a board whose controller speaks I2C itself. Its driver only
 * holds the address and names the family. The display is a platform device as
 * always, and refers to this one.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../core/family.h"
#include "i2c-controller.h"

static const struct of_device_id auxlcd_i2c_ctl_of_match[] = {
	{ .compatible = "auxlcd,aip31068", .data = &auxlcd_aip31068 },
	{ .compatible = "auxlcd,st7032", .data = &auxlcd_st7032 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_ctl_of_match);

static const struct i2c_device_id auxlcd_i2c_ctl_ids[] = {
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&auxlcd_aip31068 },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&auxlcd_st7032 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ctl_ids);

static const struct auxlcd_family *auxlcd_i2c_ctl_family(struct i2c_client *client)
{
	const struct i2c_device_id *id;

	/* The names would also match another driver's nodes, such as "sitronix,st7032". */
	if (client->dev.of_node)
		return device_get_match_data(&client->dev);

	id = i2c_match_id(auxlcd_i2c_ctl_ids, client);
	if (!id)
		return NULL;

	return (const struct auxlcd_family *)id->driver_data;
}

/* Nothing is sent: the board may be plugged in later. */
static int auxlcd_i2c_ctl_probe(struct i2c_client *client)
{
	return auxlcd_i2c_ctl_family(client) ? 0 : -ENODEV;
}

static struct i2c_driver auxlcd_i2c_ctl_driver = {
	.driver = {
		.name = "auxlcd-module",
		.of_match_table = auxlcd_i2c_ctl_of_match,
	},
	.id_table = auxlcd_i2c_ctl_ids,
	.I2C_DRIVER_PROBE = auxlcd_i2c_ctl_probe,
};

/* With the link, @dev is suspended, shut down and unbound before @i2c_dev. */
static int auxlcd_i2c_ctl_link(struct device *dev, struct device *i2c_dev)
{
	struct device_link *link;

	if (READ_ONCE(i2c_dev->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;

	link = device_link_add(dev, i2c_dev, DL_FLAG_AUTOREMOVE_CONSUMER);
	if (!link)
		return -EINVAL;

	/* It may have been unbound in between. */
	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE)
		return -EPROBE_DEFER;

	if (i2c_dev->driver != &auxlcd_i2c_ctl_driver.driver)
		return -EINVAL;

	return 0;
}

/**
 * auxlcd_i2c_ctl_get() - find the device that auxlcd,controller refers to
 * @dev: the display, which is being probed
 * @family: set to the family of its controller
 *
 * Return: the client, which stays valid while @dev is bound, or an error pointer.
 */
struct i2c_client *auxlcd_i2c_ctl_get(struct device *dev, const struct auxlcd_family **family)
{
	struct fwnode_handle *node;
	struct device *i2c_dev;
	int ret;

	node = fwnode_find_reference(dev_fwnode(dev), "auxlcd,controller", 0);
	if (IS_ERR(node)) {
		ret = PTR_ERR(node);
		goto err;
	}

	i2c_dev = bus_find_device_by_fwnode(&i2c_bus_type, node);
	fwnode_handle_put(node);
	if (!i2c_dev) {
		ret = -EPROBE_DEFER;
		goto err;
	}

	ret = auxlcd_i2c_ctl_link(dev, i2c_dev);
	put_device(i2c_dev);
	if (ret)
		goto err;

	*family = auxlcd_i2c_ctl_family(to_i2c_client(i2c_dev));

	return to_i2c_client(i2c_dev);

err:
	dev_err_probe(dev, ret, "auxlcd,controller is no AiP31068 or ST7032 on an I2C bus\n");

	return ERR_PTR(ret);
}

int auxlcd_i2c_ctl_register(void)
{
	return i2c_add_driver(&auxlcd_i2c_ctl_driver);
}

void auxlcd_i2c_ctl_unregister(void)
{
	i2c_del_driver(&auxlcd_i2c_ctl_driver);
}
