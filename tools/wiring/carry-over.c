// SPDX-License-Identifier: GPL-2.0-only
/* What becomes of an earlier line's parameters when others are typed. */

#include <stdarg.h>
#include <stdlib.h>

#include "wiring/carry-over.h"

/* The stock overlay's pin_bl switches the backlight on, but its number is lost. */
#define STOCK_BACKLIGHT	12

void request_read(struct request *request)
{
	struct wiring *typed = &request->typed;

	for (char **word = request->words; *word; word++) {
		int param = param_find(*word);

		typed->overlay = params[param].in[OVERLAY_GPIO] ? OVERLAY_GPIO : OVERLAY_I2C;
		wiring_set(typed, *word);
		if (!typed->value[param] ||
		    (params[param].in[OVERLAY_GPIO] && params[param].in[OVERLAY_I2C]))
			continue;
		if (request->overlay >= 0 && request->overlay != (int)typed->overlay)
			fail_usage("%s is not a parameter of %s", params[param].name,
				   overlay_names[request->overlay]);
		request->overlay = typed->overlay;
	}
}

void request_add(struct request *request, const char *format, ...)
{
	size_t count = 0;
	va_list args;
	char *word;

	va_start(args, format);
	if (vasprintf(&word, format, args) < 0)
		fail("out of memory");
	va_end(args);

	while (request->words[count])
		count++;
	request->words = allocated(reallocarray(request->words, count + 2, sizeof(word)));
	request->words[count] = word;
	request->words[count + 1] = NULL;
	request_read(request);
}

bool request_names_hardware(const struct request *request)
{
	const struct wiring *typed = &request->typed;

	return request->overlay == OVERLAY_GPIO || typed->value[ADDR] ||
	       wiring_first(typed, PCF8574, ADAFRUIT_PLATE) >= 0 ||
	       wiring_first(typed, PIN_RS, PWM_CONTRAST) >= 0;
}

/* Other hardware has other pins, so only what describes the panel carries over to it. */
static void forget_hardware(struct wiring *wiring)
{
	for_each_param(param, 0, PARAMS - 1) {
		bool panel = (param >= LCD1 && param <= LCD3) ||
			     (param >= DISPLAY_WIDTH && param <= IDLE_TIMEOUT);

		if (panel || !wiring->value[param] ||
		    (param == I2C_PATH && wiring->overlay == OVERLAY_I2C))
			continue;
		warning("dropping %s, which was for other hardware", params[param].name);
		wiring->value[param] = NULL;
	}
}

static void apply_request(struct wiring *wiring, const struct request *request)
{
	int old_board = wiring_first(wiring, PCF8574, ADAFRUIT_PLATE);
	int board = wiring_first(&request->typed, PCF8574, ADAFRUIT_PLATE);

	if (request->overlay >= 0 && request->overlay != (int)wiring->overlay) {
		wiring->overlay = request->overlay;
		forget_hardware(wiring);
	} else if (board >= 0 && board != (old_board < 0 ? PCF8574 : old_board)) {
		forget_hardware(wiring);
	}

	for (char **word = request->words; *word; word++)
		wiring_set(wiring, *word);
}

static bool is_mentioned(const struct request *request, enum param param)
{
	for (char **word = request->words; *word; word++)
		if (param_find(*word) == (int)param)
			return true;

	return false;
}

/* Changing drivers is to change nothing on the glass. */
static void keep_stock_behaviour(struct wiring *wiring, const struct request *request)
{
	static const struct {
		enum param param;
		const char *keeps, *gain;
	} habits[] = {
		{ TIMING, "waits", "for more speed" },
		{ ENCODING, "bytes", "to write UTF-8" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(habits); i++) {
		enum param param = habits[i].param;

		if (wiring->value[param] || is_mentioned(request, param))
			continue;
		wiring->value[param] = stock_values[param];
		printf("# %s=%s keeps the old driver's %s. Drop it %s: sudo lcdctl setup --write %s=\n",
		       params[param].name, stock_values[param], habits[i].keeps, habits[i].gain,
		       params[param].name);
	}

	if (wiring->overlay == OVERLAY_GPIO && wiring->value[PIN_BL] && !is_mentioned(request, PIN_BL) &&
	    wiring_number(wiring, PIN_BL) != STOCK_BACKLIGHT)
		warning("the backlight moves to GPIO %s: the stock overlay used GPIO %d whatever pin_bl said. To stay there, give pin_bl=%d",
			wiring->value[PIN_BL], STOCK_BACKLIGHT, STOCK_BACKLIGHT);
}

void carry_over(struct wiring *wiring, bool stock, const struct request *request)
{
	apply_request(wiring, request);
	if (stock)
		keep_stock_behaviour(wiring, request);
}
