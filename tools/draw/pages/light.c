// SPDX-License-Identifier: GPL-2.0-only
/* A page's backlight and colour. */

#include <stdlib.h>

#include "base/base.h"
#include "draw/pages/pages.h"

static const char *const names[LIGHT_SETTINGS] = { "backlight", "color" };

static bool save(struct display *display, int which, char value[SETTING_MAX])
{
	char timeout[SETTING_MAX];

	if (display->kind != DISPLAY_DEVICE) {
		strcpy(value, "255");
		return which == LIGHT_LEVEL;
	}
	/* A light that is dark from idleness reads as off. Storing the timeout wakes it. */
	if (display_get(display, "idle_timeout", timeout))
		display_try_set(display, "idle_timeout", timeout);
	return display_get(display, names[which], value);
}

static bool set(struct display *display, int which, const char *value)
{
	if (display->kind == DISPLAY_DEVICE)
		return display_try_set(display, names[which], value);
	/* Without sysfs there is only a switch. */
	display_puts(display, atoi(value) ? "\033[L+" : "\033[L-");
	return true;
}

static bool change(struct light_state *state, struct display *display, int which, const char *value)
{
	char *saved = state->saved.setting[which];

	if (!*state->shown.setting[which] && !save(display, which, saved))
		return false;
	return set(display, which, *value ? value : saved);
}

void light_show(struct light_state *state, struct display *display, const struct light *light)
{
	for (int which = 0; which < LIGHT_SETTINGS; which++) {
		const char *value = light->setting[which];

		if (!strcmp(value, state->shown.setting[which]))
			continue;
		if (change(state, display, which, value)) {
			strcpy(state->shown.setting[which], value);
		} else if (!state->warned[which]) {
			warning("cannot set the %s of %s; the pages go on without it", names[which],
				display->path);
			state->warned[which] = true;
		}
	}
}
