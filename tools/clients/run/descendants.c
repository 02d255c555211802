// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether a program, or anything that it started, still runs. The program takes over the process
 * of "run", so that its status and signals are its own, and the server is nobody's ancestor.
 *
 * An inherited pipe tells at no cost. But Python and daemons close what they do not know, so
 * once the pipe has closed, the processes' environments are searched too.
 */

#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "clients/run/run.h"
#include "draw/stage/loop.h"

/* A search misses a process that is born meanwhile, or is within exec(). So it is made twice. */
#define SEARCHES	2
#define SEARCH_GAP_NS	(NS_PER_SECOND / 5)

/* @event is the pipe, then the process that was last found, or the time of the next search. */
static struct {
	struct loop *loop;
	const char *variable;
	struct event event;
	int empty_searches;
} watch;

static bool has_variable(const char *environ_path)
{
	FILE *file = fopen(environ_path, "re");
	bool found = false;
	char *entry = NULL;
	size_t room;

	if (!file)
		return false;
	while (!found && getdelim(&entry, &room, '\0', file) > 0)
		found = !strcmp(entry, watch.variable);
	free(entry);
	fclose(file);
	return found;
}

/* Returns 0 if there is none. */
static pid_t find_descendant(void)
{
	glob_t processes;
	pid_t found = 0;

	if (glob("/proc/[0-9]*/environ", GLOB_NOSORT, NULL, &processes))
		return 0;
	for (size_t i = 0; i < processes.gl_pathc && !found; i++)
		if (has_variable(processes.gl_pathv[i]))
			found = atoi(processes.gl_pathv[i] + strlen("/proc/"));
	globfree(&processes);
	return found;
}

static void search_descendants(UNUSED void *context)
{
	pid_t found = find_descendant();

	if (watch.event.fd >= 0)
		close(watch.event.fd);
	watch.event.fd = found ? syscall(SYS_pidfd_open, found, 0) : -1;
	if (watch.event.fd < 0)
		watch.event.due = monotonic_ns() + SEARCH_GAP_NS;
	watch.empty_searches = found ? 0 : watch.empty_searches + 1;
	if (watch.empty_searches == SEARCHES)
		loop_quit(watch.loop);
}

void watch_descendants(struct loop *loop, int pipe, const char *variable)
{
	watch.loop = loop;
	watch.variable = variable;
	loop_add(loop, &watch.event, search_descendants, NULL);
	watch.event.fd = pipe;
}
