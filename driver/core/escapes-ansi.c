// SPDX-License-Identifier: GPL-2.0-only
/* The escapes of ECMA-48 and the VT100 that mean something on a small display. */
#include "escapes.h"

#define PRIVATE_CURSOR		25
#define PRIVATE_SET_ASIDE	4400

enum erase_extent {
	ERASE_TO_END,
	ERASE_TO_CURSOR,
	ERASE_ALL,
};

static const struct {
	u16 number;
	u8 mode;
} private_modes[] = {
	{ 7, AUXLCD_MODE_WRAP },
	{ 4401, AUXLCD_MODE_SCROLL },
	{ 4402, AUXLCD_MODE_RIGHT_TO_LEFT },
	{ 4403, AUXLCD_MODE_ENTRY_SHIFT },
	{ 4404, AUXLCD_MODE_HIDDEN_COLUMNS },
};

static int within(int value, int count)
{
	if (value < 0)
		return 0;

	return value < count ? value : count - 1;
}

static void move_within(struct auxlcd_screen *screen, int x, int y)
{
	auxlcd_screen_move(screen, within(x, auxlcd_screen_width(screen)),
			   within(y, screen->geometry.rows));
}

static void erase_in_row(struct auxlcd_screen *screen, int extent)
{
	int x = screen->cursor.x;

	if (extent <= ERASE_ALL)
		auxlcd_screen_erase(screen, screen->cursor.y, extent == ERASE_TO_END ? x : 0,
				    extent == ERASE_TO_CURSOR ? x : AUXLCD_FAR);
}

static void erase_in_display(struct auxlcd_screen *screen, int extent)
{
	int rows = screen->geometry.rows, y;

	/* Unlike a VT100, the in-tree driver homes the cursor too. */
	if (extent == ERASE_ALL)
		auxlcd_screen_clear(screen);
	if (extent >= ERASE_ALL)
		return;

	erase_in_row(screen, extent);
	for (y = 0; y < rows; y++) {
		if (extent == ERASE_TO_END ? y > screen->cursor.y : y < screen->cursor.y)
			auxlcd_screen_erase(screen, y, 0, AUXLCD_FAR);
	}
}

static void set_private_mode(struct auxlcd_screen *screen, int number, bool on)
{
	size_t i;

	if (number == PRIVATE_CURSOR && on)
		screen->control |= HD44780_CONTROL_CURSOR;
	else if (number == PRIVATE_CURSOR)
		screen->control &= ~HD44780_CONTROL_ANY_CURSOR;
	else if (number == PRIVATE_SET_ASIDE)
		auxlcd_screen_set_aside(screen, on);

	for (i = 0; i < ARRAY_SIZE(private_modes); i++) {
		if (private_modes[i].number == number)
			auxlcd_screen_set_modes(screen, private_modes[i].mode, on);
	}
}

static void move_cursor(struct auxlcd_screen *screen, const struct auxlcd_csi *csi, u8 final)
{
	int x = screen->cursor.x, y = screen->cursor.y;
	int n = csi->values[0] ? csi->values[0] : 1;

	switch (final) {
	case 'A':
		move_within(screen, x, y - n);
		break;
	case 'B':
	case 'e':
		move_within(screen, x, y + n);
		break;
	case 'C':
	case 'a':
		move_within(screen, x + n, y);
		break;
	case 'D':
		move_within(screen, x - n, y);
		break;
	case 'E':
		move_within(screen, 0, y + n);
		break;
	case 'F':
		move_within(screen, 0, y - n);
		break;
	case 'G':
	case '`':
		move_within(screen, n - 1, y);
		break;
	case 'd':
		move_within(screen, x, n - 1);
		break;
	case 'H':
	case 'f':
		move_within(screen, csi->values[1] - 1, n - 1);
		break;
	}
}

void auxlcd_ansi_control(struct auxlcd_screen *screen, const struct auxlcd_csi *csi, u8 final)
{
	int n = csi->values[0], x = screen->cursor.x;
	unsigned int i;

	if (csi->private) {
		for (i = 0; i <= csi->last && (final == 'h' || final == 'l'); i++)
			set_private_mode(screen, csi->values[i], final == 'h');
		return;
	}

	switch (final) {
	case 'J':
		erase_in_display(screen, n);
		break;
	case 'K':
		erase_in_row(screen, n);
		break;
	case 'X':
		auxlcd_screen_erase(screen, screen->cursor.y, x, n ? x + n - 1 : x);
		break;
	case 's':
		screen->saved = screen->cursor;
		break;
	case 'u':
		auxlcd_screen_restore(screen);
		break;
	default:
		move_cursor(screen, csi, final);
	}
}

void auxlcd_ansi_escape(struct auxlcd_screen *screen, u8 final)
{
	switch (final) {
	case '7':
		screen->saved = screen->cursor;
		break;
	case '8':
		auxlcd_screen_restore(screen);
		break;
	case 'c':
		auxlcd_screen_reset(screen);
		break;
	}
}
