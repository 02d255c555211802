/* SPDX-License-Identifier: GPL-2.0-only */
/* Running modprobe and Raspberry Pi's dtoverlay and dtparam. */
#ifndef LCDCTL_SYSTEM_TOOLS_H
#define LCDCTL_SYSTEM_TOOLS_H

#include "core/types.h"

#define SAID_ROOM	8192

/* How long udev may take to load a driver from a slow card, in tenths of a second. */
#define PATIENCE_TENTHS	100

/* Whether it is there and succeeds. @said gets what it printed. */
bool run_tool(const char *const *argv, char said[SAID_ROOM]);

/* Unless the file @proof is there. Return whether it is now. */
bool load_module(const char *name, const char *proof);

bool wait_for_file(const char *path);

#endif
