// SPDX-License-Identifier: GPL-2.0-only
/* Getting back from whatever noise has done. */
#include "tests.h"

/* Every size, wiring and timing. */
#define VARIANTS	176
#define STATES		18

static const char sample[] = "\033[LG00a1f1f0e04000000;\033[LCé\x01 text\nmore\033[LR\033[LR";

static struct rig rig;

static void put_in_state(unsigned int state)
{
	if (state < 16)
		sim_fault(&rig.panel, SIM_PENDING_NIBBLE, state, rig.now);
	else
		sim_fault(&rig.panel, state == 16 ? SIM_EIGHT_BIT : SIM_FOUR_BIT, 0, rig.now);
}

void test_start_from_any_state(void)
{
	for (unsigned int i = 0; i < VARIANTS * STATES; i++) {
		rig_init(&rig, i / STATES);
		sim_fault(&rig.panel, SIM_SCRAMBLE, i, rig.now);
		put_in_state(i % STATES);
		rig_print(&rig, sample);
		require_glass_shows_screen(&rig);

		put_in_state(i % STATES);
		rig_repair(&rig);
		require_glass_shows_screen(&rig);
		/* A WS0010 that is out of step cannot be switched off first, and ignores those. */
		if (i % STATES != (rig.bus.eight_bit ? 16 : 17))
			rig.panel.count[SIM_FUNCTION_WHILE_ON] = 0;
		require(!sim_panel_breaches(&rig.panel));
	}
}

void test_random_faults(void)
{
	char input[INPUT_MAX];

	for (u32 fault = 0; fault < 10000; fault++) {
		u32 seed = fault;

		if (fault % 5 == 0) {
			rig_init(&rig, fault / 5);
			rig_paint(&rig);
		}
		sim_fault_random(&rig.panel, fault, rig.now);
		rig_write(&rig, input, random_input(&seed, input));
		rig_paint(&rig);
		sim_fault(&rig.panel, SIM_DISARM, 0, rig.now);

		rig_repair(&rig);
		require_glass_shows_screen(&rig);
	}
}

/* Noise turned a frame's last byte into Return Home, which may end at any point of a repair. */
void test_repair_while_still_busy(void)
{
	for (unsigned int variant = 0; variant < VARIANTS; variant += 11) {
		rig_init(&rig, variant);
		rig_print(&rig, sample);

		for (unsigned int us = 0; us < 1000; us += 25) {
			u32 home = auxlcd_delays[rig.term.screen.timing].clear;

			rig_print(&rig, us % 2 ? "\rodd " : "\reven");
			put_in_state(us % 16);
			rig.panel.port[0].idle_ns = rig.panel.last_ns + home * 1000;
			rig.now += (home - us) * 1000;
			rig_repair(&rig);
			require_glass_shows_screen(&rig);
		}
	}
}

static void count_change(void *count, const struct sim_change *change)
{
	(void)change;
	++*(unsigned int *)count;
}

void test_repair_is_invisible(void)
{
	for (unsigned int variant = 0; variant < VARIANTS; variant++) {
		unsigned int changes = 0;

		rig_init(&rig, variant);
		/* The documented exceptions, which the guest's tests put a time to. */
		if (rig.term.screen.timing == AUXLCD_TIMING_WS0010 ||
		    (rig.term.screen.geometry.columns > 40 && !rig.bus.eight_bit))
			continue;

		rig_print(&rig, "\033[LG10a1f1f0e04000000;é\x01 0123456789abcd\nsecond\nthird\nlast");
		sim_glass_watch(&rig.panel, count_change, &changes);
		rig_repair(&rig);
		require(changes == 0);
		require(rig.painter.repairs == 0);
	}
}

void test_frames_between_repair_steps(void)
{
	char input[INPUT_MAX];

	for (u32 round = 0; round < 4 * VARIANTS; round++) {
		u32 seed = round;

		rig_init(&rig, round);
		rig_print(&rig, sample);
		sim_fault(&rig.panel, SIM_SCRAMBLE, round, rig.now);

		auxlcd_repair_begin(&rig.painter);
		while (auxlcd_repairing(&rig.painter)) {
			require(!auxlcd_repair_step(&rig.painter));
			rig_write(&rig, input, below(&seed, random_input(&seed, input)) / 4);
			rig_paint(&rig);
		}
		require_glass_shows_screen(&rig);
	}
}
