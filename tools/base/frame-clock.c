// SPDX-License-Identifier: GPL-2.0-only
/* The clock and the end of a command that runs until Ctrl-C. */

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "fail.h"
#include "pace.h"

#define NS_PER_SECOND	1000000000ULL

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };
static void (*before_exit)(void);

u64 monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

void sleep_until(u64 deadline)
{
	struct timespec until = {
		.tv_sec = deadline / NS_PER_SECOND,
		.tv_nsec = deadline % NS_PER_SECOND,
	};

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR)
		;
}

static sigset_t stop_set(void)
{
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(stop_signals); i++)
		sigaddset(&set, stop_signals[i]);
	return set;
}

static void stop(int number)
{
	(void)number;
	if (before_exit)
		before_exit();
	_exit(EXIT_SUCCESS);
}

void exit_on_signal(void (*cleanup)(void))
{
	struct sigaction action = { .sa_handler = stop, .sa_mask = stop_set() };
	struct sigaction hangup;

	before_exit = cleanup;
	sigaction(SIGINT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
	/* Under nohup, outlive the terminal. */
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaction(SIGHUP, &action, NULL);
}

void defer_signals(bool defer)
{
	static sigset_t before;
	sigset_t set = stop_set();

	if (defer)
		sigprocmask(SIG_BLOCK, &set, &before);
	else
		sigprocmask(SIG_SETMASK, &before, NULL);
}

void pace_start(struct pace *pace, const struct args *args, double seconds)
{
	seconds = option_real(args, OPT_INTERVAL, seconds);
	if (seconds < 0.001 || seconds > 86400)
		fail_usage("--interval takes from 0.001 to 86400 seconds");
	pace->interval = seconds * NS_PER_SECOND;
	pace->rounds = option_integer(args, OPT_COUNT, 1, INT_MAX, 0);
	pace->due = monotonic_ns();
	exit_on_signal(NULL);
}

void pace_wait(struct pace *pace)
{
	u64 now = monotonic_ns();

	/* Keep the beat, but do not rush to catch up after a stall. */
	pace->due += pace->interval;
	if (pace->due < now)
		pace->due = now;
	sleep_until(pace->due);
}

bool pace_again(struct pace *pace)
{
	return !pace->rounds || --pace->rounds;
}
