// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574, MCP23008 and MCP23017, on whatever messages the adapter can send. */
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "expander.h"

/* An MCP23017 with IOCON.BANK set looks like two MCP23008s. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
#define MCP_PORT(port, reg)	((port) * 0x10 + (reg))
#define MCP23017_UNBANKED_IOCON	0x0a

/* Eight bits and an acknowledge. */
#define I2C_BYTE_CLOCKS		9

static bool auxlcd_has_registers(const struct auxlcd_expander *expander)
{
	return expander->model->iocon;
}

/* A transfer that fails may have been cut off anywhere, or have found a chip without power. */
static int auxlcd_expander_result(struct auxlcd_expander *expander, int ret)
{
	if (ret < 0)
		expander->trusted = false;

	return ret;
}

/* SMBus calls the first byte a command, but on the wire there is no difference. */
static int auxlcd_i2c_write(const struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (!client)
		return -ENODEV;
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return min(i2c_master_send(client, bytes, length), 0);
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

static int auxlcd_write_register(struct auxlcd_expander *expander, u8 reg, u8 value)
{
	const u8 bytes[] = { reg, value };

	return auxlcd_expander_result(expander, auxlcd_i2c_write(expander->client, bytes, 2));
}

/* A PCF8574 has only its pins to read. */
static int auxlcd_read_register(struct auxlcd_expander *expander, u8 reg)
{
	const struct i2c_client *client = expander->client;

	if (!client)
		return -ENODEV;

	return auxlcd_expander_result(expander, auxlcd_has_registers(expander) ?
				      i2c_smbus_read_byte_data(client, reg) :
				      i2c_smbus_read_byte(client));
}

/* These two go through @reg of each port that has one of @pins. */
static int auxlcd_read_ports(struct auxlcd_expander *expander, u8 reg, u16 pins)
{
	unsigned int port;
	int value = 0, ret;

	for (port = 0; port < expander->model->ports; port++, pins >>= 8) {
		ret = pins & 0xff ? auxlcd_read_register(expander, MCP_PORT(port, reg)) : 0;
		if (ret < 0)
			return ret;
		value |= ret << 8 * port;
	}

	return value;
}

static int auxlcd_write_ports(struct auxlcd_expander *expander, u8 reg, u16 pins, u16 value)
{
	unsigned int port;
	int ret = 0;

	for (port = 0; port < expander->model->ports && !ret; port++, pins >>= 8, value >>= 8) {
		if (pins & 0xff && auxlcd_has_registers(expander))
			ret = auxlcd_write_register(expander, MCP_PORT(port, reg), value);
	}

	return ret;
}

/* Something else may have been using the spare pins, so start from what the chip has. */
static int auxlcd_mcp_take_over(struct auxlcd_expander *expander)
{
	int latch = auxlcd_read_ports(expander, MCP_OLAT, U16_MAX);
	int inputs = latch < 0 ? latch : auxlcd_read_ports(expander, MCP_IODIR, U16_MAX);
	int pull_ups = inputs < 0 ? inputs : auxlcd_read_ports(expander, MCP_GPPU, U16_MAX);

	if (pull_ups < 0)
		return pull_ups;

	expander->latch = latch;
	expander->inputs = inputs;
	expander->pull_ups = pull_ups;
	expander->met = true;

	return 0;
}

/*
 * Where an MCP23017 has its IOCON depends on its IOCON. If it is not at the first
 * address, that one only enables interrupts, which are not used.
 */
static int auxlcd_mcp_set_mode(struct auxlcd_expander *expander)
{
	u8 iocon = expander->model->iocon;

	if (expander->model->ports == 1)
		return auxlcd_write_register(expander, MCP_IOCON, iocon);

	return auxlcd_write_register(expander, MCP_IOCON, 0) ?:
	       auxlcd_write_register(expander, MCP23017_UNBANKED_IOCON, iocon);
}

/* Send the chip all that it should hold. A PCF8574 gets that with every write. */
int auxlcd_expander_set_up(struct auxlcd_expander *expander)
{
	int ret;

	lockdep_assert_held(&expander->lock);

	if (!auxlcd_has_registers(expander))
		return 0;

	ret = auxlcd_mcp_set_mode(expander);
	if (!ret && !expander->met)
		ret = auxlcd_mcp_take_over(expander);

	return ret ?: auxlcd_write_ports(expander, MCP_OLAT, U16_MAX, expander->latch) ?:
		      auxlcd_write_ports(expander, MCP_IPOL, U16_MAX, 0) ?:
		      auxlcd_write_ports(expander, MCP_GPPU, U16_MAX, expander->pull_ups) ?:
		      auxlcd_write_ports(expander, MCP_IODIR, U16_MAX, expander->inputs);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_set_up);

/*
 * Come here before writing. A loss of power resets IOCON, and a run of states would
 * then be strewn over all the registers. It lets a PCF8574's low pins rise, and the
 * next write would wipe out that only sign.
 */
int auxlcd_expander_check(struct auxlcd_expander *expander)
{
	int ret = auxlcd_read_register(expander, MCP_IOCON);

	lockdep_assert_held(&expander->lock);

	if (ret < 0)
		return ret;
	if (auxlcd_has_registers(expander) ? ret != expander->model->iocon : ret & ~expander->latch)
		expander->trusted = false;
	if (expander->trusted)
		return 0;

	expander->upsets++;
	ret = auxlcd_expander_set_up(expander);
	expander->trusted = !ret;

	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_expander_check);

/*
 * Not every adapter declares its limit. So if a message fails that is longer than
 * any that has passed, and not for want of an answer, later ones are shorter.
 * Returns how many bytes were sent, which is 0 if the adapter refused them all.
 */
static int auxlcd_expander_send(struct auxlcd_expander *expander, const u8 *bytes,
				unsigned int length)
{
	int ret = auxlcd_i2c_write(expander->client, bytes, length);

	if (!ret) {
		expander->proven = max(expander->proven, length);
		return length;
	}
	if (length > expander->proven && ret != -ENXIO && ret != -EREMOTEIO) {
		expander->longest = max(expander->proven, length / 2);
		if (ret == -EOPNOTSUPP || ret == -EINVAL || ret == -EMSGSIZE || ret == -E2BIG)
			return 0;
	}

	return auxlcd_expander_result(expander, ret);
}

/* Send one port's @count states, which have room for a register's address before them. */
static int auxlcd_write_run(struct auxlcd_expander *expander, unsigned int port, u8 *run,
			    unsigned int count)
{
	unsigned int header = auxlcd_has_registers(expander);
	int sent;

	while (count) {
		run[-1] = MCP_PORT(port, MCP_OLAT);
		sent = auxlcd_expander_send(expander, run - header,
					    min(count + header, expander->longest));
		if (sent < 0)
			return sent;
		if (sent) {
			run += sent - header;
			count -= sent - header;
		}
	}

	return 0;
}

/**
 * auxlcd_expander_write() - take some pins through a run of states
 * @expander: the chip
 * @pins: the pins; the others keep their levels
 * @states: their levels, each for at least the time of a byte
 * @count: how many, at most AUXLCD_EXPANDER_RUN
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_expander_write(struct auxlcd_expander *expander, u16 pins, const u16 *states,
			  unsigned int count)
{
	u8 message[1 + AUXLCD_EXPANDER_RUN], *run = message + 1;
	unsigned int port = !(pins & 0xff), length = 0, i;
	int ret = 0;

	lockdep_assert_held(&expander->lock);

	if (!expander->trusted)
		return -EIO;

	for (i = 0; i < count && !ret; i++) {
		u16 changed = (expander->latch ^ states[i]) & pins;
		u16 this_port = 0xff << 8 * port;

		expander->latch ^= changed;
		if (changed & this_port || !changed)
			run[length++] = expander->latch >> 8 * port;
		if (changed & ~this_port) {
			ret = auxlcd_write_run(expander, port, run, length);
			port = !port;
			run[0] = expander->latch >> 8 * port;
			length = 1;
		}
	}

	return ret ?: auxlcd_write_run(expander, port, run, length);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_write);

/* The levels of at least @pins. */
int auxlcd_expander_read(struct auxlcd_expander *expander, u16 pins)
{
	lockdep_assert_held(&expander->lock);

	return auxlcd_read_ports(expander, MCP_GPIO, pins);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_read);

/* Make @pins inputs, or outputs at the levels last written. */
int auxlcd_expander_turn(struct auxlcd_expander *expander, u16 pins, bool input)
{
	lockdep_assert_held(&expander->lock);

	expander->inputs = input ? expander->inputs | pins : expander->inputs & ~pins;

	/* A PCF8574 only ever pulls a pin low, so a high one is an input. */
	if (input && !auxlcd_has_registers(expander))
		return auxlcd_expander_write(expander, pins, &pins, 1);

	return auxlcd_write_ports(expander, MCP_IODIR, pins, expander->inputs);
}
EXPORT_SYMBOL_GPL(auxlcd_expander_turn);

int auxlcd_expander_pull_up(struct auxlcd_expander *expander, u16 pins, bool on)
{
	lockdep_assert_held(&expander->lock);

	expander->pull_ups = on ? expander->pull_ups | pins : expander->pull_ups & ~pins;

	return auxlcd_write_ports(expander, MCP_GPPU, pins, expander->pull_ups);
}

/* Leave the pins as they are, and the registers where other software looks for them. */
void auxlcd_expander_leave(struct auxlcd_expander *expander)
{
	lockdep_assert_held(&expander->lock);

	if (auxlcd_has_registers(expander) && expander->met)
		auxlcd_write_register(expander, MCP_IOCON, 0);
	expander->trusted = false;
}

/* An adapter that does not tell its clock may be as fast as any. */
static u32 auxlcd_i2c_clock(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	dev = &adapter->dev;

	if (device_property_read_u32(dev, "clock-frequency", &hz) && dev->parent)
		device_property_read_u32(dev->parent, "clock-frequency", &hz);

	return hz >= 1000 ? min_t(u32, hz, I2C_MAX_HIGH_SPEED_MODE_FREQ) :
			    I2C_MAX_FAST_MODE_PLUS_FREQ;
}

static unsigned int auxlcd_i2c_longest(struct i2c_adapter *adapter)
{
	unsigned int longest = 1;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		longest = 1 + AUXLCD_EXPANDER_RUN;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		longest = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
			  1 + I2C_SMBUS_BLOCK_MAX : 2;

	if (adapter->quirks && adapter->quirks->max_write_len)
		longest = min_t(unsigned int, longest, adapter->quirks->max_write_len);

	return longest;
}

/* Nothing is sent yet: the board may be plugged in later. */
int auxlcd_expander_init(struct auxlcd_expander *expander, struct i2c_client *client)
{
	bool registers = auxlcd_has_registers(expander);

	expander->client = client;
	expander->latch = U16_MAX;
	expander->inputs = U16_MAX;
	expander->byte_ns = I2C_BYTE_CLOCKS * (NSEC_PER_SEC / auxlcd_i2c_clock(client->adapter));
	expander->longest = auxlcd_i2c_longest(client->adapter);
	expander->proven = 1 + registers;

	if (expander->longest < expander->proven ||
	    !i2c_check_functionality(client->adapter, registers ? I2C_FUNC_SMBUS_BYTE_DATA :
								  I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot send what this chip needs\n");

	return 0;
}
