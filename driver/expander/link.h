/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing to an I2C device through any adapter, in messages as long as it can carry. */
#ifndef AUXLCD_LINK_H
#define AUXLCD_LINK_H

#include <linux/types.h>

struct i2c_client;

/**
 * struct auxlcd_link - the way to one device. Its user provides the locking
 * @client: the device, or NULL once it has gone
 * @clock_hz: the clock of the bus, or 0 if the adapter does not declare one
 * @min_len: the length of the shortest message that is of any use
 * @max_len: the length that a message may have now
 * @full_len: what @max_len is at first, and may grow back to
 * @grow_at: the time in jiffies before which it may not grow
 * @grow_delay: how long after the last failure that is
 */
struct auxlcd_link {
	struct i2c_client *client;
	u32 clock_hz;
	unsigned int min_len;
	unsigned int max_len;
	unsigned int full_len;
	unsigned long grow_at;
	unsigned long grow_delay;
};

int auxlcd_link_init(struct auxlcd_link *link, struct i2c_client *client, unsigned int min_len,
		     unsigned int max_len);
int auxlcd_link_write(struct auxlcd_link *link, const u8 *bytes, unsigned int len);
bool auxlcd_link_grow(struct auxlcd_link *link, const u8 *harmless);

#endif
