// SPDX-License-Identifier: GPL-2.0-only
/* The keys of the terminal that we run in. */

#include <fcntl.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "core/charset/charset.h"
#include "draw/stage/keys.h"

#define ESC	0x1b
#define DEL	0x7f

static int terminal = -1;
static struct termios modes_before;
static struct event input;

void terminal_restore(void)
{
	if (terminal >= 0)
		tcsetattr(terminal, TCSANOW, &modes_before);
	terminal = -1;
}

/* Whether @byte belongs to an escape. An arrow's is ESC [ or ESC O, and ends with A to D. */
static bool take_escape(struct keys *keys, u8 byte)
{
	static const enum key_name arrows[] = { KEYS_UP, KEYS_DOWN, KEYS_RIGHT, KEYS_LEFT };
	static enum { IN_TEXT, AFTER_ESC, IN_SEQUENCE } state;

	if (byte < ' ' || state == IN_TEXT) {
		state = byte == ESC ? AFTER_ESC : IN_TEXT;
		return state == AFTER_ESC;
	}
	if (state == AFTER_ESC) {
		state = byte == '[' || byte == 'O' ? IN_SEQUENCE : IN_TEXT;
	} else if (byte >= '@') {
		state = IN_TEXT;
		if (byte >= 'A' && byte <= 'D')
			keys_press(keys, arrows[byte - 'A']);
	}
	return true;
}

static void take_typed(struct keys *keys, u8 byte)
{
	static u8 bytes[AUXLCD_UTF8_MAX];
	static size_t length;
	int ch = byte == DEL ? '\b' : byte;

	bytes[length++] = byte;
	if (byte > DEL)
		ch = auxlcd_utf8_decode(bytes, length);
	if (ch != AUXLCD_UTF8_PARTIAL)
		length = 0;
	if (ch >= 0 && !keys->loop->quit)
		keys->typed(keys->context, ch);
}

/* A byte at a time, so that what is typed after Enter is left for the next program. */
static void on_input(void *context)
{
	struct keys *keys = context;
	u8 byte;

	if (read(terminal, &byte, 1) != 1) {
		input.fd = -1;
		return;
	}
	if (take_escape(keys, byte))
		return;
	if (byte == '\n' || byte == '\r')
		keys_press(keys, KEYS_ENTER);
	else if (keys->typed)
		take_typed(keys, byte);
}

/* Standard input may bring a menu's items, and standard output take the answer. */
bool terminal_listen(struct keys *keys)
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

	loop_add(keys->loop, &input, on_input, keys);
	input.fd = terminal;
	return true;
}
