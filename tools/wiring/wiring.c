// SPDX-License-Identifier: GPL-2.0-only
/* One display, described by parameters. */

#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "wiring/wiring.h"

/* The firmware ignores the rest of a longer line. */
#define LINE_LIMIT	98

bool wiring_set(struct wiring *wiring, const char *word)
{
	const char *equals = strchr(word, '=');
	int param = param_find(word);

	if (param < 0 || !params[param].in[wiring->overlay])
		return false;

	wiring->value[param] = !equals ? "on" : equals[1] ? equals + 1 : NULL;
	return true;
}

char **split_parameters(char *const *operands)
{
	size_t count = 0, room = 1;
	char **words;

	for (char *const *operand = operands; *operand; operand++)
		room += strlen(*operand);
	words = allocated(calloc(room, sizeof(*words)));

	for (; *operands; operands++)
		for (char *word, *rest = *operands; (word = strtok_r(rest, ",", &rest)); )
			words[count++] = word;

	for (char **word = words; *word; word++) {
		int param = param_find(*word);

		if (param < 0)
			fail_usage("unknown parameter '%s'; 'lcdctl setup --list' names them all",
				   *word);
		if (params[param].type >= NUMBER && !strchr(*word, '='))
			fail_usage("%s needs a value, as in %s=VALUE", *word, *word);
	}

	return words;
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

const struct board *wiring_board(const struct wiring *wiring)
{
	int board = wiring_first(wiring, PCF8574, ADAFRUIT_PLATE);

	if (wiring->board)
		return wiring->board;
	if (wiring->overlay == OVERLAY_GPIO)
		return &pi_header;

	return &boards[board < 0 ? PCF8574 : board];
}

const char *wiring_value(const struct wiring *wiring, enum param param)
{
	if (wiring->value[param])
		return wiring->value[param];
	if ((param == PIN_RW && wiring_has(wiring, NO_RW)) ||
	    (param == PIN_BL && wiring_has(wiring, PIN_RED)))
		return NULL;

	return wiring_board(wiring)->preset[param] ?: params[param].unset;
}

long wiring_number(const struct wiring *wiring, enum param param)
{
	const char *value = wiring_value(wiring, param);

	return value ? strtol(value, NULL, 0) : -1;
}

bool wiring_is_on(const struct wiring *wiring, enum param param)
{
	return parse_switch(wiring_value(wiring, param) ?: "off") != 0;
}

bool wiring_has_property(const struct wiring *wiring, enum param param)
{
	return params[param].property &&
	       (wiring_has(wiring, param) || param == DISPLAY_WIDTH || param == DISPLAY_HEIGHT);
}

int wiring_display(const struct wiring *wiring)
{
	int param = wiring_first(wiring, LCD1, LCD3);

	return param < 0 ? 0 : param - LCD1 + 1;
}

bool wiring_word(const struct wiring *wiring, enum param param, char word[WORD_ROOM])
{
	const char *name = params[param].name;
	enum param_type type = params[param].type;

	if (!wiring->value[param] || (type == CHOICE && !wiring_has(wiring, param)))
		return false;

	if (type == TEXT)
		snprintf(word, WORD_ROOM, "%s=%s", name, wiring->value[param]);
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

	for_each_param(param, 0, PARAMS - 1) {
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
