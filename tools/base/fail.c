// SPDX-License-Identifier: GPL-2.0-only
/* Messages on standard error. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"

static const char *usage_topic = "";

PRINTF_LIKE(1, 0) static void report(const char *format, va_list args)
{
	int error = errno;

	fflush(stdout);
	fputs("lcdctl: ", stderr);
	errno = error;
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void warning(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void fail_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	fprintf(stderr, "Try 'lcdctl %s%s--help'.\n", usage_topic, *usage_topic ? " " : "");
	exit(EXIT_USAGE);
}

void set_usage_topic(const char *command)
{
	usage_topic = command;
}

void *allocated(void *pointer)
{
	if (!pointer)
		fail("out of memory");
	return pointer;
}

void *grow(void *array, size_t count, size_t size)
{
	/* The room is doubled whenever the count reaches a power of two. */
	if (count & (count - 1))
		return array;
	return allocated(reallocarray(array, 2 * count + 1, size));
}
