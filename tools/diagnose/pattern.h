/* SPDX-License-Identifier: GPL-2.0-only */
/* A test pattern, in which a missing row or a wrong width stands out. */
#ifndef LCDCTL_PATTERN_H
#define LCDCTL_PATTERN_H

#include <stdio.h>

#include "display/display.h"

/* Reset the display and show the pattern, on it and in @out. */
void show_pattern(struct display *display, FILE *out);

#endif
