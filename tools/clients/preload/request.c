// SPDX-License-Identifier: GPL-2.0-only
/*
 * Asking the server. Each request has a socket of its own, so threads, children and signal
 * handlers share nothing, and the program may close any descriptor that it does not know.
 */

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <unistd.h>

#include "clients/preload/preload.h"

static struct sockaddr_un server;
static char secret[SECRET_LENGTH];

/* The variable is read before the program can change its environment. */
__attribute__((constructor)) static void read_variable(void)
{
	const char *value = getenv(RUN_VARIABLE);

	if (!value || strlen(value) != NAME_LENGTH + SECRET_LENGTH)
		return;
	memcpy(server.sun_path + 1, value, NAME_LENGTH);
	memcpy(secret, value + NAME_LENGTH, SECRET_LENGTH);
	server.sun_family = AF_UNIX;
}

/* The constructor of another library, which may open the bus, can come before ours. */
bool server_is_named(void)
{
	if (!server.sun_family)
		read_variable();
	return server.sun_family;
}

static bool connect_to_server(int fd)
{
	return !syscall(SYS_connect, fd, &server,
			offsetof(struct sockaddr_un, sun_path) + 1 + NAME_LENGTH);
}

/* A datagram socket is not told that its peer was killed, so a long wait checks for that. */
static bool wait_for_reply(int fd)
{
	static const struct timespec patience = { .tv_sec = 1 };
	struct pollfd reply = { .fd = fd, .events = POLLIN };

	while (ppoll(&reply, 1, &patience, NULL) <= 0)
		if (!connect_to_server(fd))
			return false;
	return true;
}

static ssize_t receive_reply(int fd, struct iovec reply, int *files)
{
	union passed_files passed = { };
	struct msghdr message = {
		.msg_iov = &reply, .msg_iovlen = 1,
		.msg_control = &passed, .msg_controllen = files ? sizeof(passed) : 0,
	};
	ssize_t length = recvmsg(fd, &message, MSG_CMSG_CLOEXEC);

	if (files && passed.header.cmsg_len)
		memcpy(files, CMSG_DATA(&passed.header), passed.header.cmsg_len - CMSG_LEN(0));
	return length;
}

ssize_t server_ask(enum request_kind kind, struct iovec data, struct iovec reply,
		   int files[JOIN_FILES])
{
	struct request_header header = { .kind = kind };
	struct iovec parts[] = { { &header, sizeof(header) }, data };
	struct msghdr request = { .msg_iov = parts, .msg_iovlen = ARRAY_SIZE(parts) };
	int fd = syscall(SYS_socket, AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	/* With no more of an address than this, the kernel chooses one. */
	sa_family_t any_name = AF_UNIX;
	ssize_t length = -1;
	int error;

	if (fd < 0)
		return -1;
	memcpy(header.secret, secret, SECRET_LENGTH);
	if (!syscall(SYS_bind, fd, &any_name, sizeof(any_name)) && connect_to_server(fd) &&
	    TEMP_FAILURE_RETRY(sendmsg(fd, &request, 0)) >= 0 && wait_for_reply(fd))
		length = receive_reply(fd, reply, files);
	error = errno;
	syscall(SYS_close, fd);
	errno = error == ECONNREFUSED ? ENODEV : error;
	return length;
}
