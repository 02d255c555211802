// SPDX-License-Identifier: GPL-2.0-only
/* From the screen to the glass. */
#include <errno.h>
#include <stdio.h>

#include "tests.h"

static struct rig rig;

void test_glass_equals_screen(void)
{
	char input[INPUT_MAX];

	for (u32 variant = 0; variant < 4224; variant++) {
		u32 seed = variant;

		rig_init(&rig, variant);
		for (int frame = 0; frame < 4; frame++) {
			rig_write(&rig, input, random_input(&seed, input));
			rig_paint(&rig);
			require_glass_shows_screen(&rig);
			require_idle_paint(&rig);
		}
		require(!sim_panel_breaches(&rig.panel));
		require(rig.bus.readable || !rig.panel.count[SIM_RW_RISES]);
	}
}

static struct {
	struct sim_change changes[1024];
	size_t count;
} seen;

static void record(void *context, const struct sim_change *change)
{
	(void)context;
	require(seen.count < ARRAY_SIZE(seen.changes));
	seen.changes[seen.count++] = *change;
}

/* With more letters than slots, a cell may pass through its new letter's stand-in alone. */
void test_no_foreign_shape(void)
{
	static const char *const letters[] = {
		"ą", "ć", "ę", "ł", "ń", "ó", "ś", "ź", "ğ", "ĥ", "ř", "ť", "x", " ",
	};
	static const char stand_ins[] = "acelnoszghrtx ";
	u32 seed = 1;

	rig_init_plain(&rig, 16, 1);
	rig_paint(&rig);
	sim_glass_watch(&rig.panel, record, NULL);

	for (int frame = 0; frame < 3000; frame++) {
		unsigned int chosen[16];
		char text[128] = "\r";

		for (size_t i = 0; i < ARRAY_SIZE(chosen); i++) {
			chosen[i] = below(&seed, 3) ? below(&seed, ARRAY_SIZE(letters)) : 13;
			strcat(text, letters[chosen[i]]);
		}
		seen.count = 0;
		rig_print(&rig, text);
		require_glass_shows_screen(&rig);

		for (const struct sim_change *c = seen.changes; c < seen.changes + seen.count; c++)
			require(c->after == sim_glass_look(&rig.panel, 0, c->column) ||
				c->after == (SIM_LOOK_ROM | stand_ins[chosen[c->column]]));
	}
}

void test_glyph_moves_unseen(void)
{
	rig_init_plain(&rig, 16, 2);
	rig_print(&rig, "éą");
	require(sim_glass_code(&rig.panel, 0, 0) == 7);

	sim_glass_watch(&rig.panel, record, NULL);
	rig_print(&rig, "\033[LG71f1f1f1f1f1f1f1f;\033[LG61111111111111111;");
	require(sim_glass_code(&rig.panel, 0, 0) < 6);
	require(seen.count == 0);
}

/* Whichever call fails, the error is reported and the next frame puts all right. */
void test_bus_failure(void)
{
	static const char text[] = "\033[LCé\033[LLtext";

	for (unsigned int call = 1; call < 1500; call++) {
		rig_init(&rig, call % 176);
		rig_paint(&rig);
		rig_write(&rig, text, strlen(text));

		rig.fail_in = call;
		while (rig.fail_in) {
			int error = auxlcd_paint(&rig.painter, &rig.term.screen);

			if (!auxlcd_repairing(&rig.painter))
				auxlcd_repair_begin(&rig.painter);
			if (!error)
				error = auxlcd_repair_step(&rig.painter);
			require(error == (rig.fail_in ? 0 : -EIO));
		}
		rig_paint(&rig);
		require_glass_shows_screen(&rig);
		require(!rig.panel.count[SIM_CONTENTION] && !rig.panel.count[SIM_RW_WHILE_DRIVEN]);
	}
}
