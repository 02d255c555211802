/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels. The Kbuild files probe their headers. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/module.h>
#include <linux/pwm.h>

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* MODULE_IMPORT_NS() takes a bare word before Linux 6.13, and a string since. */
#define AUXLCD_IMPORT_NS(name)	MODULE_INFO(import_ns, name)

#ifdef HAVE_I2C_PROBE_NEW
#define I2C_DRIVER_PROBE	probe_new
#else
#define I2C_DRIVER_PROBE	probe
#endif

/* A GPIO chip's setters learnt to fail, for a while under other names. */
#ifdef HAVE_GPIO_CHIP_SET_RV
#define GPIO_CHIP_SET		set_rv
#define GPIO_CHIP_SET_MULTIPLE	set_multiple_rv
#else
#define GPIO_CHIP_SET		set
#define GPIO_CHIP_SET_MULTIPLE	set_multiple
#endif

#if defined(HAVE_GPIO_CHIP_SET_RV) || defined(HAVE_GPIO_CHIP_SET_INT)
#define gpio_set_result		int
#else
#define gpio_set_result		void
#endif

/* The search for a GPIO chip changed its name in Linux 6.7, and its type in 6.9. */
#ifdef HAVE_GPIOCHIP_FIND
#define gpio_device_find	gpiochip_find
#endif
#ifdef HAVE_CONST_GPIO_FIND
#define gpio_find_data		const void
#else
#define gpio_find_data		void
#endif

/* For the virtual panel, which provides PWMs. */
#ifdef LACK_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + sizeof_priv, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}

static inline struct device *pwmchip_parent(const struct pwm_chip *chip)
{
	return chip->dev;
}
#endif

#endif
