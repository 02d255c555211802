// SPDX-License-Identifier: GPL-2.0-only
/* From the screen to the panel. */
#include <errno.h>
#include <stdio.h>

#include "tests.h"

static struct fixture fixture;

TEST(visible_equals_screen)
{
	char input[INPUT_MAX];

	for (u32 variant = 0; variant < 4224; variant++) {
		u32 seed = variant;

		fixture_init(&fixture, variant);
		for (int frame = 0; frame < 4; frame++) {
			fixture_write(&fixture, input, random_input(&seed, input));
			fixture_paint(&fixture);
			require_visible_shows_screen(&fixture);
			require_idle_paint(&fixture);
		}
		require(!sim_panel_breaches(&fixture.panel));
		require(fixture.bus.readable || !fixture.panel.count[SIM_RW_RISES]);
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

/* With more letters than slots, a cell may pass through its new letter's substitute alone. */
TEST(no_foreign_shape)
{
	static const char *const letters[] = {
		"ą", "ć", "ę", "ł", "ń", "ó", "ś", "ź", "ğ", "ĥ", "ř", "ť", "x", " ",
	};
	static const char substitutes[] = "acelnoszghrtx ";
	u32 seed = 1;

	fixture_init_plain(&fixture, 16, 1);
	fixture_paint(&fixture);
	sim_visible_watch(&fixture.panel, record, NULL);

	for (int frame = 0; frame < 3000; frame++) {
		unsigned int chosen[16];
		char text[128] = "\r";

		for (size_t i = 0; i < ARRAY_SIZE(chosen); i++) {
			chosen[i] = below(&seed, 3) ? below(&seed, ARRAY_SIZE(letters)) : 13;
			strcat(text, letters[chosen[i]]);
		}
		seen.count = 0;
		fixture_print(&fixture, text);
		require_visible_shows_screen(&fixture);

		for (const struct sim_change *c = seen.changes; c < seen.changes + seen.count; c++)
			require(c->after == sim_visible_look(&fixture.panel, 0, c->column) ||
				c->after == (SIM_LOOK_ROM | substitutes[chosen[c->column]]));
	}
}

TEST(glyph_moves_unseen)
{
	fixture_init_plain(&fixture, 16, 2);
	fixture_print(&fixture, "éą");
	require(sim_visible_code(&fixture.panel, 0, 0) == 7);

	sim_visible_watch(&fixture.panel, record, NULL);
	fixture_print(&fixture, "\033[LG71f1f1f1f1f1f1f1f;\033[LG61111111111111111;");
	require(sim_visible_code(&fixture.panel, 0, 0) < 6);
	require(seen.count == 0);
}

/* Whichever call fails, the error is reported and the next frame puts all right. */
TEST(bus_failure)
{
	static const char text[] = "\033[LCé\033[LLtext";

	for (unsigned int call = 1; call < 1500; call++) {
		fixture_init(&fixture, call % 176);
		fixture_paint(&fixture);
		fixture_write(&fixture, text, strlen(text));

		fixture.fail_in = call;
		while (fixture.fail_in) {
			int error = auxlcd_paint(&fixture.painter, &fixture.term.screen);

			if (!auxlcd_repairing(&fixture.repair))
				auxlcd_repair_begin(&fixture.repair, AUXLCD_REPAIR_FOREGROUND);
			if (!error)
				error = auxlcd_repair_step(&fixture.repair, &fixture.painter.shadow);
			require(error == (fixture.fail_in ? 0 : -EIO));
		}
		fixture_paint(&fixture);
		require_visible_shows_screen(&fixture);
		require(!fixture.panel.count[SIM_CONTENTION] && !fixture.panel.count[SIM_RW_WHILE_DRIVEN]);
	}
}
