/* SPDX-License-Identifier: GPL-2.0-only */
/* The overlays' parameters, and one display described by them. */
#ifndef LCDCTL_SETUP_PARAMS_H
#define LCDCTL_SETUP_PARAMS_H

#include <stdbool.h>
#include <stdio.h>

enum overlay { OVERLAY_GPIO, OVERLAY_I2C, OVERLAYS };

/* In the order they are written, which puts a board before what may amend it. */
enum param {
	PCF8574, PCF8574A, MJKDZ, ADAFRUIT_BACKPACK, ADAFRUIT_PLATE,
	LCD1, LCD2, LCD3,
	ADDR, I2C_PATH,
	DISPLAY_WIDTH, DISPLAY_HEIGHT, BUFFER_WIDTH, SPLIT_ROW, ROM, TIMING,
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2,
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	PIN_BL, PIN_RED, PIN_GREEN, PIN_BLUE,
	PWM_BL, PWM_RED, PWM_GREEN, PWM_BLUE, PWM_CONTRAST,
	CONTRAST, CONTRAST_INVERTED, NO_RW, READ_BACK,
	RS_ACTIVE_LOW, RW_ACTIVE_LOW, EN_ACTIVE_LOW, DATA_ACTIVE_LOW, BL_ACTIVE_LOW,
	PARAMS
};

#define for_each_param(p, first, last)	for (enum param p = (first); p <= (last); p++)
#define for_each_pin(p)			for_each_param(p, PIN_RS, PWM_CONTRAST)

enum param_type {
	CHOICE,		/* acts by being named, whatever its value */
	SWITCH,
	NUMBER,
	TEXT,
};

struct param_info {
	const char *name;
	enum param_type type;
	bool in[OVERLAYS];
};

/**
 * struct wiring - one dtoverlay= line
 * @overlay: which overlay it loads
 * @value: each parameter as it was typed, or NULL; the strings are borrowed
 */
struct wiring {
	enum overlay overlay;
	const char *value[PARAMS];
};

extern const char *const overlay_names[OVERLAYS];
extern const struct param_info params[PARAMS];

/* The overlay of that name, or ours that stands for a stock one, or -1. */
int overlay_find(const char *name);

/* The parameter in "name" or "name=value", or -1. */
int param_find(const char *word);

/* 1 or 0 for the firmware's words for yes and no, else -1. */
int parse_switch(const char *text);

/* Take "name" or "name=value"; false if the overlay has no such parameter. */
bool wiring_set(struct wiring *wiring, const char *word);

/* Whether @param is given and is not switched off. */
bool wiring_has(const struct wiring *wiring, enum param param);

/* The first parameter from @first to @last that it has, or -1. */
int wiring_first(const struct wiring *wiring, enum param first, enum param last);

/* A number as given, or else the overlay's default; -1 if neither exists. */
long wiring_number(const struct wiring *wiring, enum param param);

/* N of /dev/lcdN. */
int wiring_display(const struct wiring *wiring);

/* Print the dtoverlay= line, and dtparam= lines for what does not fit on it. */
void wiring_print(const struct wiring *wiring, FILE *out, const char *newline);

/* Exit with a message unless the driver would accept @wiring. */
void wiring_check(const struct wiring *wiring);

#endif
