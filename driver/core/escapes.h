/* SPDX-License-Identifier: GPL-2.0-only */
/* What each complete escape does. Those that are not known do nothing. */
#ifndef AUXLCD_CORE_ESCAPES_H
#define AUXLCD_CORE_ESCAPES_H

#include "screen.h"

#define AUXLCD_CSI_PARAMETERS	8

struct auxlcd_term;

/**
 * struct auxlcd_csi - the parameters of a control sequence
 * @private: it began with a question mark
 * @last: index of the last parameter
 * @values: each 0 if left out, and at most AUXLCD_FAR
 */
struct auxlcd_csi {
	bool private;
	unsigned int last;
	int values[AUXLCD_CSI_PARAMETERS];
};

/* escapes-ansi.c */
void auxlcd_ansi_escape(struct auxlcd_screen *screen, u8 final);
void auxlcd_ansi_control(struct auxlcd_screen *screen, const struct auxlcd_csi *csi, u8 final);

/* escapes-lcd.c: ESC[L and then one letter, or a letter, arguments and a semicolon */
void auxlcd_lcd_escape(struct auxlcd_term *term, u8 letter);
bool auxlcd_lcd_has_arguments(u8 letter);
bool auxlcd_lcd_is_argument(u8 letter, u8 byte);
void auxlcd_lcd_long_escape(struct auxlcd_screen *screen, const u8 *text, size_t length);

static inline bool auxlcd_is_digit(u8 byte)
{
	return byte >= '0' && byte <= '9';
}

static inline int auxlcd_append_digit(int number, u8 digit)
{
	number = number * 10 + digit - '0';

	return number < AUXLCD_FAR ? number : AUXLCD_FAR;
}

#endif
