/* SPDX-License-Identifier: GPL-2.0-only */
/* Direct mode: the driver's core, in this process, on lines from libgpiod. */
#ifndef LCDCTL_DIRECT_H
#define LCDCTL_DIRECT_H

#include "base/options.h"
#include "core/geometry.h"

extern const struct option_spec opt_gpio, opt_pins, opt_rom,
				opt_timing, opt_split_row, opt_hold;

/* Check the options against the chip, and adjust @geometry to them. */
void direct_open(const struct args *args, struct auxlcd_geometry *geometry);

/* Return once the glass shows the result. The first call takes the lines. */
void direct_write(const void *bytes, size_t length);

/* The few settings that there are without the driver. */
bool direct_get(const char *name, char *value, size_t size);

/* Keep the lines driven until a signal ends the program. */
void direct_hold(void);

#endif
