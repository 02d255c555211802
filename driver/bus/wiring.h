/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's lines, and the two buses that can be made of them. */
#ifndef AUXLCD_BUS_WIRING_H
#define AUXLCD_BUS_WIRING_H

#include "../core/panel/bus.h"

struct device;
struct gpio_desc;

/**
 * struct auxlcd_wiring - the claimed lines of one display
 * @wired: a bit for each enum auxlcd_line that is wired
 * @lines: their descriptors
 * @read_back: the user allows reading
 */
struct auxlcd_wiring {
	unsigned long wired;
	struct gpio_desc *lines[AUXLCD_LINES];
	bool read_back;
};

/* Each returns a device-managed bus or an error pointer. */
struct auxlcd_bus *auxlcd_gpio_bus(struct device *dev, const struct auxlcd_wiring *wiring);
/* The streaming bus is NULL unless all the lines are on one of our own expanders. */
struct auxlcd_bus *auxlcd_stream_bus(struct device *dev, const struct auxlcd_wiring *wiring);

#endif
