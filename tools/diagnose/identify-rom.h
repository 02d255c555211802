/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel's character ROM. */
#ifndef LCDCTL_CHARMAP_H
#define LCDCTL_CHARMAP_H

#include "core/rom.h"
#include "display.h"

/* Show telling codes and ask what is seen. AUXLCD_ROM_ASCII if it is no known ROM. */
enum auxlcd_rom identify_rom(struct display *display);

#endif
