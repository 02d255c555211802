// SPDX-License-Identifier: GPL-2.0-only
/* The clock and the end of a command that runs until Ctrl-C. */

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/frame-clock.h"

const struct option_spec opt_interval = { 'i', "--interval", "SECONDS", "the time between frames" };
const struct option_spec opt_count = { 'n', "--count", "N", "stop after N rounds, not at Ctrl-C" };

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };
static void (*before_exit)(int number);

u64 monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

static struct timespec to_timespec(u64 ns)
{
	return (struct timespec){ .tv_sec = ns / NS_PER_SECOND, .tv_nsec = ns % NS_PER_SECOND };
}

void sleep_until(u64 deadline)
{
	struct timespec until = to_timespec(deadline);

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

bool wait_for_input(int fd, u64 deadline)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };
	u64 now = monotonic_ns();
	struct timespec left = to_timespec(deadline > now ? deadline - now : 0);
	sigset_t stops = stop_set(), before;
	int ready;

	/* ppoll()'s own mask would let in no signal while input keeps coming. */
	sigprocmask(SIG_UNBLOCK, &stops, &before);
	ready = ppoll(&input, 1, deadline == NEVER ? NULL : &left, NULL);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return ready > 0;
}

static void stop(int number)
{
	sigset_t stops = stop_set();

	if (before_exit)
		before_exit(number);
	if (number != SIGINT)
		_exit(EXIT_SUCCESS);

	/* A shell leaves its loop only if Ctrl-C has killed the command. */
	signal(SIGINT, SIG_DFL);
	raise(SIGINT);
	sigprocmask(SIG_UNBLOCK, &stops, NULL);
}

void exit_on_signal(void (*cleanup)(int number))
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

u64 option_duration(const struct args *args, const struct option_spec *spec, double unset)
{
	double seconds = option_real(args, spec, unset);

	if (seconds < SECONDS_LEAST || seconds > SECONDS_MOST)
		fail_usage("%s takes from %g to %d seconds", spec->name, SECONDS_LEAST, SECONDS_MOST);
	return seconds * NS_PER_SECOND;
}

void frame_clock_start(struct frame_clock *clock, const struct args *args, double seconds)
{
	clock->interval = option_duration(args, &opt_interval, seconds);
	clock->rounds = option_integer(args, &opt_count, 1, INT_MAX, 0);
	clock->due = monotonic_ns();
	exit_on_signal(NULL);
}

u64 frame_clock_next(struct frame_clock *clock)
{
	u64 now = monotonic_ns();

	/* Keep the beat, but do not rush to catch up after a stall. */
	clock->due += clock->interval;
	if (clock->due < now)
		clock->due = now;
	return clock->due;
}

void frame_clock_wait(struct frame_clock *clock)
{
	sleep_until(frame_clock_next(clock));
}

bool frame_clock_again(struct frame_clock *clock)
{
	return !clock->rounds || --clock->rounds;
}
