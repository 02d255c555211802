/* SPDX-License-Identifier: GPL-2.0-only */
/* Other programs: the one place that starts them. */
#ifndef LCDCTL_CHILD_H
#define LCDCTL_CHILD_H

#include <sys/types.h>

#include "core/types.h"

/* Its standard error goes nowhere. */
#define CHILD_QUIET	BIT(0)
/*
 * It gets a session of its own, so that child_stop() also finds what has left its group.
 * That session ends with us, even if we are killed.
 */
#define CHILD_SESSION	BIT(1)

#define CHILD_RUNNING	(-1)

/**
 * struct child - a program that runs beside us, in a process group of its own
 * @pid: its process, and its group
 * @output: the pipe with its standard output, or -1 after child_close_output()
 * @exit_fd: becomes readable when it has exited
 * @guarded: its session is to be killed if we are
 * @released: it is no longer ours to stop, and only waits to be reaped
 * @next: in the list of all children
 */
struct child {
	pid_t pid;
	int output;
	int exit_fd;
	bool guarded;
	bool released;
	struct child *next;
};

/* Its input is /dev/null. NULL, with errno set, on failure. It is stopped at exit(). */
struct child *child_start(const char *const *argv, unsigned int flags);

/* Its exit status as a shell gives it, or CHILD_RUNNING. */
int child_status(const struct child *child);

void child_close_output(struct child *child);

/* Free @child, and leave alone whatever still runs. */
void child_release(struct child *child);

/* End it and all that it has started. It must still be released. */
void child_stop(struct child *child);
void child_stop_all(void);

/*
 * Run a tool to its end, and return whether it was there and succeeded. @said gets the
 * start of its output and its errors, as a string. With NULL they go where ours do.
 */
bool child_run(const char *const *argv, char *said, size_t size);

#endif
