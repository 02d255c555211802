// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>

#include "fixture.h"

static const struct auxlcd_geometry sizes[] = {
	{ .columns = 16, .rows = 2, .chips = 1 },
	{ .columns = 8, .rows = 1, .chips = 1 },
	{ .columns = 16, .rows = 1, .chips = 1 },
	{ .columns = 16, .rows = 1, .chips = 1, .split_row = true },
	{ .columns = 64, .rows = 1, .chips = 1 },
	{ .columns = 8, .rows = 2, .chips = 1 },
	{ .columns = 40, .rows = 2, .chips = 1 },
	{ .columns = 16, .rows = 4, .chips = 1 },
	{ .columns = 16, .rows = 4, .chips = 1, .buffer_width = 20 },
	{ .columns = 20, .rows = 4, .chips = 1 },
	{ .columns = 40, .rows = 4, .chips = 2 },
};

static const enum sim_speed speeds[AUXLCD_TIMINGS] = {
	[AUXLCD_TIMING_STANDARD] = SIM_STANDARD,
	[AUXLCD_TIMING_FAST] = SIM_FAST,
	[AUXLCD_TIMING_SLOW] = SIM_SLOW,
	[AUXLCD_TIMING_WS0010] = SIM_WS0010,
};

static struct fixture *to_fixture(struct auxlcd_bus *bus)
{
	return (struct fixture *)bus;
}

static bool fails(struct fixture *fixture)
{
	return fixture->fail_in && !--fixture->fail_in;
}

/* One line at a time and in no time, the worst that a GPIO chip can do. */
static int fixture_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct fixture *fixture = to_fixture(bus);

	if (fails(fixture))
		return -EIO;

	bus->set_at = fixture->now;
	for (int line = AUXLCD_LINES - 1; line >= 0; line--) {
		if (!(changed & BIT(line)))
			continue;
		fixture->levels = (fixture->levels & ~BIT(line)) | (levels & BIT(line));
		sim_panel_drive(&fixture->panel, fixture->levels, fixture->driven, fixture->now);
	}
	return 0;
}

static int fixture_listen(struct auxlcd_bus *bus, bool input)
{
	struct fixture *fixture = to_fixture(bus);

	require(bus->readable);
	if (fails(fixture))
		return -EIO;

	fixture->driven = input ? SIM_PINS & ~SIM_DB : SIM_PINS;
	fixture->levels &= ~SIM_DB;
	sim_panel_drive(&fixture->panel, fixture->levels, fixture->driven, fixture->now);
	return 0;
}

static int fixture_reset(struct auxlcd_bus *bus)
{
	int error = fixture_set(bus, AUXLCD_ENABLE_LINES, 0);

	to_fixture(bus)->now += 100;
	return error ?: fixture_set(bus, AUXLCD_ADDRESS_LINES, 0) ?:
	       bus->readable ? fixture_listen(bus, false) : fixture_set(bus, AUXLCD_DATA_LINES, 0);
}

static int fixture_get(struct auxlcd_bus *bus)
{
	struct fixture *fixture = to_fixture(bus);

	return fails(fixture) ? -EIO : (int)(sim_panel_sense(&fixture->panel, fixture->now) & SIM_DB);
}

static u64 fixture_now(struct auxlcd_bus *bus)
{
	return to_fixture(bus)->now;
}

static void fixture_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	if (to_fixture(bus)->now < deadline)
		to_fixture(bus)->now = deadline;
}

/* The core leaves other levels on a bus that has a check, but never calls it. */
static int fixture_check(struct auxlcd_bus *bus)
{
	require(!bus);
	return 0;
}

static const struct auxlcd_bus_ops fixture_ops = {
	.reset = fixture_reset,
	.set = fixture_set,
	.listen = fixture_listen,
	.get = fixture_get,
	.now = fixture_now,
	.wait_until = fixture_wait_until,
};

static unsigned int pick(unsigned int *variant, unsigned int choices)
{
	unsigned int choice = *variant % choices;

	*variant /= choices;
	return choice;
}

static void assemble(struct fixture *fixture, struct auxlcd_geometry geometry, unsigned int variant)
{
	struct sim_config config = {
		.columns = geometry.columns,
		.rows = geometry.rows,
		.chips = geometry.chips,
		.split_row = geometry.split_row,
		.fold = geometry.buffer_width,
		.rw_wired = true,
	};
	struct auxlcd_screen *screen = &fixture->term.screen;

	*fixture = (struct fixture){ .bus.ops = &fixture->ops, .ops = fixture_ops, .driven = SIM_PINS };
	require(!auxlcd_geometry_complete(&geometry));
	auxlcd_term_init(&fixture->term, &geometry);
	auxlcd_parser_init(&fixture->parser, true);
	auxlcd_painter_init(&fixture->painter, &fixture->bus, &geometry);

	fixture->bus.eight_bit = pick(&variant, 2);
	fixture->bus.readable = pick(&variant, 2);
	screen->timing = pick(&variant, AUXLCD_TIMINGS);
	config.make.clear_stays = pick(&variant, 2);
	screen->rom = pick(&variant, AUXLCD_ROMS);
	if (pick(&variant, 2)) {
		fixture->bus.early_data = true;
		fixture->bus.quick_repair = true;
	} else {
		fixture->ops.check = fixture_check;
	}

	config.wires = fixture->bus.eight_bit ? 8 : 4;
	config.make.speed = speeds[screen->timing];
	sim_panel_init(&fixture->panel, &config, 1);
	sim_panel_preset(&fixture->panel, fixture->levels, fixture->driven);
}

void fixture_init(struct fixture *fixture, unsigned int variant)
{
	unsigned int size = pick(&variant, ARRAY_SIZE(sizes));

	assemble(fixture, sizes[size], variant);
}

void fixture_init_plain(struct fixture *fixture, unsigned int columns, unsigned int rows)
{
	assemble(fixture, (struct auxlcd_geometry){ .columns = columns, .rows = rows, .chips = 1 }, 0);
}

void fixture_write(struct fixture *fixture, const void *bytes, size_t length)
{
	auxlcd_term_write(&fixture->term, &fixture->parser, bytes, length);
}

void fixture_paint(struct fixture *fixture)
{
	require(!auxlcd_paint(&fixture->painter, &fixture->term.screen));
}

void fixture_print(struct fixture *fixture, const char *text)
{
	fixture_write(fixture, text, strlen(text));
	fixture_paint(fixture);
}

void fixture_repair(struct fixture *fixture, bool background)
{
	auxlcd_repair_begin(&fixture->repair,
			    background ? AUXLCD_REPAIR_BACKGROUND : AUXLCD_REPAIR_FOREGROUND);
	while (auxlcd_repairing(&fixture->repair))
		require(!auxlcd_repair_step(&fixture->repair, &fixture->painter.shadow));
}
