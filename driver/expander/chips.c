// SPDX-License-Identifier: GPL-2.0-only
/*
 * Access to the PCF8574, MCP23008 and MCP23017 port expanders.
 *
 * A display needs several changes of the pins for each character. They are streamed:
 * each byte of one long I2C message is the next state of a port's eight pins. A PCF8574
 * has no registers, and always works that way. An MCP230xx does once its IOCON register
 * stops the register address from advancing.
 *
 * The chip may be unplugged or lose its power at any time, so its registers are cached
 * in struct auxlcd_expander. auxlcd_expander_check() finds a chip that has been reset,
 * initialises it from the cache, and counts that in reinit_count. A display restarts
 * its panel, which shares the chip's supply, when it sees the count change.
 *
 * In every mask of pins, bits 0 to 7 are port A, and bits 8 to 15 an MCP23017's port B.
 */
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/i2c.h>

#include "expander.h"

/* The registers of an MCP23008. With IOCON.BANK set, an MCP23017 has a set for each port. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
#define MCP_REG(port, reg)	((port) * 0x10 + (reg))
/* Where an MCP23017 has its IOCON while IOCON.BANK is clear, as it is at power-on. */
#define MCP23017_BANK0_IOCON	0x0a

#define MCP_IOCON_BANK		BIT(7)
#define MCP_IOCON_MIRROR	BIT(6)	/* joins the two interrupt pins, which are not used */
#define MCP_IOCON_SEQOP		BIT(5)	/* the register address does not advance */

#define ALL_PINS		U16_MAX

/* Eight bits and an acknowledge. */
#define I2C_BYTE_CLOCKS		9

const struct auxlcd_expander_model auxlcd_pcf8574 = {
	.ports = 1,
};

const struct auxlcd_expander_model auxlcd_mcp23008 = {
	.ports = 1,
	.iocon = MCP_IOCON_SEQOP,
};

/*
 * After a reset, states that are meant for OLAT can land in IOCON. One that equals our
 * own IOCON value would hide the reset. SEQOP and BANK alone make 0xa0, which on
 * Adafruit's plate is a common state, RS and E. So the harmless MIRROR is set too.
 */
const struct auxlcd_expander_model auxlcd_mcp23017 = {
	.ports = 2,
	.iocon = MCP_IOCON_SEQOP | MCP_IOCON_BANK | MCP_IOCON_MIRROR,
};

/* The eight bits of @pins that belong to @port. */
static u8 auxlcd_port_bits(u16 pins, unsigned int port)
{
	return pins >> (8 * port);
}

static int auxlcd_write_message(struct auxlcd_expander *expander, const u8 *bytes,
				unsigned int len)
{
	int ret;

	/* Unless the adapter refused all of it, a failed message was cut off at an unknown byte. */
	ret = auxlcd_link_write(&expander->link, bytes, len);
	if (ret && ret != -EMSGSIZE)
		expander->cache_dirty = true;

	return ret;
}

static int auxlcd_write_register(struct auxlcd_expander *expander, u8 reg, u8 value)
{
	const u8 message[] = { reg, value };

	return auxlcd_write_message(expander, message, sizeof(message));
}

/* A PCF8574 gives the levels of its pins, whatever @reg is. A failed read changes nothing. */
static int auxlcd_read_register(struct auxlcd_expander *expander, u8 reg)
{
	const struct i2c_client *client = expander->link.client;

	/* A display can outlive the I2C device. */
	if (!client)
		return -ENODEV;
	if (auxlcd_is_mcp(expander))
		return i2c_smbus_read_byte_data(client, reg);

	return i2c_smbus_read_byte(client);
}

/* Read @reg of each port that has one of @pins. The other port's bits are 0. */
static int auxlcd_read_ports(struct auxlcd_expander *expander, u8 reg, u16 pins)
{
	unsigned int port;
	int value = 0;
	int ret;

	for (port = 0; port < expander->model->ports; port++) {
		if (!auxlcd_port_bits(pins, port))
			continue;

		ret = auxlcd_read_register(expander, MCP_REG(port, reg));
		if (ret < 0)
			return ret;

		value |= ret << (8 * port);
	}

	return value;
}

/* Write @reg of each port that has one of @pins. On a PCF8574 this does nothing. */
static int auxlcd_write_ports(struct auxlcd_expander *expander, u8 reg, u16 pins, u16 value)
{
	unsigned int port;
	int ret;

	if (!auxlcd_is_mcp(expander))
		return 0;

	for (port = 0; port < expander->model->ports; port++) {
		if (!auxlcd_port_bits(pins, port))
			continue;

		ret = auxlcd_write_register(expander, MCP_REG(port, reg),
					    auxlcd_port_bits(value, port));
		if (ret)
			return ret;
	}

	return 0;
}

/* Returns 1 if the chip shows that it has been reset, 0 if it does not, or a negative errno. */
static int auxlcd_was_reset(struct auxlcd_expander *expander)
{
	u8 latch = expander->latch;
	int value;

	/* Writing what the pins have already shows at least whether the chip answers. */
	if (expander->write_only)
		return expander->latch_sent ? auxlcd_write_message(expander, &latch, 1) : 0;

	value = auxlcd_read_register(expander, MCP_IOCON);
	if (value < 0)
		return value;

	/* A reset clears IOCON. On an MCP23017 this address is then GPINTENB, which is also 0. */
	if (auxlcd_is_mcp(expander))
		return value != expander->model->iocon;

	if (!expander->latch_sent)
		return 0;

	/* A reset sets a PCF8574's pins high, so look for a high one that was written low. */
	return (value & ~expander->latch) != 0;
}

/* Other software may have been using the spare pins, so start from what the chip holds. */
static int auxlcd_mcp_load_cache(struct auxlcd_expander *expander)
{
	int latch, inputs, pull_ups, ret;

	latch = auxlcd_read_ports(expander, MCP_OLAT, ALL_PINS);
	if (latch < 0)
		return latch;

	inputs = auxlcd_read_ports(expander, MCP_IODIR, ALL_PINS);
	if (inputs < 0)
		return inputs;

	pull_ups = auxlcd_read_ports(expander, MCP_GPPU, ALL_PINS);
	if (pull_ups < 0)
		return pull_ups;

	/* After a reset, an MCP23017 would have answered from other registers. */
	ret = auxlcd_was_reset(expander);
	if (ret < 0)
		return ret;
	if (ret)
		return -ENOLINK;

	expander->latch = latch;
	expander->inputs = inputs | expander->key_pins;
	expander->pull_ups = pull_ups | expander->key_pins;
	expander->cache_loaded = true;

	return 0;
}

static int auxlcd_mcp_set_mode(struct auxlcd_expander *expander)
{
	u8 reg = MCP_IOCON;
	int ret;

	/*
	 * The address of an MCP23017's IOCON depends on IOCON.BANK, which is not known.
	 * If BANK is set, this write clears it. If not, it disables unused interrupts.
	 */
	if (expander->model->ports == 2) {
		ret = auxlcd_write_register(expander, MCP_IOCON, 0);
		if (ret)
			return ret;

		reg = MCP23017_BANK0_IOCON;
	}

	/* A write that fails may have arrived all the same. */
	expander->mode_changed = true;

	return auxlcd_write_register(expander, reg, expander->model->iocon);
}

/*
 * Write the cache to an MCP230xx: the directions last, so that a new output starts at its
 * level. IOCON is left out, since writing it could erase the sign of a reset.
 */
int auxlcd_expander_write_cache(struct auxlcd_expander *expander)
{
	int ret;

	lockdep_assert_held(&expander->lock);

	ret = auxlcd_write_ports(expander, MCP_OLAT, ALL_PINS, expander->latch);
	if (ret)
		return ret;

	ret = auxlcd_write_ports(expander, MCP_IPOL, ALL_PINS, 0);
	if (ret)
		return ret;

	ret = auxlcd_write_ports(expander, MCP_GPPU, ALL_PINS, expander->pull_ups);
	if (ret)
		return ret;

	return auxlcd_write_ports(expander, MCP_IODIR, ALL_PINS, expander->inputs);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_write_cache);

static int auxlcd_mcp_init(struct auxlcd_expander *expander)
{
	int ret;

	ret = auxlcd_mcp_set_mode(expander);
	if (ret)
		return ret;

	if (!expander->cache_loaded) {
		ret = auxlcd_mcp_load_cache(expander);
		if (ret)
			return ret;
	}

	return auxlcd_expander_write_cache(expander);
}

/**
 * auxlcd_expander_check() - initialise the chip if it was reset, or a write to it failed
 * @expander: the chip
 *
 * Call this before writing, after any pause. A write to a PCF8574 erases the only sign
 * of a reset, and an MCP230xx that was reset would spread the states over its registers.
 *
 * Return: 0 if the chip is ready, whether or not it had to be initialised; or an errno.
 */
int auxlcd_expander_check(struct auxlcd_expander *expander)
{
	int ret;

	lockdep_assert_held(&expander->lock);

	ret = auxlcd_was_reset(expander);
	if (ret < 0)
		return ret;
	if (!ret && !expander->cache_dirty)
		return 0;

	expander->reinit_count++;
	expander->cache_dirty = true;

	/* A PCF8574 has only its latch, and gets that with the next auxlcd_expander_write(). */
	expander->latch_sent = false;
	if (auxlcd_is_mcp(expander)) {
		ret = auxlcd_mcp_init(expander);
		if (ret)
			return ret;
	}
	expander->cache_dirty = false;

	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_expander_check);

/* Send @count states of one port, in as many messages as the adapter needs. */
static int auxlcd_write_port_states(struct auxlcd_expander *expander, unsigned int port,
				    const u8 *states, unsigned int count)
{
	u8 message[1 + AUXLCD_EXPANDER_MAX_STATES];
	unsigned int header_len = 0;
	unsigned int len;
	int ret;

	if (auxlcd_is_mcp(expander))
		message[header_len++] = MCP_REG(port, MCP_OLAT);

	while (count) {
		len = min(count, expander->link.max_len - header_len);
		memcpy(message + header_len, states, len);

		ret = auxlcd_write_message(expander, message, header_len + len);
		/* This lowers max_len. Once that can go no lower, the error is -EIO instead. */
		if (ret == -EMSGSIZE)
			continue;
		if (ret)
			return ret;

		expander->latch_sent = true;
		states += len;
		count -= len;
	}

	return 0;
}

/**
 * auxlcd_expander_write() - take some pins through a series of states
 * @expander: the chip, which auxlcd_expander_check() has found ready
 * @pins: the pins; the others keep their levels
 * @states: the levels of @pins. Each state lasts at least the time of a byte on the bus
 * @count: how many states there are, at most AUXLCD_EXPANDER_MAX_STATES
 *
 * A message addresses one port. States are collected for the current port, and sent
 * when a pin of the other port changes, which then becomes the current one.
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_expander_write(struct auxlcd_expander *expander, u16 pins, const u16 *states,
			  unsigned int count)
{
	u8 collected[AUXLCD_EXPANDER_MAX_STATES];
	unsigned int port = 0;
	unsigned int len = 0;
	unsigned int i;
	int ret;

	lockdep_assert_held(&expander->lock);

	if (expander->cache_dirty)
		return -EIO;

	if (!auxlcd_port_bits(pins, 0))
		port = 1;

	for (i = 0; i < count; i++) {
		u16 changed = (expander->latch ^ states[i]) & pins;
		unsigned int other_port = 1 - port;

		expander->latch ^= changed;

		/* A state that changes nothing is a delay, and so is sent too. */
		if (auxlcd_port_bits(changed, port) || !changed)
			collected[len++] = auxlcd_port_bits(expander->latch, port);

		if (auxlcd_port_bits(changed, other_port)) {
			ret = auxlcd_write_port_states(expander, port, collected, len);
			if (ret)
				return ret;

			port = other_port;
			collected[0] = auxlcd_port_bits(expander->latch, port);
			len = 1;
		}
	}

	return auxlcd_write_port_states(expander, port, collected, len);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_write);

/*
 * After a failure has shortened the messages, try longer ones now and then. They only
 * repeat port A's present state, so one that fails does no harm, and is not reported.
 * The caller must check the chip first. It must check it again if this returns true,
 * which means that a message was sent.
 */
bool auxlcd_expander_grow_messages(struct auxlcd_expander *expander)
{
	u8 message[1 + AUXLCD_EXPANDER_MAX_STATES];

	lockdep_assert_held(&expander->lock);

	memset(message, auxlcd_port_bits(expander->latch, 0), sizeof(message));
	if (auxlcd_is_mcp(expander))
		message[0] = MCP_REG(0, MCP_OLAT);

	return auxlcd_link_grow(&expander->link, message);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_grow_messages);

/*
 * Returns the levels of @pins and of the other pins of their ports, or a negative errno.
 * For a chip that is write-only they are the levels that were written.
 */
int auxlcd_expander_read(struct auxlcd_expander *expander, u16 pins)
{
	lockdep_assert_held(&expander->lock);

	if (expander->write_only)
		return expander->latch;

	return auxlcd_read_ports(expander, MCP_GPIO, pins);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_read);

/* Make @pins inputs, or outputs at the levels in the latch. */
int auxlcd_expander_set_direction(struct auxlcd_expander *expander, u16 pins, bool input)
{
	u16 all_high = ALL_PINS;

	lockdep_assert_held(&expander->lock);

	if (input)
		expander->inputs |= pins;
	else
		expander->inputs &= ~pins;

	/* A PCF8574 can only pull a pin low, so a pin that is written high is an input. */
	if (input && !auxlcd_is_mcp(expander))
		return auxlcd_expander_write(expander, pins, &all_high, 1);

	return auxlcd_write_ports(expander, MCP_IODIR, pins, expander->inputs);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_set_direction);

/* The inputs of a PCF8574 are always pulled up. */
int auxlcd_expander_set_pull_up(struct auxlcd_expander *expander, u16 pins, bool on)
{
	lockdep_assert_held(&expander->lock);

	if (on)
		expander->pull_ups |= pins;
	else
		expander->pull_ups &= ~pins;

	return auxlcd_write_ports(expander, MCP_GPPU, pins, expander->pull_ups);
}

/* Make @pins, which have buttons on them, inputs with pull-ups at the next check. */
void auxlcd_expander_set_key_pins(struct auxlcd_expander *expander, u16 pins)
{
	lockdep_assert_held(&expander->lock);

	expander->key_pins = pins;
	expander->inputs |= pins;
	expander->pull_ups |= pins;
	expander->cache_dirty = true;
}

/* Give IOCON its power-on value, which other software expects. The pins stay as they are. */
void auxlcd_expander_reset_mode(struct auxlcd_expander *expander)
{
	lockdep_assert_held(&expander->lock);

	if (expander->mode_changed)
		auxlcd_write_register(expander, MCP_IOCON, 0);
	expander->cache_dirty = true;
}

/* Nothing is sent, as the board may be plugged in later. The first check initialises the chip. */
int auxlcd_expander_init(struct auxlcd_expander *expander, struct i2c_client *client)
{
	u32 functionality = I2C_FUNC_SMBUS_BYTE;
	unsigned int min_len = 1;
	u32 clock_hz;
	int ret;

	/* An MCP230xx's messages begin with the address of a register. */
	if (auxlcd_is_mcp(expander)) {
		functionality = I2C_FUNC_SMBUS_BYTE_DATA;
		min_len = 2;
	}
	if (!i2c_check_functionality(client->adapter, functionality))
		return -EOPNOTSUPP;

	ret = auxlcd_link_init(&expander->link, client, min_len, 1 + AUXLCD_EXPANDER_MAX_STATES);
	if (ret)
		return ret;

	/* A display times its waits in bytes, so an unknown clock counts as a fast one. */
	clock_hz = expander->link.clock_hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ;
	expander->byte_ns = I2C_BYTE_CLOCKS * (NSEC_PER_SEC / clock_hz);
	expander->write_only = client->addr == AUXLCD_NO_READ_ADDRESS;
	expander->latch = ALL_PINS;
	expander->inputs = ALL_PINS;
	expander->cache_dirty = true;

	return 0;
}
