/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins that settings and other overlays take. */
#ifndef LCDCTL_PIN_USERS_H
#define LCDCTL_PIN_USERS_H

#include "pi/config.h"

/* Beside the pins, a bit for the PWM block, which has one clock for all its channels. */
#define HARDWARE_PWM	GPIO(63)

#define I2C_USER	"I2C"
#define I2C_PINS	GPIOS(2, 3)

/* @user takes @pins because of @line, which is NULL for the kernel's command line. */
typedef void pin_user_fn(const void *context, u64 pins, const char *user, const struct line *line);

/* Other displays' own pins are left out. */
void for_each_pin_user(const struct config *config, pin_user_fn *found, const void *context);

#endif
