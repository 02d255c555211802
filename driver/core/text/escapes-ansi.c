// SPDX-License-Identifier: GPL-2.0-only
/* The escapes of ECMA-48 and the VT100 that mean something on a small display. */
#include "text.h"

#define PRIVATE_CURSOR		25
#define PRIVATE_SET_ASIDE	4400
#define PRIVATE_CONCEAL		4405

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

static int clamp_index(int value, int count)
{
	if (value < 0)
		return 0;

	return value < count ? value : count - 1;
}

static void move_clamped(struct auxlcd_screen *screen, int x, int y)
{
	auxlcd_screen_move(screen, clamp_index(x, auxlcd_screen_width(screen)),
			   clamp_index(y, screen->geometry.rows));
}

static void erase_in_row(struct auxlcd_screen *screen, int extent)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if (extent == ERASE_TO_END)
		auxlcd_screen_erase(screen, y, x, AUXLCD_FAR);
	else if (extent == ERASE_TO_CURSOR)
		auxlcd_screen_erase(screen, y, 0, x);
	else if (extent == ERASE_ALL)
		auxlcd_screen_erase(screen, y, 0, AUXLCD_FAR);
}

static void erase_rows(struct auxlcd_screen *screen, int first, int end)
{
	int y;

	for (y = first; y < end; y++)
		auxlcd_screen_erase(screen, y, 0, AUXLCD_FAR);
}

static void erase_in_display(struct auxlcd_screen *screen, int extent)
{
	if (extent == ERASE_TO_END) {
		erase_in_row(screen, extent);
		erase_rows(screen, screen->cursor.y + 1, screen->geometry.rows);
	} else if (extent == ERASE_TO_CURSOR) {
		erase_in_row(screen, extent);
		erase_rows(screen, 0, screen->cursor.y);
	} else if (extent == ERASE_ALL) {
		/* Unlike a VT100, the in-tree driver homes the cursor too. */
		auxlcd_screen_clear(screen);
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
	else if (number == PRIVATE_CONCEAL)
		screen->concealed = on;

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
		move_clamped(screen, x, y - n);
		break;
	case 'B':
	case 'e':
		move_clamped(screen, x, y + n);
		break;
	case 'C':
	case 'a':
		move_clamped(screen, x + n, y);
		break;
	case 'D':
		move_clamped(screen, x - n, y);
		break;
	case 'E':
		move_clamped(screen, 0, y + n);
		break;
	case 'F':
		move_clamped(screen, 0, y - n);
		break;
	case 'G':
	case '`':
		move_clamped(screen, n - 1, y);
		break;
	case 'd':
		move_clamped(screen, x, n - 1);
		break;
	case 'H':
	case 'f':
		move_clamped(screen, csi->values[1] - 1, n - 1);
		break;
	}
}

void auxlcd_ansi_control(struct auxlcd_screen *screen, const struct auxlcd_csi *csi, u8 final)
{
	int n = csi->values[0], x = screen->cursor.x;
	unsigned int i;

	if (csi->private) {
		if (final != 'h' && final != 'l')
			return;
		for (i = 0; i <= csi->last; i++)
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
