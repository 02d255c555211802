/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a display into config.txt. */
#ifndef LCDCTL_CONFIG_EDIT_H
#define LCDCTL_CONFIG_EDIT_H

#include "pi/config.h"

/* The line that loads /dev/lcdN, or NULL. */
const struct line *config_find_display(const struct config *config, int display);

/* Warn of each line that seems meant to load a display, but that the firmware will not take so. */
void config_warn_of_typos(const struct config *config);

/* The file that a display's lines belong in. */
const char *config_home(const struct config *config);

/* Put @wiring in the place of @old, or without @write only say so. Return whether it wrote. */
bool config_update(const struct config *config, const struct line *old, const struct wiring *wiring,
		   bool write);

#endif
