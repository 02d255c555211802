// SPDX-License-Identifier: GPL-2.0-only
/* The parameters on a command line, and how they change a display's earlier ones. */

#include <unistd.h>

#include "base/base.h"
#include "setup/wiring/wiring.h"

/* The stock overlay's pin_bl always means this GPIO, whatever its value. */
#define STOCK_BACKLIGHT	"12"

void request_set(struct request *request, enum param param, const char *value)
{
	request->mentioned[param] = true;
	request->typed.value[param] = *value ? value : NULL;
}

void request_size(struct request *request, const char *size)
{
	static char columns[3], rows[3];
	char more;

	if (sscanf(size, "%2[0-9]%*1[xX]%2[0-9]%c", columns, rows, &more) != 2)
		fail_usage("'%s' is no size; give columns and rows, as in 20x4", size);
	request_set(request, DISPLAY_WIDTH, columns);
	request_set(request, DISPLAY_HEIGHT, rows);
}

static void parse_word(struct request *request, const char *word)
{
	const char *equals = strchr(word, '=');
	int param = param_find(word);

	if (starts_with(word, "size=")) {
		request_size(request, equals + 1);
		return;
	}
	if (param < 0)
		fail_usage("unknown parameter '%s'; 'lcdctl setup --list' names them all", word);
	if (!equals && param_needs_value(param))
		fail_usage("%s needs a value, as in %s=VALUE", word, word);
	request_set(request, param, equals ? equals + 1 : "on");
}

/* Cut the first word off *@rest. In a text or a colour, only a comma before a parameter ends it. */
static char *cut_word(char **rest)
{
	char *word = *rest, *comma = strchr(word, ',');
	int param = param_find(word);

	while (comma && (param == HALT_TEXT || param == COLOR) && param_find(comma + 1) < 0 &&
	       !starts_with(comma + 1, "size="))
		comma = strchr(comma + 1, ',');
	if (comma)
		*comma++ = '\0';
	*rest = comma;
	return word;
}

void request_parse(struct request *request, char *const *operands)
{
	for (; *operands; operands++) {
		for (char *rest = *operands; rest; ) {
			const char *word = cut_word(&rest);

			if (*word)
				parse_word(request, word);
		}
	}
}

/* Dropping a pin of the display tells nothing, as it may be a step towards the other overlay. */
static bool tells_overlay(const struct request *request, enum param param)
{
	return params[param].in[OVERLAY_KEYS] ? request->mentioned[param] : !!request->typed.value[param];
}

void request_find_overlay(struct request *request)
{
	for_all_params(param) {
		const bool *in = params[param].in;

		if (request->overlay >= 0 || !tells_overlay(request, param))
			continue;
		if (in[OVERLAY_KEYS])
			request->overlay = OVERLAY_KEYS;
		else if (in[OVERLAY_GPIO] != in[OVERLAY_I2C])
			request->overlay = in[OVERLAY_GPIO] ? OVERLAY_GPIO : OVERLAY_I2C;
	}

	for_all_params(param) {
		const bool *in = params[param].in;

		if (request->overlay < 0 || !tells_overlay(request, param) || in[request->overlay])
			continue;
		fail_usage("%s is not a parameter of %s%s", params[param].name,
			   overlay_names[request->overlay],
			   in[OVERLAY_KEYS] || request->overlay == OVERLAY_KEYS ?
			   "; set up the display and the buttons with a command each" : "");
	}
}

static void drop(struct wiring *wiring, enum param param)
{
	warning("dropping %s, which was for other hardware", params[param].name);
	wiring->value[param] = NULL;
}

/* Other hardware has other pins, so only what describes the panel carries over to it. */
static void drop_hardware(struct wiring *wiring, bool keep_keys)
{
	for_all_params(param) {
		if (!wiring->value[param] || param_is_of_panel(param))
			continue;
		if ((param == I2C_PATH && wiring->overlay == OVERLAY_I2C) || (param == KEYS && keep_keys))
			continue;
		drop(wiring, param);
	}
}

static void keep_stock_value(const struct request *request, struct wiring *wiring, enum param param,
			     const char *kept, const char *gain)
{
	const char *name = params[param].name;

	if (wiring->value[param] || request->mentioned[param])
		return;
	wiring->value[param] = stock_values[param];
	printf("# %s=%s keeps the old driver's %s. Drop it %s: sudo lcdctl setup --write %s=\n",
	       name, stock_values[param], kept, gain, name);
}

/* A change from the in-tree driver to ours should change nothing on the panel. */
static void keep_stock_behaviour(const struct request *request, struct wiring *wiring)
{
	keep_stock_value(request, wiring, TIMING, "waits", "for more speed");
	keep_stock_value(request, wiring, ENCODING, "bytes", "to write UTF-8");

	if (wiring->overlay != OVERLAY_GPIO || !wiring->value[PIN_BL] || request->mentioned[PIN_BL])
		return;
	if (strcmp(wiring->value[PIN_BL], STOCK_BACKLIGHT))
		printf("# The backlight stays on GPIO " STOCK_BACKLIGHT ", which the stock overlay used whatever pin_bl said.\n");
	wiring->value[PIN_BL] = STOCK_BACKLIGHT;
}

void request_apply(const struct request *request, struct wiring *wiring, bool stock)
{
	int board = wiring_first(&request->typed, FIRST_BOARD, LAST_BOARD);

	if (request->overlay >= 0 && request->overlay != (int)wiring->overlay) {
		wiring->overlay = request->overlay;
		drop_hardware(wiring, false);
	} else if (board >= 0 && &boards[board] != wiring_board(wiring)) {
		drop_hardware(wiring, boards[board].has_buttons);
	}

	for_all_params(param)
		if (request->mentioned[param])
			wiring->value[param] = request->typed.value[param];
	for_each_param(param, BACKLIGHT, COLOR)
		if (wiring->value[param] && !request->mentioned[param] && !wiring_light_takes(wiring, param))
			drop(wiring, param);
	if (stock)
		keep_stock_behaviour(request, wiring);
}

static void ask_for_supply(struct wiring *wiring)
{
	char answer[8];

	while (wiring_lacks_supply(wiring)) {
		if (!isatty(STDIN_FILENO) ||
		    !ask_line("Is the ST7032's VDD wired to 3.3 V or to 5 V? [3.3/5]", answer, sizeof(answer)))
			fail_usage("an ST7032 cannot sense its supply, and its booster would harm it on 5 V; give supply=3.3 or supply=5");
		answer[strcspn(answer, "vV")] = '\0';
		if (!strcmp(answer, "3.3") || !strcmp(answer, "3,3"))
			wiring->value[SUPPLY] = "3.3";
		else if (!strcmp(answer, "5"))
			wiring->value[SUPPLY] = "5";
	}
}

void request_settle(const struct request *request, struct wiring *wiring)
{
	/* To an ST7032, the bytes for a backpack are instructions, which can switch its booster on. */
	if (request->mentioned[ADDR] && wiring_number(wiring, ADDR) == NO_READ_ADDRESS &&
	    !wiring_has_i2c_inside(wiring) && wiring_first(&request->typed, FIRST_BOARD, LAST_BOARD) < 0)
		fail_usage("several kinds of board are at 0x3e, so name yours: pcf8574a for a backpack, or one such as aip31068 or st7032");
	ask_for_supply(wiring);
}
