// SPDX-License-Identifier: GPL-2.0-only
/* Draw a virtual panel: once, as a picture, or for good at the top of the terminal. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

#define FRAMES_PER_SECOND	20
#define USUAL_COLUMNS		80

static int terminal_columns(void)
{
	struct winsize size;

	return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col ? USUAL_COLUMNS : size.ws_col;
}

/* Leave the lines below the panel to everyone else, with their own top left corner. */
static void reserve_top(const struct glass *glass)
{
	int lines;

	fputs("\033[H\033[2J", stdout);
	lines = draw_text(glass, stdout, terminal_columns(), true);
	printf("\033[%d;r\033[?6h", lines + 1);
	fflush(stdout);
}

/* Redraws each second even without a change, in case the screen was cleared. */
static void follow(struct glass *shown, const char *panel)
{
	for (unsigned int frame = 1; ; frame++) {
		unsigned int phase = frame % FRAMES_PER_SECOND;
		struct glass glass;

		usleep(1000000 / FRAMES_PER_SECOND);
		glass_read(&glass, panel, phase < FRAMES_PER_SECOND / 2);
		if (phase && !memcmp(&glass, shown, sizeof(glass)))
			continue;
		*shown = glass;
		fputs("\0337\033[?6l\033[m", stdout);
		draw_text(shown, stdout, terminal_columns(), true);
		fputs("\033[?6h\0338", stdout);
		fflush(stdout);
	}
}

int main(int argc, char **argv)
{
	static char one_write[1 << 17];
	struct glass glass;

	if (argc != 3)
		errx(2, "usage: draw-glass text|svg|follow /sys/kernel/debug/auxlcd-sim/PANEL");
	/* A frame in one write() cannot be torn by another program's output. */
	setvbuf(stdout, one_write, _IOFBF, sizeof(one_write));
	glass_read(&glass, argv[2], false);

	if (!strcmp(argv[1], "text")) {
		draw_text(&glass, stdout, USUAL_COLUMNS, false);
	} else if (!strcmp(argv[1], "svg")) {
		draw_svg(&glass, stdout);
	} else if (!strcmp(argv[1], "follow")) {
		reserve_top(&glass);
		if (daemon(true, true))
			err(1, "daemon");
		follow(&glass, argv[2]);
	} else {
		errx(2, "unknown way to draw: %s", argv[1]);
	}
	return 0;
}
