/* SPDX-License-Identifier: GPL-2.0-only */
/* An I2C port expander that takes a series of port states as one message. */
#ifndef AUXLCD_EXPANDER_H
#define AUXLCD_EXPANDER_H

#include <linux/gpio/driver.h>
#include <linux/kref.h>
#include <linux/list.h>
#include <linux/mutex.h>

#include "link.h"

/* States in a message. With its address and a register that is 4.4 ms at 100 kHz. */
#define AUXLCD_EXPANDER_MAX_STATES	47

/* A PCF8574A can be here, but so are the controllers with I2C inside, which a read can hang. */
#define AUXLCD_NO_READ_ADDRESS		0x3e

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
 * @lock: protects the members below, and is held across transfers
 * @link: its I2C device
 * @write_only: it must not be read, so a loss of its power gives no sign
 * @mode_changed: an MCP230xx may hold our IOCON
 * @latch: the cached levels of the outputs
 * @inputs: the cached directions: a set bit is an input
 * @pull_ups: the cached pull-ups
 * @key_pins: the pins with keys, which are always inputs with pull-ups
 * @cache_loaded: the cache has been read from the chip, when it first answered
 * @cache_dirty: the chip may not hold what the cache does, and must be initialised
 * @reinit_count: how often it has been initialised for that reason
 * @latch_sent: a PCF8574 has been written since then, and so should show @latch
 * @shut_down: the system is going down, and the chip must be left in its power-on mode
 */
struct auxlcd_expander {
	struct kref ref;
	struct list_head node;
	struct gpio_chip gc;
	const struct auxlcd_expander_model *model;
	u32 byte_ns;

	struct mutex lock;	/* protects the link, the cache and the flags */
	struct auxlcd_link link;
	bool write_only;
	bool mode_changed;
	u16 latch;
	u16 inputs;
	u16 pull_ups;
	u16 key_pins;
	bool cache_loaded;
	bool cache_dirty;
	unsigned int reinit_count;
	bool latch_sent;
	bool shut_down;
};

/* Only an MCP230xx has an IOCON register. */
static inline bool auxlcd_is_mcp(const struct auxlcd_expander *expander)
{
	return expander->model->iocon;
}

/* chips.c. All but the first function need the lock, and all fail with a negative errno. */
extern const struct auxlcd_expander_model auxlcd_pcf8574, auxlcd_mcp23008, auxlcd_mcp23017;
int auxlcd_expander_init(struct auxlcd_expander *expander, struct i2c_client *client);
int auxlcd_expander_check(struct auxlcd_expander *expander);
int auxlcd_expander_write_cache(struct auxlcd_expander *expander);
int auxlcd_expander_write(struct auxlcd_expander *expander, u16 pins, const u16 *states,
			  unsigned int count);
bool auxlcd_expander_grow_messages(struct auxlcd_expander *expander);
int auxlcd_expander_read(struct auxlcd_expander *expander, u16 pins);
int auxlcd_expander_set_direction(struct auxlcd_expander *expander, u16 pins, bool input);
int auxlcd_expander_set_pull_up(struct auxlcd_expander *expander, u16 pins, bool on);
void auxlcd_expander_set_key_pins(struct auxlcd_expander *expander, u16 pins);
void auxlcd_expander_reset_mode(struct auxlcd_expander *expander);

/* gpio.c */
int auxlcd_expander_add_gpios(struct auxlcd_expander *expander, struct device *dev);

/* keys.c, which is built only with CONFIG_INPUT */
int auxlcd_expander_add_keys(struct auxlcd_expander *expander, struct device *dev);

/* device.c */
struct auxlcd_expander *auxlcd_expander_get(struct gpio_chip *gc);
void auxlcd_expander_put(void *expander);

#endif
