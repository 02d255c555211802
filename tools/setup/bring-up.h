/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting a display without a reboot. */
#ifndef LCDCTL_BRING_UP_H
#define LCDCTL_BRING_UP_H

#include "attach/attach-file.h"
#include "pi/config.h"

enum start { START_DONE, START_NEEDS_REBOOT, START_FAILED };

/*
 * Make @display run, unless it does. If that cannot be done, say why, and put back the
 * display that had its number. Its place may be NULL, and is filled in if it gets attached.
 */
enum start bring_up(const struct config *config, struct attachment *display);

/* The label of the GPIO chip behind a Raspberry Pi's header, or NULL on another machine. */
const char *header_chip(void);

#endif
