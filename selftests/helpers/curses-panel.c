// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: curses-panel FRAMES
 * Edit the screen at random through curses, and after each refresh compare the
 * device on standard output with what curses believes it shows. End with a
 * frame around a greeting.
 */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

static void edit(uint32_t *seed)
{
	static const char * const words[] = { "a", "21.5°C", "Grüße", "   ", "xxxxxxxxxxxx" };
	int y = random_below(seed, LINES), x = random_below(seed, COLS);

	/* The last column is where terminals differ. */
	move(y, random_below(seed, 4) ? x : COLS - 1);
	switch (random_below(seed, 12)) {
	case 0:
		clrtoeol();
		break;
	case 1:
		clrtobot();
		break;
	case 2:
		deleteln();
		break;
	case 3:
		insch('i');
		break;
	case 4:
		attrset(random_below(seed, 2) ? A_BOLD | A_REVERSE : A_NORMAL);
		beep();
		break;
	default:
		addstr(words[random_below(seed, sizeof(words) / sizeof(*words))]);
	}
}

static void compare(int frame)
{
	char believed[2048] = "", *end = believed;
	const char *shown = file_read("/proc/self/fd/1");

	for (int y = 0; y < LINES; y++) {
		wchar_t row[128];

		mvinnwstr(y, 0, row, COLS);
		end += sprintf(end, "%s%ls", y ? "\n" : "", row);
	}
	if (!shown || strcmp(shown, believed)) {
		fprintf(stderr, "frame %d is\n%s\nand not\n%s\n", frame,
			shown ?: "unreadable", believed);
		exit(1);
	}
}

int main(int argc, char **argv)
{
	int frames = argc > 1 ? atoi(argv[1]) : 0;
	uint32_t seed = 1;

	setlocale(LC_ALL, "C.UTF-8");
	initscr();
	curs_set(0);
	for (int frame = 0; frame < frames; frame++) {
		for (int edits = random_below(&seed, 4); edits >= 0; edits--)
			edit(&seed);
		refresh();
		compare(frame);
	}

	erase();
	box_set(stdscr, NULL, NULL);
	mvaddstr(1, 2, "Hello");
	refresh();
	compare(frames);
	endwin();
	return 0;
}
