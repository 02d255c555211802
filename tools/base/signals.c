// SPDX-License-Identifier: GPL-2.0-only
/* The signals that stop a command: SIGINT, SIGTERM and SIGHUP. */

#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"

static sigset_t stop_signals(void)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, SIGINT);
	sigaddset(&set, SIGTERM);
	sigaddset(&set, SIGHUP);
	return set;
}

void catch_signals(void (*handler)(int number))
{
	struct sigaction action = { .sa_handler = handler, .sa_mask = stop_signals() };
	struct sigaction hangup;

	sigaction(SIGINT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
	/* Under nohup, outlive the terminal. */
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaction(SIGHUP, &action, NULL);
}

void exit_for_signal(int number)
{
	sigset_t stops = stop_signals();

	if (number == SIGINT) {
		signal(SIGINT, SIG_DFL);
		kill(getpid(), SIGINT);
		sigprocmask(SIG_UNBLOCK, &stops, NULL);
	}
	_exit(EXIT_SUCCESS);
}

const sigset_t *defer_signals(bool defer)
{
	static sigset_t before;
	sigset_t stops = stop_signals();

	if (defer)
		sigprocmask(SIG_BLOCK, &stops, &before);
	else
		sigprocmask(SIG_SETMASK, &before, NULL);
	return &before;
}
