// SPDX-License-Identifier: GPL-2.0-only
/* The parameters of a display, and the boards. */

#include <string.h>

#include "core/charset/charset.h"
#include "core/geometry.h"
#include "core/timing.h"
#include "setup/wiring/wiring.h"

#define BOTH			.in = { true, true }
#define GPIO_ONLY		.in = { true, false }
#define I2C_ONLY		.in = { false, true }
#define KEYS_ONLY		.in = { false, false, true }
#define RANGE(low, high)	.least = (low), .most = (high)
#define WORDS(list)		.words = (list), .word_count = ARRAY_SIZE(list)

#define DAY			(24 * 60 * 60)

const char *const overlay_names[OVERLAYS] = { "auxlcd", "auxlcd-i2c", "auxlcd-keys" };
static const char *const stock_names[] = { "hd44780-lcd", "hd44780-i2c-lcd" };
static const char *const encodings[] = { "utf-8", "raw" };
static const char *const shutdowns[] = { "blank", "keep" };
static const char *const supplies[] = { "3.3", "5" };

const struct param_info params[PARAMS] = {
#define BOARD(id, name, ...)	[id] = { name, CHOICE, I2C_ONLY },
#include "setup/wiring/boards.h"
#undef BOARD
	[LCD1]			= { "lcd1", CHOICE, BOTH },
	[LCD2]			= { "lcd2", CHOICE, BOTH },
	[LCD3]			= { "lcd3", CHOICE, BOTH },
	[ADDR]			= { "addr", NUMBER, I2C_ONLY },
	[I2C_PATH]		= { "i2c-path", TEXT, I2C_ONLY },
	[DISPLAY_WIDTH]		= { "display_width", NUMBER, BOTH,
				    "display-width-chars", "16", RANGE(1, 64) },
	[DISPLAY_HEIGHT]	= { "display_height", NUMBER, BOTH,
				    "display-height-chars", "2", RANGE(1, AUXLCD_MAX_ROWS) },
	[BUFFER_WIDTH]		= { "buffer_width", NUMBER, BOTH,
				    "internal-buffer-width", RANGE(1, 64) },
	[SPLIT_ROW]		= { "split_row", SWITCH, BOTH, "auxlcd,split-row" },
	[ROM]			= { "rom", TEXT, BOTH, "auxlcd,rom", "a00", WORDS(auxlcd_rom_names) },
	[TIMING]		= { "timing", TEXT, BOTH,
				    "auxlcd,timing", "standard", WORDS(auxlcd_timing_names) },
	[ENCODING]		= { "encoding", TEXT, BOTH,
				    "auxlcd,encoding", "utf-8", WORDS(encodings) },
	[REFRESH_MS]		= { "refresh_ms", NUMBER, BOTH,
				    "auxlcd,refresh-ms", "2000", RANGE(100, DAY * 1000) },
	[ON_SHUTDOWN]		= { "on_shutdown", TEXT, BOTH,
				    "auxlcd,on-shutdown", "blank", WORDS(shutdowns) },
	[IDLE_TIMEOUT]		= { "idle_timeout", NUMBER, BOTH,
				    "auxlcd,idle-timeout-sec", "0", RANGE(0, DAY) },
	[BACKLIGHT]		= { "backlight", NUMBER, BOTH,
				    "auxlcd,backlight-level", "255", RANGE(0, 255) },
	[COLOR]			= { "color", NUMBER, BOTH,
				    "auxlcd,color", "0xffffff", RANGE(0, 0xffffff) },
	[HALT_TEXT]		= { "halt_text", TEXT, BOTH, "auxlcd,halt-text", "" },
	[PIN_RS]		= { "pin_rs", NUMBER, BOTH },
	[PIN_RW]		= { "pin_rw", NUMBER, BOTH },
	[PIN_EN]		= { "pin_en", NUMBER, BOTH },
	[PIN_EN2]		= { "pin_en2", NUMBER, BOTH },
	[PIN_D0]		= { "pin_d0", NUMBER, BOTH },
	[PIN_D1]		= { "pin_d1", NUMBER, BOTH },
	[PIN_D2]		= { "pin_d2", NUMBER, BOTH },
	[PIN_D3]		= { "pin_d3", NUMBER, BOTH },
	[PIN_D4]		= { "pin_d4", NUMBER, BOTH },
	[PIN_D5]		= { "pin_d5", NUMBER, BOTH },
	[PIN_D6]		= { "pin_d6", NUMBER, BOTH },
	[PIN_D7]		= { "pin_d7", NUMBER, BOTH },
	[PIN_BL]		= { "pin_bl", NUMBER, BOTH },
	[PIN_RED]		= { "pin_red", NUMBER, BOTH },
	[PIN_GREEN]		= { "pin_green", NUMBER, BOTH },
	[PIN_BLUE]		= { "pin_blue", NUMBER, BOTH },
	[PWM_BL]		= { "pwm_bl", NUMBER, GPIO_ONLY },
	[PWM_RED]		= { "pwm_red", NUMBER, GPIO_ONLY },
	[PWM_GREEN]		= { "pwm_green", NUMBER, GPIO_ONLY },
	[PWM_BLUE]		= { "pwm_blue", NUMBER, GPIO_ONLY },
	[PWM_CONTRAST]		= { "pwm_contrast", NUMBER, GPIO_ONLY },
	[PIN_UP]		= { "up", NUMBER, KEYS_ONLY },
	[PIN_DOWN]		= { "down", NUMBER, KEYS_ONLY },
	[PIN_LEFT]		= { "left", NUMBER, KEYS_ONLY },
	[PIN_RIGHT]		= { "right", NUMBER, KEYS_ONLY },
	[PIN_ENTER]		= { "enter", NUMBER, KEYS_ONLY },
	[PIN_KNOB_A]		= { "knob_a", NUMBER, KEYS_ONLY },
	[PIN_KNOB_B]		= { "knob_b", NUMBER, KEYS_ONLY },
	[CONTRAST]		= { "contrast", NUMBER, BOTH, "auxlcd,contrast", RANGE(0, 255) },
	[CONTRAST_INVERTED]	= { "contrast_inverted", SWITCH, GPIO_ONLY },
	[SUPPLY]		= { "supply", NUMBER, I2C_ONLY,
				    "auxlcd,supply-microvolt", WORDS(supplies) },
	[FOLLOWER_RATIO]	= { "follower_ratio", NUMBER, I2C_ONLY,
				    "auxlcd,follower-ratio", RANGE(0, 7) },
	[KEYS]			= { "keys", SWITCH, I2C_ONLY },
	[NO_RW]			= { "no_rw", CHOICE, I2C_ONLY },
	[NO_BL]			= { "no_bl", CHOICE, I2C_ONLY },
	[READ_BACK]		= { "read_back", SWITCH, BOTH, "auxlcd,read-back" },
	[RS_ACTIVE_LOW]		= { "rs_active_low", SWITCH, BOTH },
	[RW_ACTIVE_LOW]		= { "rw_active_low", SWITCH, BOTH },
	[EN_ACTIVE_LOW]		= { "en_active_low", SWITCH, BOTH },
	[DATA_ACTIVE_LOW]	= { "data_active_low", SWITCH, BOTH },
	[BL_ACTIVE_LOW]		= { "bl_active_low", SWITCH, BOTH },
};

const char *const stock_values[PARAMS] = { [TIMING] = "slow", [ENCODING] = "raw" };

const struct signal_info signals[SIGNALS] = {
	{ "rs", PIN_RS, PIN_RS, RS_ACTIVE_LOW },
	{ "rw", PIN_RW, PIN_RW, RW_ACTIVE_LOW },
	{ "enable", PIN_EN, PIN_EN2, EN_ACTIVE_LOW },
	{ "data", PIN_D0, PIN_D7, DATA_ACTIVE_LOW },
	{ "backlight", PIN_BL, PIN_BLUE, BL_ACTIVE_LOW },
};

#define LINES(rs, en, d4, d5, d6, d7) \
	[PIN_RS] = #rs, [PIN_EN] = #en, \
	[PIN_D4] = #d4, [PIN_D5] = #d5, [PIN_D6] = #d6, [PIN_D7] = #d7

const struct board pi_header = {
	.lines = 54, .preset = { LINES(20, 21, 6, 13, 19, 26), [CONTRAST] = "215" },
};

const struct board pi_buttons = { .lines = 54 };

const struct board boards[] = {
#define BOARD(id, name, what, ...)	[id] = { .description = what, __VA_ARGS__ },
#include "setup/wiring/boards.h"
#undef BOARD
};

int overlay_find(const char *name)
{
	for (int i = 0; i < OVERLAYS; i++)
		if (!strcmp(name, overlay_names[i]))
			return i;
	for (size_t i = 0; i < ARRAY_SIZE(stock_names); i++)
		if (!strcmp(name, stock_names[i]))
			return i;

	return -1;
}

bool overlay_is_stock(const char *name)
{
	return !strcmp(name, stock_names[OVERLAY_GPIO]) || !strcmp(name, stock_names[OVERLAY_I2C]);
}

int param_find(const char *word)
{
	size_t length = strcspn(word, "=,");

	for (int i = 0; i < PARAMS; i++)
		if (!strncmp(word, params[i].name, length) && !params[i].name[length])
			return i;

	return -1;
}

bool param_needs_value(enum param param)
{
	return params[param].type == NUMBER || params[param].type == TEXT;
}

bool param_is_of_panel(enum param param)
{
	return (param >= LCD1 && param <= LCD3) || (param >= DISPLAY_WIDTH && param <= HALT_TEXT);
}

int parse_switch(const char *text)
{
	static const char *const words[] = {
		"off", "on", "0", "1", "no", "yes", "n", "y", "false", "true",
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcmp(text, words[i]))
			return i % 2;

	return -1;
}
