/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The library that "lcdctl run" preloads, and what it shares with that command.
 *
 * Programs for displays have functions of their own called write(), send() or close(), which
 * would take the library's calls too. So it makes calls with such names through syscall().
 */
#ifndef LCDCTL_PRELOAD_H
#define LCDCTL_PRELOAD_H

#include <pthread.h>
#include <sys/socket.h>
#include <sys/uio.h>

#include "clients/preload/board.h"

/*
 * The server listens on an abstract datagram socket, which any user can reach, so that a
 * program may change its user. The variable has the socket's name and then a secret, which keeps
 * out all but the program's descendants.
 */
#define RUN_VARIABLE	"AUXLCD_RUN"
#define NAME_LENGTH	16
#define SECRET_LENGTH	32

/* Our descriptors in a program are above those that shell scripts choose for themselves. */
#define FIRST_FD	20

#define ANY_BUS		(-1)
#define CLAIMS_MAX	20
#define HINT_MAX	256

enum claim_kind {
	CLAIM_EMULATED,		/* a chip of the emulated board */
	CLAIM_HIDDEN,		/* a chip of the real display, which must seem absent */
	CLAIM_WATCHED,		/* another board's usual address, which reaches the real bus */
};

/* An address that the library does not just pass on. @light_chip has no colours unless it is one. */
struct claim {
	int bus;
	u8 address;
	enum claim_kind kind;
	struct led_driver light_chip;
};

/**
 * struct session - one run of a program, in memory that all of its processes share
 * @claim_count: how many @claims there are
 * @claims: the first that fits an address counts; the first of all is the emulated controller's
 * @lock: protects the rest, and the light chips; robust, as a process may be killed
 * @powered: the chips have been set up
 * @board: what the program talks to
 * @painter: what the display has been told
 */
struct session {
	unsigned int claim_count;
	struct claim claims[CLAIMS_MAX];

	pthread_mutex_t lock;
	bool powered;
	struct emulated_board board;
	struct painter painter;
};

#define for_each_claim(c, session) \
	for (struct claim *c = (session)->claims; c < (session)->claims + (session)->claim_count; c++)

enum request_kind {
	REQUEST_JOIN,		/* the reply brings the session's file, and perhaps the driver's */
	REQUEST_SHOW,		/* an update follows; the reply is a bool: it was shown */
	REQUEST_BUTTONS,	/* the reply is a u16 for emulated_board.pressed */
	REQUEST_HINT,		/* a silent address follows; the reply is a line, or empty */
};

enum { JOIN_SESSION, JOIN_DISPLAY, JOIN_FILES };

/* The control message that carries them. */
union passed_files {
	char room[CMSG_SPACE(JOIN_FILES * sizeof(int))];
	struct cmsghdr header;
};

struct request_header {
	char secret[SECRET_LENGTH];
	u8 kind;
};

/* request.c: asking the server. */

#define NO_BYTES	((struct iovec){ })

/* Whether this process was started under "lcdctl run". */
bool server_is_named(void);

/*
 * Returns the length of the reply, or -1 with errno set: ENODEV if the server has gone.
 * @files is NULL, or gets those that the reply brings.
 */
ssize_t server_ask(enum request_kind kind, struct iovec data, struct iovec reply,
		   int files[JOIN_FILES]);

/* session.c: the board that a program's threads and processes share, and its way to the display. */

/* NULL until session_join() has succeeded. */
extern struct session *_Atomic joined;

/* False, with errno set, if the server cannot be reached. */
bool session_join(void);

/* A write to an emulated chip and then a read, with no other's in between, as a register needs. */
void session_transfer(struct claim *claim, struct iovec written, struct iovec read);

/* i2c-dev.c: /dev/i2c-N with the emulated board added to it. */

typedef int ioctl_function(int fd, unsigned long request, ...);

/* Given what opening @path returned: the same, or a dummy for a bus that cannot be had. */
int i2c_dev_opened(int fd, const char *path, int flags);

/* Whether the next two must serve a read or a write of @fd. */
bool i2c_dev_serves(int fd);
ssize_t i2c_dev_transfer(int fd, bool reading, const void *bytes, size_t length);
ssize_t i2c_dev_transfer_vector(int fd, bool reading, const struct iovec *parts, int count);

/* Any ioctl(). What is not for the emulated board goes on to @real. */
int i2c_dev_ioctl(ioctl_function *real, int fd, unsigned long request, void *argument);

#endif
