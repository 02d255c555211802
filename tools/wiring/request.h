/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters on a command line, and how they change a display's earlier ones. */
#ifndef LCDCTL_REQUEST_H
#define LCDCTL_REQUEST_H

#include "wiring/wiring.h"

/**
 * struct request - what was typed
 * @typed: the values
 * @mentioned: which parameters were named, including those dropped with "name="
 * @overlay: the one that is meant, or -1 if nothing tells
 */
struct request {
	struct wiring typed;
	bool mentioned[PARAMS];
	int overlay;
};

/* Add @operands, which are cut at their commas in place. Fail if one is no parameter. */
void request_parse(struct request *request, char *const *operands);

/* As if it had been typed last. An empty @value drops the parameter. */
void request_set(struct request *request, enum param param, const char *value);

/* Take a size such as 20x4, for display_width and display_height. */
void request_size(struct request *request, const char *size);

/* Set @request->overlay if a parameter belongs to only one. Fail if they disagree. */
void request_find_overlay(struct request *request);

/* Change @wiring as @request asks. With @stock, it comes from a stock overlay's line. */
void request_apply(const struct request *request, struct wiring *wiring, bool stock);

#endif
