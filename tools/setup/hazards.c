// SPDX-License-Identifier: GPL-2.0-only
/* What setup refuses unless it is forced. Each check warns of what it finds, and returns whether it did. */

#include "setup/detect/detect.h"
#include "setup/setup.h"

bool warn_of_read_back(const struct wiring *wiring, const char *chip)
{
	if (!wiring_has(wiring, READ_BACK) || !is_on_header(wiring, chip))
		return false;
	warning("with read_back the panel drives the Pi's pins, which 5 V destroys; it takes a panel on 3.3 V, or a level shifter");
	return true;
}

/* Both drivers hold a line under the name of its signal. */
static bool is_a_signal(const char *holder)
{
	for (int i = 0; i < SIGNALS; i++)
		if (!strcmp(holder, signals[i].name))
			return true;
	return false;
}

/* config.txt does not tell of a program that holds a pin, nor of a HAT with its own EEPROM. */
static bool warn_of_held_pins(const struct setup *setup, const struct wiring *wiring,
			      const struct wiring *earlier)
{
	bool replaces = wiring->overlay == OVERLAY_GPIO && display_exists(setup->display.number);
	bool found = false;
	struct host chip;

	if (!setup->on_this_machine || !host_find(&chip, OVERLAY_GPIO, header_chip() ?: ""))
		return false;

	for_each_pin(pin) {
		long gpio = wiring_number(wiring, pin);
		const char *holder = gpio < 0 ? NULL : host_line_holder(&chip, gpio);

		if (!holder || (replaces && is_a_signal(holder)) || wiring_uses_line(earlier, gpio))
			continue;
		warning("%s is GPIO %ld, which '%s' holds now; move it, or stop that",
			params[pin].name, gpio, holder);
		found = true;
	}
	return found;
}

/* The stock overlay's name for an expander is the start of ours. */
static bool is_a_boards_chip(const char *name)
{
	for_each_board(board)
		if (starts_with(boards[board].chip, name))
			return true;
	return false;
}

static bool warn_of_held_address(const struct setup *setup, const struct wiring *wiring)
{
	int bus = find_or_enable_own_bus(setup), address = wiring_number(wiring, ADDR);
	char name[I2C_NAME_ROOM];

	if (!i2c_device_name(bus, address, name) || is_a_boards_chip(name))
		return false;
	warning("address %#x on bus %d is taken by '%s'; give another with addr=", address, bus, name);
	return true;
}

/* A later dtparam= line in another section stays, and has the last word. */
static bool warn_of_overruling(const struct setup *setup, const struct wiring *wiring)
{
	bool found = false;

	for_each_line(line, &setup->config) {
		if (!setup->line || line->owner != setup->line || line->reach != HERE ||
		    same_section(&line->section, &setup->line->section))
			continue;
		for (char **word = line->words; *word; word++) {
			struct wiring later = *wiring;
			int param = param_find(*word);

			if (!wiring_set(&later, *word) || !setup->request.mentioned[param] ||
			    !strcmp(later.value[param] ?: "", wiring->value[param] ?: ""))
				continue;
			warning("%s:%u would overrule that with %s; change it there", line->file,
				line->number, *word);
			found = true;
		}
	}
	return found;
}

/* A working line would make way for one that the firmware cannot load. */
static bool warn_of_lost_overlay(const struct setup *setup, const struct wiring *wiring)
{
	const char *ours = overlay_names[wiring->overlay];

	if (!has_stock_line(setup) || !overlay_is_installed(&setup->config, setup->line->words[0]) ||
	    overlay_is_installed(&setup->config, ours))
		return false;
	warning("the overlay %s is not installed, so the display would be gone after a reboot; run 'sudo make install', or install auxlcd-dkms",
		ours);
	return true;
}

void refuse_hazards(const struct setup *setup, const struct wiring *wiring)
{
	const struct config *config = &setup->config;
	struct wiring earlier = { .overlay = OVERLAY_KEYS };
	bool found = warn_of_read_back(wiring, setup->display.host);

	/* A line with a typing error may have the real pins, and the default ones would be driven. */
	if (config_warn_of_typos(config) && !setup->line && wiring->overlay == OVERLAY_GPIO)
		found |= !wiring_names_hardware(wiring);

	if (is_on_header(wiring, setup->display.host)) {
		if (setup->line)
			config_display(config, setup->line, &earlier);
		found |= check_header(config->model, wiring, &setup->request.typed);
		found |= warn_of_held_pins(setup, wiring, &earlier);
	}
	if (setup->now && wiring->overlay == OVERLAY_I2C)
		found |= warn_of_held_address(setup, wiring);
	found |= warn_of_clashes(config, wiring);
	found |= warn_of_overruling(setup, wiring);
	found |= warn_of_lost_overlay(setup, wiring);

	if (!found || setup->force)
		return;
	if (will_use_display(setup))
		fail("nothing was changed; if you are sure, add --force");
	warning("--write and --now refuse this, unless you add --force");
}
