/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays in the device tree, bound or not, as sysfs describes them. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include <limits.h>

#include "gpio.h"

#define PINS_MAX	16

/**
 * struct pin - one GPIO line of a display
 * @name: its name on the panel
 * @chip: its chip's name in /dev, or "" if no driver provides the chip
 * @offset: its number there
 * @active_low: it is inverted
 */
struct pin {
	const char *name;
	char chip[GPIO_NAME_MAX];
	unsigned int offset;
	bool active_low;
};

/**
 * struct node - an enabled display node
 * @name: its platform device
 * @driver: the driver that is bound to it, or ""
 * @device: the path of its character device, or "" if auxlcd has made none
 * @pins: its lines
 * @pin_count: how many those are
 */
struct node {
	char name[NAME_MAX + 1];
	char driver[NAME_MAX + 1];
	char device[64];
	struct pin pins[PINS_MAX];
	size_t pin_count;
};

/* Return the nodes, which the caller frees, and their @count. */
struct node *find_nodes(size_t *count);

void print_pin_map(const struct node *node);

#endif
