/* SPDX-License-Identifier: GPL-2.0-only */
/* Raspberry Pi's dtoverlay, which applies overlays at run time. */
#ifndef LCDCTL_DTOVERLAY_H
#define LCDCTL_DTOVERLAY_H

#include "pi/config.h"

/* Both are false if the tool is missing, and after a warning if it fails. */
bool dtoverlay_apply(const struct config *config, const struct wiring *wiring);

/* Also false if it did not apply /dev/lcdN's overlay. @removed gets that one's parameters. */
bool dtoverlay_remove(int number, struct wiring *removed);

#endif
