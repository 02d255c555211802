// SPDX-License-Identifier: GPL-2.0-only
/* The pins that settings and other overlays take, as Raspberry Pi's own overlays have them. */

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "base/base.h"
#include "setup/pi/pi.h"

#define SPI0	GPIOS(9, 11)
#define SPI1	GPIOS(19, 21)
#define I2S	GPIOS(18, 21)

/* Each is on or off by the last setting or base parameter that matches @switches. */
static const struct interface {
	const char *name;
	const char *switches;
	u64 pins;
} interfaces[] = {
	{ "I2C 0", "@(i2c0|i2c_vc)", GPIOS(0, 1) },
	{ I2C_USER, "@(i2c|i2c1|i2c_arm)", I2C_PINS },
	{ "SPI", "spi", GPIOS(7, 11) },
	{ "the serial console", "@(enable_uart|uart0_console)", GPIOS(14, 15) },
	{ "I2S audio", "i2s", I2S },
	{ "analogue audio", "audio", HARDWARE_PWM },
};

/**
 * struct overlay_pins - what an overlay takes. Every entry that matches counts.
 * @overlays: a pattern for its name
 * @pins: those that it takes
 * @unless: a pattern for the parameters that move them, or NULL
 * @interface: what they are for, or NULL
 */
static const struct overlay_pins {
	const char *overlays;
	u64 pins;
	const char *unless;
	const char *interface;
} overlays[] = {
	{ "@(i2c1?(-pi5)|i2c-@(rtc|sensor|mux|fan)|auxlcd-i2c|hd44780-i2c-lcd|mcp23017)",
	  I2C_PINS, "@(pins_*|i2c-path|i2c[02-6]|i2c_csi*)", I2C_USER },
	{ "@(hifiberry-|iqaudio-|justboom-|allo-|audioinjector-|googlevoicehat-|i2s-|"
	  "rpi-@(dac|digiamp|codeczero)|max98357a|wm8960-|adau1977-|adau7002-)*", I2S,
	  .interface = "I2S audio" },
	{ "@(spi0-*|enc28j60|w5500|mcp2515*|ads7846|pitft*|piscreen*)", SPI0, .interface = "SPI" },
	{ "@(spi0-[12]cs*|enc28j60|w5500|mcp2515-can0|pitft*|piscreen*)", GPIO(8), .unless = "cs0_pin" },
	{ "spi0-2cs", GPIO(7), .unless = "cs1_pin" },
	{ "@(enc28j60|w5500|mcp2515*)", GPIO(25), .unless = "@(int_pin|interrupt)" },
	{ "@(pitft*|piscreen*)", .pins = GPIOS(24, 25) },
	{ "spi[16]-?cs", .pins = SPI1 },
	{ "spi[16]-?cs", GPIO(18), .unless = "cs0_pin" },
	{ "spi1-[23]cs", GPIO(17), .unless = "cs1_pin" },
	{ "spi1-3cs", GPIO(16), .unless = "cs2_pin" },
	{ "@(spi3-?cs|spi2-?cs-pi5)", .pins = GPIOS(0, 3) },
	{ "@(spi4-?cs|spi3-?cs-pi5)", .pins = GPIOS(4, 7) },
	{ "spi5-?cs?(-pi5)", .pins = GPIOS(12, 15) },
	{ "spi5-2cs?(-pi5)", GPIO(26), .unless = "cs1_pin" },
	{ "@(uart0?(-pi5)|uart1)", GPIOS(14, 15), .unless = "txd?_pin" },
	{ "@(uart2|uart1-pi5|i2c0?(-pi5))", GPIOS(0, 1), .unless = "pins_*" },
	{ "@(uart3|uart2-pi5|i2c3|i2c2-pi5)", GPIOS(4, 5), .unless = "pins_*" },
	{ "i2c3-pi5", GPIOS(6, 7), .unless = "pins_*" },
	{ "@(uart4|uart3-pi5|i2c4)", GPIOS(8, 9), .unless = "pins_*" },
	{ "@(uart5|uart4-pi5|i2c5|audremap?(-pi5))", GPIOS(12, 13), .unless = "pins_*" },
	{ "i2c6", GPIOS(22, 23), .unless = "pins_*" },
	{ "i2c?(-rtc)-gpio", GPIO(23), .unless = "i2c_gpio_sda" },
	{ "i2c?(-rtc)-gpio", GPIO(24), .unless = "i2c_gpio_scl" },
	{ "@(pwm?(-2chan|-ir-tx)|audremap)", .pins = HARDWARE_PWM },
	{ "pwm?(-2chan)", GPIO(18), .unless = "pin" },
	{ "pwm-2chan", GPIO(19), .unless = "pin2" },
	{ "@(gpio-ir?(-tx)|pwm-ir-tx|pps-gpio|pwm-gpio-fan)", GPIO(18), .unless = "?(fan_)gpio?(?(_)pin)" },
	{ "@(w1-gpio*|dht11|gpio-charger|pwm-?(g)pio|ws2812-pio)", GPIO(4), .unless = "gpio?(pin)" },
	{ "gpio-@(shutdown|key)", GPIO(3), .unless = "gpio?(_pin)" },
	{ "gpio-fan", GPIO(12), .unless = "gpiopin" },
	{ "gpio-led", GPIO(19), .unless = "gpio" },
	{ "gpio-@(poweroff|hog)", GPIO(26), .unless = "gpio?(pin)" },
	{ "rotary-encoder", GPIO(4), .unless = "pin_a" },
	{ "rotary-encoder", GPIO(17), .unless = "pin_b" },
	{ "sdio", GPIOS(22, 27), .unless = "gpios_*" },
	{ "@(dpi18|vga666)", .pins = GPIOS(2, 21) },
	{ "@(dpi24|vc4-kms-dpi-*)", .pins = GPIOS(0, 27) },
};

static bool matches(const char *pattern, const char *text)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH);
}

/* Whether @word is a parameter whose name matches, with any value. */
static bool is_named(const char *pattern, const char *word)
{
	char name[64];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(word, "="), word);
	return matches(pattern, name);
}

/* "7", or a range as in gpio=7-9 or pins_7_8. */
static u64 parse_pins(const char *text)
{
	char *end;
	unsigned long first = strtoul(text, &end, 0), last = first;

	if (*end == '-' || *end == '_')
		last = strtoul(end + 1, NULL, 10);

	return isdigit((unsigned char)*text) && first <= last && last < 54 ? GPIOS(first, last) : 0;
}

/* Overlays name their parameters alike, so this serves for those that we do not know. */
static u64 pins_in_parameter(const char *word)
{
	if (matches("@(pins|gpios)_[0-9]*", word))
		return parse_pins(strchr(word, '_') + 1);
	if (matches("@(*pin?([0-9]|_[ab])|*gpio?(_sda|_scl)|interrupt)=*", word))
		return parse_pins(strchr(word, '=') + 1);

	return 0;
}

static bool is_a(const struct config *config, const char *filter)
{
	return model_obeys(config->model, model_find(filter));
}

static void report_overlay(const struct config *config, const struct line *line,
			   pin_user_fn *found, void *context)
{
	char name[64];
	bool renamed;

	/* A Pi 5's firmware loads these under another name, and they have other pins. */
	renamed = is_a(config, "pi5") && matches("@(uart[0-4]|i2c[0-3]|spi[235]-?cs)", line->words[0]);
	snprintf(name, sizeof(name), "%s%s", line->words[0], renamed ? "-pi5" : "");

	for (const struct overlay_pins *entry = overlays; entry < overlays + ARRAY_SIZE(overlays); entry++) {
		bool taken = matches(entry->overlays, name);

		for (char **word = line->words + 1; taken && entry->unless && *word; word++)
			taken = !is_named(entry->unless, *word);
		if (taken)
			found(context, entry->pins, entry->interface ?: line->words[0], line);
	}
}

/* 1 or 0 if @line switches @interface on or off, else -1. */
static int switched_by(const struct interface *interface, const struct line *line)
{
	int state = -1;

	if (matches(interface->switches, line->key) && line->words[0])
		return parse_switch(line->words[0]);

	for (char **word = line->words; line_is(line, "dtparam") && *word; word++)
		if (is_named(interface->switches, *word))
			state = !strchr(*word, '=') || parse_switch(strchr(*word, '=') + 1);

	return state;
}

static bool console_in_cmdline(const struct config *config)
{
	char name[PATH_MAX], path[PATH_MAX], *text;
	bool found;

	make_path(name, "%s%s", config_setting(config, "os_prefix", ""),
		  config_setting(config, "cmdline", "cmdline.txt"));
	text = read_boot_file(config_sibling(config, name, path));
	found = text && matches("*console=@(serial0|ttyAMA0|ttyS0)*", text);
	free(text);

	return found;
}

static void report_interface(const struct config *config, const struct interface *interface,
			     pin_user_fn *found, void *context)
{
	const struct line *last = NULL;
	bool on = false;

	/* These have no headphone jack. */
	if (interface->pins == HARDWARE_PWM && (is_a(config, "pi5") || is_a(config, "pi0")))
		return;

	for_each_line(line, config) {
		int change = switched_by(interface, line);

		if ((change > 0 && line->reach >= PERHAPS) || (change == 0 && line->reach == HERE))
			last = line;
	}

	if (last)
		on = switched_by(interface, last);
	else if (config->path && matches(interface->switches, "enable_uart"))
		on = console_in_cmdline(config);
	if (on)
		found(context, interface->pins, interface->name, last);
}

void for_each_pin_user(const struct config *config, int display, pin_user_fn *found, void *context)
{
	struct wiring ours;

	for (size_t i = 0; i < ARRAY_SIZE(interfaces); i++)
		report_interface(config, &interfaces[i], found, context);

	for_each_line(line, config) {
		bool overlay = line_is(line, "dtoverlay");

		if (line->reach < PERHAPS ||
		    (config_display(config, line, &ours) && wiring_display(&ours) == display))
			continue;
		if (overlay)
			report_overlay(config, line, found, context);
		for (char **word = line->words; *word; word++) {
			if (overlay)
				found(context, pins_in_parameter(*word), line->words[0], line);
			else if (line_is(line, "dtparam"))
				found(context, pins_in_parameter(*word), *word, line);
			else if (line_is(line, "gpio"))
				found(context, parse_pins(*word), "a gpio= setting", line);
		}
	}
}
