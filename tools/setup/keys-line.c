// SPDX-License-Identifier: GPL-2.0-only
/* The line for buttons and a knob. The kernel's own drivers serve those, so they cannot be attached. */

#include "setup/setup.h"

/* The firmware merges several lines for the buttons, so all of them carry over. */
static void load_earlier_keys(const struct setup *setup, struct wiring *wiring)
{
	struct wiring earlier;

	for_each_line(line, &setup->config) {
		if (!setup->line || !same_section(&line->section, &setup->line->section) ||
		    !config_display(&setup->config, line, &earlier) || earlier.overlay != OVERLAY_KEYS)
			continue;
		printf("# Carrying over from %s:%u.\n", line->file, line->number);
		for_each_pin(pin)
			wiring->value[pin] = earlier.value[pin] ?: wiring->value[pin];
	}
}

bool update_keys_line(struct setup *setup)
{
	struct wiring wiring = { .overlay = OVERLAY_KEYS };
	const struct config *config = &setup->config;

	if (will_use_display(setup) && !config->path)
		fail("buttons need a Raspberry Pi's config.txt; name it with --config");

	setup->line = config_find_display(config, NO_DISPLAY);
	load_earlier_keys(setup, &wiring);
	request_apply(&setup->request, &wiring, false);
	wiring_check(&wiring);
	refuse_hazards(setup, &wiring);

	wiring_print(&wiring, stdout, "\n");
	return config->path && config_update(config, setup->line, &wiring, setup->write);
}
