// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel at the top of the terminal. The command runs on a pseudo-terminal whose output
 * scrolls below it, so that the keys which are buttons can be kept from the command.
 */

#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <termios.h>
#include <unistd.h>

#include "simulator/simulator.h"

/* Names the command's terminal, since two panels cannot share the top of one. */
#define TERMINAL_VARIABLE	"AUXLCD_SIMULATOR_TTY"

#define FRAME_NS	(NS_PER_SECOND / 50)
/* The panel is drawn smaller if it would leave the command fewer lines than this. */
#define COMMAND_LINES	8
/* A terminal holds less than this many reads of output. */
#define LAST_READS	64

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
/* With this mode on, the command's rows count from the top of the scrolling region. */
#define ORIGIN_ON	"\033[?6h"
#define ORIGIN_OFF	"\033[?6l"
#define GIVE_LINES_BACK	ORIGIN_OFF "\033[r\033[m\033[999H\n"

/**
 * struct console - the user's terminal and the command's
 * @device: what is drawn
 * @keyboard: the user's terminal
 * @command: the master of the command's
 * @command_side: its other side, which stays open so that the master never hangs up
 * @frame: the next drawing
 * @drawn_at: the time of the last
 * @original: the settings to put back
 * @size: of the user's terminal
 * @panel_lines: how many of its lines the panel has, with the empty one below it
 * @typed: input that the command has yet to take
 * @typed_length: bytes in @typed
 * @editing: the user has begun a line for the command
 */
static struct console {
	const struct device *device;
	struct event keyboard;
	struct event command;
	int command_side;
	struct event frame;
	u64 drawn_at;
	struct termios original;
	struct winsize size;
	int panel_lines;
	char typed[256];
	size_t typed_length;
	bool editing;
} console;

/* Returns how many lines it took. */
static int draw_panel(FILE *out)
{
	struct picture picture;
	int lines;

	device_look(console.device, true, &picture);
	lines = picture_draw(&picture, out, console.size.ws_col, console.size.ws_row - COMMAND_LINES,
			     true, "\033[K\r\n");
	fputs("\033[K", out);
	return lines + 1;
}

static void flush_terminal(void)
{
	if (fflush(stdout))
		fail("cannot write to the terminal: %m");
}

/* The region is set each time, as the command may have reset it. */
static void draw(void)
{
	fputs(SAVE_CURSOR ORIGIN_OFF "\033[r", stdout);
	draw_panel(stdout);
	printf("\033[%d;%dr" RESTORE_CURSOR, console.panel_lines + 1, console.size.ws_row);
	flush_terminal();
	console.drawn_at = monotonic_ns();
}

void console_redraw(void)
{
	console.frame.due = MIN(console.frame.due, console.drawn_at + FRAME_NS);
}

/* Find how many lines the panel takes, and give the command the rest. */
static void divide_terminal(void)
{
	FILE *nowhere = allocated(fopencookie(NULL, "w", (cookie_io_functions_t){ 0 }));
	struct winsize rest;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &console.size) || !console.size.ws_col)
		console.size = (struct winsize){ .ws_row = 24, .ws_col = 80 };
	console.panel_lines = draw_panel(nowhere);
	fclose(nowhere);

	rest = (struct winsize){
		.ws_row = MAX(console.size.ws_row - console.panel_lines, 1),
		.ws_col = console.size.ws_col,
	};
	ioctl(console.command_side, TIOCSWINSZ, &rest);
}

/* What was on the terminal scrolls away, and so stays in its history. */
static void make_room(void)
{
	printf(ORIGIN_OFF "\033[r\033[%dH", console.size.ws_row);
	for (int i = 0; i < console.size.ws_row; i++)
		putchar('\n');
	printf("\033[%d;%dr" ORIGIN_ON, console.panel_lines + 1, console.size.ws_row);
	draw();
}

void console_resize(void)
{
	divide_terminal();
	make_room();
}

static bool pass_output(void)
{
	char bytes[4096];
	ssize_t got = read(console.command.fd, bytes, sizeof(bytes));

	if (got <= 0)
		return false;
	fwrite(bytes, 1, got, stdout);
	flush_terminal();
	/* An escape may have cleared the screen. */
	if (memchr(bytes, '\033', got))
		console_redraw();
	return true;
}

/* Output goes first, so that the drawing does not land inside one of the command's escapes. */
static void on_frame(UNUSED void *context)
{
	for (int i = 0; i < LAST_READS && pass_output(); i++)
		;
	console.frame.due = NEVER;
	draw();
}

/* The keyboard is not read while the command's terminal is full. */
static void pass_input(void)
{
	ssize_t written = write(console.command.fd, console.typed, console.typed_length);

	written = MAX(written, 0);
	console.typed_length -= written;
	memmove(console.typed, console.typed + written, console.typed_length);
	console.command.mask = console.typed_length ? POLLIN | POLLOUT : POLLIN;
	console.keyboard.mask = console.typed_length ? 0 : POLLIN;
}

static void on_command(UNUSED void *context)
{
	if (console.command.ready & POLLOUT)
		pass_input();
	pass_output();
}

/* If @bytes starts with a key that is a button, set *@code, and return the key's length. */
static size_t find_button(const char *bytes, int *code)
{
	static const int arrows[] = { KEY_UP, KEY_DOWN, KEY_RIGHT, KEY_LEFT };

	*code = KEY_ENTER;
	if (*bytes == '\r' || *bytes == '\n')
		return 1;
	if (*bytes != '\033' || (bytes[1] != '[' && bytes[1] != 'O') || bytes[2] < 'A' || bytes[2] > 'D')
		return 0;
	*code = arrows[bytes[2] - 'A'];
	return 3;
}

/* Only a dialog takes the keys from a line that was begun, or "pages &" would lock the shell. */
static void on_keyboard(UNUSED void *context)
{
	char bytes[sizeof(console.typed) + 1] = "";
	ssize_t got = read(console.keyboard.fd, bytes, sizeof(console.typed) - console.typed_length);

	if (got <= 0)
		console.keyboard.fd = -1;
	server_catch_up();
	for (ssize_t i = 0; i < got;) {
		int code;
		size_t length = find_button(bytes + i, &code);

		if (length && server_has_listener(console.editing)) {
			server_press(code);
			i += length;
			continue;
		}
		console.editing = !(length == 1 || bytes[i] == console.original.c_cc[VINTR]);
		console.typed[console.typed_length++] = bytes[i++];
	}
	pass_input();
}

bool console_is_taken(void)
{
	const char *outer = getenv(TERMINAL_VARIABLE);
	char ours[PATH_MAX] = "";

	return outer && !ttyname_r(STDOUT_FILENO, ours, sizeof(ours)) && !strcmp(outer, ours);
}

bool console_open(const struct device *device)
{
	const char *name = getenv("TERM");
	int master;

	if ((name && !strcmp(name, "dumb")) || tcgetattr(STDOUT_FILENO, &console.original))
		return false;

	master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (master < 0 || unlockpt(master) ||
	    (console.command_side = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC)) < 0)
		fail("cannot make a terminal for the command: %m");
	tcsetattr(console.command_side, TCSANOW, &console.original);
	console.command.fd = master;
	console.device = device;
	divide_terminal();
	return true;
}

/* What was redirected stays so. */
void console_attach_command(void)
{
	setenv(TERMINAL_VARIABLE, ptsname(console.command.fd), true);
	setsid();
	ioctl(console.command_side, TIOCSCTTY, 0);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (isatty(fd))
			dup2(console.command_side, fd);
}

void console_start(struct loop *loop)
{
	static char buffer[1 << 16];
	struct termios raw = console.original;
	int master = console.command.fd;

	/* A frame goes out in one piece, and so does not flicker. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	cfmakeraw(&raw);
	tcsetattr(STDOUT_FILENO, TCSADRAIN, &raw);

	loop_add(loop, &console.frame, on_frame, NULL);
	loop_add(loop, &console.command, on_command, NULL);
	loop_add(loop, &console.keyboard, on_keyboard, NULL);
	console.command.fd = master;
	console.keyboard.fd = isatty(STDIN_FILENO) ? STDIN_FILENO : open("/dev/tty", O_RDONLY | O_CLOEXEC);
	make_room();
}

void console_finish(void)
{
	on_frame(NULL);
}

void console_restore(void)
{
	if (!console.device)
		return;
	console.device = NULL;
	tcsetattr(STDOUT_FILENO, TCSADRAIN, &console.original);
	(void)!write(STDOUT_FILENO, GIVE_LINES_BACK, strlen(GIVE_LINES_BACK));
}
