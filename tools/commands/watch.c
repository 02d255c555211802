// SPDX-License-Identifier: GPL-2.0-only
/* watch: show a command's output, again and again. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"
#include "fail.h"
#include "pace.h"
#include "page.h"

/* What a shell returns for a program that cannot be run, or is not there. */
#define CANNOT_RUN	126
#define NOT_FOUND	127

static volatile pid_t child;

static void stop_child(void)
{
	if (child > 0)
		kill(-child, SIGTERM);
}

/*
 * Start the command in a process group of its own, so that a whole pipeline can
 * be stopped. One operand is for the shell; several are a program and its
 * arguments, with their quoting intact.
 */
static void spawn(const struct args *args, int output)
{
	char *shell[] = { "/bin/sh", "-c", args->operands[0], NULL };
	char **argv = args->count == 1 ? shell : args->operands;
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	sigset_t none;
	pid_t pid = 0;

	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);

	defer_signals(true);
	errno = posix_spawnp(&pid, argv[0], &files, &attributes, argv, environ);
	if (errno)
		fail("cannot run %s: %m; check its name", argv[0]);
	child = pid;
	defer_signals(false);

	posix_spawn_file_actions_destroy(&files);
	posix_spawnattr_destroy(&attributes);
}

static void run_once(const struct args *args, struct page *page)
{
	struct text text;
	int ends[2], status = 0;

	if (pipe2(ends, O_CLOEXEC))
		fail("cannot make a pipe: %m");
	spawn(args, ends[1]);
	close(ends[1]);
	text_from_fd(&text, ends[0], "the command's output");
	page_fill(page, &text);
	close(ends[0]);

	/* A command that has printed nothing may have failed to start. */
	if (page->filled)
		page_send(page);
	waitpid(child, &status, 0);
	child = 0;
	if (page->filled)
		return;
	if (WEXITSTATUS(status) == CANNOT_RUN || WEXITSTATUS(status) == NOT_FOUND)
		fail("cannot run '%s'; check its name", args->operands[0]);
	page_send(page);
}

int cmd_watch(const struct args *args)
{
	struct area area;
	struct page page;
	struct pace pace;

	if (!args->count)
		fail_usage("name a command to watch, as in 'lcdctl watch date +%%T'");
	area = area_open(args);
	page_init(&page, &area, args->value[OPT_WRAP]);
	pace_start(&pace, args, 1);
	exit_on_signal(stop_child);
	atexit(stop_child);

	for (run_once(args, &page); pace_again(&pace); run_once(args, &page))
		pace_wait(&pace);
	return EXIT_SUCCESS;
}
