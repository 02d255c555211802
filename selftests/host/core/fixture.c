// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>

#include "rig.h"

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

static struct rig *to_rig(struct auxlcd_bus *bus)
{
	return (struct rig *)bus;
}

static bool fails(struct rig *rig)
{
	return rig->fail_in && !--rig->fail_in;
}

/* One line at a time and in no time, the worst that a GPIO chip can do. */
static int rig_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct rig *rig = to_rig(bus);

	if (fails(rig))
		return -EIO;

	for (int line = AUXLCD_LINES - 1; line >= 0; line--) {
		if (!(changed & BIT(line)))
			continue;
		rig->levels = (rig->levels & ~BIT(line)) | (levels & BIT(line));
		sim_panel_drive(&rig->panel, rig->levels, rig->driven, rig->now);
	}
	return 0;
}

static int rig_listen(struct auxlcd_bus *bus, bool input)
{
	struct rig *rig = to_rig(bus);

	require(bus->readable);
	if (fails(rig))
		return -EIO;

	rig->driven = input ? SIM_PINS & ~SIM_DB : SIM_PINS;
	rig->levels &= ~SIM_DB;
	sim_panel_drive(&rig->panel, rig->levels, rig->driven, rig->now);
	return 0;
}

static int rig_get(struct auxlcd_bus *bus)
{
	struct rig *rig = to_rig(bus);

	return fails(rig) ? -EIO : (int)(sim_panel_sense(&rig->panel, rig->now) & SIM_DB);
}

static u64 rig_now(struct auxlcd_bus *bus)
{
	return to_rig(bus)->now;
}

static void rig_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	if (to_rig(bus)->now < deadline)
		to_rig(bus)->now = deadline;
}

static void rig_delay(struct auxlcd_bus *bus, unsigned int ns)
{
	to_rig(bus)->now += ns;
}

static const struct auxlcd_bus_ops rig_ops = {
	.set = rig_set,
	.listen = rig_listen,
	.get = rig_get,
	.now = rig_now,
	.wait_until = rig_wait_until,
	.delay = rig_delay,
};

static unsigned int pick(unsigned int *variant, unsigned int choices)
{
	unsigned int choice = *variant % choices;

	*variant /= choices;
	return choice;
}

static void assemble(struct rig *rig, struct auxlcd_geometry geometry, unsigned int variant)
{
	struct sim_config config = {
		.columns = geometry.columns,
		.rows = geometry.rows,
		.chips = geometry.chips,
		.split_row = geometry.split_row,
		.fold = geometry.buffer_width,
		.rw_wired = true,
	};
	struct auxlcd_screen *screen = &rig->term.screen;

	*rig = (struct rig){ .bus.ops = &rig_ops, .driven = SIM_PINS };
	require(!auxlcd_geometry_complete(&geometry));
	auxlcd_term_init(&rig->term, &geometry);
	auxlcd_parser_init(&rig->parser, true);
	auxlcd_painter_init(&rig->painter, &rig->bus, &geometry);

	rig->bus.eight_bit = pick(&variant, 2);
	rig->bus.readable = pick(&variant, 2);
	screen->timing = pick(&variant, AUXLCD_TIMINGS);
	config.make.clear_stays = pick(&variant, 2);
	screen->rom = pick(&variant, AUXLCD_ROMS);
	rig->bus.direct = pick(&variant, 2);

	config.wires = rig->bus.eight_bit ? 8 : 4;
	config.make.speed = speeds[screen->timing];
	sim_panel_init(&rig->panel, &config, 1);
	sim_panel_preset(&rig->panel, rig->levels, rig->driven);
}

void rig_init(struct rig *rig, unsigned int variant)
{
	unsigned int size = pick(&variant, ARRAY_SIZE(sizes));

	assemble(rig, sizes[size], variant);
}

void rig_init_plain(struct rig *rig, unsigned int columns, unsigned int rows)
{
	assemble(rig, (struct auxlcd_geometry){ .columns = columns, .rows = rows, .chips = 1 }, 0);
}

void rig_write(struct rig *rig, const void *bytes, size_t length)
{
	auxlcd_term_write(&rig->term, &rig->parser, bytes, length);
}

void rig_paint(struct rig *rig)
{
	require(!auxlcd_paint(&rig->painter, &rig->term.screen));
}

void rig_print(struct rig *rig, const char *text)
{
	rig_write(rig, text, strlen(text));
	rig_paint(rig);
}

void rig_repair(struct rig *rig)
{
	auxlcd_repair_begin(&rig->painter);
	while (auxlcd_repairing(&rig->painter))
		require(!auxlcd_repair_step(&rig->painter));
}
