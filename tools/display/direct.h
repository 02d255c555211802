/* SPDX-License-Identifier: GPL-2.0-only */
/* Direct mode: the driver's core, in this process, on lines from libgpiod. */
#ifndef LCDCTL_DIRECT_H
#define LCDCTL_DIRECT_H

#include "core/geometry.h"

/* A panel on a GPIO chip, as the user wrote it. Only @chip and @pins are required. */
struct direct_config {
	const char *chip;
	const char *pins;
	const char *rom;
	const char *timing;
	bool split_row;
};

/* Check @config against the chip, and adjust @geometry to it. */
void direct_open(const struct direct_config *config, struct auxlcd_geometry *geometry);

/* Return once the glass shows the result. The first call takes the lines. */
void direct_write(const void *bytes, size_t length);

/* The few settings that there are without the driver. */
bool direct_get(const char *name, char *value, size_t size);

/* Keep the lines driven until a signal ends the program. */
void direct_hold(void);

#endif
