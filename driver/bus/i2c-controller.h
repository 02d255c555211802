/* SPDX-License-Identifier: GPL-2.0-only */
/* Boards whose controller is an I2C device. */
#ifndef AUXLCD_BUS_I2C_CONTROLLER_H
#define AUXLCD_BUS_I2C_CONTROLLER_H

#include <linux/kconfig.h>

struct auxlcd_family;
struct device;
struct i2c_client;

struct i2c_client *auxlcd_i2c_ctl_get(struct device *dev, const struct auxlcd_family **family);

#if IS_ENABLED(CONFIG_I2C)
int auxlcd_i2c_ctl_register(void);
void auxlcd_i2c_ctl_unregister(void);
#else
static inline int auxlcd_i2c_ctl_register(void)
{
	return 0;
}

static inline void auxlcd_i2c_ctl_unregister(void)
{
}
#endif

#endif
