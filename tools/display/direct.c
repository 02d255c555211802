// SPDX-License-Identifier: GPL-2.0-only
/* Direct mode: the driver's core, in this process, on lines from libgpiod. */

#include <stdio.h>
#include <unistd.h>

#include "base/base.h"
#include "core/sharing/sharing.h"
#include "display/direct-pins.h"
#include "display/display.h"

#define FLASH_NS	1000000000
/* The waits within a pulse are far shorter than any sleep. */
#define MIN_SLEEP_NS	1000

static struct lines lines;
static struct auxlcd_term term;
static struct auxlcd_layers layers = { .shared = &term };
static struct auxlcd_client client;
static struct auxlcd_light_state light;
static struct auxlcd_painter painter;
static bool lit = true;

static int bus_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	int error = lines_set(&lines, changed, levels);

	bus->set_at = monotonic_ns();
	return error;
}

/* The lines are low outputs from the time that they are taken, and stay outputs. */
static int bus_reset(struct auxlcd_bus *bus)
{
	int error = bus_set(bus, AUXLCD_ENABLE_LINES, 0);

	if (error)
		return error;
	return bus_set(bus, AUXLCD_ADDRESS_LINES | AUXLCD_DATA_LINES, 0);
}

static u64 bus_now(struct auxlcd_bus *bus)
{
	(void)bus;
	return monotonic_ns();
}

static void bus_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	if (bus_now(bus) + MIN_SLEEP_NS < deadline)
		sleep_until(deadline);
	while (bus_now(bus) < deadline)
		;
}

static const struct auxlcd_bus_ops bus_ops = {
	.reset = bus_reset,
	.set = bus_set,
	.now = bus_now,
	.wait_until = bus_wait_until,
};

static struct auxlcd_bus bus = { .ops = &bus_ops };

void direct_open(const struct direct_config *config, struct auxlcd_geometry *geometry)
{
	const char *timing = config->timing;
	const char *rom = config->rom;

	lines_parse(&lines, config->pins);
	if (geometry->chips == 2 && !(lines.wired & BIT(AUXLCD_LINE_E2)))
		fail_usage("a panel of this size has two controllers; add en2= to --pins");
	*geometry = (struct auxlcd_geometry){
		.columns = geometry->columns,
		.rows = geometry->rows,
		.chips = lines.wired & BIT(AUXLCD_LINE_E2) ? 2 : 1,
		.split_row = config->split_row,
	};
	if (auxlcd_geometry_complete(geometry)) {
		if (geometry->split_row)
			fail_usage("--split-row needs a --size such as 16x1");
		fail_usage("en2 needs a --size with 4 rows");
	}

	auxlcd_term_init(&term, geometry);
	auxlcd_client_open(&client, true);
	auxlcd_light_init(&light, 1, 0);
	if (rom)
		term.screen.rom = parse_choice("--rom", rom, auxlcd_rom_names, AUXLCD_ROMS);
	if (timing)
		term.screen.timing = parse_choice("--timing", timing, auxlcd_timing_names,
						  AUXLCD_TIMINGS);
	bus.eight_bit = lines.wired & BIT(AUXLCD_LINE_D0);
	auxlcd_painter_init(&painter, &bus, geometry);
	lines_open(&lines, config->chip);
}

static int set_backlight(bool on)
{
	return lines_set(&lines, BIT(LINE_BACKLIGHT), on ? BIT(LINE_BACKLIGHT) : 0);
}

void direct_write(const void *bytes, size_t length)
{
	struct auxlcd_news news = { 0 };
	int error;

	auxlcd_client_write(&layers, &client, bytes, length, &news);
	auxlcd_light_lay_over(&light.settings, &news.requests.light);
	light.layers = layers.light;
	lit = auxlcd_light_output(&light, 0).brightness;

	defer_signals(true);
	error = set_backlight(lit || news.requests.flash);
	if (!error)
		error = auxlcd_paint(&painter, &term.screen);
	if (!error && news.requests.flash && !lit) {
		sleep_until(monotonic_ns() + FLASH_NS);
		error = set_backlight(false);
	}
	if (error)
		fail("cannot drive the lines: %s; is the GPIO chip still connected?",
		     strerror(-error));
	defer_signals(false);
}

bool direct_get(const char *name, char *value, size_t size)
{
	const char *text = NULL;

	if (!strcmp(name, "rom"))
		text = auxlcd_rom_names[term.screen.rom];
	else if (!strcmp(name, "timing"))
		text = auxlcd_timing_names[term.screen.timing];
	else if (!strcmp(name, "backlight") && lines.wired & BIT(LINE_BACKLIGHT))
		text = lit ? "255" : "0";
	if (text)
		snprintf(value, size, "%s", text);
	return text;
}

void direct_hold(void)
{
	fflush(stdout);
	catch_signals(exit_for_signal);
	while (lines.requested)
		pause();
}
