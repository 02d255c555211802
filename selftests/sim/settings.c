// SPDX-License-Identifier: GPL-2.0-only
/* The "key=value ..." text that says what kind of panel this is. */
#include <linux/kernel.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "sim.h"

static const char * const backpack_names[SIM_BACKPACKS] = {
	[SIM_BACKPACK_COMMON] = "common",
	[SIM_BACKPACK_TWO_ENABLES] = "two_enables",
	[SIM_BACKPACK_MJKDZ] = "mjkdz",
	[SIM_BACKPACK_ADAFRUIT] = "adafruit",
	[SIM_BACKPACK_PLATE] = "plate",
	[SIM_BACKPACK_CLONE_PLATE] = "clone_plate",
};

static const char * const adapter_names[SIM_ADAPTERS] = {
	[SIM_ADAPTER_I2C] = "i2c",
	[SIM_ADAPTER_NO_EMPTY] = "no_empty",
	[SIM_ADAPTER_SMBUS] = "smbus",
	[SIM_ADAPTER_SMBUS_BYTES] = "smbus_bytes",
};

static const char * const controller_names[SIM_CONTROLLERS] = {
	[SIM_PARALLEL] = "parallel",
	[SIM_AIP31068] = "aip31068",
	[SIM_ST7032] = "st7032",
};

static const char * const light_names[SIM_LIGHT_CHIPS] = {
	[SIM_NO_LIGHT_CHIP] = "none",
	[SIM_PCA9633] = "pca9633",
	[SIM_PCA9633_MONO] = "pca9633_mono",
	[SIM_SGM31323] = "sgm31323",
	[SIM_SN3193] = "sn3193",
	[SIM_DFROBOT] = "dfrobot",
};

#define BOARD_ADDRESS	0x3e

/* "module=NAME" is short for a controller at that address and a light chip. */
static const struct i2c_board {
	const char *name;
	u32 controller, light, light_address;
} boards[] = {
	{ "aip31068", SIM_AIP31068 },
	{ "st7032", SIM_ST7032 },
	{ "grove_rgb", SIM_AIP31068, SIM_PCA9633, 0x62 },
	{ "grove_rgb_v5", SIM_AIP31068, SIM_SGM31323, 0x30 },
	{ "waveshare_rgb", SIM_AIP31068, SIM_PCA9633, 0x60 },
	{ "waveshare", SIM_AIP31068, SIM_SN3193, 0x6b },
	{ "dfrobot", SIM_AIP31068, SIM_SN3193, 0x6b },
	{ "dfrobot_v1", SIM_AIP31068, SIM_PCA9633_MONO, 0x60 },
	{ "dfrobot_rgb_30", SIM_AIP31068, SIM_SGM31323, 0x30 },
	{ "dfrobot_rgb", SIM_AIP31068, SIM_PCA9633, 0x60 },
	{ "dfrobot_rgb_v2", SIM_AIP31068, SIM_DFROBOT, 0x2d },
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
	KEY(grounded, 1),
	KEY(speed, SIM_SPEEDS - 1, sim_speed_names),
	KEY(family, SIM_FAMILIES - 1, sim_family_names),
	KEY(clear_stays, 1),
	KEY(stuck_busy, 1),
	KEY(invert, BIT(SIM_LINES) - 1),
	KEY(pwm_invert, BIT(SIM_LIGHTS) - 1),
	KEY(stuck_low, SIM_PINS),
	KEY(stuck_high, SIM_PINS),
	KEY(bridged, SIM_PINS),
	KEY(open, SIM_PINS),
	KEY(dimmer_dead, 1),
	KEY(backpack, SIM_BACKPACKS - 1, backpack_names),
	KEY(address, 0x7f),
	KEY(buttons, U16_MAX),
	KEY(bounce_us, USEC_PER_SEC),
	KEY(controller, SIM_CONTROLLERS - 1, controller_names),
	KEY(supply_mv, 5500),
	KEY(light, SIM_LIGHT_CHIPS - 1, light_names),
	KEY(light_address, 0x7f),
	KEY(khz, 3400),
	KEY(adapter, SIM_ADAPTERS - 1, adapter_names),
	KEY(max_write, U16_MAX),
	KEY(refuse_above, U16_MAX),
	KEY(refusal, MAX_ERRNO),
	KEY(timeout_us, USEC_PER_SEC),
	KEY(delay_us, USEC_PER_SEC),
	KEY(interrupt_us, 100),
	KEY(dead, 1),
	KEY(die_at, U32_MAX),
	KEY(fail_at, U32_MAX),
	KEY(brown_out_at, U32_MAX),
};

static int parse_value(const struct setting *key, const char *text, u32 *value)
{
	int ret;

	if (!key->words) {
		if (kstrtou32(text, 0, value) || *value > key->max)
			return -EINVAL;
		return 0;
	}

	ret = match_string(key->words, key->max + 1, text);
	if (ret < 0)
		return ret;
	*value = ret;
	return 0;
}

static int parse_board(struct sim_settings *settings, const char *name)
{
	for (const struct i2c_board *m = boards; m < boards + ARRAY_SIZE(boards); m++) {
		if (strcmp(name, m->name))
			continue;
		settings->controller = m->controller;
		settings->address = BOARD_ADDRESS;
		settings->light = m->light;
		settings->light_address = m->light_address;
		return 0;
	}
	return -EINVAL;
}

static int parse_pair(struct sim_settings *settings, char *pair)
{
	const char *name = strsep(&pair, "=");

	if (!pair)
		return -EINVAL;
	if (!strcmp(name, "module"))
		return parse_board(settings, pair);

	for (const struct setting *key = keys; key < keys + ARRAY_SIZE(keys); key++)
		if (!strcmp(name, key->name))
			return parse_value(key, pair, (void *)settings + key->offset);
	return -EINVAL;
}

/* Changes the members of @settings that @text names. */
int sim_parse_settings(struct sim_settings *settings, char *text)
{
	int ret = 0;
	char *pair;

	while (!ret && (pair = strsep(&text, "\n ")))
		if (*pair)
			ret = parse_pair(settings, pair);
	return ret;
}

static int adopt_settings(struct sim *sim, const struct sim_settings *settings)
{
	bool new_chips = settings->controller != sim->settings.controller ||
			 settings->light != sim->settings.light;
	unsigned int moved = settings->buttons ^ sim->settings.buttons;
	struct sim_panel *panel = &sim->panel;
	const struct sim_config config = {
		.columns = settings->columns,
		.rows = settings->rows,
		.chips = settings->chips,
		.split_row = settings->split,
		.fold = settings->fold,
		.wires = settings->wires,
		.rw_wired = settings->rw,
		.grounded = settings->grounded,
		.stuck_low = settings->stuck_low,
		.stuck_high = settings->stuck_high,
		.bridged = settings->bridged,
		.open = settings->open,
		.make.speed = settings->speed,
		.make.family = settings->family,
		.make.controller = settings->controller,
		.make.supply_mv = settings->supply_mv,
		.make.clear_stays = settings->clear_stays,
		.make.stuck_busy = settings->stuck_busy,
	};

	if (!sim_config_valid(&config) || !settings->khz || !settings->refusal)
		return -EINVAL;

	sim->settings = *settings;
	panel->config = config;
	if (moved)
		sim_buttons_move(sim, moved);
	if (IS_ENABLED(CONFIG_I2C) && sim->on_i2c)
		sim_i2c_adopt(sim, new_chips);
	else
		sim_panel_preset(panel, sim->levels, sim->driven);
	return 0;
}

/* Changes the settings that @text names: all of them or, on an error, none. */
int sim_configure(struct sim *sim, char *text)
{
	struct sim_settings settings = sim->settings;
	int ret;

	ret = sim_parse_settings(&settings, text);
	if (ret)
		return ret;
	return adopt_settings(sim, &settings);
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
