// SPDX-License-Identifier: GPL-2.0-only
/*
 * An expander's I2C device. An adapter that goes away unregisters its clients, and
 * the I2C core has no lock against adding or removing one just then. But adapters
 * go in the remove() of their host's driver, so the host's device lock serves.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>

#include "attach.h"

static struct device *auxlcd_find_adapter(unsigned int bus)
{
	char name[sizeof("i2c-4294967295")];

	snprintf(name, sizeof(name), "i2c-%u", bus);

	return bus_find_device_by_name(&i2c_bus_type, NULL, name);
}

/* An adapter is not removed while it has references, so keep none to one behind a mux. */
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

static struct i2c_client *auxlcd_new_client(struct device *host, unsigned int bus,
					    const struct i2c_board_info *info)
{
	struct i2c_client *client = ERR_PTR(-ENODEV);
	struct device *adapter;

	auxlcd_lock_host(host);
	adapter = auxlcd_find_adapter(bus);
	if (adapter && auxlcd_host_of(adapter) == host)
		client = i2c_new_client_device(to_i2c_adapter(adapter), info);
	if (!IS_ERR(client))
		get_device(&client->dev);
	put_device(adapter);
	auxlcd_unlock_host(host);

	return client;
}

/* @text is the bus, the address and the name of the device, as in "1 0x27 pcf8574-lcd". */
int auxlcd_i2c_device_add(struct auxlcd_i2c_device *expander, const char *text)
{
	struct i2c_board_info info = { };
	struct device *adapter, *host;
	struct i2c_client *client;
	unsigned int bus, address;
	char more;

	static_assert(sizeof(info.type) > 19);
	if (sscanf(text, "%u %x %19s %c", &bus, &address, info.type, &more) != 3 || address > 0x7f)
		return -EINVAL;
	info.addr = address;

	/* Let go of the adapter before waiting for the host, which may be waiting for that. */
	adapter = auxlcd_find_adapter(bus);
	if (!adapter)
		return -ENODEV;
	host = get_device(auxlcd_host_of(adapter));
	put_device(adapter);

	client = auxlcd_new_client(host, bus, &info);
	if (IS_ERR(client)) {
		put_device(host);
		return PTR_ERR(client);
	}

	*expander = (struct auxlcd_i2c_device){ .client = client, .host = host };

	return 0;
}

void auxlcd_i2c_device_remove(struct auxlcd_i2c_device *expander)
{
	if (!expander->client)
		return;

	auxlcd_lock_host(expander->host);
	if (device_is_registered(&expander->client->dev))
		i2c_unregister_device(expander->client);
	auxlcd_unlock_host(expander->host);

	put_device(&expander->client->dev);
	put_device(expander->host);
	*expander = (struct auxlcd_i2c_device){ };
}
