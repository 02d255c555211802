// SPDX-License-Identifier: GPL-2.0-only
/* What the overlays in dts/ accept and assume. selftests/setup compares the two. */

#include <stdlib.h>
#include <string.h>

#include "core/types.h"
#include "setup-params.h"

/* The firmware ignores the rest of a longer line. */
#define LINE_LIMIT	98

#define BOTH		{ true, true }
#define GPIO_ONLY	{ true, false }
#define I2C_ONLY	{ false, true }

const char *const overlay_names[OVERLAYS] = { "auxlcd", "auxlcd-i2c" };
static const char *const stock_names[OVERLAYS] = { "hd44780-lcd", "hd44780-i2c-lcd" };

const struct param_info params[PARAMS] = {
	[PCF8574]		= { "pcf8574", CHOICE, I2C_ONLY },
	[PCF8574A]		= { "pcf8574a", CHOICE, I2C_ONLY },
	[MJKDZ]			= { "mjkdz", CHOICE, I2C_ONLY },
	[ADAFRUIT_BACKPACK]	= { "adafruit_backpack", CHOICE, I2C_ONLY },
	[ADAFRUIT_PLATE]	= { "adafruit_plate", CHOICE, I2C_ONLY },
	[LCD1]			= { "lcd1", CHOICE, BOTH },
	[LCD2]			= { "lcd2", CHOICE, BOTH },
	[LCD3]			= { "lcd3", CHOICE, BOTH },
	[ADDR]			= { "addr", NUMBER, I2C_ONLY },
	[I2C_PATH]		= { "i2c-path", TEXT, I2C_ONLY },
	[DISPLAY_WIDTH]		= { "display_width", NUMBER, BOTH },
	[DISPLAY_HEIGHT]	= { "display_height", NUMBER, BOTH },
	[BUFFER_WIDTH]		= { "buffer_width", NUMBER, BOTH },
	[SPLIT_ROW]		= { "split_row", SWITCH, BOTH },
	[ROM]			= { "rom", TEXT, BOTH },
	[TIMING]		= { "timing", TEXT, BOTH },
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
	[CONTRAST]		= { "contrast", NUMBER, GPIO_ONLY },
	[CONTRAST_INVERTED]	= { "contrast_inverted", SWITCH, GPIO_ONLY },
	[NO_RW]			= { "no_rw", CHOICE, I2C_ONLY },
	[READ_BACK]		= { "read_back", SWITCH, BOTH },
	[RS_ACTIVE_LOW]		= { "rs_active_low", SWITCH, BOTH },
	[RW_ACTIVE_LOW]		= { "rw_active_low", SWITCH, BOTH },
	[EN_ACTIVE_LOW]		= { "en_active_low", SWITCH, BOTH },
	[DATA_ACTIVE_LOW]	= { "data_active_low", SWITCH, BOTH },
	[BL_ACTIVE_LOW]		= { "bl_active_low", SWITCH, BOTH },
};

#define NONE	(-1)

static const enum param board_params[] = {
	ADDR, PIN_RS, PIN_RW, PIN_EN, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	PIN_BL, PIN_RED, PIN_GREEN, PIN_BLUE,
};

#define BOARD_PARAMS	ARRAY_SIZE(board_params)

static const int header_defaults[BOARD_PARAMS] = {
	NONE, 20, NONE, 21, 6, 13, 19, 26, NONE, NONE, NONE, NONE,
};

static const int board_defaults[][BOARD_PARAMS] = {
	[PCF8574]		= { 0x27,  0,    1,  2,  4,  5,  6, 7,    3, NONE, NONE, NONE },
	[PCF8574A]		= { 0x3f,  0,    1,  2,  4,  5,  6, 7,    3, NONE, NONE, NONE },
	[MJKDZ]			= { 0x27,  6,    5,  4,  0,  1,  2, 3,    7, NONE, NONE, NONE },
	[ADAFRUIT_BACKPACK]	= { 0x20,  1, NONE,  2,  3,  4,  5, 6,    7, NONE, NONE, NONE },
	[ADAFRUIT_PLATE]	= { 0x20, 15,   14, 13, 12, 11, 10, 9, NONE,    6,    7,    8 },
};

int overlay_find(const char *name)
{
	for (int i = 0; i < OVERLAYS; i++)
		if (!strcmp(name, overlay_names[i]) || !strcmp(name, stock_names[i]))
			return i;

	return -1;
}

int param_find(const char *word)
{
	size_t length = strcspn(word, "=");

	for (int i = 0; i < PARAMS; i++)
		if (!strncmp(word, params[i].name, length) && !params[i].name[length])
			return i;

	return -1;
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

bool wiring_set(struct wiring *wiring, const char *word)
{
	const char *equals = strchr(word, '=');
	int param = param_find(word);

	if (param < 0 || !params[param].in[wiring->overlay])
		return false;

	wiring->value[param] = !equals ? "on" : equals[1] ? equals + 1 : NULL;
	return true;
}

bool wiring_has(const struct wiring *wiring, enum param param)
{
	const char *value = wiring->value[param];

	if (value && (params[param].type == CHOICE || params[param].type == SWITCH))
		return parse_switch(value) != 0;

	return value;
}

int wiring_first(const struct wiring *wiring, enum param first, enum param last)
{
	for_each_param(param, first, last)
		if (wiring_has(wiring, param))
			return param;

	return -1;
}

long wiring_number(const struct wiring *wiring, enum param param)
{
	int board = wiring_first(wiring, PCF8574, ADAFRUIT_PLATE);
	const int *defaults = header_defaults;

	if (wiring->value[param])
		return strtol(wiring->value[param], NULL, 0);
	if (param == DISPLAY_WIDTH || param == DISPLAY_HEIGHT)
		return param == DISPLAY_WIDTH ? 16 : 2;
	if (param == PIN_RW && wiring_has(wiring, NO_RW))
		return NONE;
	if (param == PIN_BL && wiring_has(wiring, PIN_RED))
		return NONE;

	if (wiring->overlay == OVERLAY_I2C)
		defaults = board_defaults[board < 0 ? PCF8574 : board];
	for (size_t i = 0; i < BOARD_PARAMS; i++)
		if (board_params[i] == param)
			return defaults[i];

	return NONE;
}

int wiring_display(const struct wiring *wiring)
{
	int param = wiring_first(wiring, LCD1, LCD3);

	return param < 0 ? 0 : param - LCD1 + 1;
}

static int format_param(const struct wiring *wiring, enum param param, char *word, size_t size)
{
	const char *name = params[param].name;

	if (params[param].type == TEXT)
		return snprintf(word, size, "%s=%s", name, wiring->value[param]);
	if (params[param].type == NUMBER)
		return snprintf(word, size, param == ADDR ? "%s=%#lx" : "%s=%ld", name,
				wiring_number(wiring, param));

	return snprintf(word, size, "%s%s", name, wiring_has(wiring, param) ? "" : "=off");
}

void wiring_print(const struct wiring *wiring, FILE *out, const char *newline)
{
	int column = fprintf(out, "dtoverlay=%s", overlay_names[wiring->overlay]);

	for_each_param(param, 0, PARAMS - 1) {
		char word[LINE_LIMIT];

		if (!wiring->value[param] ||
		    (params[param].type == CHOICE && !wiring_has(wiring, param)))
			continue;

		if (column + 1 + format_param(wiring, param, word, sizeof(word)) <= LINE_LIMIT) {
			column += fprintf(out, ",%s", word);
		} else {
			fputs(newline, out);
			column = fprintf(out, "dtparam=%s", word);
		}
	}
	fputs(newline, out);
}
