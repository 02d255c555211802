/* SPDX-License-Identifier: GPL-2.0-only */
/* A page's backlight and colour. */
#ifndef LCDCTL_LIGHT_H
#define LCDCTL_LIGHT_H

#include "display/display.h"

enum { LIGHT_LEVEL, LIGHT_COLOR, LIGHT_SETTINGS };

/* The values for the display's files "backlight" and "color". An empty one is not set. */
struct light {
	char setting[LIGHT_SETTINGS][SETTING_MAX];
};

/* What has been set, what that replaced, and which failures were reported. It starts as zero. */
struct light_state {
	struct light shown;
	struct light saved;
	bool warned[LIGHT_SETTINGS];
};

/* Set what @light has, and put back what it does not. */
void light_show(struct light_state *state, struct display *display, const struct light *light);

#endif
