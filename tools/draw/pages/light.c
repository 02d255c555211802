// SPDX-License-Identifier: GPL-2.0-only
/* A page's backlight and colour, which lie over the display's settings until we exit. */

#include <stdio.h>

#include "base/base.h"
#include "draw/pages/pages.h"

#define OWN_LIGHT	"\033[LO"
#define NO_LIGHT	"\033[Lo"

void light_add(struct light *light, const struct light *over)
{
	if (over->level != LIGHT_UNSET)
		light->level = over->level;
	if (*over->color)
		strcpy(light->color, over->color);
}

static bool can_set(const struct display *display, const char *name, bool *warned)
{
	if (display_has(display, name))
		return true;
	if (!*warned)
		warning("cannot set the %s of %s; the pages go on without it", name, display->path);
	*warned = true;
	return false;
}

void light_show(struct light *shown, struct display *display, const struct light *light)
{
	static bool warned_of_level, warned_of_color;
	char escapes[3 * SETTING_MAX], *end = escapes;

	if (light->level == shown->level && !strcmp(light->color, shown->color))
		return;
	*shown = *light;
	end = stpcpy(end, light->level == LIGHT_UNSET && !*light->color ? QUIET NO_LIGHT :
									   QUIET OWN_LIGHT);
	if (light->level != LIGHT_UNSET && can_set(display, "backlight", &warned_of_level))
		end += sprintf(end, "\033[Li%d;", light->level);
	if (*light->color && can_set(display, "color", &warned_of_color))
		sprintf(end, "\033[Lh%s;", light->color);
	for (char *space = escapes; (space = strchr(space, ' '));)
		*space = ',';
	display_puts(display, escapes);
}
