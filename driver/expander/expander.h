/* SPDX-License-Identifier: GPL-2.0-only */
/* An I2C port expander that takes a run of port states as one message. */
#ifndef AUXLCD_EXPANDER_H
#define AUXLCD_EXPANDER_H

#include <linux/gpio/driver.h>
#include <linux/kref.h>
#include <linux/list.h>
#include <linux/mutex.h>

/* States in a message. With its address and a register that is 4.4 ms at 100 kHz. */
#define AUXLCD_EXPANDER_RUN	47

struct i2c_client;

/**
 * struct auxlcd_expander_model - a kind of chip
 * @ports: how many ports of eight pins it has
 * @iocon: the IOCON that lets an MCP230xx stream; 0 for a PCF8574, which has no registers
 */
struct auxlcd_expander_model {
	unsigned int ports;
	u8 iocon;
};

/**
 * struct auxlcd_expander - one chip. Each u16 has a bit for each pin
 * @ref: held by the bound device, and by each display that streams to it
 * @node: in the list of bound expanders
 * @gc: its pins as GPIOs
 * @model: its kind
 * @byte_ns: the least time that a byte can take on its bus
 * @lock: protects the rest, and is held across transfers
 * @client: its device, or NULL once unbound
 * @latch: the levels of the outputs
 * @inputs: the pins that are inputs
 * @pull_ups: those with a pull-up
 * @met: it has answered, and those three have been taken over from it
 * @trusted: nothing has failed since it was last set up
 * @upsets: how often it has been set up because it could not be trusted
 * @longest: the bytes that a message may have
 * @proven: the most that the adapter has taken
 */
struct auxlcd_expander {
	struct kref ref;
	struct list_head node;
	struct gpio_chip gc;
	const struct auxlcd_expander_model *model;
	u32 byte_ns;

	struct mutex lock;	/* see above */
	struct i2c_client *client;
	u16 latch;
	u16 inputs;
	u16 pull_ups;
	bool met;
	bool trusted;
	unsigned int upsets;
	unsigned int longest;
	unsigned int proven;
};

/* chips.c. All but the first need the lock, and all fail with a negative errno. */
int auxlcd_expander_init(struct auxlcd_expander *expander, struct i2c_client *client);
int auxlcd_expander_check(struct auxlcd_expander *expander);
int auxlcd_expander_set_up(struct auxlcd_expander *expander);
int auxlcd_expander_write(struct auxlcd_expander *expander, u16 pins, const u16 *states,
			  unsigned int count);
int auxlcd_expander_read(struct auxlcd_expander *expander, u16 pins);
int auxlcd_expander_turn(struct auxlcd_expander *expander, u16 pins, bool input);
int auxlcd_expander_pull_up(struct auxlcd_expander *expander, u16 pins, bool on);
void auxlcd_expander_leave(struct auxlcd_expander *expander);

/* device.c */
struct auxlcd_expander *auxlcd_expander_get(struct gpio_chip *gc);
void auxlcd_expander_put(void *expander);

#endif
