/* SPDX-License-Identifier: GPL-2.0-only */
/* What becomes of an earlier line's parameters when others are typed. */
#ifndef LCDCTL_CARRY_OVER_H
#define LCDCTL_CARRY_OVER_H

#include "base/fail.h"
#include "wiring/wiring.h"

/**
 * struct request - what was typed
 * @words: "name", "name=value", or "name=" to drop one; then NULL
 * @overlay: the one that is meant, or -1 if nothing tells
 * @typed: the values among @words
 */
struct request {
	char **words;
	int overlay;
	struct wiring typed;
};

/* Fill in @typed from @words, and @overlay if they tell. */
void request_read(struct request *request);

/* As if it had been typed last. */
PRINTF_LIKE(2, 3) void request_add(struct request *request, const char *format, ...);

/* Whether it names a board, an address or pins, or the overlay for the Pi's own. */
bool request_names_hardware(const struct request *request);

/* Change @wiring, which was read from a stock overlay's line if @stock, as @request asks. */
void carry_over(struct wiring *wiring, bool stock, const struct request *request);

#endif
