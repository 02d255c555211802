/* SPDX-License-Identifier: GPL-2.0-only */
/* The fields that need no feed: the time, and the state of this host. */
#ifndef LCDCTL_BUILTINS_H
#define LCDCTL_BUILTINS_H

#include <time.h>

#include "core/types.h"

#define BUILTIN_NAMES	"hostname, ip, time, date, temperature, cpu, memory, disk, load and uptime"

/* A built-in value: as it shows with no format, as a number or NAN, and as a time if it is one. */
struct reading {
	char text[80];
	double number;
	struct tm time;
};

/**
 * struct builtin - a built-in field
 * @name: its name, in any case
 * @read: false if this host has no such value, though it may still set the text
 * @time_format: for a time, the usual format; otherwise NULL
 */
struct builtin {
	const char *name;
	bool (*read)(struct reading *reading);
	const char *time_format;
};

/* NULL if there is none. */
const struct builtin *builtin_find(const char *name);
bool builtin_read(const struct builtin *builtin, struct reading *reading);

#endif
