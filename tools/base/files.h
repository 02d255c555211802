/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files, such as those of sysfs. */
#ifndef LCDCTL_FILES_H
#define LCDCTL_FILES_H

#include <limits.h>
#include <sys/types.h>

#include "base/fail.h"
#include "core/types.h"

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

#endif
