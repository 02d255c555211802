// SPDX-License-Identifier: GPL-2.0-only
/*
 * The board that a program's threads and processes share, and its way to the display. The chips are
 * emulated here, and the driver is written to from here, since a frame is hundreds of transfers.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "clients/preload/preload.h"

struct session *_Atomic joined;

/* This process's descriptor of the driver's node, or -1, and what that was when it came. */
static int display_fd = -1;
static struct stat display_status;

static void keep_display(int fd)
{
	if (!fstat(fd, &display_status))
		display_fd = fcntl(fd, F_DUPFD_CLOEXEC, FIRST_FD);
}

/* After an upgrade, a new library can meet the session of a launcher that still runs. */
static struct session *map_session(int fd)
{
	struct stat status;

	errno = EPROTO;
	if (fstat(fd, &status) || status.st_size != sizeof(struct session))
		return MAP_FAILED;
	return mmap(NULL, status.st_size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
}

/* Most processes never touch a bus, so this waits for the first use. Two threads may race to it. */
bool session_join(void)
{
	int files[JOIN_FILES] = { -1, -1 };
	struct session *none = NULL, *mapped;

	if (joined)
		return true;
	if (server_ask(REQUEST_JOIN, NO_BYTES, NO_BYTES, files) < 0)
		return false;
	mapped = map_session(files[JOIN_SESSION]);
	if (mapped != MAP_FAILED) {
		if (atomic_compare_exchange_strong(&joined, &none, mapped))
			keep_display(files[JOIN_DISPLAY]);
		else
			munmap(mapped, sizeof(*mapped));
	}
	for (int i = 0; i < JOIN_FILES; i++)
		if (files[i] >= 0)
			syscall(SYS_close, files[i]);
	return joined;
}

/* The program may have closed the descriptor, and have a file of its own under that number. */
static bool write_to_driver(const struct update *update)
{
	struct stat status;

	if (display_fd >= 0 && !fstat(display_fd, &status) && status.st_dev == display_status.st_dev &&
	    status.st_ino == display_status.st_ino) {
		if (syscall(SYS_write, display_fd, update->bytes, update->length) >= 0)
			return true;
		syscall(SYS_close, display_fd);
	}
	display_fd = -1;
	return false;
}

/* The server writes to a stream, to the simulator, and to a display that has come back. */
static bool show_changes(struct session *session)
{
	static struct update update;
	bool shown = false;

	paint(&session->painter, &session->board, &update);
	if (!update.length || write_to_driver(&update))
		return true;
	server_ask(REQUEST_SHOW, (struct iovec){ update.bytes, update.length },
		   (struct iovec){ &shown, sizeof(shown) }, NULL);
	if (!shown)
		paint_all_next(&session->painter, &session->board.controller);
	return shown;
}

static void power_on(struct session *session)
{
	controller_power_on(&session->board.controller);
	expander_power_on(&session->board);
	for_each_claim(claim, session)
		light_chip_power_on(&claim->light_chip);
	session->powered = true;
}

/* A controller with I2C inside cannot be read. It gives zeros, which is also "not busy". */
static void transfer(struct emulated_board *board, struct led_driver *light_chip,
		     struct iovec written, struct iovec read)
{
	u8 *reply = read.iov_base;

	if (light_chip->colors) {
		light_chip_write(light_chip, written.iov_base, written.iov_len, &board->light);
		for (size_t i = 0; i < read.iov_len; i++)
			reply[i] = light_chip_read(light_chip);
	} else if (board->pinout.chip == CHIP_I2C_INSIDE) {
		controller_take_message(&board->controller, written.iov_base, written.iov_len);
		for (size_t i = 0; i < read.iov_len; i++)
			reply[i] = 0;
	} else {
		expander_write(board, written.iov_base, written.iov_len);
		if (read.iov_len && board->pinout.buttons)
			server_ask(REQUEST_BUTTONS, NO_BYTES,
				   (struct iovec){ &board->pressed, sizeof(board->pressed) }, NULL);
		for (size_t i = 0; i < read.iov_len; i++)
			reply[i] = expander_read(board);
	}
}

/* Signals wait, since many programs clear the display in a handler. */
void session_transfer(struct claim *claim, struct iovec written, struct iovec read)
{
	struct session *session = joined;
	sigset_t all, before;
	int cancel_state;

	sigfillset(&all);
	pthread_sigmask(SIG_BLOCK, &all, &before);
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
	if (pthread_mutex_lock(&session->lock) == EOWNERDEAD)
		pthread_mutex_consistent(&session->lock);

	if (!session->powered)
		power_on(session);
	transfer(&session->board, &claim->light_chip, written, read);
	/* A display that has just come back refuses the changes, and takes everything. */
	if (!show_changes(session))
		show_changes(session);

	pthread_mutex_unlock(&session->lock);
	pthread_setcancelstate(cancel_state, NULL);
	pthread_sigmask(SIG_SETMASK, &before, NULL);
}
