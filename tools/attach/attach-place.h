/* SPDX-License-Identifier: GPL-2.0-only */
/* A place is the I2C bus or the GPIO chip that a display is attached to. */
#ifndef LCDCTL_ATTACH_PLACE_H
#define LCDCTL_ATTACH_PLACE_H

#include <limits.h>

#include "wiring/parameters.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"

/**
 * struct place - a bus or a chip that is there now
 * @device: the kernel's name for it, such as i2c-1 or gpiochip0
 * @number: the number in that
 * @label: what its driver calls it; for a USB bus that changes with each plugging
 * @stable_name: a name that it will also have after a reboot, or in another USB port
 * @lines: how many a chip has
 * @host: the device that provides a bus
 * @usb_id: that device's vendor, product and any serial number, if it is on USB
 */
struct place {
	char device[32];
	int number;
	char label[64];
	char stable_name[NAME_MAX + 1];
	int lines;
	char host[64];
	char usb_id[128];
};

/* All buses or all chips, sorted by number, to be freed. */
struct place *places_list(enum overlay kind, size_t *count);

/* Name them on standard error. */
void places_print(enum overlay kind);

/* Look for one by its number, device, path in /dev, label or stable name. */
bool place_find(struct place *place, enum overlay kind, const char *name);

/* The same, but fail with a list of them if there is no such place. */
void place_require(struct place *place, enum overlay kind, const char *name);

/* Who holds a line of a chip, or NULL; valid until the next call. */
const char *place_line_holder(const struct place *place, unsigned int offset);

#endif
