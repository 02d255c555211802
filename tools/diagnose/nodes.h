/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays in the device tree and the attached ones, bound or not, as sysfs describes them. */
#ifndef LCDCTL_NODES_H
#define LCDCTL_NODES_H

#include <limits.h>

#include "display/libgpiod.h"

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
	int offset;
	bool active_low;
};

/**
 * struct node - an enabled display node, or an attached display
 * @name: its platform device
 * @driver: the driver that is bound to it, or ""
 * @device: the path of its character device, or "" if auxlcd has made none
 * @item: its directory in configfs if 'lcdctl attach' made it, or else ""
 * @address: that of its I2C expander, or 0 if it has none
 * @bus: the number of the expander's bus
 * @pins: its lines
 * @pin_count: how many those are
 */
struct node {
	char name[NAME_MAX + 1];
	char driver[NAME_MAX + 1];
	char device[64];
	char item[64];
	unsigned int address;
	unsigned int bus;
	struct pin pins[PINS_MAX];
	size_t pin_count;
};

/* Return the nodes, which the caller frees, and their @count. */
struct node *find_nodes(size_t *count);

/* Fill in the members from @address on, which is slow. */
void read_pins(struct node *node);
void print_pin_map(const struct node *node);

#endif
