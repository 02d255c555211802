/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C bus or the GPIO chip that a display is attached to. */
#ifndef LCDCTL_ATTACH_PLACE_H
#define LCDCTL_ATTACH_PLACE_H

#include <limits.h>

#include "wiring/parameters.h"

/**
 * struct place - a bus or a chip that is there now
 * @device: the kernel's name for it, such as i2c-1 or gpiochip0
 * @number: the number in that
 * @lasting_name: one that it will also have after a reboot, or in another USB port
 * @lines: how many a chip has
 */
struct place {
	char device[NAME_MAX + 1];
	int number;
	char lasting_name[NAME_MAX + 1];
	int lines;
};

/* Look for a bus or a chip by its number, device, path in /dev, label or lasting name. */
bool place_find(struct place *place, enum overlay kind, const char *name);

/* Say on standard error which there are. */
void place_list(enum overlay kind);

/* Who holds a line of a chip, or NULL; valid until the next call. */
const char *place_line_holder(const struct place *place, unsigned int offset);

#endif
