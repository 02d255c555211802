// SPDX-License-Identifier: GPL-2.0-only
/* Pins that the Pi lacks, and pins and addresses that config.txt gives to something else. */

#include <string.h>

#include "base/base.h"
#include "setup/pi/pi.h"

/* A search for what else has the pins of @wiring. */
struct search {
	const struct wiring *wiring;
	bool found;
};

bool check_header(const struct model *model, const struct wiring *wiring, const struct wiring *typed)
{
	bool found = false;

	for_each_pin(pin) {
		const char *name = params[pin].name;
		long gpio = wiring_number(wiring, pin);
		char advice[80] = "";

		if (gpio < 0)
			continue;
		if (model && model->unsafe & GPIO(gpio)) {
			warning("%s is GPIO %ld, which a Pi 1 with 26 pins %s; move it there", name, gpio,
				gpio == 6 ? "resets its network with" : "may not have");
			found = true;
		}
		if ((model ? model->pins : HEADER_GPIOS) & GPIO(gpio))
			continue;

		if (gpio_at_position(gpio) >= 0)
			snprintf(advice, sizeof(advice), "; position %ld on it is GPIO %d, so give %s=%d",
				 gpio, gpio_at_position(gpio), name, gpio_at_position(gpio));
		if (model && typed->value[pin])
			fail_usage("%s is GPIO %ld, which is not on the header%s", name, gpio, advice);
		warning("%s is GPIO %ld, which is not on the header%s", name, gpio, advice);
		found = true;
	}
	return found;
}

static void warn_of_user(void *context, u64 pins, const char *user, const struct line *line)
{
	struct search *search = context;
	const struct wiring *wiring = search->wiring;
	char where[PATH_MAX] = "cmdline.txt";

	if (line && line_is(line, "dtoverlay") && strcmp(user, line->words[0]))
		make_path(where, "%s, in %s:%u", line->words[0], line->file, line->number);
	else if (line && line_is(line, "dtparam"))
		make_path(where, "%.*s, in %s:%u", (int)strcspn(line->text, "#\r\n"), line->text,
			  line->file, line->number);
	else if (line)
		make_path(where, "%s:%u", line->file, line->number);

	if (wiring->overlay == OVERLAY_I2C) {
		if (pins & I2C_PINS && !wiring->value[I2C_PATH] && strcmp(user, I2C_USER)) {
			warning("the I2C bus is on GPIO 2 and 3, where %s is too (%s); move that",
				user, where);
			search->found = true;
		}
		return;
	}

	for_each_pin(pin) {
		long gpio = wiring_number(wiring, pin);

		if (gpio >= 0 && pins & GPIO(gpio)) {
			warning("%s is GPIO %ld, which %s uses (%s); move it, or turn that off",
				params[pin].name, gpio, user, where);
			search->found = true;
		}
		/* Sharing the PWM harms nothing, and Raspberry Pi OS has the sound on by default. */
		if (gpio >= 0 && pins & HARDWARE_PWM && (pin == PWM_BL || pin == PWM_CONTRAST))
			warning("%s needs the hardware PWM, which %s uses too (%s); turn that off",
				params[pin].name, user, where);
	}
}

static bool share_address(const struct wiring *one, const struct wiring *other)
{
	return one->overlay == OVERLAY_I2C && other->overlay == OVERLAY_I2C &&
	       !strcmp(one->value[I2C_PATH] ?: "", other->value[I2C_PATH] ?: "") &&
	       wiring_number(one, ADDR) == wiring_number(other, ADDR);
}

/* @line loads another display, or the buttons, as @other. */
static void warn_of_our_line(struct search *search, const struct wiring *other,
			     const struct line *line)
{
	u64 pins = 0;

	if (share_address(search->wiring, other)) {
		warning("the display in %s:%u has the same address; give addr", line->file,
			line->number);
		search->found = true;
	}
	if (other->overlay == OVERLAY_I2C)
		return;

	for (int gpio = 0; gpio < pi_header.lines; gpio++)
		if (wiring_uses_line(other, gpio))
			pins |= GPIO(gpio);
	warn_of_user(search, pins, other->overlay == OVERLAY_KEYS ? "a button" : "another display",
		     line);
}

bool warn_of_clashes(const struct config *config, const struct wiring *wiring)
{
	struct search search = { .wiring = wiring };
	struct wiring other;

	for_each_line(line, config)
		if (line->reach >= PERHAPS && config_display(config, line, &other) &&
		    wiring_display(&other) != wiring_display(wiring))
			warn_of_our_line(&search, &other, line);

	for_each_pin_user(config, wiring_display(wiring), warn_of_user, &search);
	return search.found;
}
