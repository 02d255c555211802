/* SPDX-License-Identifier: GPL-2.0-only */
/* Printing a display's screen and settings. */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <stdio.h>

#include "display/display.h"

/* Draw a frame around @text, which is in the form that reading the device gives. */
void draw_screen(FILE *out, const char *text, size_t length, unsigned int columns);

/* Who has covered the screen, such as "process 412 (lcdctl, stopped)"; or NULL. */
const char *cover_holder(const struct display *display);

/* Print the display's settings, one a line, or as a JSON object. */
void print_settings(const struct display *display, bool json);

#endif
