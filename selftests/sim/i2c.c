// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus with a backpack and a sensor on it, behind one of several kinds of adapter. */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define SENSOR_ADDRESS	0x48
#define SENSOR_READING	0x19
#define BYTE_CLOCKS	9

/* From the start condition to the acknowledge of the last of @bytes, after the address. */
static u64 wire_ns(const struct sim *sim, unsigned int bytes)
{
	return div_u64((1 + BYTE_CLOCKS * (1ULL + bytes)) * NSEC_PER_MSEC, sim->settings.khz);
}

/* Each byte takes effect at its own time, which is past by now. */
static void deliver(struct sim *sim, struct i2c_msg *message, unsigned int bytes, u64 start)
{
	bool read = message->flags & I2C_M_RD;

	for (unsigned int i = 0; i < bytes; i++) {
		if (read && message->addr == SENSOR_ADDRESS)
			message->buf[i] = SENSOR_READING;
		else if (read)
			message->buf[i] = sim_backpack_read(sim, start + wire_ns(sim, i));
		else if (message->addr != SENSOR_ADDRESS)
			sim_backpack_write(sim, message->buf[i], !i, start + wire_ns(sim, i + 1));
	}
	if (!read)
		sim->traffic.written += bytes;
}

/* Returns the error that the transfer will end in. */
static int acknowledge(struct sim *sim, const struct i2c_msg *message)
{
	int ret;

	if (message->addr != sim->settings.address)
		return message->addr == SENSOR_ADDRESS ? 0 : -ENXIO;

	sim->traffic.transfers++;
	ret = sim_answer(sim);
	return sim->settings.dead ? -ENXIO : ret;
}

/* A chip that is absent takes no byte. Noise cuts a message off in the middle. */
static unsigned int bytes_through(const struct i2c_msg *message, int error)
{
	return !error ? message->len : error == -ENXIO ? 0 : message->len / 2;
}

/* One sleep for all of it, as with a real adapter that has a FIFO. */
static int transfer(struct sim *sim, struct i2c_msg *messages, int count)
{
	u64 start = ktime_get_ns(), ns = 0;
	unsigned int brown_outs;
	unsigned long us;
	int ret;

	spin_lock_irq(&sim->lock);
	brown_outs = sim->brown_outs;
	ret = acknowledge(sim, messages);
	count = ret ? 1 : count;
	for (int i = 0; i < count; i++)
		ns += wire_ns(sim, bytes_through(&messages[i], ret));
	/* The stop condition. */
	ns += NSEC_PER_MSEC / sim->settings.khz;
	sim->traffic.busy_ns += ns;
	sim->traffic.longest_ns = max(sim->traffic.longest_ns, ns);
	spin_unlock_irq(&sim->lock);

	us = DIV_ROUND_UP_ULL(ns, NSEC_PER_USEC);
	usleep_range(us, us + 1);

	spin_lock_irq(&sim->lock);
	/* A chip that has been reset forgets that it was addressed, and acknowledges no more. */
	if (brown_outs != sim->brown_outs && messages->addr == sim->settings.address) {
		ret = -EREMOTEIO;
		count = 0;
	}
	for (int i = 0; i < count; i++) {
		deliver(sim, &messages[i], bytes_through(&messages[i], ret), start);
		start += wire_ns(sim, messages[i].len);
	}
	spin_unlock_irq(&sim->lock);
	return ret ?: count;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	u32 limit = READ_ONCE(sim->settings.refuse_above);

	for (int i = 0; i < count; i++)
		if (limit && messages[i].len > limit)
			return -(int)READ_ONCE(sim->settings.refusal);
	return transfer(sim, messages, count);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	u32 bytes = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	struct sim *sim = i2c_get_adapdata(adapter);

	switch (sim->settings.adapter) {
	case SIM_ADAPTER_SMBUS:
		return bytes | I2C_FUNC_SMBUS_I2C_BLOCK;
	case SIM_ADAPTER_SMBUS_BYTES:
		return bytes;
	default:
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}
}

/* For the adapters that take no plain messages: those that an SMBus call makes on the wire. */
static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	bool block = size == I2C_SMBUS_I2C_BLOCK_DATA, read = direction == I2C_SMBUS_READ;
	unsigned int length = block ? data->block[0] : size != I2C_SMBUS_QUICK;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg messages[] = {
		{ .addr = address, .len = size > I2C_SMBUS_BYTE, .buf = bytes },
		{ .addr = address, .len = length, .flags = I2C_M_RD },
	};

	if (block ? !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_I2C_BLOCK) :
		    size > I2C_SMBUS_BYTE_DATA)
		return -EOPNOTSUPP;

	if (data)
		messages[1].buf = data->block + block;
	if (read)
		return min(sim_i2c_transfer(adapter, &messages[!messages->len],
					    1 + messages->len), 0);

	if (messages->len)
		memcpy(bytes + 1, messages[1].buf, length);
	messages->len += length;
	return min(sim_i2c_transfer(adapter, messages, 1), 0);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functionality,
};

/* Drivers that are bound already will not notice, and the kind must not change under them. */
void sim_i2c_adopt(struct sim *sim)
{
	sim->quirks.max_write_len = sim->settings.max_write;
	sim->adapter.algo = sim->settings.adapter == SIM_ADAPTER_I2C ? &sim_i2c_algorithm :
								       &sim_smbus_algorithm;
	sim_backpack_preset(sim);
}

int sim_add_i2c(struct sim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;

	spin_lock_irq(&sim->lock);
	sim->has_backpack = true;
	sim_backpack_reset(sim);
	sim_i2c_adopt(sim);
	spin_unlock_irq(&sim->lock);

	adapter->owner = THIS_MODULE;
	adapter->quirks = &sim->quirks;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = sim->dev->of_node;
	strscpy(adapter->name, dev_name(sim->dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
