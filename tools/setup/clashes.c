// SPDX-License-Identifier: GPL-2.0-only
/* Warnings about pins that config.txt gives to something else. */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "core/types.h"
#include "fail.h"
#include "setup-config.h"

#define LAST_HEADER_GPIO	27

/**
 * struct interface - a user of fixed pins
 * @name: for the user
 * @first: its lowest GPIO
 * @last: its highest
 * @switches: a pattern for the settings and base parameters that turn it on and off
 * @overlays: a pattern for well-known overlays that turn it on
 */
struct interface {
	const char *name;
	int first, last;
	const char *switches;
	const char *overlays;
};

static const struct interface interfaces[] = {
	{ "I2C 0", 0, 1, "@(i2c0|i2c_vc)", "i2c0?(-pi5)" },
	{ "I2C", 2, 3, "@(i2c|i2c1|i2c_arm)",
	  "@(i2c1?(-pi5)|i2c-@(rtc|sensor|mux|fan)|auxlcd-i2c|hd44780-i2c-lcd)" },
	{ "SPI", 7, 11, "spi", "spi0-2cs" },
	{ "the serial console", 14, 15, "@(enable_uart|uart0_console)", "uart0?(-pi5)" },
	{ "I2S audio", 18, 21, "i2s",
	  "@(hifiberry-|iqaudio-|justboom-|allo-|audioinjector-|googlevoicehat-|i2s-|"
	  "rpi-@(dac|digiamp|codeczero)|max98357a|wm8960-|adau1977-|adau7002-)*" },
};

static bool matches(const char *pattern, const char *text)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH);
}

/* 1 or 0 if @line switches @interface on or off, else -1. */
static int switched_by(const struct interface *interface, const struct line *line)
{
	int state = -1;

	if (matches(interface->switches, line->key) && line->words[0])
		return parse_switch(line->words[0]);

	for (char **word = line->words; line_is(line, "dtparam") && *word; word++) {
		char name[32] = "", value[32] = "on";

		if (sscanf(*word, "%31[^=]=%31s", name, value) > 0 &&
		    matches(interface->switches, name))
			state = parse_switch(value) != 0;
	}

	return state;
}

static bool console_in_cmdline(const struct config *config)
{
	char *path = config_sibling(config, "cmdline.txt");
	char *text = read_boot_file(path);
	bool found = text && matches("*console=@(serial0|ttyAMA0|ttyS0)*", text);

	free(text);
	free(path);
	return found;
}

static bool is_on(const struct config *config, const struct interface *interface)
{
	int state = -1;

	for_each_line(line, config) {
		int change = switched_by(interface, line);

		if (line->reach < PERHAPS)
			continue;
		if (line_is(line, "dtoverlay") && matches(interface->overlays, line->words[0]))
			return true;
		if (change > 0 || (change == 0 && line->reach == HERE))
			state = change;
	}

	if (state < 0 && config->path && matches(interface->switches, "enable_uart"))
		return console_in_cmdline(config);

	return state > 0;
}

static void warn_of_interface(const struct wiring *wiring, const struct interface *interface)
{
	for_each_pin(pin) {
		long gpio = wiring_number(wiring, pin);

		if (gpio >= interface->first && gpio <= interface->last)
			warning("%s is GPIO %ld, which %s uses; move it, or turn that off",
				params[pin].name, gpio, interface->name);
	}
}

static bool same_bus(const struct wiring *one, const struct wiring *other)
{
	return !strcmp(one->value[I2C_PATH] ?: "", other->value[I2C_PATH] ?: "");
}

static void warn_of_display(const struct wiring *wiring, const struct wiring *other,
			    const struct line *line)
{
	if (wiring->overlay != other->overlay)
		return;

	if (wiring->overlay == OVERLAY_I2C) {
		if (same_bus(wiring, other) && wiring_number(wiring, ADDR) == wiring_number(other, ADDR))
			warning("the display in %s:%u has the same address; give addr",
				line->file, line->number);
		return;
	}

	for_each_pin(pin) {
		long gpio = wiring_number(wiring, pin);

		for_each_pin(taken)
			if (gpio >= 0 && gpio == wiring_number(other, taken))
				warning("%s is GPIO %ld, which the display in %s:%u uses; move it",
					params[pin].name, gpio, line->file, line->number);
	}
}

void warn_of_clashes(const struct config *config, const struct wiring *wiring)
{
	struct wiring other;

	for_each_line(line, config)
		if (line->reach >= PERHAPS && config_display(config, line, &other) &&
		    wiring_display(&other) != wiring_display(wiring))
			warn_of_display(wiring, &other, line);

	if (wiring->overlay != OVERLAY_GPIO)
		return;

	for (size_t i = 0; i < ARRAY_SIZE(interfaces); i++)
		if (is_on(config, &interfaces[i]))
			warn_of_interface(wiring, &interfaces[i]);

	for_each_pin(pin)
		if (wiring_number(wiring, pin) > LAST_HEADER_GPIO)
			warning("%s is GPIO %ld, which is not on the header; is that a pin's position?",
				params[pin].name, wiring_number(wiring, pin));

	if (wiring_has(wiring, READ_BACK))
		warning("with read_back the module drives the Pi's pins, which 5 V destroys");
}
