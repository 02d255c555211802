/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, described by parameters. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include <stdio.h>

#include "wiring/parameters.h"

/**
 * struct wiring - one dtoverlay= line
 * @overlay: which overlay it loads
 * @board: what the panel is wired to, if not the Pi's header or a board in @value
 * @value: each parameter as it was typed, or NULL; the strings are borrowed
 */
struct wiring {
	enum overlay overlay;
	const struct board *board;
	const char *value[PARAMS];
};

/* Take "name" or "name=value"; false if the overlay has no such parameter. */
bool wiring_set(struct wiring *wiring, const char *word);

/* Whether @param is given and is not switched off. */
bool wiring_has(const struct wiring *wiring, enum param param);

/* The first parameter from @first to @last that it has, or -1. */
int wiring_first(const struct wiring *wiring, enum param first, enum param last);

const struct board *wiring_board(const struct wiring *wiring);

/* Whether its controller speaks I2C itself. */
bool wiring_is_module(const struct wiring *wiring);

/* The value as given, or else the board's, or else the default. NULL, -1 or false for none. */
const char *wiring_value(const struct wiring *wiring, enum param param);
long wiring_number(const struct wiring *wiring, enum param param);
bool wiring_is_on(const struct wiring *wiring, enum param param);

/* Whether the display's node has the property of @param. */
bool wiring_has_property(const struct wiring *wiring, enum param param);

/* Whether it has a board, an address or a pin. */
bool wiring_names_hardware(const struct wiring *wiring);

/* N of /dev/lcdN. */
int wiring_display(const struct wiring *wiring);

/* @param as it stands on a dtoverlay= line; false if it does not. */
#define WORD_ROOM	98
bool wiring_word(const struct wiring *wiring, enum param param, char word[WORD_ROOM]);

/* Exit with a message unless the driver would accept @wiring. */
void wiring_check(const struct wiring *wiring);

/* Print the dtoverlay= line, and dtparam= lines for what does not fit on it. */
void wiring_print(const struct wiring *wiring, FILE *out, const char *newline);

#endif
