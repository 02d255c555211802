/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages on standard error. Each says what is wrong and what to do next. */
#ifndef LCDCTL_FAIL_H
#define LCDCTL_FAIL_H

#include <stddef.h>

#define EXIT_USAGE	2

#define NORETURN			__attribute__((noreturn))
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

#endif
