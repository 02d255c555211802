/* SPDX-License-Identifier: GPL-2.0-only */
/* Pins and addresses that config.txt gives to something else. */
#ifndef LCDCTL_CLASHES_H
#define LCDCTL_CLASHES_H

#include "pi/config.h"

/* Fail if a pin in @typed is not on @model; warn where that is not sure, or was not typed. */
void check_header(const struct model *model, const struct wiring *wiring, const struct wiring *typed);

/* Warn of what @wiring shares with anything else in @config. */
void warn_of_clashes(const struct config *config, const struct wiring *wiring);

#endif
