// SPDX-License-Identifier: GPL-2.0-only
/* One display, or the buttons, described by parameters. */

#include <ctype.h>
#include <stdlib.h>

#include "display/display.h"
#include "setup/wiring/wiring.h"

bool wiring_set(struct wiring *wiring, const char *word)
{
	const char *equals = strchr(word, '=');
	int param = param_find(word);

	if (param < 0 || !params[param].in[wiring->overlay])
		return false;

	if (!equals)
		wiring->value[param] = "on";
	else
		wiring->value[param] = equals[1] ? equals + 1 : NULL;
	return true;
}

bool wiring_has(const struct wiring *wiring, enum param param)
{
	const char *value = wiring->value[param];

	if (value && !param_needs_value(param))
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

const struct board *wiring_board(const struct wiring *wiring)
{
	int board = wiring_first(wiring, FIRST_BOARD, LAST_BOARD);

	if (wiring->board)
		return wiring->board;
	if (wiring->overlay == OVERLAY_GPIO)
		return &pi_header;
	if (wiring->overlay == OVERLAY_KEYS)
		return &pi_buttons;

	return &boards[board < 0 ? PCF8574 : board];
}

bool wiring_has_i2c_inside(const struct wiring *wiring)
{
	return wiring->overlay == OVERLAY_I2C && !wiring_board(wiring)->lines;
}

const char *wiring_value(const struct wiring *wiring, enum param param)
{
	if (wiring->value[param])
		return wiring->value[param];
	if (param == PIN_RW && wiring_has(wiring, NO_RW))
		return NULL;
	if (param >= PIN_BL && param <= PIN_BLUE && wiring_has(wiring, NO_BL))
		return NULL;
	if (param == PIN_BL && wiring_has(wiring, PIN_RED))
		return NULL;

	return wiring_board(wiring)->preset[param] ?: params[param].unset;
}

/* 0xRRGGBB, or -1. */
static long color_number(const char *text)
{
	char levels[SETTING_MAX], *at = levels;
	long rgb = 0;

	if (!color_from_text(strncasecmp(text, "0x", 2) || strpbrk(text, ", ") ? text : text + 2, levels))
		return -1;
	while (*at)
		rgb = rgb << 8 | strtol(at, &at, 10);
	return rgb;
}

long wiring_number(const struct wiring *wiring, enum param param)
{
	const char *value = wiring_value(wiring, param);

	if (!value)
		return -1;
	/* The supply is typed in volts, and its property has microvolts. */
	if (param == SUPPLY)
		return strcmp(value, "5") ? 3300000 : 5000000;
	if (param == COLOR)
		return color_number(value);
	if (param == BACKLIGHT && !strcmp(value, "on"))
		return params[param].most;

	return strtol(value, NULL, 0);
}

bool wiring_is_on(const struct wiring *wiring, enum param param)
{
	return parse_switch(wiring_value(wiring, param) ?: "off") != 0;
}

bool wiring_has_property(const struct wiring *wiring, enum param param)
{
	if (param == DISPLAY_WIDTH || param == DISPLAY_HEIGHT)
		return true;

	return params[param].property && wiring_has(wiring, param);
}

bool wiring_names_hardware(const struct wiring *wiring)
{
	return wiring->value[ADDR] || wiring_first(wiring, FIRST_BOARD, LAST_BOARD) >= 0 ||
	       wiring_first(wiring, PIN_RS, PWM_CONTRAST) >= 0;
}

bool wiring_uses_line(const struct wiring *wiring, long line)
{
	for_each_pin(pin)
		if (wiring_number(wiring, pin) == line)
			return true;

	return false;
}

bool wiring_lacks_supply(const struct wiring *wiring)
{
	return wiring_has(wiring, ST7032) && !wiring->value[SUPPLY];
}

bool wiring_light_takes(const struct wiring *wiring, enum param param)
{
	int colors = wiring_board(wiring)->light.colors;

	if (wiring_value(wiring, PIN_RED) || wiring_value(wiring, PWM_RED) || colors > 1)
		return true;

	return param == BACKLIGHT &&
	       (wiring_value(wiring, PIN_BL) || wiring_value(wiring, PWM_BL) || colors);
}

int wiring_display(const struct wiring *wiring)
{
	int param = wiring_first(wiring, LCD1, LCD3);

	if (wiring->overlay == OVERLAY_KEYS)
		return NO_DISPLAY;
	return param < 0 ? 0 : param - LCD1 + 1;
}

/* How long the \n or \xNN at the start of @text is, or 0. Any other backslash is only that. */
static size_t escape_length(const char *text)
{
	if (!strncmp(text, "\\x", 2) && isxdigit((u8)text[2]) && isxdigit((u8)text[3]))
		return strlen("\\xNN");
	return strncmp(text, "\\n", 2) ? 0 : strlen("\\n");
}

char *text_unescape(const char *text, char bytes[WORD_ROOM], size_t *length)
{
	size_t count = 0;

	for (; *text && count < WORD_ROOM - 1; text += escape_length(text) ?: 1) {
		unsigned int byte = '\n';

		if (escape_length(text))
			sscanf(text, "\\x%2x", &byte);
		else
			byte = (u8)*text;
		bytes[count++] = byte;
	}
	bytes[count] = '\0';
	if (length)
		*length = count;
	return bytes;
}

char *wiring_text(const struct wiring *wiring, enum param param, char text[WORD_ROOM])
{
	const char *value = wiring_value(wiring, param);
	char *end = text;

	for (; *value && end + sizeof("\\xNN") <= text + WORD_ROOM; value++) {
		if (*value == '\n')
			end = stpcpy(end, "\\n");
		else if ((u8)*value <= ' ' || strchr(",=#\"'", *value) ||
			 (*value == '\\' && !escape_length(value)))
			end += sprintf(end, "\\x%02x", *value);
		else
			*end++ = *value;
	}
	*end = '\0';
	return text;
}

bool wiring_word(const struct wiring *wiring, enum param param, char word[WORD_ROOM])
{
	const char *name = params[param].name;
	enum param_type type = params[param].type;
	char text[WORD_ROOM];

	if (!wiring->value[param] || (type == CHOICE && !wiring_has(wiring, param)))
		return false;

	if (type == TEXT || params[param].words)
		snprintf(word, WORD_ROOM, "%s=%s", name, wiring_text(wiring, param, text));
	else if (param == COLOR)
		snprintf(word, WORD_ROOM, "%s=0x%06lx", name, wiring_number(wiring, param));
	else if (type == NUMBER)
		snprintf(word, WORD_ROOM, param == ADDR ? "%s=%#lx" : "%s=%ld", name,
			 wiring_number(wiring, param));
	else
		snprintf(word, WORD_ROOM, "%s%s", name, wiring_has(wiring, param) ? "" : "=off");

	return true;
}

void wiring_print(const struct wiring *wiring, FILE *out, const char *newline)
{
	int column = fprintf(out, "dtoverlay=%s", overlay_names[wiring->overlay]);

	for_all_params(param) {
		char word[WORD_ROOM];

		if (!wiring_word(wiring, param, word))
			continue;

		if (column + 1 + strlen(word) <= LINE_LIMIT) {
			column += fprintf(out, ",%s", word);
		} else {
			fputs(newline, out);
			column = fprintf(out, "dtparam=%s", word);
		}
	}
	fputs(newline, out);
}
