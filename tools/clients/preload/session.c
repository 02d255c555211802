// SPDX-License-Identifier: GPL-2.0-only
/* The backpack that a program's threads and processes share, and its way to the display. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "clients/preload/preload.h"

struct session *session;

static bool map_session(int fd)
{
	void *memory;
	u32 magic;

	if (pread(fd, &magic, sizeof(magic), 0) != sizeof(magic) || magic != SESSION_MAGIC)
		return false;
	memory = mmap(NULL, sizeof(*session), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (memory == MAP_FAILED)
		return false;
	session = memory;
	return true;
}

/* This is done before the program can close its descriptors or change its user. */
__attribute__((constructor)) static void join_session(void)
{
	const char *path = getenv(SESSION_VARIABLE);
	int fd;

	if (!path || sscanf(path, "/proc/%*d/fd/%d", &fd) != 1 || map_session(fd))
		return;
	fd = open(path, O_RDWR | O_NONBLOCK | O_NOCTTY);
	if (fd < 0)
		return;
	map_session(fd);
	close(fd);
}

/* The program may have closed the descriptor, and have a file of its own under that number. */
static bool is_first_output(int fd)
{
	struct stat status;

	return !fstat(fd, &status) && status.st_dev == session->output.st_dev &&
	       status.st_ino == session->output.st_ino;
}

static void paint_on(int fd)
{
	static struct update update;
	struct stat status;

	if (!fstat(fd, &status) && status.st_ino != session->painted) {
		paint_all_next(&session->painter, &session->backpack);
		session->painted = status.st_ino;
	}
	paint(&session->painter, &session->backpack, &update);
	if (update.length && write(fd, update.bytes, update.length) != (ssize_t)update.length)
		paint_all_next(&session->painter, &session->backpack);
}

/* While the display is detached the program goes on, and the changes are kept for later. */
static void show(void)
{
	struct pollfd gone = { .fd = session->output_fd };
	int fd;

	if (is_first_output(session->output_fd) && !poll(&gone, 1, 0)) {
		paint_on(session->output_fd);
		return;
	}
	/* Opening must not wait for a pipe's reader, but writing may. */
	fd = open(session->output_path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (fd < 0)
		return;
	if (session->output_has_name || is_first_output(fd)) {
		fcntl(fd, F_SETFL, O_APPEND);
		paint_on(fd);
	}
	close(fd);
}

/* Signals wait, since many programs clear the display in a handler. */
static void lock(sigset_t *old_mask)
{
	sigset_t all;

	sigfillset(&all);
	pthread_sigmask(SIG_BLOCK, &all, old_mask);
	if (pthread_mutex_lock(&session->lock) == EOWNERDEAD)
		pthread_mutex_consistent(&session->lock);
	if (!session->powered)
		backpack_power_on(&session->backpack);
	session->powered = true;
}

static void unlock(const sigset_t *old_mask)
{
	pthread_mutex_unlock(&session->lock);
	pthread_sigmask(SIG_SETMASK, old_mask, NULL);
}

void session_write(const u8 *bytes, size_t length)
{
	sigset_t mask;

	lock(&mask);
	for (size_t i = 0; i < length; i++)
		backpack_write(&session->backpack, bytes[i]);
	if (session->backpack.dirty)
		show();
	unlock(&mask);
}

void session_read(u8 *bytes, size_t length)
{
	sigset_t mask;

	lock(&mask);
	memset(bytes, backpack_read(&session->backpack), length);
	unlock(&mask);
}
