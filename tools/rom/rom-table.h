/* SPDX-License-Identifier: GPL-2.0-only */
/* The table of the character ROM that a display is set to. */
#ifndef LCDCTL_ROM_TABLE_H
#define LCDCTL_ROM_TABLE_H

#include "core/charset/charset.h"
#include "display/display.h"

/* A built-in table or the owner's; a00's if the display cannot say. Valid until the next call. */
const struct auxlcd_rom_table *display_rom_table(const struct display *display);

#endif
