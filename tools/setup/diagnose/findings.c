// SPDX-License-Identifier: GPL-2.0-only
/* The lines of doctor's report, and the next step that it ends with. */

#include <stdarg.h>
#include <stdio.h>

#include "setup/diagnose/diagnose.h"

static char next_step[1024];

void print_finding(const char *verdict, const char *topic, const char *format, ...)
{
	va_list args;

	printf("%-7s  %-11s  ", verdict, topic);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

bool advise(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (!*next_step)
		vsnprintf(next_step, sizeof(next_step), format, args);
	va_end(args);
	return false;
}

bool print_next_step(void)
{
	if (*next_step)
		printf("\nNext: %s.\n", next_step);
	return *next_step;
}
