/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting a display without a reboot. */
#ifndef LCDCTL_BRING_UP_H
#define LCDCTL_BRING_UP_H

#include "attach/attach-file.h"
#include "pi/config.h"

/*
 * Make @display run, unless it does, and return NULL; or return why that takes a reboot.
 * Its place may be NULL, and is filled in if it gets attached. Other trouble is fatal.
 */
const char *bring_up(const struct config *config, struct attachment *display);

#endif
