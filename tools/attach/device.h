/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcdN, by its number. */
#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include "core/types.h"

#define OUR_DRIVER	"/sys/bus/platform/drivers/auxlcd"

/* As many as the driver has numbers for. */
#define DISPLAYS_MAX	64

/* "lcd" or "lcdN", valid until the next call. */
const char *display_name(int number);

/* The number in such a name, which may be a path, or -1. */
int display_number(const char *name);

/* Whether a driver has made the device. */
bool display_exists(int number);

/* Have the driver send the whole screen again. True if the display exists, but did not answer. */
bool display_fails_repair(int number);

/* Remove, and say so, a plain file that a write made in the device's place. */
void remove_plain_file(int number);

#endif
