/* SPDX-License-Identifier: GPL-2.0-only */
/* Bringing the boot partition's files up to date with a display. */
#ifndef LCDCTL_CONFIG_UPDATE_H
#define LCDCTL_CONFIG_UPDATE_H

#include "pi/config.h"

/* Put @wiring in the place of @old, or without @write only say so. Return whether it wrote. */
bool config_update(const struct config *config, const struct line *old, const struct wiring *wiring,
		   bool write);

#endif
