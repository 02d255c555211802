// SPDX-License-Identifier: GPL-2.0-only
/* Refuse now what the firmware would ignore or the driver refuse after a reboot. */

#include <ctype.h>
#include <stdlib.h>

#include "base/base.h"
#include "base/decoder.h"
#include "core/geometry.h"
#include "display/display.h"
#include "setup/wiring/wiring.h"

#define BUTTONS		5

static void check_number(const struct wiring *wiring, enum param param)
{
	const char *name = params[param].name, *value = wiring->value[param];
	long low = params[param].least, high = params[param].most;
	char *end;
	long number = strtol(value, &end, 0);

	if (value[0] == '0' && isdigit((unsigned char)value[1]))
		fail_usage("%s=%s: the firmware would read this as octal; leave out the 0",
			   name, value);
	if (*end || !isdigit((unsigned char)value[0]))
		number = -1;

	switch (param) {
	case ADDR:
		if ((number & ~7) != 0x20 && (number & ~7) != 0x38)
			fail_usage("addr=%s: these boards are at 0x20 to 0x27 or 0x38 to 0x3f", value);
		return;
	case PWM_BL:
	case PWM_CONTRAST:
		if (number != 12 && number != 13)
			fail_usage("%s=%s: the hardware PWM is on GPIO 12 or 13", name, value);
		return;
	case PIN_RS ... PIN_BLUE:
	case PWM_RED ... PWM_BLUE:
	case PIN_UP ... PIN_KNOB_B:
		high = wiring_board(wiring)->lines - 1;
		break;
	case BACKLIGHT:
		if (strcmp(value, "on") && strcmp(value, "off") && (number < low || number > high))
			fail_usage("%s=%s: give on, off, or a number from %ld to %ld", name, value, low, high);
		return;
	case REFRESH_MS:
		if (number && (number < low || number > high))
			fail_usage("%s=%s: give 0, or a number from %ld to %ld", name, value, low, high);
		return;
	default:
		break;
	}

	if (number < low || number > high)
		fail_usage("%s=%s: give a number from %ld to %ld", name, value, low, high);
}

static void check_word(const struct wiring *wiring, enum param param)
{
	const char *const *names = params[param].words;
	char list[128] = "";

	for (size_t i = 0; i < params[param].word_count; i++) {
		size_t used = strlen(list);

		if (!strcmp(wiring->value[param], names[i]))
			return;
		snprintf(list + used, sizeof(list) - used, "%s%s", i ? ", " : "", names[i]);
	}
	fail_usage("%s=%s: give one of %s", params[param].name, wiring->value[param], list);
}

static void check_path(const char *path)
{
	const char *end = path;

	while (isalnum((unsigned char)*end) || (*end && strchr("/@._+-", *end)))
		end++;
	if (path[0] != '/' || *end)
		fail_usage("i2c-path=%s: give a device-tree path", path);
}

/* The driver would refuse the whole display for a bad text. */
static void check_halt_text(const char *text)
{
	char bytes[WORD_ROOM];
	struct decoder decoder;
	size_t length;
	int ch;

	text_unescape(text, bytes, &length);
	if (length > HALT_TEXT_MAX)
		fail_usage("halt_text may have %d bytes at most", HALT_TEXT_MAX);

	decoder_from_memory(&decoder, bytes, length);
	decoder.as_terminal = true;
	while ((ch = decoder_next(&decoder)) != DECODER_END)
		if (ch == DECODER_BAD || (is_control(ch) && ch != '\n'))
			fail_usage("halt_text must be UTF-8, with no control character but the line feed");
}

static void check_color(const struct wiring *wiring)
{
	if (wiring_number(wiring, COLOR) < 0)
		fail_usage("color=%s: give " COLOR_FORMS, wiring->value[COLOR]);
}

static void check_value(const struct wiring *wiring, enum param param)
{
	const char *value = wiring->value[param];

	if (params[param].words)
		check_word(wiring, param);
	else if (param == I2C_PATH)
		check_path(value);
	else if (param == HALT_TEXT)
		check_halt_text(value);
	else if (param == COLOR)
		check_color(wiring);
	else if (params[param].type == NUMBER)
		check_number(wiring, param);
	else if (parse_switch(value) < 0)
		fail_usage("%s=%s: give on or off", params[param].name, value);
}

/* Each of @one and @other is a parameter, or -1 for none. */
static void exclude(int one, int other)
{
	if (one >= 0 && other >= 0)
		fail_usage("%s and %s contradict each other; drop one, as in '%s='",
			   params[one].name, params[other].name, params[other].name);
}

static void at_most_one(const struct wiring *wiring, enum param first, enum param last)
{
	int one = wiring_first(wiring, first, last);

	if (one >= 0)
		exclude(one, wiring_first(wiring, one + 1, last));
}

static void require(const struct wiring *wiring, int param, enum param needed)
{
	if (param >= 0 && wiring_has(wiring, param) && wiring_number(wiring, needed) < 0)
		fail_usage("%s also needs %s", params[param].name, params[needed].name);
}

static void all_or_none(const struct wiring *wiring, enum param first, enum param last)
{
	for_each_param(param, first, last)
		require(wiring, wiring_first(wiring, first, last), param);
}

static void check_light(const struct wiring *wiring)
{
	int one = wiring_first(wiring, PIN_BL, PWM_BLUE);

	if (one >= PIN_RED && one <= PIN_BLUE)
		exclude(one, wiring_first(wiring, PWM_BL, PWM_BLUE));
	else if (one == PIN_BL || one == PWM_BL)
		exclude(one, wiring_first(wiring, one + 1, PWM_BLUE));
	if (wiring_has(wiring, ADAFRUIT_PLATE) && one == PIN_BL)
		exclude(ADAFRUIT_PLATE, PIN_BL);

	if (wiring_has(wiring, NO_BL)) {
		exclude(NO_BL, one);
		/* Even "off" would make the firmware bring the line back. */
		if (wiring->value[BL_ACTIVE_LOW])
			exclude(NO_BL, BL_ACTIVE_LOW);
	}

	all_or_none(wiring, PIN_RED, PIN_BLUE);
	all_or_none(wiring, PWM_RED, PWM_BLUE);

	if (!wiring_light_takes(wiring, BACKLIGHT)) {
		require(wiring, BL_ACTIVE_LOW, PIN_BL);
		if (wiring->value[BACKLIGHT])
			fail_usage("backlight needs a light that can be switched: pin_bl, pwm_bl, or a board with one");
	}
	if (wiring->value[COLOR] && !wiring_light_takes(wiring, COLOR))
		fail_usage("color needs a light of three colours: pin_red, pwm_red and the others, or a board with one");
}

static void check_rw(const struct wiring *wiring)
{
	int grounded = -1;

	if (wiring_has(wiring, ADAFRUIT_BACKPACK))
		grounded = ADAFRUIT_BACKPACK;
	if (wiring_has(wiring, NO_RW))
		grounded = NO_RW;

	exclude(grounded, wiring_first(wiring, PIN_RW, PIN_RW));
	exclude(grounded, wiring_first(wiring, READ_BACK, READ_BACK));
	/* Even "off" would make the firmware bring the line back. */
	if (wiring->value[RW_ACTIVE_LOW])
		exclude(grounded, RW_ACTIVE_LOW);

	require(wiring, READ_BACK, PIN_RW);
	require(wiring, RW_ACTIVE_LOW, PIN_RW);
}

static void check_board(const struct wiring *wiring)
{
	int board = wiring_first(wiring, FIRST_BOARD, LAST_BOARD);
	int setting = wiring_first(wiring, SUPPLY, FOLLOWER_RATIO);

	if (wiring->overlay == OVERLAY_I2C && wiring_has(wiring, CONTRAST))
		setting = CONTRAST;
	if (setting >= 0 && board != ST7032)
		fail_usage("%s is for the board st7032", params[setting].name);
	if (wiring_has(wiring, KEYS) && !wiring_board(wiring)->has_buttons)
		fail_usage("keys is for the boards adafruit_plate and clone_plate");

	if (wiring_has_i2c_inside(wiring)) {
		exclude(board, wiring_first(wiring, PIN_RS, PIN_BLUE));
		exclude(board, wiring_first(wiring, NO_RW, BL_ACTIVE_LOW));
	}
}

/* How to do without @pin, if the user has only the board's default for it. */
static const char *way_out(const struct wiring *wiring, enum param pin)
{
	if (wiring->value[pin])
		return NULL;
	if (pin == PIN_RW)
		return ", or give no_rw if RW is grounded";
	if (pin >= PIN_BL)
		return ", or give no_bl if no line switches the backlight";
	return NULL;
}

static void check_pins(const struct wiring *wiring)
{
	for_each_pin(one) {
		long line = wiring_number(wiring, one);

		if (line >= 0 && line < BUTTONS && wiring_has(wiring, KEYS))
			fail_usage("%s is %ld, which has a button; move it, or drop keys",
				   params[one].name, line);

		for_each_param(other, one + 1, PIN_KNOB_B) {
			const char *advice = way_out(wiring, other) ?: way_out(wiring, one);

			if (line >= 0 && line == wiring_number(wiring, other))
				fail_usage("%s and %s are both %ld; move one of them%s",
					   params[one].name, params[other].name, line, advice ?: "");
		}
	}
}

/* Run the driver's own check. Its messages name properties, so put the parameters' names in. */
static void check_size(const struct wiring *wiring)
{
	static const char *const words[][2] = {
		{ "display-width-chars", "display_width" },
		{ "display-height-chars", "display_height" },
		{ "internal-buffer-width", "buffer_width" },
		{ "auxlcd,split-row", "split_row" },
		{ "enable-gpios has 2 entries", "pin_en2 is given" },
		{ "2 enable-gpios", "pin_en2" },
	};
	struct auxlcd_geometry geometry = {
		.columns = wiring_number(wiring, DISPLAY_WIDTH),
		.rows = wiring_number(wiring, DISPLAY_HEIGHT),
		.chips = wiring_has(wiring, PIN_EN2) ? 2 : 1,
		.split_row = wiring_has(wiring, SPLIT_ROW),
		.buffer_width = wiring->value[BUFFER_WIDTH] ? wiring_number(wiring, BUFFER_WIDTH) : 0,
	};
	const char *problem = auxlcd_geometry_complete(&geometry);
	char text[160];

	if (!problem)
		return;

	snprintf(text, sizeof(text), "%s", problem);
	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		size_t old = strlen(words[i][0]), shorter = strlen(words[i][1]);
		char *at = strstr(text, words[i][0]);

		if (at)
			memmove(mempcpy(at, words[i][1], shorter), at + old, strlen(at + old) + 1);
	}
	fail_usage("%s", text);
}

void wiring_check(const struct wiring *wiring)
{
	at_most_one(wiring, FIRST_BOARD, LAST_BOARD);
	check_board(wiring);
	for_all_params(param)
		if (wiring->value[param])
			check_value(wiring, param);

	at_most_one(wiring, LCD1, LCD3);
	all_or_none(wiring, PIN_D0, PIN_D3);
	if (wiring->overlay == OVERLAY_GPIO)
		require(wiring, CONTRAST, PWM_CONTRAST);
	require(wiring, CONTRAST_INVERTED, PWM_CONTRAST);
	all_or_none(wiring, PIN_KNOB_A, PIN_KNOB_B);
	if (wiring->overlay == OVERLAY_KEYS && wiring_first(wiring, PIN_UP, PIN_KNOB_B) < 0)
		fail_usage("name the GPIO of a button, as in up=17 down=27 enter=22, or knob_a and knob_b");
	check_light(wiring);
	check_rw(wiring);
	check_pins(wiring);
	check_size(wiring);
}

void wiring_check_lines(const struct wiring *wiring)
{
	char word[WORD_ROOM];

	/* Newer firmware resolves the escapes itself, and the driver would then do so again. */
	if (strchr(text_unescape(wiring_value(wiring, HALT_TEXT), word, NULL), '\\'))
		fail_usage("in config.txt, halt_text can have a backslash only as \\n, for a new row");

	for_all_params(param) {
		int excess;

		if (!wiring_word(wiring, param, word))
			continue;
		excess = strlen("dtparam=") + strlen(word) - LINE_LIMIT;
		if (excess > 0)
			fail_usage("%s is %d bytes too long for a line of config.txt%s", params[param].name,
				   excess, strchr(word, '\\') ? ", where a space or a comma takes four" : "");
	}
}
