// SPDX-License-Identifier: GPL-2.0-only
/* Another program, whose output is to be shown. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/child.h"
#include "base/fail.h"
#include "base/frame-clock.h"

#define KILLED_BY	128

static volatile pid_t child;

int child_status_fd(void)
{
	static int fd = -1;
	sigset_t set;

	if (fd >= 0)
		return fd;
	sigemptyset(&set);
	sigaddset(&set, SIGCHLD);
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, SFD_NONBLOCK | SFD_CLOEXEC);
	if (fd < 0)
		fail("cannot wait for a command: %m");
	return fd;
}

/* In a process group of its own, so that a whole pipeline can be stopped. */
static int spawn(char *const *argv, const posix_spawn_file_actions_t *files)
{
	posix_spawnattr_t attributes;
	sigset_t signals;
	pid_t pid;
	int error;

	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
					      POSIX_SPAWN_SETSIGDEF);
	sigemptyset(&signals);
	posix_spawnattr_setsigmask(&attributes, &signals);
	/* systemd ignores this one, and it is what ends a flood that nobody reads. */
	sigaddset(&signals, SIGPIPE);
	posix_spawnattr_setsigdefault(&attributes, &signals);

	defer_signals(true);
	error = posix_spawnp(&pid, argv[0], files, &attributes, argv, environ);
	child = error ? 0 : pid;
	defer_signals(false);
	posix_spawnattr_destroy(&attributes);
	return error;
}

int child_start(char *const *argv, bool quiet)
{
	posix_spawn_file_actions_t files;
	int ends[2], error;

	child_status_fd();
	if (pipe2(ends, O_CLOEXEC))
		return -1;
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	if (quiet)
		posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	error = spawn(argv, &files);
	posix_spawn_file_actions_destroy(&files);

	close(ends[1]);
	if (error)
		close(ends[0]);
	errno = error;
	return error ? -1 : ends[0];
}

int child_status(void)
{
	struct signalfd_siginfo news;
	siginfo_t info = { 0 };

	while (read(child_status_fd(), &news, sizeof(news)) > 0)
		;
	/* It stays a zombie, so that its group's number goes to no other. */
	if (waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) || !info.si_pid)
		return -1;
	return info.si_status + (info.si_code == CLD_EXITED ? 0 : KILLED_BY);
}

void child_signal(int number)
{
	if (child)
		kill(-child, number);
}

void child_forget(void)
{
	child = 0;
	/* One that is stuck in the kernel is collected by a later call. */
	while (waitpid(-1, NULL, WNOHANG) > 0)
		;
}
