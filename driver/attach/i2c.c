// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C device of a display. An adapter that goes away unregisters its clients, and
 * the I2C core has no lock against adding or removing one just then. But adapters
 * are removed by their host's driver as it unbinds, so the host's device lock is used.
 * The channels of a mux go when the mux is unbound, which this lock does not cover.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "attach.h"

static struct device *auxlcd_find_adapter(unsigned int bus)
{
	char name[sizeof("i2c-4294967295")];

	snprintf(name, sizeof(name), "i2c-%u", bus);

	return bus_find_device_by_name(&i2c_bus_type, NULL, name);
}

/* The first ancestor that is no adapter: a reference to an adapter would block its removal. */
static struct device *auxlcd_host_of(struct device *dev)
{
	while (dev && i2c_verify_adapter(dev))
		dev = dev->parent;

	return dev;
}

static void auxlcd_lock_host(struct device *host)
{
	if (host)
		device_lock(host);
}

static void auxlcd_unlock_host(struct device *host)
{
	if (host)
		device_unlock(host);
}

/* An expander's GPIO device, which is a child of the client, shares the client's node. */
static void auxlcd_balance_client(struct device *dev)
{
	device_lock(dev);
	auxlcd_balance_node(dev, dev_fwnode(dev));
	device_for_each_child(dev, dev_fwnode(dev), auxlcd_balance_node);
	device_unlock(dev);
}

static struct i2c_client *auxlcd_new_client(struct device *host, unsigned int bus,
					    const struct i2c_board_info *info)
{
	struct i2c_client *client = ERR_PTR(-ENODEV);
	struct device *adapter;

	auxlcd_lock_host(host);
	adapter = auxlcd_find_adapter(bus);
	if (adapter && auxlcd_host_of(adapter) == host)
		client = i2c_new_client_device(to_i2c_adapter(adapter), info);
	if (!IS_ERR(client)) {
		get_device(&client->dev);
		auxlcd_balance_client(&client->dev);
	}
	put_device(adapter);
	auxlcd_unlock_host(host);

	return client;
}

/* @text is the bus, the address and the name of the device, as in "1 0x27 pcf8574-lcd". */
int auxlcd_i2c_device_add(struct auxlcd_i2c_device *i2c, const char *text, const char *properties)
{
	struct i2c_board_info info = { };
	struct device *adapter, *host;
	struct fwnode_handle *node;
	struct i2c_client *client;
	unsigned int bus, address;
	char more;
	int ret;

	static_assert(sizeof(info.type) > 19);
	if (sscanf(text, "%u %x %19s %c", &bus, &address, info.type, &more) != 3 || address > 0x7f)
		return -EINVAL;
	info.addr = address;

	/* Drop the adapter before locking the host, whose remove() may be waiting for that. */
	adapter = auxlcd_find_adapter(bus);
	if (!adapter)
		return -ENODEV;
	host = get_device(auxlcd_host_of(adapter));
	put_device(adapter);

	node = auxlcd_create_node(properties);
	if (IS_ERR(node)) {
		ret = PTR_ERR(node);
		goto put_host;
	}

	/* Not info.fwnode, for which kernels differ in who holds a reference. */
	info.swnode = to_software_node(node);
	client = auxlcd_new_client(host, bus, &info);
	if (IS_ERR(client)) {
		ret = PTR_ERR(client);
		goto remove_node;
	}

	*i2c = (struct auxlcd_i2c_device){ .client = client, .host = host, .node = node };

	return 0;

remove_node:
	fwnode_remove_software_node(node);
put_host:
	put_device(host);

	return ret;
}

void auxlcd_i2c_device_remove(struct auxlcd_i2c_device *i2c)
{
	if (!i2c->client)
		return;

	auxlcd_lock_host(i2c->host);
	if (device_is_registered(&i2c->client->dev))
		i2c_unregister_device(i2c->client);
	auxlcd_unlock_host(i2c->host);

	put_device(&i2c->client->dev);
	put_device(i2c->host);
	fwnode_remove_software_node(i2c->node);
	*i2c = (struct auxlcd_i2c_device){ };
}
