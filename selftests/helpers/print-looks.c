// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: print-looks DEVICE
 * Print what a display, real or simulated, says that it shows, in the form in which a virtual
 * panel with an RGB light prints what it does show: its "looks", and then its "lights".
 */

#define _GNU_SOURCE
#include <err.h>

#include "../../tools/display/node.c"
#include "../lib/board.h"

static unsigned long long look_of(const struct auxlcd_picture *picture, int cell)
{
	unsigned long long code = picture->codes[cell], look = 0;

	if (code >= 16 && code != ' ')
		look = LOOK_ROM | code;
	for (int row = 7; row >= 0 && code < 16; row--)
		look = look << 5 | (picture->glyphs[code % 8 * 8 + row] & 0x1f);
	if (cell == picture->cursor_cell && picture->cursor & AUXLCD_CURSOR_UNDERLINE)
		look |= LOOK_UNDERLINE;
	if (cell == picture->cursor_cell && picture->cursor & AUXLCD_CURSOR_BLINK)
		look |= LOOK_BLINK;
	return look;
}

int main(int argc, char **argv)
{
	static const char *const colors[] = { "red", "green", "blue" };
	struct auxlcd_picture picture;
	struct auxlcd_status status;
	struct node_file file;

	if (argc != 2 || node_open(&file, argv[1], O_RDONLY) < 0 ||
	    node_ioctl(&file, AUXLCD_IOC_STATUS, &status) ||
	    node_ioctl(&file, AUXLCD_IOC_PICTURE, &picture))
		err(1, "cannot ask the display");

	for (int cell = 0; cell < status.columns * status.rows; cell++)
		printf("%016llx%c", look_of(&picture, cell), (cell + 1) % status.columns ? ' ' : '\n');
	printf("vo=%d\n", 255 - status.contrast);
	for (int i = 0; i < 3; i++)
		printf("%s=%d\n", colors[i], (status.backlight * status.color[i] + 127) / 255);
	return 0;
}
