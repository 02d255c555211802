/* SPDX-License-Identifier: GPL-2.0-only */
/* Which I2C bus a backpack is likely to be on, and switching it on. */
#ifndef LCDCTL_I2C_BUS_H
#define LCDCTL_I2C_BUS_H

#include <limits.h>

#include "attach/attach-file.h"

/* How long udev may take to load a driver from a slow card, in tenths of a second. */
#define PATIENCE_TENTHS	100

/*
 * The bus of @display: its place, if it has one. Else on a Raspberry Pi the one that the
 * overlay would use, or -1 if that is off and cannot be switched on. Elsewhere the only
 * one there is; fail if there is not just one.
 */
int find_or_enable_bus(const struct attachment *display, bool on_pi);

/* Its path in the device tree; false if it has none. */
bool bus_node(int bus, char node[PATH_MAX]);

#endif
