// SPDX-License-Identifier: GPL-2.0-only
/* The signals that stop a command: SIGINT, SIGTERM and SIGHUP. */

#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"

static bool dies_of_every_signal;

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

	if (number == SIGINT || dies_of_every_signal) {
		signal(number, SIG_DFL);
		kill(getpid(), number);
		sigprocmask(SIG_UNBLOCK, &stops, NULL);
	}
	/* The first process of a container cannot die of its own signal. */
	_exit(dies_of_every_signal ? 128 + number : EXIT_SUCCESS);
}

void die_of_every_signal(void)
{
	dies_of_every_signal = true;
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
