/* SPDX-License-Identifier: GPL-2.0-only */
/* What "lcdctl run" sets up for its library: the board to emulate, and a server beside the program. */
#ifndef LCDCTL_RUN_H
#define LCDCTL_RUN_H

#include "clients/preload/preload.h"
#include "display/display.h"

/* own-board.c: the board that the real display is on. */

/**
 * struct own_board - what sysfs says of it
 * @bus: its number
 * @address: of its expander or controller
 * @board: the row that is nearest to it
 * @pinout: as it is really wired
 */
struct own_board {
	int bus;
	unsigned int address;
	const struct board *board;
	struct pinout pinout;
};

void pinout_of_board(const struct board *board, struct pinout *pinout);

/* False if the display is on no I2C board, or there is no sysfs to tell. */
bool find_own_board(const struct display *display, struct own_board *own);

/* Whether the driver drives a light chip at @address. */
bool own_board_has_light_at(const struct own_board *own, unsigned int address);

bool display_has_split_row(const struct display *display);

/* choose.c: which board to emulate, and where. */

/* @board is NULL, and @address 0, unless the user gave it. An unknown board ends the program. */
void choose_emulation(struct session *session, const struct display *display,
		      const char *board, unsigned int address);

/* Say which boards have a chip at @address, as advice for a program that missed it. */
void describe_missed_address(u8 address, char *text, size_t size);

/* buttons.c: the display's keys, as the levels of a plate's pins. */

struct loop;

void buttons_listen(struct loop *loop, const struct display *display);

/* The pins that read as pressed now. */
u16 buttons_read(void);

/* descendants.c: whether a program, or anything that it started, still runs. */

/* Quit @loop once no process has the other end of @pipe, or @variable in its environment. */
void watch_descendants(struct loop *loop, int pipe, const char *variable);

/* server.c: the background process that keeps the session for the program's descendants. */

/* An empty one, to be filled in before start_server(). */
struct session *create_session(void);

/* This also puts into the environment what leads the library to it. */
void start_server(const struct session *session, const struct display *display);

/* Put @text into the system's log, if standard error is no terminal. */
void log_if_unattended(const char *text);

/* executable.c: whether a library from LD_PRELOAD will see a program's transfers. */

/* Why not, for the program that execvp() finds for @name or its interpreter; or NULL. */
char *why_not_preloadable(const char *name);

#endif
