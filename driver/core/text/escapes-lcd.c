// SPDX-License-Identifier: GPL-2.0-only
/* The ESC[L escapes: those of the in-tree driver, and ours for the light and the contrast. */
#include "text.h"

/* Each of these has a capital letter for on and a small one for off. */
static void set_flag(u8 *flags, u8 flag, u8 letter)
{
	if (letter < 'a')
		*flags |= flag;
	else
		*flags &= ~flag;
}

/* A writer's escapes for the light change its own light if it has one, or else the settings. */
static void change_light(struct auxlcd_term *term, struct auxlcd_parser *parser,
			 struct auxlcd_light_change change)
{
	auxlcd_light_lay_over(parser->owns_light ? &parser->light : &term->requests.light, &change);
	term->requests.sets_light = true;
}

static void switch_light(struct auxlcd_term *term, struct auxlcd_parser *parser, bool on, u8 level)
{
	struct auxlcd_light_change change = { .sets_switch = true, .on = on, .level = level };

	change_light(term, parser, change);
}

void auxlcd_lcd_escape(struct auxlcd_term *term, struct auxlcd_parser *parser, u8 letter)
{
	struct auxlcd_screen *screen = &term->screen;
	int x = screen->cursor.x, y = screen->cursor.y;

	switch (letter) {
	case 'D':
	case 'd':
		set_flag(&screen->control, HD44780_CONTROL_DISPLAY, letter);
		break;
	case 'C':
	case 'c':
		set_flag(&screen->control, HD44780_CONTROL_CURSOR, letter);
		break;
	case 'B':
	case 'b':
		set_flag(&screen->control, HD44780_CONTROL_BLINK, letter);
		break;
	case 'F':
	case 'f':
		set_flag(&screen->function, HD44780_FUNCTION_5X10, letter);
		break;
	case 'N':
	case 'n':
		set_flag(&screen->function, HD44780_FUNCTION_TWO_LINES, letter);
		break;
	case '+':
	case '-':
		switch_light(term, parser, letter == '+', 0);
		break;
	case 'O':
	case 'o':
		parser->owns_light = letter == 'O';
		memset(&parser->light, 0, sizeof(parser->light));
		break;
	case '*':
		term->requests.flash = true;
		break;
	case 'W':
		screen->hold_light = true;
		break;
	case 'w':
		term->requests.wake = true;
		break;
	case 'q':
		term->requests.quiet = true;
		break;
	case 'l':
		if (x > 0)
			auxlcd_screen_move(screen, x - 1, y);
		break;
	case 'r':
		if (x < auxlcd_screen_width(screen))
			auxlcd_screen_move(screen, x + 1, y);
		break;
	case 'L':
		auxlcd_screen_shift(screen, 1);
		break;
	case 'R':
		auxlcd_screen_shift(screen, -1);
		break;
	case 'k':
		auxlcd_screen_erase(screen, y, x, AUXLCD_FAR);
		auxlcd_screen_move(screen, x, y);
		break;
	case 'I':
		auxlcd_screen_reset(screen);
		screen->control |= HD44780_CONTROL_ANY_CURSOR;
		term->requests.resync = true;
		break;
	}
}

static int hex_value(u8 byte)
{
	u8 small = byte | ('a' - 'A');

	if (auxlcd_is_digit(byte))
		return byte - '0';
	if (small >= 'a' && small <= 'f')
		return small - 'a' + 10;

	return -1;
}

static bool is_axis(u8 byte)
{
	return byte == 'x' || byte == 'y';
}

bool auxlcd_lcd_has_arguments(u8 letter)
{
	return is_axis(letter) || letter == 'G' || letter == 'g' || letter == 'i' ||
	       letter == 'h' || letter == 'v';
}

bool auxlcd_lcd_is_argument(u8 letter, u8 byte)
{
	if (letter == 'G')
		return hex_value(byte) >= 0;
	if (letter == 'h' && byte == ',')
		return true;

	return auxlcd_is_digit(byte) || (is_axis(letter) && is_axis(byte));
}

/* Any number of x<column> and y<row>, counted from 0. */
static void go_to(struct auxlcd_screen *screen, const u8 *text, const u8 *end)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	while (text < end) {
		int *axis = *text == 'x' ? &x : &y;

		text++;
		if (text == end || is_axis(*text))
			return;
		for (*axis = 0; text < end && !is_axis(*text); text++) {
			*axis = auxlcd_append_digit(*axis, *text);
			y %= screen->geometry.rows;
		}
	}
	auxlcd_screen_move(screen, x, y);
}

/* Rows that are left out keep their dots. Only a whole 5x10 glyph runs into the next slot. */
static void define_glyph(struct auxlcd_screen *screen, unsigned int slot,
			 const u8 *hex, size_t digits)
{
	size_t rows = digits / 2, row;

	if (rows == HD44780_TALL_ROWS && slot % 2 == 0)
		screen->owned_slots |= BIT(slot + 1);
	else if (rows > HD44780_SLOT_SIZE)
		rows = HD44780_SLOT_SIZE;

	for (row = 0; row < rows; row++, hex += 2)
		screen->glyphs[slot * HD44780_SLOT_SIZE + row] = hex_value(hex[0]) * 16 +
								 hex_value(hex[1]);
	screen->owned_slots |= BIT(slot);

	/* The in-tree driver sets the address again here, which shows at the right edge. */
	screen->cursor.at_edge = false;
}

static void release_glyph(struct auxlcd_screen *screen, unsigned int slot)
{
	screen->owned_slots &= ~auxlcd_screen_slots_of(screen, slot);
}

/* Read exactly @count numbers from 0 to 255, with commas between them. */
static bool read_levels(const u8 *text, const u8 *end, u8 *levels, unsigned int count)
{
	while (count--) {
		const u8 *start = text;
		int level = 0;

		while (text < end && auxlcd_is_digit(*text))
			level = auxlcd_append_digit(level, *text++);
		if (text == start || level > AUXLCD_LEVEL_MAX)
			return false;
		if (count ? text == end : text != end)
			return false;
		*levels++ = level;
		text++;
	}

	return true;
}

static void set_output(struct auxlcd_term *term, struct auxlcd_parser *parser)
{
	const u8 *text = parser->pending, *end = text + parser->pending_length;
	struct auxlcd_light_change color = { .sets_color = true };
	struct auxlcd_requests *requests = &term->requests;
	u8 level;

	if (text[0] == 'h' && read_levels(text + 1, end, color.color, AUXLCD_COLORS)) {
		change_light(term, parser, color);
	} else if (text[0] == 'v' && read_levels(text + 1, end, &level, 1)) {
		requests->sets_contrast = true;
		requests->contrast = level;
	} else if (text[0] == 'i' && read_levels(text + 1, end, &level, 1)) {
		switch_light(term, parser, level, level);
		if (!parser->owns_light) {
			requests->ends_flash = true;
			requests->flash = false;
		}
	}
}

/* The parser holds the letter and its arguments, each accepted by auxlcd_lcd_is_argument(). */
void auxlcd_lcd_long_escape(struct auxlcd_term *term, struct auxlcd_parser *parser)
{
	struct auxlcd_screen *screen = &term->screen;
	size_t length = parser->pending_length;
	const u8 *text = parser->pending;
	int slot = length > 1 ? hex_value(text[1]) : HD44780_SLOTS;

	if (is_axis(text[0]))
		go_to(screen, text, text + length);
	else if (text[0] == 'G' && slot < HD44780_SLOTS)
		define_glyph(screen, slot, text + 2, length - 2);
	else if (text[0] == 'g' && length == 2 && slot < HD44780_SLOTS)
		release_glyph(screen, slot);
	else if (text[0] == 'g' && length == 1)
		screen->owned_slots = 0;
	else
		set_output(term, parser);
}
