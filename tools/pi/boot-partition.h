/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a Raspberry Pi's firmware looks for config.txt and for overlays. */
#ifndef LCDCTL_BOOT_PARTITION_H
#define LCDCTL_BOOT_PARTITION_H

#include "pi/config.h"

/* The config.txt of the system under @root, which is "" for the running one; or NULL. */
const char *find_config(const char *root);

/* What the firmware puts before "NAME.dtbo" on an ordinary boot, as a path. */
char *overlay_prefix(const struct config *config, char path[PATH_MAX]);

/* That, and every other place where an overlay must be to be found on later boots. */
void print_overlay_prefixes(const struct config *config, const char *root);

#endif
