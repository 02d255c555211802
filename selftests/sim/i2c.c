// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus with a backpack or a board with I2C inside, a sensor, and several kinds of adapter. */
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

static bool has_expander(const struct sim *sim)
{
	return sim->settings.controller == SIM_PARALLEL;
}

/* Put the chips around the controller in their power-on state. */
static void reset_board(struct sim *sim)
{
	if (has_expander(sim)) {
		sim_backpack_reset(sim);
		sim_backpack_preset(sim);
	} else {
		sim_light_chip_reset(sim);
	}
}

/* The board loses its power, and has it again at @now. */
void sim_i2c_brown_out(struct sim *sim, u64 now)
{
	sim->resets++;
	sim->traffic.brown_outs++;
	reset_board(sim);
	sim_panel_power_on(&sim->panel, now);
}

/* The board has a light chip too, at another address. */
static bool is_for_display(const struct sim *sim, const struct i2c_msg *message)
{
	return message->addr == sim->settings.address;
}

static bool is_on_board(const struct sim *sim, const struct i2c_msg *message)
{
	/* An expander still answers when its panel is unplugged. Other boards are one piece. */
	if (has_expander(sim))
		return is_for_display(sim, message);
	if (sim->panel.unplugged)
		return false;
	return is_for_display(sim, message) || sim_light_chip_answers(sim, message->addr);
}

static void write_byte(struct sim *sim, const struct i2c_msg *message, unsigned int i, u64 now)
{
	sim->traffic.written++;
	if (has_expander(sim))
		sim_backpack_write(sim, message->buf[i], !i, now);
	else if (is_for_display(sim, message))
		sim_serial_write(&sim->panel, message->buf[i], !i, now);
	else
		sim_light_chip_write(sim, message->buf[i], i, now);
}

static u8 read_byte(struct sim *sim, const struct i2c_msg *message, u64 now)
{
	if (has_expander(sim))
		return sim_backpack_read(sim, now);
	if (is_for_display(sim, message))
		return 0xff;
	return sim_light_chip_read(sim);
}

/* Counts one byte towards "brown_out_at". Returns true if the power failed during it. */
static bool browns_out(struct sim *sim, u64 now)
{
	if (!sim->settings.brown_out_at || --sim->settings.brown_out_at)
		return false;
	sim_i2c_brown_out(sim, now);
	return true;
}

/*
 * Each byte takes effect at its own time, which is past by now. A chip that is reset
 * forgets that it was addressed: the rest of a write fails, and the rest of a read is ones.
 */
static int deliver_message(struct sim *sim, struct i2c_msg *message, unsigned int bytes, u64 start)
{
	bool read = message->flags & I2C_M_RD;

	if (read)
		memset(message->buf, is_on_board(sim, message) ? 0xff : SENSOR_READING, bytes);
	if (!is_on_board(sim, message))
		return 0;

	/* Just before the address, so that this message goes to a fresh chip with no error. */
	browns_out(sim, start);
	sim->traffic.reads += read && is_for_display(sim, message);
	if (read && !has_expander(sim) && is_for_display(sim, message))
		sim_serial_read(&sim->panel);

	for (unsigned int i = 0; i < bytes; i++) {
		u64 begin = start + wire_ns(sim, i), end = start + wire_ns(sim, i + 1);

		if (browns_out(sim, begin))
			return read ? 0 : -EREMOTEIO;
		if (read)
			message->buf[i] = read_byte(sim, message, begin);
		else
			write_byte(sim, message, i, end);
	}
	return 0;
}

/* What becomes of a transfer. */
struct outcome {
	int error;
	int messages;		/* how many of them start */
	unsigned int last_bytes;	/* how much of the last of those gets through */
	u64 ns;
};

/* An absent chip takes no byte, and noise cuts the first message off in the middle. */
static struct outcome plan_transfer(struct sim *sim, const struct i2c_msg *messages, int count)
{
	u64 timeout_ns = (u64)sim->settings.timeout_us * NSEC_PER_USEC;
	struct outcome outcome = { };

	while (!outcome.error && outcome.messages < count) {
		const struct i2c_msg *message = &messages[outcome.messages++];
		unsigned int bytes = message->len;

		if (!is_on_board(sim, message)) {
			if (message->addr != SENSOR_ADDRESS)
				outcome.error = -ENXIO;
		} else if (message == messages) {
			if (is_for_display(sim, message))
				sim->traffic.transfers++;
			else
				sim->traffic.light_transfers++;
			outcome.error = sim_answer(sim);
			if (sim->settings.dead)
				outcome.error = -ENXIO;
		}
		if (outcome.error)
			bytes = outcome.error == -ENXIO ? 0 : bytes / 2;

		while (timeout_ns && bytes && outcome.ns + wire_ns(sim, bytes) > timeout_ns) {
			sim->traffic.failures += !outcome.error;
			outcome.error = -EIO;
			bytes--;
		}
		outcome.last_bytes = bytes;
		outcome.ns += wire_ns(sim, bytes);
	}

	/* The stop condition. */
	outcome.ns += NSEC_PER_MSEC / sim->settings.khz;
	sim->traffic.busy_ns += outcome.ns;
	sim->traffic.longest_ns = max(sim->traffic.longest_ns, outcome.ns);
	return outcome;
}

/* One sleep for all of it, as with a real adapter that has a FIFO. */
static int run_transfer(struct sim *sim, struct i2c_msg *messages, int count)
{
	u64 start = ktime_get_ns();
	struct outcome outcome;
	unsigned int resets;
	unsigned long us;
	int ret = 0;

	spin_lock_irq(&sim->lock);
	resets = sim->resets;
	outcome = plan_transfer(sim, messages, count);
	spin_unlock_irq(&sim->lock);

	us = DIV_ROUND_UP_ULL(outcome.ns, NSEC_PER_USEC);
	usleep_range(us, us + 1);

	spin_lock_irq(&sim->lock);
	if (resets != sim->resets && is_on_board(sim, messages))
		ret = -EREMOTEIO;
	for (int i = 0; !ret && i < outcome.messages; i++) {
		bool last = i == outcome.messages - 1;
		unsigned int bytes = last ? outcome.last_bytes : messages[i].len;

		if (last && outcome.error == -ENXIO)
			break;
		ret = deliver_message(sim, &messages[i], bytes, start);
		start += wire_ns(sim, bytes);
	}
	spin_unlock_irq(&sim->lock);

	if (ret)
		return ret;
	return outcome.error ?: count;
}

/* A limit that the adapter does not declare. Returns the error, or 0. */
static int refuse_message(struct sim *sim, const struct i2c_msg *message)
{
	const struct sim_settings *settings = &sim->settings;
	int ret = 0;

	spin_lock_irq(&sim->lock);
	if (settings->refuse_above && message->len > settings->refuse_above) {
		sim->traffic.failures++;
		ret = -(int)settings->refusal;
	}
	spin_unlock_irq(&sim->lock);
	return ret;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);
	int ret;

	for (int i = 0; i < count; i++) {
		ret = refuse_message(sim, &messages[i]);
		if (ret)
			return ret;
	}
	return run_transfer(sim, messages, count);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	u32 bytes = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
	struct sim *sim = i2c_get_adapdata(adapter);

	switch (sim->settings.adapter) {
	case SIM_ADAPTER_NO_EMPTY:
		return I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_QUICK);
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
	bool has_command = size > I2C_SMBUS_BYTE;
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg messages[] = {
		{ .addr = address, .len = has_command, .buf = bytes },
		{ .addr = address, .len = length, .flags = I2C_M_RD },
	};
	int ret;

	if (block && !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_I2C_BLOCK))
		return -EOPNOTSUPP;
	if (!block && size > I2C_SMBUS_BYTE_DATA)
		return -EOPNOTSUPP;

	if (data)
		messages[1].buf = data->block + block;

	if (read && has_command) {
		ret = sim_i2c_transfer(adapter, messages, 2);
	} else if (read) {
		ret = sim_i2c_transfer(adapter, &messages[1], 1);
	} else {
		if (has_command)
			memcpy(bytes + 1, messages[1].buf, length);
		messages[0].len += length;
		ret = sim_i2c_transfer(adapter, messages, 1);
	}
	return min(ret, 0);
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
void sim_i2c_adopt(struct sim *sim, bool new_chips)
{
	enum sim_adapter kind = sim->settings.adapter;

	sim->quirks.max_write_len = sim->settings.max_write;
	sim->quirks.flags = kind == SIM_ADAPTER_NO_EMPTY ? I2C_AQ_NO_ZERO_LEN : 0;
	sim->adapter.algo = kind >= SIM_ADAPTER_SMBUS ? &sim_smbus_algorithm : &sim_i2c_algorithm;
	if (new_chips)
		reset_board(sim);
	else if (has_expander(sim))
		sim_backpack_preset(sim);
}

int sim_add_i2c(struct sim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;

	spin_lock_irq(&sim->lock);
	sim->on_i2c = true;
	sim_i2c_adopt(sim, true);
	spin_unlock_irq(&sim->lock);

	adapter->owner = THIS_MODULE;
	adapter->quirks = &sim->quirks;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = sim->dev->of_node;
	strscpy(adapter->name, dev_name(sim->dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
