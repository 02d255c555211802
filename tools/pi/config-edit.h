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

/*
 * The new content of @file, which is config.txt or config_home(), when @wiring takes the
 * place of @old. To be freed; NULL if it would not change.
 */
char *config_edit(const struct config *config, const char *file, const struct line *old,
		  const struct wiring *wiring);

#endif
