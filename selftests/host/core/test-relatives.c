// SPDX-License-Identifier: GPL-2.0-only
/* Controllers to which the low bits of Function Set mean more, with DB0-DB3 open or grounded. */
#include "tests.h"

/* Every size and wiring, at the default timing. */
#define WIRINGS		44
#define VARIANTS	(WIRINGS * 2 * SIM_FAMILIES)

static struct fixture fixture;

static void start(unsigned int variant)
{
	fixture_init(&fixture, variant % WIRINGS);
	fixture.panel.config.grounded = variant / WIRINGS % 2;
	fixture.panel.config.make.family = variant / WIRINGS / 2;
	sim_panel_preset(&fixture.panel, fixture.levels, fixture.driven);
}

static void show_text(void)
{
	fixture_print(&fixture, "\033[LG00a1f1f0e04000000;é\x01 text\nmore");
}

static unsigned int extension(void)
{
	return fixture.panel.chip[0].extension | fixture.panel.chip[1].extension;
}

TEST(a_start_clears_every_extension_bit)
{
	for (unsigned int i = 0; i < 4 * VARIANTS; i++) {
		start(i % VARIANTS);
		if (i >= VARIANTS)
			sim_fault(&fixture.panel, SIM_SCRAMBLE, i, fixture.now);
		show_text();
		require_visible_shows_screen(&fixture);
		require(!extension());
	}
}

TEST(a_healthy_relative_stays_so)
{
	for (unsigned int variant = 0; variant < VARIANTS; variant++) {
		start(variant);
		show_text();
		sim_panel_clear_counters(&fixture.panel);
		fixture_repair(&fixture, true);
		fixture_repair(&fixture, false);
		require(!fixture.panel.count[SIM_LOW_BITS]);
		require(!extension());
		require(!sim_panel_breaches(&fixture.panel));
		require_visible_shows_screen(&fixture);
	}
}

TEST(a_relative_recovers_from_faults)
{
	for (u32 fault = 0; fault < 10 * VARIANTS; fault++) {
		const struct sim_config *config = &fixture.panel.config;
		unsigned int may_stay = 0;

		start(fault % VARIANTS);
		show_text();
		sim_fault_random(&fixture.panel, fault, fixture.now);
		fixture_print(&fixture, " and more");
		sim_fault(&fixture.panel, SIM_DISARM, 0, fixture.now);
		fixture_repair(&fixture, true);
		require_visible_shows_screen(&fixture);

		/* Clearing these takes a Function Set that a healthy panel must not get. */
		if (config->make.family == SIM_US2066)
			may_stay = SIM_INVERTED | SIM_GLYPHS_BLINK;
		if (config->make.family == SIM_KS0073 && !fixture.panel.chip[0].two_lines)
			may_stay = SIM_LOW_POWER | SIM_GLYPHS_BLINK;
		require(!(extension() & ~may_stay));
	}
}
