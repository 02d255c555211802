// SPDX-License-Identifier: GPL-2.0-only
/* Other programs: the one place that starts them. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/base.h"
#include "base/child.h"

/* A shell reports a death by a signal as this plus the signal's number. */
#define KILLED_BY	128

/* Flags of spawn(), beside the public ones. */
#define OWN_GROUP	BIT(8)
#define PIPE_OUTPUT	BIT(9)
#define PIPE_ERRORS	BIT(10)

/*
 * The kernel has no way to end a session with us, so a shell stands guard. Each line that it reads
 * lists the sessions of our children, and when our end of the socket closes it kills those.
 */
#define GUARD \
	"while read -r line; do sessions=$line; done;" \
	"[ -z \"$sessions\" ] || for file in /proc/[0-9]*/stat; do" \
	" read -r line <$file && set -- ${line##*) } &&" \
	" case \" $sessions \" in *\" $4 \"*) kill -9 -$3;; esac;" \
	"done"

static struct child *children;
static int guard_socket = -1;

static void set_attributes(posix_spawnattr_t *attributes, unsigned int flags)
{
	short spawn_flags = POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF;
	sigset_t signals;

	if (flags & CHILD_SESSION)
		spawn_flags |= POSIX_SPAWN_SETSID;
	else if (flags & OWN_GROUP)
		spawn_flags |= POSIX_SPAWN_SETPGROUP;

	posix_spawnattr_init(attributes);
	posix_spawnattr_setflags(attributes, spawn_flags);
	sigemptyset(&signals);
	posix_spawnattr_setsigmask(attributes, &signals);
	/* systemd ignores SIGPIPE, which is what ends a flood that nobody reads. */
	sigaddset(&signals, SIGPIPE);
	posix_spawnattr_setsigdefault(attributes, &signals);
}

static void set_files(posix_spawn_file_actions_t *files, unsigned int flags, int pipe_end)
{
	posix_spawn_file_actions_init(files);
	if (flags & PIPE_OUTPUT)
		posix_spawn_file_actions_adddup2(files, pipe_end, STDOUT_FILENO);
	if (flags & PIPE_ERRORS)
		posix_spawn_file_actions_adddup2(files, pipe_end, STDERR_FILENO);
	if (flags & CHILD_QUIET)
		posix_spawn_file_actions_addopen(files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	posix_spawn_file_actions_addopen(files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
}

/* Return the end of the pipe to read from, or -1 with errno set. */
static int spawn(pid_t *pid, const char *const *argv, unsigned int flags)
{
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	int ends[2], error;

	if (pipe2(ends, O_CLOEXEC))
		return -1;
	/* If our parent ignored SIGCHLD, exit statuses would be lost. */
	signal(SIGCHLD, SIG_DFL);

	set_attributes(&attributes, flags);
	set_files(&files, flags, ends[1]);
	error = posix_spawnp(pid, argv[0], &files, &attributes, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&files);
	posix_spawnattr_destroy(&attributes);
	close(ends[1]);
	if (!error)
		return ends[0];

	close(ends[0]);
	errno = error;
	return -1;
}

static void start_guard(void)
{
	char *const argv[] = { "sh", "-c", GUARD, NULL };
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	int ends[2];
	pid_t pid;

	if (guard_socket >= 0 || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends))
		return;
	set_attributes(&attributes, CHILD_SESSION);
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, ends[1], STDIN_FILENO);
	posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
	if (posix_spawn(&pid, "/bin/sh", &files, &attributes, argv, environ))
		close(ends[0]);
	else
		guard_socket = ends[0];
	posix_spawn_file_actions_destroy(&files);
	posix_spawnattr_destroy(&attributes);
	close(ends[1]);
}

static void tell_guard(void)
{
	char *line;
	size_t size;
	FILE *out = allocated(open_memstream(&line, &size));

	for (const struct child *child = children; child; child = child->next)
		if (child->guarded)
			fprintf(out, "%d ", child->pid);
	fputc('\n', out);
	fclose(out);
	send(guard_socket, line, size, MSG_NOSIGNAL);
	free(line);
}

static void set_guarded(struct child *child, bool guarded)
{
	if (child->guarded == guarded)
		return;
	child->guarded = guarded;
	tell_guard();
}

/* This never waits, since even a killed process can be stuck in the kernel. */
static void reap_released(void)
{
	struct child **link = &children;

	while (*link) {
		struct child *child = *link;

		if (child->released && waitpid(child->pid, NULL, WNOHANG)) {
			*link = child->next;
			free(child);
		} else {
			link = &child->next;
		}
	}
}

struct child *child_start(const char *const *argv, unsigned int flags)
{
	static bool stops_at_exit;
	struct child *child;
	int output;
	pid_t pid;

	if (!stops_at_exit)
		stops_at_exit = !atexit(child_stop_all);
	reap_released();
	if (flags & CHILD_SESSION)
		start_guard();

	output = spawn(&pid, argv, flags | OWN_GROUP | PIPE_OUTPUT);
	if (output < 0)
		return NULL;

	child = allocated(malloc(sizeof(*child)));
	*child = (struct child){ .pid = pid, .output = output, .next = children };
	children = child;
	set_guarded(child, flags & CHILD_SESSION);
	child->exit_fd = syscall(SYS_pidfd_open, pid, 0);
	if (child->exit_fd < 0)
		fail("cannot wait for %s: %m", argv[0]);
	return child;
}

int child_status(const struct child *child)
{
	siginfo_t info = { 0 };

	/* It stays a zombie, so that no other process can get the number of its group. */
	if (waitid(P_PID, child->pid, &info, WEXITED | WNOHANG | WNOWAIT) || !info.si_pid)
		return CHILD_RUNNING;
	if (info.si_code == CLD_EXITED)
		return info.si_status;
	return KILLED_BY + info.si_status;
}

void child_close_output(struct child *child)
{
	if (child->output >= 0)
		close(child->output);
	child->output = -1;
}

void child_release(struct child *child)
{
	child_close_output(child);
	close(child->exit_fd);
	child->released = true;
	set_guarded(child, false);
	reap_released();
}

/* Programs such as timeout make a process group of their own, but stay in the session. */
static void kill_session(pid_t session)
{
	DIR *processes = opendir("/proc");
	const struct dirent *entry;

	if (!processes)
		return;
	/* cppcheck-suppress readdirCalled */
	while ((entry = readdir(processes))) {
		pid_t pid = atoi(entry->d_name);
		pid_t group;

		if (pid <= 0 || getsid(pid) != session)
			continue;
		group = getpgid(pid);
		if (group > 1)
			killpg(group, SIGKILL);
	}
	closedir(processes);
}

/* A command that shares the user's terminal gets the chance to tidy up. */
void child_stop(struct child *child)
{
	if (getsid(child->pid) != child->pid) {
		killpg(child->pid, SIGTERM);
		return;
	}
	killpg(child->pid, SIGKILL);
	kill_session(child->pid);
	set_guarded(child, false);
}

void child_stop_all(void)
{
	for (struct child *child = children; child; child = child->next) {
		if (!child->released)
			child_stop(child);
	}
}

bool child_run(const char *const *argv, char *said, size_t size)
{
	int output, status;
	char rest[256];
	pid_t pid;

	if (said)
		memset(said, 0, size);
	output = spawn(&pid, argv, said ? PIPE_OUTPUT | PIPE_ERRORS : 0);
	if (output < 0)
		return false;

	if (said)
		read_up_to(output, said, size - 1);
	while (read(output, rest, sizeof(rest)) > 0)
		;
	close(output);
	return waitpid(pid, &status, 0) == pid && !status;
}
