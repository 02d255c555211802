// SPDX-License-Identifier: GPL-2.0-only
/* The arrow keys and Enter of the terminal that we run in. */

#include <fcntl.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "draw/stage/keys.h"

#define ESC	0x1b

static int terminal = -1;
static struct termios modes_before;
static struct event input;

void terminal_restore(void)
{
	if (terminal >= 0)
		tcsetattr(terminal, TCSANOW, &modes_before);
}

/* Standard input may bring the items, and standard output take the choice. */
bool terminal_open(void)
{
	int fd = open("/dev/tty", O_RDONLY | O_CLOEXEC);
	struct termios modes;

	if (fd < 0)
		return false;
	if (tcgetpgrp(fd) != getpgrp() || tcgetattr(fd, &modes_before)) {
		close(fd);
		return false;
	}
	terminal = fd;
	atexit(terminal_restore);

	modes = modes_before;
	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	tcsetattr(terminal, TCSANOW, &modes);
	return true;
}

/* An arrow is ESC [ or ESC O, and then a letter from A to D. */
static enum key_name decode(char byte)
{
	static const enum key_name arrows[] = { KEYS_UP, KEYS_DOWN, KEYS_RIGHT, KEYS_LEFT };
	static char before[2];
	bool in_escape = before[0] == ESC && (before[1] == '[' || before[1] == 'O');

	before[0] = before[1];
	before[1] = byte;
	if (in_escape && byte >= 'A' && byte <= 'D')
		return arrows[byte - 'A'];
	if (byte == '\n' || byte == '\r')
		return KEYS_ENTER;
	return KEYS_NONE;
}

/* A byte at a time, so that what is typed after Enter is left for the next program. */
static void on_input(void *keys)
{
	enum key_name key;
	char byte;

	if (read(terminal, &byte, 1) != 1) {
		input.fd = -1;
		return;
	}
	key = decode(byte);
	if (key != KEYS_NONE)
		keys_press(keys, key);
}

void terminal_listen(struct keys *keys)
{
	loop_add(keys->loop, &input, on_input, keys);
	input.fd = terminal;
}
