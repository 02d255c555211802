// SPDX-License-Identifier: GPL-2.0-only
/*
 * The background process that keeps the session for the program's descendants, whatever they
 * have closed and whichever user they have become. It has the display's keys, and writes to the
 * display for a process that cannot. It never reads the session, as it may have more rights than
 * those who write there.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <syslog.h>
#include <unistd.h>

#include "clients/run/run.h"
#include "display/node.h"
#include "draw/stage/loop.h"

#define OPEN_FLAGS	(O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC)
#define VALUE_LENGTH	(NAME_LENGTH + SECRET_LENGTH)

struct datagram {
	struct request_header header;
	u8 data[UPDATE_MAX];
};

/**
 * struct server - there is one
 * @variable: NAME=VALUE for the environment
 * @value: its second half
 * @unattended: "run" had no terminal as its standard error
 * @has_buttons: the emulated board has
 * @session_fd: the memory of the session
 * @display: what was named
 * @output: its open file, or -1 while it is away
 * @socket: where requests come
 * @hinted: by address, whether its hint has been given
 */
static struct server {
	char variable[sizeof(RUN_VARIABLE "=") + VALUE_LENGTH];
	char *value;
	bool unattended;
	bool has_buttons;
	int session_fd;
	const struct display *display;
	struct node_file output;
	struct event socket;
	bool hinted[256];
} server;

void log_if_unattended(const char *text)
{
	if (isatty(STDERR_FILENO))
		return;
	syslog(LOG_USER | LOG_WARNING, "%s", text);
	closelog();
}

struct session *create_session(void)
{
	struct session *session = MAP_FAILED;
	pthread_mutexattr_t attributes;
	int fd = memfd_create("lcdctl run", MFD_CLOEXEC);

	if (fd >= 0 && !ftruncate(fd, sizeof(*session)))
		session = mmap(NULL, sizeof(*session), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (session == MAP_FAILED)
		fail("cannot share memory with the program: %m");
	server.session_fd = fd;

	pthread_mutexattr_init(&attributes);
	pthread_mutexattr_setpshared(&attributes, PTHREAD_PROCESS_SHARED);
	pthread_mutexattr_setrobust(&attributes, PTHREAD_MUTEX_ROBUST);
	pthread_mutex_init(&session->lock, &attributes);
	return session;
}

static void open_output(const char *path)
{
	if (!strcmp(path, "-"))
		server.output.fd = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
	else
		node_open(&server.output, path, OPEN_FLAGS);
	if (server.output.fd < 0 && errno == EACCES)
		fail("may not write to %s; %s", path, permission_advice(path));
	if (server.output.fd < 0)
		fail("cannot write to %s: %m", path);
}

/* While the display is detached the program goes on, and the library keeps its changes. */
static bool show(const u8 *update, ssize_t length)
{
	if (server.output.fd >= 0 && node_write(&server.output, update, length) == length)
		return true;
	if (server.display->kind == DISPLAY_DEVICE) {
		if (server.output.fd >= 0)
			close(server.output.fd);
		node_open(&server.output, server.display->path, OPEN_FLAGS);
	}
	return false;
}

static void pass_files(struct msghdr *reply, union passed_files *passed)
{
	int files[JOIN_FILES] = { server.session_fd, server.output.fd };
	bool is_driver = server.display->kind == DISPLAY_DEVICE && !server.output.simulated &&
			 server.output.fd >= 0;
	size_t size = (is_driver ? JOIN_FILES : JOIN_DISPLAY) * sizeof(*files);

	passed->header.cmsg_level = SOL_SOCKET;
	passed->header.cmsg_type = SCM_RIGHTS;
	passed->header.cmsg_len = CMSG_LEN(size);
	memcpy(CMSG_DATA(&passed->header), files, size);
	reply->msg_control = passed;
	reply->msg_controllen = CMSG_SPACE(size);
}

/* The library prints the line, as this process has let go of standard error. */
static size_t give_hint(u8 address, char *reply)
{
	char text[HINT_MAX - sizeof("lcdctl: \n")];

	if (server.hinted[address])
		return 0;
	server.hinted[address] = true;
	describe_missed_address(address, text, sizeof(text));
	if (server.unattended)
		log_if_unattended(text);
	return sprintf(reply, "lcdctl: %s\n", text);
}

static void serve_request(UNUSED void *context)
{
	static struct datagram request;
	union passed_files passed = { };
	struct sockaddr_un sender;
	struct iovec answer = NO_BYTES;
	struct msghdr reply = {
		.msg_name = &sender, .msg_namelen = sizeof(sender), .msg_iov = &answer, .msg_iovlen = 1,
	};
	ssize_t length = recvfrom(server.socket.fd, &request, sizeof(request), MSG_DONTWAIT,
				  (struct sockaddr *)&sender, &reply.msg_namelen);
	char hint[HINT_MAX];
	u16 buttons;
	bool shown;

	length -= sizeof(request.header);
	if (length < 0 || memcmp(request.header.secret, server.value + NAME_LENGTH, SECRET_LENGTH))
		return;
	switch (request.header.kind) {
	case REQUEST_JOIN:
		pass_files(&reply, &passed);
		break;
	case REQUEST_SHOW:
		shown = show(request.data, length);
		answer = (struct iovec){ &shown, sizeof(shown) };
		break;
	case REQUEST_BUTTONS:
		buttons = buttons_read();
		answer = (struct iovec){ &buttons, sizeof(buttons) };
		break;
	case REQUEST_HINT:
		answer = (struct iovec){ hint, give_hint(request.data[0], hint) };
		break;
	}
	sendmsg(server.socket.fd, &reply, MSG_DONTWAIT);
}

/* Whoever waits for the end of a pipe that "run" was given must not wait for this process. */
static void close_other_files(int socket, int pipe)
{
	glob_t files;
	int null;

	if (glob("/proc/self/fd/*", 0, NULL, &files))
		return;
	null = open("/dev/null", O_RDWR);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		int fd = atoi(strrchr(files.gl_pathv[i], '/') + 1);

		if (fd == socket || fd == pipe || fd == null || fd == server.output.fd ||
		    fd == server.session_fd)
			continue;
		if (fd <= STDERR_FILENO)
			dup2(null, fd);
		else
			close(fd);
	}
	globfree(&files);
	if (null > STDERR_FILENO)
		close(null);
}

static NORETURN void serve(int socket, int pipe)
{
	struct loop loop = { };

	close_other_files(socket, pipe);
	loop_add(&loop, &server.socket, serve_request, NULL);
	server.socket.fd = socket;
	if (server.has_buttons)
		buttons_listen(&loop, server.display);
	watch_descendants(&loop, pipe, server.variable);
	loop_run(&loop);
	_exit(EXIT_SUCCESS);
}

static void choose_variable(void)
{
	u8 random[VALUE_LENGTH / 2];

	if (getrandom(random, sizeof(random), 0) != sizeof(random))
		fail("cannot get random numbers: %m");
	server.value = stpcpy(server.variable, RUN_VARIABLE "=");
	for (size_t i = 0; i < sizeof(random); i++)
		sprintf(server.value + 2 * i, "%02x", random[i]);
	putenv(server.variable);
}

static int open_socket(void)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);

	memcpy(address.sun_path + 1, server.value, NAME_LENGTH);
	if (fd < 0 || bind(fd, (struct sockaddr *)&address,
			   offsetof(struct sockaddr_un, sun_path) + 1 + NAME_LENGTH))
		fail("cannot make a socket for the emulated board: %m");
	return fd;
}

/*
 * The server is a grandchild, so that a program that waits for all its children does not wait
 * for it. It takes no signal to stop, since systemd sends that to a whole service at once, and the
 * program may answer it with a farewell on the display.
 */
void start_server(const struct session *session, const struct display *display)
{
	int socket, ends[2], status = 0;
	pid_t child;

	server.display = display;
	server.has_buttons = session->board.pinout.buttons;
	open_output(display->path);
	choose_variable();
	socket = open_socket();
	server.unattended = !isatty(STDERR_FILENO);
	if (pipe2(ends, O_CLOEXEC) || fcntl(ends[1], F_DUPFD, FIRST_FD) < 0)
		fail("cannot pass a pipe to the program: %m");

	child = fork();
	if (!child) {
		defer_signals(true);
		signal(SIGPIPE, SIG_IGN);
		setsid();
		child = fork();
		if (!child)
			serve(socket, ends[0]);
		_exit(child < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
	}
	if (child < 0 || (waitpid(child, &status, 0) == child && status))
		fail("cannot start a process for the emulated board");
}
