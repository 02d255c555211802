/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that choose a box. */
#ifndef LCDCTL_OPTIONS_BOX_H
#define LCDCTL_OPTIONS_BOX_H

#include "commands/options/display.h"
#include "text/box.h"

extern const struct option_spec opt_row, opt_column, opt_width, opt_height, opt_align,
				opt_no_transliterate;

#define BOX_OPTIONS	&opt_row, &opt_column, &opt_width, &opt_height

/* Open the display, and take the options above. */
struct box box_open(const struct args *args);

#endif
