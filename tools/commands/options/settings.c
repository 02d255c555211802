// SPDX-License-Identifier: GPL-2.0-only
/* The part that is the same in each command that sets one thing, or prints it. */

#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/options/options.h"

int print_setting(const char *name)
{
	const struct display *display = open_display();
	char value[SETTING_MAX];

	if (!display_get(display, name, value)) {
		display_require(display, name);
		fail("cannot read the %s of %s: %m", name, display->path);
	}
	puts(value);
	return EXIT_SUCCESS;
}

int choose_setting(const struct args *args, const char *name, const char *const *names, size_t count)
{
	const char *value;

	if (!args->count)
		return print_setting(name);
	value = names[parse_choice(name, args->operands[0], names, count)];
	display_set(open_display(), name, value);
	return EXIT_SUCCESS;
}
