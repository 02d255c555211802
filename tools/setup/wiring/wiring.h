/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters that describe a display, and their checks. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include <stdio.h>

#include "core/types.h"

/*
 * parameters.c: the parameters of a display, and the boards. selftests/host/setup/definition.sh
 * checks that the overlays and docs/overlays.md agree with this.
 */

enum overlay { OVERLAY_GPIO, OVERLAY_I2C, OVERLAY_KEYS, OVERLAYS };

/* In the order they are written, which puts a board before what may amend it. */
enum param {
#define BOARD(id, ...)	id,
#include "setup/wiring/boards.h"
#undef BOARD
	LCD1, LCD2, LCD3,
	ADDR, I2C_PATH,
	DISPLAY_WIDTH, DISPLAY_HEIGHT, BUFFER_WIDTH, SPLIT_ROW, ROM, TIMING,
	ENCODING, REFRESH_MS, ON_SHUTDOWN, IDLE_TIMEOUT, BACKLIGHT, COLOR, HALT_TEXT,
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2,
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	PIN_BL, PIN_RED, PIN_GREEN, PIN_BLUE,
	PWM_BL, PWM_RED, PWM_GREEN, PWM_BLUE, PWM_CONTRAST,
	PIN_UP, PIN_DOWN, PIN_LEFT, PIN_RIGHT, PIN_ENTER, PIN_KNOB_A, PIN_KNOB_B,
	CONTRAST, CONTRAST_INVERTED, SUPPLY, FOLLOWER_RATIO, KEYS, NO_RW, NO_BL, READ_BACK,
	RS_ACTIVE_LOW, RW_ACTIVE_LOW, EN_ACTIVE_LOW, DATA_ACTIVE_LOW, BL_ACTIVE_LOW,
	PARAMS
};

#define FIRST_BOARD	0
#define LAST_BOARD	(LCD1 - 1)

#define for_each_param(p, first, last)	for (enum param p = (first); p <= (last); p++)
#define for_all_params(p)		for_each_param(p, 0, PARAMS - 1)
#define for_each_board(p)		for_each_param(p, FIRST_BOARD, LAST_BOARD)
#define for_each_pin(p)			for_each_param(p, PIN_RS, PIN_KNOB_B)

enum param_type {
	CHOICE,		/* a switch that picks one of several, and is left out when off */
	SWITCH,
	NUMBER,
	TEXT,
};

/**
 * struct param_info - a parameter
 * @name: as it is typed
 * @type: of its value
 * @in: which overlays have it
 * @property: the property of the display's node that takes its value, or NULL
 * @unset: its default, unless the board has a preset for it
 * @least: the range of a number; lines and addresses have none here
 * @most: see @least
 * @words: the values that it takes, or NULL for any
 * @word_count: how many those are
 */
struct param_info {
	const char *name;
	enum param_type type;
	bool in[OVERLAYS];
	const char *property;
	const char *unset;
	long least, most;
	const char *const *words;
	size_t word_count;
};

/* NAME-gpios lists the pins from @first to @last that have a line. @active_low inverts them. */
struct signal_info {
	const char *name;
	enum param first, last, active_low;
};

/* DFRobot does not name the chip of its second RGB board. */
enum light_chip { PCA9633, SGM31323, SN3193, DFROBOT_V2 };

#define LIGHT_REVISIONS	3

/**
 * struct board_light - the backlight of a board whose controller speaks I2C itself
 * @name: its value of auxlcd,backlight, or NULL if nothing controls the light
 * @colors: 1 or 3
 * @revisions: the chips that it is sold with; an address of 0 ends them
 */
struct board_light {
	const char *name;
	int colors;
	struct {
		int address;
		enum light_chip chip;
	} revisions[LIGHT_REVISIONS];
};

/**
 * struct board - what the panel is wired to
 * @description: what a person would call it
 * @chip: its I2C device name, or NULL for the machine's own pins
 * @lines: how many it has; 0 if the controller speaks I2C itself
 * @preset: the values of the parameters that are not given, or NULL
 * @light: its light, if a chip of its own drives that
 * @has_buttons: it has the plate's five, on lines 0 to 4
 */
struct board {
	const char *description;
	const char *chip;
	int lines;
	const char *preset[PARAMS];
	struct board_light light;
	bool has_buttons;
};

/* A read can hang a board with I2C inside until its power is cut, so nothing reads its address. */
#define NO_READ_ADDRESS	0x3e

#define SIGNALS	5

extern const char *const overlay_names[OVERLAYS];
extern const struct param_info params[PARAMS];

/* Where the stock overlays' node, "hit,hd44780", has other defaults than @params. */
extern const char *const stock_values[PARAMS];

extern const struct signal_info signals[SIGNALS];
extern const struct board pi_header, pi_buttons, boards[LAST_BOARD + 1];

/* The overlay of that name, or ours that stands for a stock one, or -1. */
int overlay_find(const char *name);
bool overlay_is_stock(const char *name);

/* The parameter in "name" or "name=value", or -1. */
int param_find(const char *word);

bool param_needs_value(enum param param);

/* Whether it is about the panel or its number, and not about what the panel is wired to. */
bool param_is_of_panel(enum param param);

/* 1 or 0 for the firmware's words for yes and no, else -1. */
int parse_switch(const char *text);

/* wiring.c: one display, or the buttons, described by parameters. */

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
bool wiring_has_i2c_inside(const struct wiring *wiring);

/* The value as given, or else the board's, or else the default. NULL, -1 or false for none. */
const char *wiring_value(const struct wiring *wiring, enum param param);
long wiring_number(const struct wiring *wiring, enum param param);
bool wiring_is_on(const struct wiring *wiring, enum param param);

/* Whether the display's node has the property of @param. */
bool wiring_has_property(const struct wiring *wiring, enum param param);

/* Whether it has a board, an address or a pin. */
bool wiring_names_hardware(const struct wiring *wiring);

/* Whether one of its pins is that line. */
bool wiring_uses_line(const struct wiring *wiring, long line);

/* Whether it is an ST7032 that has not been given its supply. */
bool wiring_lacks_supply(const struct wiring *wiring);

/* Whether its light can take @param, which is BACKLIGHT or COLOR. */
bool wiring_light_takes(const struct wiring *wiring, enum param param);

/* N of /dev/lcdN, or NO_DISPLAY for the buttons. */
#define NO_DISPLAY	(-1)
int wiring_display(const struct wiring *wiring);

/* The firmware ignores the rest of a longer line. */
#define LINE_LIMIT	98

/* The driver's limit, in bytes. One of them may take four as it is stored. */
#define HALT_TEXT_MAX	160
#define WORD_ROOM	(4 * HALT_TEXT_MAX + 32)

static inline bool is_control(int ch)
{
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

/* Replace each \n and \xNN in @text by its byte. @length may be NULL. */
char *text_unescape(const char *text, char bytes[WORD_ROOM], size_t *length);

/*
 * The value of a TEXT parameter as it is stored. A byte that config.txt or configfs could take
 * for a separator becomes \xNN, which the Pi's firmware or else the driver reads as that byte.
 */
char *wiring_text(const struct wiring *wiring, enum param param, char text[WORD_ROOM]);

/* @param as it stands on a dtoverlay= line; false if it does not. */
bool wiring_word(const struct wiring *wiring, enum param param, char word[WORD_ROOM]);

/* Exit with a message unless the driver would accept @wiring. */
void wiring_check(const struct wiring *wiring);

/* The same unless each of its parameters survives on a line of config.txt. */
void wiring_check_lines(const struct wiring *wiring);

/* Print the dtoverlay= line, and dtparam= lines for what does not fit on it. */
void wiring_print(const struct wiring *wiring, FILE *out, const char *newline);

/* request.c: the parameters on a command line, and how they change a display's earlier ones. */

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

/*
 * Leave to no default what could harm a board: ask for an ST7032's supply, or fail if there is
 * no terminal; and fail if NO_READ_ADDRESS was typed with no board.
 */
void request_settle(const struct request *request, struct wiring *wiring);

#endif
