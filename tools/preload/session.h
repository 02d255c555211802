/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What "lcdctl run" sets up, in memory that all of the program's processes share.
 *
 * The variable names it as /proc/PID/fd/N. A process has either inherited descriptor N, or,
 * like a child of Python, has had it closed and opens the first process's.
 */
#ifndef PRELOAD_SESSION_H
#define PRELOAD_SESSION_H

#include <limits.h>
#include <pthread.h>
#include <sys/stat.h>

#include "preload/painter.h"

#define SESSION_VARIABLE	"AUXLCD_RUN"
#define SESSION_MAGIC		(0x6c636400 + sizeof(struct session))
#define ANY_BUS			(-1)

/**
 * struct session - one run of a program
 * @magic: SESSION_MAGIC
 * @bus: the number of the bus that the backpack is on, or ANY_BUS
 * @addresses: those that it answers at
 * @output_fd: the display, as the program inherited it
 * @output: what that descriptor was then
 * @output_path: where to open it in a process that has closed it, or once it has gone
 * @output_has_name: that is its own name, and not /proc/PID/fd/N
 * @lock: protects the rest; robust, as a process may be killed
 * @powered: @backpack has been set up
 * @painted: the inode of the display that was last written
 * @backpack: the chips that the program talks to
 * @painter: what the display has been told
 */
struct session {
	u32 magic;
	int bus;
	unsigned int addresses[2];
	int output_fd;
	struct stat output;
	char output_path[PATH_MAX];
	bool output_has_name;

	pthread_mutex_t lock;
	bool powered;
	ino_t painted;
	struct backpack backpack;
	struct painter painter;
};

/* In the library. NULL in a process that has no session. */
extern struct session *session;

/* One I2C message to or from the backpack. */
void session_write(const u8 *bytes, size_t length);
void session_read(u8 *bytes, size_t length);

#endif
