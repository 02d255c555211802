// SPDX-License-Identifier: GPL-2.0-only
/* Getting back from whatever noise has done. */
#include "tests.h"

/* Every size, wiring and timing. */
#define VARIANTS	176
#define STATES		18

static const char sample[] = "\033[LG00a1f1f0e04000000;\033[LCé\x01 text\nmore\033[LR\033[LR";

static struct fixture fixture;

static void put_in_state(unsigned int state)
{
	if (state < 16)
		sim_fault(&fixture.panel, SIM_PENDING_NIBBLE, state, fixture.now);
	else
		sim_fault(&fixture.panel, state == 16 ? SIM_EIGHT_BIT : SIM_FOUR_BIT, 0, fixture.now);
}

TEST(start_from_any_state)
{
	for (unsigned int i = 0; i < VARIANTS * STATES; i++) {
		fixture_init(&fixture, i / STATES);
		sim_fault(&fixture.panel, SIM_SCRAMBLE, i, fixture.now);
		put_in_state(i % STATES);
		fixture_print(&fixture, sample);
		require_visible_shows_screen(&fixture);

		put_in_state(i % STATES);
		fixture_repair(&fixture, false);
		require_visible_shows_screen(&fixture);
		/* A WS0010 that is out of step cannot be switched off first, and ignores those. */
		if (i % STATES != (fixture.bus.eight_bit ? 16 : 17))
			fixture.panel.count[SIM_FUNCTION_WHILE_ON] = 0;
		require(!sim_panel_breaches(&fixture.panel));
	}
}

TEST(random_faults)
{
	char input[INPUT_MAX];

	for (u32 fault = 0; fault < 10000; fault++) {
		u32 seed = fault;

		if (fault % 5 == 0) {
			fixture_init(&fixture, fault / 5);
			fixture_paint(&fixture);
		}
		sim_fault_random(&fixture.panel, fault, fixture.now);
		fixture_write(&fixture, input, random_input(&seed, input));
		fixture_paint(&fixture);
		sim_fault(&fixture.panel, SIM_DISARM, 0, fixture.now);

		fixture_repair(&fixture, false);
		require_visible_shows_screen(&fixture);
	}
}

/* Noise turned a frame's last byte into Return Home, which may end at any point of a repair. */
TEST(repair_while_still_busy)
{
	for (unsigned int variant = 0; variant < VARIANTS; variant += 11) {
		fixture_init(&fixture, variant);
		fixture_print(&fixture, sample);

		for (unsigned int us = 0; us < 1000; us += 25) {
			u32 home = fixture.painter.shadow.ctl.delays->clear;

			fixture_print(&fixture, us % 2 ? "\rodd " : "\reven");
			put_in_state(us % 16);
			fixture.panel.port[0].idle_ns = fixture.panel.last_ns + home * 1000;
			fixture.now += (home - us) * 1000;
			fixture_repair(&fixture, false);
			require_visible_shows_screen(&fixture);
		}
	}
}

static void count_change(void *count, const struct sim_change *change)
{
	(void)change;
	++*(unsigned int *)count;
}

TEST(repair_is_invisible)
{
	for (unsigned int variant = 0; variant < VARIANTS; variant++) {
		unsigned int changes = 0;

		fixture_init(&fixture, variant);
		/* The documented exceptions, which the guest's tests put a time to. */
		if (fixture.term.screen.timing == AUXLCD_TIMING_WS0010 ||
		    (fixture.term.screen.geometry.columns > 40 && !fixture.bus.eight_bit))
			continue;

		fixture_print(&fixture, "\033[LG10a1f1f0e04000000;é\x01 0123456789abcd\nsecond\nthird\nlast");
		sim_visible_watch(&fixture.panel, count_change, &changes);
		fixture_repair(&fixture, false);
		require(changes == 0);
		require(fixture.repair.count == 0);
	}
}

TEST(frames_between_repair_steps)
{
	char input[INPUT_MAX];

	for (u32 round = 0; round < 4 * VARIANTS; round++) {
		u32 seed = round;

		fixture_init(&fixture, round);
		fixture_print(&fixture, sample);
		sim_fault(&fixture.panel, SIM_SCRAMBLE, round, fixture.now);

		auxlcd_repair_begin(&fixture.repair, round % 3 == 0 &&
				    fixture.term.screen.timing != AUXLCD_TIMING_WS0010 ?
				    AUXLCD_REPAIR_BACKGROUND : AUXLCD_REPAIR_FOREGROUND);
		while (auxlcd_repairing(&fixture.repair)) {
			require(!auxlcd_repair_step(&fixture.repair, &fixture.painter.shadow));
			fixture_write(&fixture, input, below(&seed, random_input(&seed, input)) / 4);
			fixture_paint(&fixture);
		}
		require_visible_shows_screen(&fixture);
	}
}

static void repair_periodically(void)
{
	auxlcd_repair_begin(&fixture.repair, AUXLCD_REPAIR_PERIODIC);
	while (auxlcd_repairing(&fixture.repair))
		require(!auxlcd_repair_step(&fixture.repair, &fixture.painter.shadow));
}

/* What a periodic repair skips is still damaged, and later frames bring it into view. */
TEST(one_periodic_repair_is_enough)
{
	char input[INPUT_MAX];

	for (u32 round = 0; round < 4 * VARIANTS; round++) {
		u32 seed = round;

		fixture_init(&fixture, round);
		/* An OLED's line count is beyond a repair that must not be seen. */
		if (fixture.term.screen.timing == AUXLCD_TIMING_WS0010)
			continue;

		fixture_print(&fixture, round % 3 ? sample : "\033[LF\033[LG2011f011f011f011f011f01;\x03");
		fixture_print(&fixture, "\033[LG51f111111111f0000;");
		sim_fault(&fixture.panel, SIM_SCRAMBLE, round, fixture.now);
		repair_periodically();
		require_visible_shows_screen(&fixture);

		fixture_print(&fixture, "\r\x05\033[LL\033[LL\033[LL");
		for (int frame = 0; frame < 5; frame++) {
			require_visible_shows_screen(&fixture);
			fixture_write(&fixture, input, random_input(&seed, input));
			fixture_paint(&fixture);
		}
	}
}

TEST(periodic_repairs_are_short_and_reach_every_byte_in_turn)
{
	const u32 *count = fixture.panel.count;
	struct sim_chip healthy;

	fixture_init_plain(&fixture, 16, 2);
	fixture_print(&fixture, "\033[LG10a1f1f0e04000000;é\x01 text");
	healthy = fixture.panel.chip[0];
	sim_fault(&fixture.panel, SIM_SCRAMBLE, 1, fixture.now);

	for (int turn = 0; turn < 12; turn++) {
		sim_panel_clear_counters(&fixture.panel);
		repair_periodically();
		require(count[SIM_DDRAM_WRITES] + count[SIM_CGRAM_WRITES] <= 32 + 2 * 8 + 16);
	}
	require(!memcmp(healthy.cgram, fixture.panel.chip[0].cgram, SIM_CGRAM_SIZE));
	require(!memcmp(healthy.ddram, fixture.panel.chip[0].ddram, 40));
	require(!memcmp(healthy.ddram + SIM_LINE_2, fixture.panel.chip[0].ddram + SIM_LINE_2, 40));
}
