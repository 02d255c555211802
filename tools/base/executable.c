// SPDX-License-Identifier: GPL-2.0-only
/* Whether a program will load a library from LD_PRELOAD. */

#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"

#define OUR_ELF_CLASS	(sizeof(void *) == 8 ? ELFCLASS64 : ELFCLASS32)

static const char *search_path(const char *name, char path[PATH_MAX])
{
	const char *next = getenv("PATH");

	if (strchr(name, '/'))
		return name;
	while (next && *next) {
		int length = strcspn(next, ":");

		if (!access(make_path(path, "%.*s/%s", length, next, name), X_OK))
			return path;
		next += length;
		next += strspn(next, ":");
	}
	return name;
}

static bool names_dynamic_linker(int fd, const ElfW(Ehdr) *header)
{
	ElfW(Phdr) segment;

	for (int i = 0; i < header->e_phnum; i++)
		if (pread(fd, &segment, sizeof(segment), header->e_phoff + i * sizeof(segment)) > 0 &&
		    segment.p_type == PT_INTERP)
			return true;
	return false;
}

/* What keeps the library out of this file, or NULL. */
static const char *find_obstacle(int fd)
{
	struct stat status;
	ElfW(Ehdr) header;

	if (pread(fd, &header, sizeof(header), 0) != sizeof(header) ||
	    memcmp(header.e_ident, ELFMAG, SELFMAG))
		return NULL;
	if (header.e_ident[EI_CLASS] != OUR_ELF_CLASS)
		return "is built for another architecture";
	if (!names_dynamic_linker(fd, &header))
		return "is statically linked";
	if (!fstat(fd, &status) && (status.st_mode & S_ISUID))
		return "is set-user-ID (put sudo before lcdctl)";
	return NULL;
}

void warn_unless_preloadable(const char *name)
{
	char found[PATH_MAX], start[256] = "", interpreter[sizeof(start)];
	const char *path = search_path(name, found);
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	const char *obstacle;

	if (fd >= 0 && pread(fd, start, sizeof(start) - 1, 0) > 0 &&
	    sscanf(start, "#!%255s", interpreter) == 1) {
		close(fd);
		path = interpreter;
		fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	}
	if (fd < 0)
		return;
	obstacle = find_obstacle(fd);
	close(fd);
	if (obstacle)
		warning("%s %s, so its own I2C transfers will not reach the display", path, obstacle);
}
