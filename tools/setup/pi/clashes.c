// SPDX-License-Identifier: GPL-2.0-only
/* Warnings about pins that config.txt gives to something else. */

#include <string.h>

#include "base/base.h"
#include "setup/pi/pi.h"

void check_header(const struct model *model, const struct wiring *wiring, const struct wiring *typed)
{
	if (wiring->overlay != OVERLAY_GPIO)
		return;

	for_each_pin(pin) {
		const char *name = params[pin].name;
		long gpio = wiring_number(wiring, pin);
		char advice[80] = "";

		if (gpio < 0)
			continue;
		if (model && model->unsafe & GPIO(gpio))
			warning("%s is GPIO %ld, which a Pi 1 with 26 pins %s; move it there", name, gpio,
				gpio == 6 ? "resets its network with" : "may not have");
		if ((model ? model->pins : HEADER_GPIOS) & GPIO(gpio))
			continue;

		if (gpio_at_position(gpio) >= 0)
			snprintf(advice, sizeof(advice), "; position %ld on it is GPIO %d, so give %s=%d",
				 gpio, gpio_at_position(gpio), name, gpio_at_position(gpio));
		if (model && typed->value[pin])
			fail_usage("%s is GPIO %ld, which is not on the header%s", name, gpio, advice);
		warning("%s is GPIO %ld, which is not on the header%s", name, gpio, advice);
	}
}

static void warn_of_user(const void *context, u64 pins, const char *user, const struct line *line)
{
	const struct wiring *wiring = context;
	char place[PATH_MAX] = "cmdline.txt";

	if (line && line_is(line, "dtoverlay") && strcmp(user, line->words[0]))
		make_path(place, "%s, in %s:%u", line->words[0], line->file, line->number);
	else if (line && line_is(line, "dtparam"))
		make_path(place, "%.*s, in %s:%u", (int)strcspn(line->text, "#\r\n"), line->text,
			  line->file, line->number);
	else if (line)
		make_path(place, "%s:%u", line->file, line->number);

	if (wiring->overlay == OVERLAY_I2C) {
		if (pins & I2C_PINS && !wiring->value[I2C_PATH] && strcmp(user, I2C_USER))
			warning("the I2C bus is on GPIO 2 and 3, where %s is too (%s); move that",
				user, place);
		return;
	}

	for_each_pin(pin) {
		long gpio = wiring_number(wiring, pin);

		if (gpio >= 0 && pins & GPIO(gpio))
			warning("%s is GPIO %ld, which %s uses (%s); move it, or turn that off",
				params[pin].name, gpio, user, place);
		if (gpio >= 0 && pins & HARDWARE_PWM && (pin == PWM_BL || pin == PWM_CONTRAST))
			warning("%s needs the hardware PWM, which %s uses too (%s); turn that off",
				params[pin].name, user, place);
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

	for_each_pin_user(config, warn_of_user, wiring);

	if (wiring->overlay == OVERLAY_GPIO && wiring_has(wiring, READ_BACK))
		warning("with read_back the module drives the Pi's pins, which 5 V destroys");
}
