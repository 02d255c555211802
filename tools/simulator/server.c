// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's node, in a folder that only its user can enter: a FIFO for the shell, a socket
 * on which each connection is an open file, and another for the buttons. Nothing here waits for
 * a client, and each gets one request served in a round, so none can hold up the others.
 */

#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "simulator/simulator.h"

/* What a FIFO holds, so that one read takes all that was written before it. */
#define FIFO_SIZE	65536
/* A socket's whole path has only 108 bytes. */
#define TMPDIR_MAX	80

struct listener {
	struct event event;
	struct sockaddr_un address;
};

/**
 * struct connection - a program's open file, or its wish for the buttons
 * @event: its socket
 * @file: the open file
 * @seen: the count of changes at its last read
 * @follows: it has read, and so hears of changes
 * @told: it has been told of those since @seen
 * @owed_reply: it waits for its turn
 * @for_keys: it listens for the buttons
 * @grab: if it has grabbed them, the number of that grab
 * @next: in the list of all
 */
struct connection {
	struct event event;
	struct device_file file;
	unsigned int seen;
	bool follows;
	bool told;
	bool owed_reply;
	bool for_keys;
	unsigned int grab;
	struct connection *next;
};

static struct {
	struct device *device;
	struct loop *loop;
	char folder[PATH_MAX], path[PATH_MAX];
	struct event fifo;
	struct device_file fifo_file;
	struct listener files, keys;
	struct connection *connections;
	unsigned int grabs;
} server;

/* It is opened anew after each last writer, or poll() would report that hang-up for ever. */
static void open_fifo(void)
{
	int old = server.fifo.fd;

	/* At all other times it is not readable, so that a "cat" fails and steals no text. */
	chmod(server.path, S_IRUSR | S_IWUSR);
	server.fifo.fd = open(server.path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (server.fifo.fd >= 0)
		fchmod(server.fifo.fd, S_IWUSR);
	else
		warning("cannot open %s, so writes to it are lost: %m", server.path);
	if (old >= 0)
		close(old);
	auxlcd_client_open(&server.fifo_file.client, true);
}

static bool has_happened(int fd, short events)
{
	return poll(&(struct pollfd){ .fd = fd, .events = events }, 1, 0) > 0;
}

/* Writers that have the FIFO open at the same time are one open file. */
static void read_fifo(UNUSED void *context)
{
	char bytes[FIFO_SIZE];
	ssize_t got = -1;

	if (!has_happened(server.fifo.fd, POLLIN))
		return;
	/* The second read finds the end, unless the writer goes on. */
	for (int i = 0; i < 2 && (got = read(server.fifo.fd, bytes, sizeof(bytes))) > 0; i++)
		device_write(server.device, &server.fifo_file, bytes, got);
	if (!got) {
		device_close(server.device, &server.fifo_file);
		open_fifo();
	}
}

static void disconnect(struct connection *connection)
{
	struct connection **link = &server.connections;

	while (*link != connection)
		link = &(*link)->next;
	*link = connection->next;
	loop_remove(server.loop, &connection->event);
	close(connection->event.fd);
	device_close(server.device, &connection->file);
	free(connection);
	server.files.event.mask = server.keys.event.mask = POLLIN;
}

/* Spares the connection on @busy_fd, which is being served. */
static void catch_up(int busy_fd)
{
	struct connection *connection, *next;

	read_fifo(NULL);
	for (connection = server.connections; connection; connection = next) {
		next = connection->next;
		if (connection->event.fd != busy_fd && has_happened(connection->event.fd, 0))
			disconnect(connection);
	}
}

void server_catch_up(void)
{
	catch_up(-1);
}

/* A client that lets its replies pile up is hung up on. */
static void reply(struct connection *connection, const void *packet, size_t size)
{
	if (send(connection->event.fd, packet, size, MSG_DONTWAIT | MSG_NOSIGNAL) < 0)
		shutdown(connection->event.fd, SHUT_RDWR);
}

static void bring_up_to_date(struct connection *connection)
{
	enum auxlcd_client_state state = connection->file.client.state;

	if (connection->owed_reply && state != AUXLCD_CLIENT_WAITING) {
		reply(connection, &(u32){ 0 }, NODE_HEADER_SIZE);
		connection->owed_reply = false;
	}
	if (state == AUXLCD_CLIENT_ENDED)
		shutdown(connection->event.fd, SHUT_RDWR);
	if (connection->follows && !connection->told && connection->seen != server.device->layers.changes) {
		reply(connection, &(u32){ NODE_CHANGED }, NODE_HEADER_SIZE);
		connection->told = true;
	}
}

void server_announce(void)
{
	for (struct connection *connection = server.connections; connection; connection = connection->next)
		bring_up_to_date(connection);
}

static void serve(struct connection *connection, struct node_packet *packet, size_t length)
{
	bool waited = connection->file.client.state == AUXLCD_CLIENT_WAITING;
	int result;

	/* What a script did before this request must have had its effect. */
	catch_up(connection->event.fd);
	result = device_serve(server.device, &connection->file, packet, length);
	if (packet->code == NODE_READ) {
		connection->follows = true;
		connection->seen = server.device->layers.changes;
	}

	packet->code = result < 0 ? -result : 0;
	if (!waited && connection->file.client.state == AUXLCD_CLIENT_WAITING)
		connection->owed_reply = true;
	else
		reply(connection, packet, NODE_HEADER_SIZE + (result < 0 ? 0 : result));

	/* The client skips a notice that comes before the reply, so it may need another. */
	connection->told = false;
	bring_up_to_date(connection);
}

static void on_request(void *context)
{
	struct connection *connection = context;
	struct node_packet packet;
	ssize_t size = recv(connection->event.fd, &packet, sizeof(packet), MSG_DONTWAIT);

	if (size < 0 && errno == EAGAIN)
		return;
	if (size > 0 && connection->for_keys)
		connection->grab = ++server.grabs;
	else if (size >= (ssize_t)NODE_HEADER_SIZE)
		serve(connection, &packet, size - NODE_HEADER_SIZE);
	else
		disconnect(connection);
}

static void on_connection(void *context)
{
	struct listener *listener = context;
	struct sockaddr peer;
	socklen_t size = sizeof(peer);
	int fd = accept4(listener->event.fd, &peer, &size, SOCK_CLOEXEC);
	struct connection *connection;

	/* With no descriptor left, the others wait until one is closed. */
	if (fd < 0 && errno == EMFILE)
		listener->event.mask = 0;
	if (fd < 0)
		return;

	connection = allocated(calloc(1, sizeof(*connection)));
	auxlcd_client_open(&connection->file.client, true);
	connection->for_keys = listener == &server.keys;
	connection->next = server.connections;
	server.connections = connection;
	loop_add(server.loop, &connection->event, on_request, connection);
	connection->event.fd = fd;
}

static NORETURN void give_up(const char *path)
{
	warning("cannot make %s: %m; set TMPDIR to another folder", path);
	server_remove();
	exit(EXIT_FAILURE);
}

static void start_listener(struct listener *listener, const char *suffix)
{
	struct sockaddr_un *address = &listener->address;
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);

	address->sun_family = AF_UNIX;
	strcpy(stpcpy(address->sun_path, server.path), suffix);
	if (fd < 0 || bind(fd, (struct sockaddr *)address, sizeof(*address)) || listen(fd, SOMAXCONN))
		give_up(address->sun_path);
	loop_add(server.loop, &listener->event, on_connection, listener);
	listener->event.fd = fd;
}

const char *server_start(struct device *device, struct loop *loop, bool with_keys)
{
	const char *parent = getenv("TMPDIR");

	server.device = device;
	server.loop = loop;
	if (!parent || *parent != '/' || strlen(parent) > TMPDIR_MAX)
		parent = P_tmpdir;
	if (!mkdtemp(make_path(server.folder, "%s/auxlcd-XXXXXX", parent)))
		give_up(server.folder);
	if (mkfifo(make_path(server.path, "%s/lcd", server.folder), S_IWUSR))
		give_up(server.path);

	loop_add(loop, &server.fifo, read_fifo, NULL);
	open_fifo();
	start_listener(&server.files, NODE_SOCKET_SUFFIX);
	if (with_keys)
		start_listener(&server.keys, NODE_KEYS_SUFFIX);
	return server.path;
}

void server_remove(void)
{
	unlink(server.keys.address.sun_path);
	unlink(server.files.address.sun_path);
	unlink(server.path);
	rmdir(server.folder);
}

static unsigned int latest_grab(void)
{
	unsigned int latest = 0;

	for (struct connection *connection = server.connections; connection; connection = connection->next)
		if (connection->grab > latest)
			latest = connection->grab;
	return latest;
}

bool server_has_listener(bool grabbing)
{
	for (struct connection *connection = server.connections; connection; connection = connection->next)
		if (connection->for_keys && (connection->grab || !grabbing))
			return true;
	return false;
}

/* A listener that has stopped reading loses presses, as with an input device. */
void server_press(int code)
{
	struct timespec now = to_timespec(monotonic_ns());
	struct input_event event = { .type = EV_KEY, .code = code };
	unsigned int grab = latest_grab();

	event.input_event_sec = now.tv_sec;
	event.input_event_usec = now.tv_nsec / 1000;
	for (struct connection *connection = server.connections; connection; connection = connection->next) {
		if (!connection->for_keys || connection->grab != grab)
			continue;
		for (event.value = 1; event.value >= 0; event.value--)
			send(connection->event.fd, &event, sizeof(event), MSG_DONTWAIT | MSG_NOSIGNAL);
	}
}
