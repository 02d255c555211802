// SPDX-License-Identifier: GPL-2.0-only
/* One open file of a display's node, whether the driver or the simulator is behind it. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "display/node.h"

static bool find_socket(const char *path, struct sockaddr_un *address)
{
	size_t room = sizeof(address->sun_path);
	struct stat status;

	*address = (struct sockaddr_un){ .sun_family = AF_UNIX };
	return (size_t)snprintf(address->sun_path, room, "%s" NODE_SOCKET_SUFFIX, path) < room &&
	       !stat(address->sun_path, &status) && S_ISSOCK(status.st_mode);
}

bool node_is_simulated(const char *path)
{
	struct sockaddr_un address;

	return find_socket(path, &address);
}

int node_open(struct node_file *file, const char *path, int flags)
{
	struct sockaddr_un address;

	if (!find_socket(path, &address)) {
		*file = (struct node_file){ .fd = open(path, flags), .change_events = POLLPRI };
		return file->fd;
	}

	*file = (struct node_file){ .change_events = POLLIN, .simulated = true };
	file->fd = socket(AF_UNIX, SOCK_SEQPACKET | (flags & O_CLOEXEC ? SOCK_CLOEXEC : 0), 0);
	if (file->fd >= 0 && connect(file->fd, (struct sockaddr *)&address, sizeof(address))) {
		int error = errno == ECONNREFUSED ? ENODEV : errno;

		close(file->fd);
		file->fd = -1;
		errno = error;
	}
	return file->fd;
}

/* Send @length bytes of data, and put the reply in @packet. Returns the length of its data. */
static ssize_t ask_simulator(struct node_file *file, struct node_packet *packet, size_t length)
{
	/* As with the driver, a signal ends only the wait for a turn. */
	bool interruptible = packet->code == AUXLCD_IOC_COVER;
	ssize_t size = TEMP_FAILURE_RETRY(send(file->fd, packet, NODE_HEADER_SIZE + length,
					       MSG_NOSIGNAL));

	while (size > 0) {
		do
			size = recv(file->fd, packet, sizeof(*packet), 0);
		while (size < 0 && errno == EINTR && !interruptible);
		if (size > 0 && packet->code != NODE_CHANGED) {
			errno = packet->code;
			return packet->code ? -1 : size - (ssize_t)NODE_HEADER_SIZE;
		}
	}
	/* Hanging up is the only way out of the queue, and keeps a late reply from another request. */
	if (size < 0 && errno == EINTR)
		shutdown(file->fd, SHUT_RDWR);
	/* The simulator hangs up on a file whose screen was ended, and on all when it exits. */
	if (!size || errno == EPIPE || errno == ECONNRESET)
		errno = file->has_screen ? ECANCELED : ENODEV;
	return -1;
}

static ssize_t fetch(struct node_file *file, uint32_t request, void *result, size_t size)
{
	struct node_packet packet = { .code = request };
	ssize_t length = ask_simulator(file, &packet, 0);

	if (length <= 0 || !size)
		return MIN(length, 0);
	length = MIN((size_t)length, size);
	memcpy(result, packet.data, length);
	return length;
}

ssize_t node_write(struct node_file *file, const void *bytes, size_t length)
{
	struct node_packet packet;

	if (!file->simulated)
		return write(file->fd, bytes, length);

	length = MIN(length, NODE_WRITE_MAX);
	packet.code = NODE_WRITE;
	memcpy(packet.data, bytes, length);
	return ask_simulator(file, &packet, length) < 0 ? -1 : (ssize_t)length;
}

ssize_t node_read(struct node_file *file, void *text, size_t size)
{
	return file->simulated ? fetch(file, NODE_READ, text, size) : pread(file->fd, text, size, 0);
}

int node_ioctl(struct node_file *file, unsigned long request, void *result)
{
	if (!file->simulated)
		return ioctl(file->fd, request, result);

	if (fetch(file, request, result,
		  request == TIOCGWINSZ ? sizeof(struct winsize) : _IOC_SIZE(request)) < 0)
		return -1;
	file->has_screen |= request == AUXLCD_IOC_COVER || request == AUXLCD_IOC_REPLACE ||
			    request == AUXLCD_IOC_STAY || request == AUXLCD_IOC_REPLACE_STAY;
	return 0;
}

/* The simulator replies to a write only when it shows. */
int node_sync(struct node_file *file)
{
	return file->simulated ? 0 : fsync(file->fd);
}

int node_store(struct node_file *file, const char *name, const char *value)
{
	struct node_packet packet = { .code = NODE_STORE };
	size_t length = snprintf(packet.data, sizeof(packet.data), "%s%c%s", name, 0, value) + 1;

	if (length > sizeof(packet.data)) {
		errno = E2BIG;
		return -1;
	}
	return ask_simulator(file, &packet, length) < 0 ? -1 : 0;
}
