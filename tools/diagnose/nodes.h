/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays in the device tree and the attached ones, bound or not, as sysfs describes them. */
#ifndef LCDCTL_NODES_H
#define LCDCTL_NODES_H

#include <limits.h>

#include "core/panel/panel.h"
#include "display/libgpiod.h"

#define PINS_MAX	16

/* A line with its @name on the panel. @chip is as in /dev, or "" if no driver provides it. */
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
 * @number: N of the /dev/lcdN that setup knows it as, or -1 for a node of another name
 * @address: that of its expander or module, or 0 if it is not on I2C
 * @bus: the number of that I2C bus
 * @pins: its lines, from RS on; a module has none
 * @pin_count: how many those are
 */
struct node {
	char name[NAME_MAX + 1];
	char driver[NAME_MAX + 1];
	char device[64];
	char item[64];
	int number;
	unsigned int address;
	unsigned int bus;
	struct pin pins[PINS_MAX];
	size_t pin_count;
};

/* Return the nodes, which the caller frees, and their @count. */
struct node *find_nodes(size_t *count);

/* Fill in the members from @address on, which is slow. */
void read_wiring(struct node *node);
void print_wiring(const struct node *node);

/* Whether the name of its I2C device starts so. */
bool node_has_chip(const struct node *node, const char *chip);

/* What the driver was told of an ST7032. */
struct auxlcd_st7032_supply node_supply(const struct node *node);

#endif
