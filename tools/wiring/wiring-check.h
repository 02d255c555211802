/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether parameters describe a display that can work. */
#ifndef LCDCTL_WIRING_CHECK_H
#define LCDCTL_WIRING_CHECK_H

#include "wiring/wiring.h"

/* Exit with a message unless the driver would accept @wiring. */
void wiring_check(const struct wiring *wiring);

#endif
