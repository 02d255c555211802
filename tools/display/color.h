/* SPDX-License-Identifier: GPL-2.0-only */
/* Colours and levels of light, as people write them. */
#ifndef LCDCTL_COLOR_H
#define LCDCTL_COLOR_H

#include "display/display.h"

#define COLOR_FORMS \
	"white, red, green, blue, yellow, cyan, magenta, orange, purple, pink, black, " \
	"#rrggbb, or three levels from 0 to 255"

/* Make the value of the file "color" from one of COLOR_FORMS. False if @text is none. */
bool color_from_text(const char *text, char value[SETTING_MAX]);

/* Take a level from 0 to 255, or else return -1. */
int take_level(const char **text);

#endif
