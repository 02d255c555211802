// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C bus with a PCF8574 backpack on it. The chip only ever pulls a pin low:
 * a 1 in its latch is a weak pull-up, which the panel may override.
 */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "sim.h"

#define PCF8574_ADDRESS	0x27
#define LAMP		BIT(SIM_LAMP_LINE(SIM_BACKLIGHT))

static const struct backpack {
	unsigned int line[8];	/* where each pin leads */
	unsigned int inverted;
} backpacks[SIM_BACKPACKS] = {
	[SIM_BACKPACK_COMMON] = {
		.line = { SIM_RS, SIM_RW, SIM_E1, LAMP, BIT(4), BIT(5), BIT(6), BIT(7) },
	},
	[SIM_BACKPACK_MJKDZ] = {
		.line = { BIT(4), BIT(5), BIT(6), BIT(7), SIM_E1, SIM_RW, SIM_RS, LAMP },
		.inverted = LAMP,
	},
};

static unsigned int port_levels(const struct sim *sim)
{
	const struct backpack *backpack = &backpacks[sim->settings.backpack];
	unsigned int levels = 0;

	for (unsigned int pin = 0; pin < 8; pin++)
		if (sim->port & BIT(pin))
			levels |= backpack->line[pin];
	return levels ^ backpack->inverted;
}

static unsigned int port_driven(unsigned int levels)
{
	return (~levels & SIM_DB_HIGH) | SIM_RS | SIM_RW | SIM_E1 | LAMP;
}

void sim_backpack_preset(struct sim *sim)
{
	sim->levels = port_levels(sim);
	sim->driven = port_driven(sim->levels);
	sim->light[SIM_BACKLIGHT] = sim->levels & LAMP ? SIM_FULL : 0;
	sim_panel_preset(&sim->panel, sim->levels, sim->driven);
}

static void write_port(struct sim *sim, u8 byte)
{
	unsigned int levels;

	sim->port = byte;
	levels = port_levels(sim);
	sim_drive(sim, levels, port_driven(levels));
}

static u8 read_port(struct sim *sim)
{
	const struct backpack *backpack = &backpacks[sim->settings.backpack];
	unsigned int low = ~sim_panel_sense(&sim->panel, sim_now(sim)) & SIM_DB;
	u8 byte = sim->port;

	for (unsigned int pin = 0; pin < 8; pin++)
		if (backpack->line[pin] & low)
			byte &= ~BIT(pin);
	return byte;
}

static int transfer_byte(struct sim *sim, u8 *byte, bool read)
{
	unsigned long flags;
	int ret;

	sim_delay(sim);
	spin_lock_irqsave(&sim->lock, flags);
	ret = sim_answer(sim);
	if (!ret && read)
		*byte = read_port(sim);
	else if (!ret)
		write_port(sim, *byte);
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim *sim = i2c_get_adapdata(adapter);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		if (message->addr != PCF8574_ADDRESS)
			return -ENXIO;
		for (unsigned int i = 0; i < message->len; i++)
			if (transfer_byte(sim, &message->buf[i], message->flags & I2C_M_RD))
				return -ENXIO;
	}
	return count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

int sim_add_i2c(struct sim *sim)
{
	struct i2c_adapter *adapter = devm_kzalloc(sim->dev, sizeof(*adapter), GFP_KERNEL);
	unsigned long flags;

	if (!adapter)
		return -ENOMEM;

	spin_lock_irqsave(&sim->lock, flags);
	sim->has_backpack = true;
	sim->port = 0xff;
	sim_backpack_preset(sim);
	spin_unlock_irqrestore(&sim->lock, flags);

	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_i2c_algorithm;
	adapter->dev.parent = sim->dev;
	adapter->dev.of_node = sim->dev->of_node;
	strscpy(adapter->name, dev_name(sim->dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(sim->dev, adapter);
}
