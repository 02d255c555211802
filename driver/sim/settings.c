// SPDX-License-Identifier: GPL-2.0-only
/* The "key=value ..." text that says what kind of panel this is. */
#include <linux/kernel.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "sim.h"

static const char * const backpack_names[SIM_BACKPACKS] = {
	[SIM_BACKPACK_COMMON] = "common",
	[SIM_BACKPACK_MJKDZ] = "mjkdz",
};

#define KEY(member, ...) { __stringify(member), offsetof(struct sim_settings, member), __VA_ARGS__ }

static const struct setting {
	const char *name;
	size_t offset;
	u32 max;
	const char * const *words;	/* for the values, or NULL for numbers */
} keys[] = {
	KEY(columns, SIM_MAX_COLUMNS),
	KEY(rows, SIM_MAX_ROWS),
	KEY(chips, SIM_MAX_CHIPS),
	KEY(split, 1),
	KEY(fold, SIM_MAX_COLUMNS),
	KEY(wires, 8),
	KEY(rw, 1),
	KEY(speed, SIM_SPEEDS - 1, sim_speed_names),
	KEY(clear_stays, 1),
	KEY(stuck_busy, 1),
	KEY(invert, BIT(SIM_LINES) - 1),
	KEY(pwm_invert, BIT(SIM_LIGHTS) - 1),
	KEY(backpack, SIM_BACKPACKS - 1, backpack_names),
	KEY(delay_us, USEC_PER_SEC),
	KEY(dead, 1),
	KEY(die_at, U32_MAX),
	KEY(fail_at, U32_MAX),
};

static int parse_value(const struct setting *key, const char *text, u32 *value)
{
	int ret;

	if (!key->words)
		return kstrtou32(text, 0, value) || *value > key->max ? -EINVAL : 0;

	ret = match_string(key->words, key->max + 1, text);
	if (ret < 0)
		return ret;
	*value = ret;
	return 0;
}

static int parse_pair(struct sim_settings *settings, char *pair)
{
	const char *name = strsep(&pair, "=");

	for (const struct setting *key = keys; pair && key < keys + ARRAY_SIZE(keys); key++)
		if (!strcmp(name, key->name))
			return parse_value(key, pair, (void *)settings + key->offset);
	return -EINVAL;
}

static int adopt(struct sim *sim, const struct sim_settings *settings)
{
	struct sim_panel *panel = &sim->panel;
	const struct sim_config config = {
		.columns = settings->columns,
		.rows = settings->rows,
		.chips = settings->chips,
		.split_row = settings->split,
		.fold = settings->fold,
		.wires = settings->wires,
		.rw_wired = settings->rw,
		.make.speed = settings->speed,
		.make.clear_stays = settings->clear_stays,
		.make.stuck_busy = settings->stuck_busy,
	};

	if (!sim_config_valid(&config))
		return -EINVAL;

	sim->settings = *settings;
	panel->config = config;
	if (IS_ENABLED(CONFIG_I2C) && sim->has_backpack)
		sim_backpack_preset(sim);
	else
		sim_panel_preset(panel, sim->levels, sim->driven);
	return 0;
}

/* Changes the settings that @text names: all of them or, on an error, none. */
int sim_configure(struct sim *sim, char *text)
{
	struct sim_settings settings;
	unsigned long flags;
	int ret = 0;
	char *pair;

	spin_lock_irqsave(&sim->lock, flags);
	settings = sim->settings;
	while (!ret && (pair = strsep(&text, "\n ")))
		if (*pair)
			ret = parse_pair(&settings, pair);
	if (!ret)
		ret = adopt(sim, &settings);
	spin_unlock_irqrestore(&sim->lock, flags);
	return ret;
}

void sim_show_settings(const struct sim *sim, struct seq_file *s)
{
	for (const struct setting *key = keys; key < keys + ARRAY_SIZE(keys); key++) {
		const u32 *value = (const void *)&sim->settings + key->offset;

		if (key->words)
			seq_printf(s, "%s=%s\n", key->name, key->words[*value]);
		else
			seq_printf(s, "%s=%u\n", key->name, *value);
	}
}
