// SPDX-License-Identifier: GPL-2.0-only
/* The parameters on a command line, and how they change a display's earlier ones. */

#include <unistd.h>

#include "base/base.h"
#include "setup/wiring/wiring.h"

/* The stock overlay's pin_bl always means this GPIO, whatever its value. */
#define STOCK_BACKLIGHT	12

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

	if (!strncmp(word, "size=", strlen("size="))) {
		request_size(request, equals + 1);
		return;
	}
	if (param < 0)
		fail_usage("unknown parameter '%s'; 'lcdctl setup --list' names them all", word);
	if (!equals && param_needs_value(param))
		fail_usage("%s needs a value, as in %s=VALUE", word, word);
	request_set(request, param, equals ? equals + 1 : "on");
}

void request_parse(struct request *request, char *const *operands)
{
	for (; *operands; operands++) {
		char *word, *rest = *operands;

		while ((word = strtok_r(rest, ",", &rest)))
			parse_word(request, word);
	}
}

void request_find_overlay(struct request *request)
{
	for_all_params(param) {
		const bool *in = params[param].in;

		if (!request->typed.value[param] || (in[OVERLAY_GPIO] && in[OVERLAY_I2C]))
			continue;
		if (request->overlay < 0)
			request->overlay = in[OVERLAY_GPIO] ? OVERLAY_GPIO : OVERLAY_I2C;
		if (!in[request->overlay])
			fail_usage("%s is not a parameter of %s", params[param].name,
				   overlay_names[request->overlay]);
	}
}

/* Other hardware has other pins, so only what describes the panel carries over to it. */
static void drop_hardware(struct wiring *wiring, bool keep_keys)
{
	for_all_params(param) {
		if (!wiring->value[param] || param_is_of_panel(param))
			continue;
		if ((param == I2C_PATH && wiring->overlay == OVERLAY_I2C) || (param == KEYS && keep_keys))
			continue;
		warning("dropping %s, which was for other hardware", params[param].name);
		wiring->value[param] = NULL;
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
	if (wiring_number(wiring, PIN_BL) != STOCK_BACKLIGHT)
		warning("the backlight moves to GPIO %s: the stock overlay used GPIO %d whatever pin_bl said. To stay there, give pin_bl=%d",
			wiring->value[PIN_BL], STOCK_BACKLIGHT, STOCK_BACKLIGHT);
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
	if (stock)
		keep_stock_behaviour(request, wiring);
}

void ask_for_supply(struct wiring *wiring)
{
	char answer[8];

	while (wiring_has(wiring, ST7032) && !wiring->value[SUPPLY]) {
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
