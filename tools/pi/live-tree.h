/* SPDX-License-Identifier: GPL-2.0-only */
/* What the running kernel's device tree says of a display. */
#ifndef LCDCTL_LIVE_TREE_H
#define LCDCTL_LIVE_TREE_H

#include <limits.h>

#include "wiring/wiring.h"

#define LIVE_TREE	"/sys/firmware/devicetree/base"

/* The overlays' name for the node of /dev/lcdN, and so for its platform device. */
char *tree_node_name(int display, char name[PATH_MAX]);

/* The I2C bus that the overlay would put @wiring on, as a path within a @tree like LIVE_TREE. */
bool tree_find_bus(const char *tree, const struct wiring *wiring, char node[PATH_MAX]);

bool tree_has_display(const char *tree, int display);

/* Whether that display is as @wiring describes it. */
bool tree_has_wiring(const char *tree, const struct wiring *wiring);

#endif
