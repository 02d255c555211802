// SPDX-License-Identifier: GPL-2.0-only
/* The debugfs files that show the panel, each as of one instant. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "sim.h"

static void show_cells(const struct sim *sim, struct seq_file *s, const char *gap,
		       void (*show)(struct seq_file *s, int code, u64 look))
{
	const struct sim_panel *panel = &sim->panel;

	for (unsigned int row = 0; row < panel->config.rows; row++) {
		for (unsigned int column = 0; column < panel->config.columns; column++) {
			seq_puts(s, column ? gap : "");
			show(s, sim_visible_code(panel, row, column),
			     sim_visible_look(panel, row, column));
		}
		seq_putc(s, '\n');
	}
}

static void cell_text(struct seq_file *s, int code, u64 look)
{
	if (code < 0)
		seq_putc(s, ' ');
	else if (code >= ' ' && code <= '~')
		seq_putc(s, code);
	else
		seq_printf(s, "{%02X}", code);
}

static void cell_code(struct seq_file *s, int code, u64 look)
{
	if (code < 0)
		seq_puts(s, "--");
	else
		seq_printf(s, "%02X", code);
}

static void cell_look(struct seq_file *s, int code, u64 look)
{
	seq_printf(s, "%016llx", look);
}

static void show_visible(const struct sim *sim, struct seq_file *s)
{
	show_cells(sim, s, "", cell_text);
}

static void show_codes(const struct sim *sim, struct seq_file *s)
{
	show_cells(sim, s, " ", cell_code);
}

static void show_looks(const struct sim *sim, struct seq_file *s)
{
	show_cells(sim, s, " ", cell_look);
}

static const char *cursor_name(u64 cursor)
{
	if (cursor == SIM_LOOK_CURSOR)
		return "both";
	return cursor == SIM_LOOK_BLINK ? "blink" : "underline";
}

static void show_cursor(const struct sim *sim, struct seq_file *s)
{
	const struct sim_panel *panel = &sim->panel;

	for (unsigned int row = 0; row < panel->config.rows; row++) {
		for (unsigned int column = 0; column < panel->config.columns; column++) {
			u64 cursor = sim_visible_look(panel, row, column) & SIM_LOOK_CURSOR;

			if (cursor)
				seq_printf(s, "%u %u %s\n", row, column, cursor_name(cursor));
		}
	}
}

static void show_memory(struct seq_file *s, const u8 *bytes, unsigned int size)
{
	for (unsigned int i = 0; i < size; i += 8)
		seq_printf(s, "%8phN\n", bytes + i);
}

static void show_ddram(const struct sim *sim, struct seq_file *s)
{
	for (unsigned int i = 0; i < sim->panel.config.chips; i++)
		show_memory(s, sim->panel.chip[i].ddram, SIM_DDRAM_SIZE);
}

static void show_cgram(const struct sim *sim, struct seq_file *s)
{
	for (unsigned int i = 0; i < sim->panel.config.chips; i++)
		show_memory(s, sim->panel.chip[i].cgram, SIM_CGRAM_SIZE);
}

static void show_registers(const struct sim_chip *chip, const char *prefix, struct seq_file *s)
{
	const struct {
		const char *name;
		unsigned int value;
	} registers[] = {
		{ "address", chip->address },
		{ "in_cgram", chip->in_cgram },
		{ "shift", chip->shift % sim_chip_line_length(chip) },
		{ "eight_bit", chip->eight_bit },
		{ "half", chip->half },
		{ "two_lines", chip->two_lines },
		{ "tall_font", chip->tall_font },
		{ "display_on", chip->display_on },
		{ "underline", chip->underline },
		{ "blink", chip->blink },
		{ "increment", chip->increment },
		{ "entry_shift", chip->entry_shift },
		{ "font_table", chip->font_table },
		{ "graphic", chip->graphic },
		{ "supply_off", chip->supply_off },
		{ "extension", chip->extension },
		{ "table", chip->st7032.table },
		{ "double_height", chip->st7032.double_height },
		{ "quarter_bias", chip->st7032.quarter_bias },
		{ "oscillator", chip->st7032.oscillator },
		{ "icons_on", chip->st7032.icons_on },
		{ "booster", chip->st7032.booster },
		{ "follower", chip->st7032.follower },
		{ "ratio", chip->st7032.ratio },
		{ "contrast", chip->st7032.contrast },
		{ "v0_mv", sim_st7032_v0_mv(chip) },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(registers); i++)
		seq_printf(s, "%s%s=%u\n", prefix, registers[i].name, registers[i].value);
}

static void show_state(const struct sim *sim, struct seq_file *s)
{
	seq_printf(s, "pins=%u\ndriven=%u\n", sim->panel.pins, sim->panel.driven);
	for (unsigned int i = 0; i < sim->panel.config.chips; i++)
		show_registers(&sim->panel.chip[i], i ? "second." : "", s);
}

static void show_counters(const struct sim *sim, struct seq_file *s)
{
	const struct sim_traffic *traffic = &sim->traffic;
	const struct sim_panel *panel = &sim->panel;

	seq_printf(s, "breaches=%u\n", sim_panel_breaches(panel));
	for (unsigned int i = 0; i < SIM_COUNTERS; i++)
		seq_printf(s, "%s=%u\n", sim_counter_names[i], panel->count[i]);
	seq_printf(s, "light_changes=%u\n", traffic->light_changes);
	seq_printf(s, "dimmer_writes=%u\n", traffic->dimmer_writes);
	seq_printf(s, "i2c_transfers=%u\ni2c_written=%u\n", traffic->transfers, traffic->written);
	seq_printf(s, "i2c_reads=%u\n", traffic->reads);
	seq_printf(s, "light_transfers=%u\n", traffic->light_transfers);
	seq_printf(s, "i2c_busy_ns=%llu\n", traffic->busy_ns);
	seq_printf(s, "i2c_longest_ns=%llu\n", traffic->longest_ns);
	seq_printf(s, "made_inputs=%u\n", traffic->made_inputs);
	seq_printf(s, "armed=%u\n", sim_armed(sim));
	seq_printf(s, "failures=%u\n", traffic->failures);
	seq_printf(s, "brown_outs=%u\n", traffic->brown_outs);
	seq_printf(s, "button_edges=%u\n", traffic->button_edges);
	seq_printf(s, "cell_changes=%u\n", sim->logged);
	seq_printf(s, "first_ns=%llu\nlast_ns=%llu\n", panel->first_ns, panel->last_ns);
	seq_printf(s, "executing_ns=%llu\n",
		   max(panel->port[0].executing_ns, panel->port[1].executing_ns));
}

static void show_lights(const struct sim *sim, struct seq_file *s)
{
	static const char * const names[SIM_LIGHTS] = { "vo", "backlight", "red", "green", "blue" };

	for (unsigned int i = 0; i < SIM_LIGHTS; i++)
		seq_printf(s, "%s=%u\n", names[i], sim->light[i]);
	if (IS_ENABLED(CONFIG_I2C))
		seq_printf(s, "current_ua=%u\n", sim_light_chip_current_ua(sim));
}

static void show_expander(const struct sim *sim, struct seq_file *s)
{
	seq_printf(s, "%02x", sim->backpack.pcf);
	for (unsigned int i = 0; i < SIM_MCP_REGISTERS; i++)
		seq_printf(s, " %04x", sim->backpack.mcp[i]);
	seq_putc(s, '\n');
}

static void show_changes(const struct sim *sim, struct seq_file *s)
{
	for (unsigned int i = 0; i < min_t(unsigned int, sim->logged, SIM_LOG_SIZE); i++)
		seq_printf(s, "%llu %u %u %016llx %016llx\n", sim->log[i].ns, sim->log[i].row,
			   sim->log[i].column, sim->log[i].before, sim->log[i].after);
}

static const struct view {
	const char *name;
	void (*show)(const struct sim *sim, struct seq_file *s);
} views[] = {
	{ "visible", show_visible },
	{ "codes", show_codes },
	{ "looks", show_looks },
	{ "cursor", show_cursor },
	{ "ddram", show_ddram },
	{ "cgram", show_cgram },
	{ "state", show_state },
	{ "counters", show_counters },
	{ "lights", show_lights },
	{ "expander", show_expander },
	{ "changes", show_changes },
	{ "settings", sim_show_settings },
};

static int view_show(struct seq_file *s, void *unused)
{
	const char *name = file_dentry(s->file)->d_name.name;
	struct sim *sim = s->private;
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	for (unsigned int i = 0; i < ARRAY_SIZE(views); i++)
		if (!strcmp(name, views[i].name))
			views[i].show(sim, s);
	spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(view);

void sim_add_views(struct sim *sim, struct dentry *dir)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(views); i++)
		debugfs_create_file(views[i].name, 0444, dir, sim, &view_fops);
}
