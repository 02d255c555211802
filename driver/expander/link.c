// SPDX-License-Identifier: GPL-2.0-only
/*
 * Adapters differ in the longest message that they carry, and many do not declare
 * their limit. So a message that fails halves the length of the next ones.
 *
 * The cause may have been noise, so longer messages are tried again after a delay, with
 * contents that do no harm if they are cut off. The delay doubles whenever it proves too
 * short, so an adapter that only sometimes carries a long message is seldom given one.
 */
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "link.h"

#define AUXLCD_GROW_DELAY_MIN	(1UL * HZ)
#define AUXLCD_GROW_DELAY_MAX	(3600UL * HZ)

/* SMBus calls the first byte a command, but on the wire there is no difference. */
static int auxlcd_smbus_send(const struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}

static int auxlcd_link_send(const struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	int ret;

	if (!client)
		return -ENODEV;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return auxlcd_smbus_send(client, bytes, len);

	ret = i2c_master_send(client, bytes, len);
	if (ret < 0)
		return ret;
	if (ret != len)
		return -EIO;

	return 0;
}

/* A device that does not acknowledge says nothing about the adapter. */
static bool auxlcd_is_nak(int error)
{
	return error == -ENXIO || error == -EREMOTEIO;
}

/* These errors come before the first byte is on the wire. */
static bool auxlcd_is_refusal(int error)
{
	return error == -EOPNOTSUPP || error == -EINVAL || error == -EMSGSIZE || error == -E2BIG;
}

static void auxlcd_link_postpone_growth(struct auxlcd_link *link)
{
	/* After that long without a failure, this one is noise again. */
	if (time_after(jiffies, link->grow_at + AUXLCD_GROW_DELAY_MAX))
		link->grow_delay = 0;

	/* Failures that come before the delay is over count as one. */
	if (time_after_eq(jiffies, link->grow_at))
		link->grow_delay = clamp(2 * link->grow_delay, AUXLCD_GROW_DELAY_MIN,
					 AUXLCD_GROW_DELAY_MAX);

	link->grow_at = jiffies + link->grow_delay;
}

/**
 * auxlcd_link_write() - send one message
 * @link: the device
 * @bytes: the message
 * @len: its length, at most @link->max_len
 *
 * Return: 0 on success. -EMSGSIZE if nothing was sent, and the caller should try again
 * within the new @link->max_len. After any other error, a part may have been sent.
 */
int auxlcd_link_write(struct auxlcd_link *link, const u8 *bytes, unsigned int len)
{
	int ret;

	ret = auxlcd_link_send(link->client, bytes, len);
	if (!ret || auxlcd_is_nak(ret))
		return ret;

	/* No shorter message is of any use, so the caller must not be told to try one. */
	if (len <= link->min_len && ret == -EMSGSIZE)
		return -EIO;
	if (len <= link->min_len)
		return ret;

	link->max_len = max(len / 2, link->min_len);
	auxlcd_link_postpone_growth(link);
	if (auxlcd_is_refusal(ret))
		return -EMSGSIZE;

	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_link_write);

/**
 * auxlcd_link_grow() - try longer messages, if they were shortened and the delay is over
 * @link: the device
 * @harmless: @link->full_len bytes that change nothing in it, wherever they are cut off
 *
 * Return: true if anything was sent.
 */
bool auxlcd_link_grow(struct auxlcd_link *link, const u8 *harmless)
{
	unsigned int len;
	int ret;

	if (link->max_len == link->full_len || time_before(jiffies, link->grow_at))
		return false;

	while (link->max_len < link->full_len) {
		len = min(2 * link->max_len, link->full_len);
		ret = auxlcd_link_send(link->client, harmless, len);
		if (ret && !auxlcd_is_nak(ret))
			auxlcd_link_postpone_growth(link);
		if (ret)
			break;
		link->max_len = len;
	}

	return true;
}
EXPORT_SYMBOL_GPL(auxlcd_link_grow);

static u32 auxlcd_adapter_clock(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 hz = 0;

	/* The channels of a mux run at the clock of the adapter above it. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	dev = &adapter->dev;
	if (device_property_read_u32(dev, "clock-frequency", &hz) && dev->parent)
		device_property_read_u32(dev->parent, "clock-frequency", &hz);

	/* No bus is this slow: the figure was probably meant in kHz. */
	if (hz < 1000)
		return 0;

	return min_t(u32, hz, I2C_MAX_HIGH_SPEED_MODE_FREQ);
}

static unsigned int auxlcd_adapter_max_len(struct i2c_adapter *adapter)
{
	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return U16_MAX;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 1;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return 2;

	return 1 + I2C_SMBUS_BLOCK_MAX;
}

/* Sends nothing. Returns -EOPNOTSUPP if the adapter cannot carry @min_len bytes. */
int auxlcd_link_init(struct auxlcd_link *link, struct i2c_client *client, unsigned int min_len,
		     unsigned int max_len)
{
	struct i2c_adapter *adapter = client->adapter;

	max_len = min(max_len, auxlcd_adapter_max_len(adapter));
	if (adapter->quirks && adapter->quirks->max_write_len)
		max_len = min_t(unsigned int, max_len, adapter->quirks->max_write_len);
	if (max_len < min_len)
		return -EOPNOTSUPP;

	*link = (struct auxlcd_link){
		.client = client,
		.clock_hz = auxlcd_adapter_clock(adapter),
		.min_len = min_len,
		.max_len = max_len,
		.full_len = max_len,
		.grow_at = jiffies,
	};

	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_link_init);
