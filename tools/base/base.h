/* SPDX-License-Identifier: GPL-2.0-only */
/* What every part of lcdctl needs: errors, files, numbers, time and signals. */
#ifndef LCDCTL_BASE_H
#define LCDCTL_BASE_H

#include <limits.h>
#include <signal.h>
#include <stddef.h>
#include <sys/types.h>
#include <time.h>

#include "core/types.h"

/* fail.c: messages on standard error. Each says what is wrong and what to do next. */

#define EXIT_USAGE	2

#define NORETURN			__attribute__((noreturn))
#define UNUSED				__attribute__((unused))
#define PRINTF_LIKE(string, first)	__attribute__((format(printf, string, first)))

/* Print "lcdctl: ", the message and a newline. "%m" stands for errno's text. */
PRINTF_LIKE(1, 2) void warning(const char *format, ...);

/* The same, and exit with status 1. */
PRINTF_LIKE(1, 2) NORETURN void fail(const char *format, ...);

/* The same, point to --help, and exit with status 2. */
PRINTF_LIKE(1, 2) NORETURN void fail_usage(const char *format, ...);

/* Name the command whose --help fail_usage() points to. */
void set_usage_topic(const char *command);

/* Return @pointer, or exit if an allocation gave NULL. */
void *allocated(void *pointer);

/* Return @array, which has @count items and came from here or is NULL, with room for one more. */
void *grow(void *array, size_t count, size_t size);

/* message.c: messages that quote a user's file. */

/* Format a string for the caller to free, with a '?' for each control character. */
PRINTF_LIKE(1, 2) char *message(const char *format, ...);

/* files.c: small files, such as those of sysfs. */

/* Format a path into @path, and return it. */
PRINTF_LIKE(2, 3) char *make_path(char path[PATH_MAX], const char *format, ...);

PRINTF_LIKE(1, 2) bool file_exists(const char *format, ...);

/* Read at most @size bytes. Return how many there were, or -1 with errno set. */
ssize_t read_up_to(int fd, void *bytes, size_t size);
ssize_t read_file(const char *directory, const char *name, void *bytes, size_t size);

/* Read a file's first line as a string. False, with errno set, on failure. */
bool read_line(const char *directory, const char *name, char *line, size_t size);

/* Give a file of sysfs or configfs a value. False, with errno set, on failure. */
bool write_file(const char *directory, const char *name, const char *text);

/* The last part of where a symbolic link leads, or "" if there is no link. */
void read_link_name(const char *directory, const char *name, char target[NAME_MAX + 1]);

/* What to do to be allowed to write to @path, valid until the next call. */
const char *permission_advice(const char *path);

/* replace-file.c: replacing a file so that a power cut leaves either the old one or the new. */

/* It keeps its owner, mode and symbolic links. False, with errno set, if nothing was changed. */
bool replace_file(const char *path, const char *content);

/* parse.c: numbers and names that the user typed. */

bool starts_with(const char *text, const char *prefix);

/* Read a finite decimal number, perhaps with a percent sign after it. */
bool read_real(const char *text, double *value);

/* A search for the @name that was meant by @typed. It stays NULL while none is close. */
struct nearest {
	const char *typed;
	const char *name;
	size_t distance;
};

void nearest_offer(struct nearest *nearest, const char *name);

/* These fail with a message, which calls the value @what, when it is bad. @most may be INT_MAX. */
long parse_integer(const char *what, const char *text, long least, long most);
int parse_choice(const char *what, const char *text, const char *const *names, size_t count);

/* ask.c: questions for someone who can see the panel. They go to standard error. */

/* Read an answer, trimmed. False when standard input has ended. */
bool ask_line(const char *prompt, char *answer, size_t size);

/* These repeat the question until the answer is valid, and fail if there is no answer. */
bool ask_yes(const char *question);
int ask_number(const char *question, int most);

/* clock.c: times, in nanoseconds on the monotonic clock. */

#define NS_PER_SECOND	1000000000ULL
#define NEVER		(~0ULL)

/* The range of every time that the user gives. */
#define SECONDS_LEAST	0.001
#define SECONDS_MOST	86400

u64 monotonic_ns(void);
struct timespec to_timespec(u64 ns);
void sleep_until(u64 deadline);

/* The beat after @last, or @now if that has passed: nothing rushes to catch up after a stall. */
u64 next_beat(u64 last, u64 interval, u64 now);

/* signals.c: the signals that stop a command: SIGINT, SIGTERM and SIGHUP. */

/* Make them call @handler. It interrupts a system call that waits. */
void catch_signals(void (*handler)(int number));

/*
 * Die of SIGINT, so that a shell leaves its loop. For the others, exit with status 0.
 * It may be the handler itself: a frame is one write(), so none is torn.
 */
NORETURN void exit_for_signal(int number);

/* For a command whose status is an answer: from now on, exit_for_signal() dies of each of them. */
void die_of_every_signal(void);

/* Block them around work that must not stop half-way. Returns the mask from before. */
const sigset_t *defer_signals(bool defer);

/* module.c: loading a kernel module. */

/* Load it unless @file, which it provides, exists. Return whether @file exists now. */
bool load_module(const char *name, const char *file);

/* The same for one of ours. Fail with advice if it cannot be loaded. */
void require_module(const char *name, const char *file);

#endif
