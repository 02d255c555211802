// SPDX-License-Identifier: GPL-2.0-only
/* When to read a file again: once it has been saved, and at SIGHUP. */

#include <errno.h>
#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "draw/pages/pages.h"

/* An editor saves in several steps, and the file may be absent between them. */
#define SETTLE_NS	(NS_PER_SECOND / 10)
#define RETRY_NS	NS_PER_SECOND

/* A file that is replaced by another loses a link, which is IN_ATTRIB. */
#define SAVES		(IN_CLOSE_WRITE | IN_ATTRIB | IN_MOVE_SELF | IN_DELETE_SELF)

static void drain(int fd)
{
	char bytes[4096];

	while (read(fd, bytes, sizeof(bytes)) > 0)
		;
}

/* Watch whichever file has the name now. False if none has. */
static bool follow_name(struct file_watch *watch)
{
	int file = inotify_add_watch(watch->saved.fd, watch->path, SAVES);
	bool absent = file < 0 && (errno == ENOENT || errno == EACCES);

	if (file != watch->file)
		inotify_rm_watch(watch->saved.fd, watch->file);
	watch->file = file;
	drain(watch->saved.fd);
	return !absent;
}

static void on_saved(void *context)
{
	struct file_watch *watch = context;
	bool was_there = watch->file >= 0, is_there;

	if (watch->saved.ready) {
		drain(watch->saved.fd);
		watch->saved.due = monotonic_ns() + SETTLE_NS;
		return;
	}
	is_there = follow_name(watch);
	if (!is_there)
		watch->saved.due = monotonic_ns() + RETRY_NS;
	if (is_there || was_there)
		watch->changed(watch->context);
}

static bool has_terminal(void)
{
	int fd = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	return fd >= 0 && !close(fd);
}

static void on_hangup(void *context)
{
	struct file_watch *watch = context;

	drain(watch->hangup.fd);
	/* A terminal that closes sends the signal too, and then it means what it always has. */
	if (watch->needs_terminal && !has_terminal()) {
		raise(SIGTERM);
		return;
	}
	follow_name(watch);
	watch->changed(watch->context);
}

void file_watch_start(struct file_watch *watch, struct loop *loop)
{
	struct sigaction action;
	struct stat status;
	sigset_t hangup;

	if (!strcmp(watch->path, "-") || stat(watch->path, &status) || !S_ISREG(status.st_mode))
		return;
	sigaction(SIGHUP, NULL, &action);
	watch->needs_terminal = action.sa_handler != SIG_IGN && has_terminal();
	sigemptyset(&hangup);
	sigaddset(&hangup, SIGHUP);
	sigprocmask(SIG_BLOCK, &hangup, NULL);
	loop_add(loop, &watch->hangup, on_hangup, watch);
	watch->hangup.fd = signalfd(-1, &hangup, SFD_CLOEXEC | SFD_NONBLOCK);

	loop_add(loop, &watch->saved, on_saved, watch);
	watch->saved.fd = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
	watch->file = inotify_add_watch(watch->saved.fd, watch->path, SAVES);
	if (watch->file < 0)
		warning("cannot watch %s for changes; send SIGHUP after one", watch->path);
}
