/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that choose a display. */
#ifndef LCDCTL_OPTIONS_DISPLAY_H
#define LCDCTL_OPTIONS_DISPLAY_H

#include "commands/options/args.h"
#include "display/display.h"

extern const struct option_spec opt_device, opt_size, opt_gpio, opt_pins, opt_rom, opt_timing,
				opt_split_row, opt_hold;

/* Refuse options that contradict each other. */
void display_check_options(const struct args *args);

/* --device, or else AUXLCD_DEVICE, or else NULL. */
const char *named_device(const struct args *args);

/* Fails, with advice, if there is no such display. */
struct display *open_display(const struct args *args);

#endif
