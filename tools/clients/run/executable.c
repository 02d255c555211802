// SPDX-License-Identifier: GPL-2.0-only
/* Whether a library from LD_PRELOAD will see a program's transfers. */

#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "clients/run/run.h"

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

/* Go's linker leaves a note of type 4, its build's name, under the owner "Go". */
static bool has_go_note(int fd, const ElfW(Phdr) *segment)
{
	static const struct {
		u32 type;
		char owner[4];
	} mark = { 4, "Go" };
	char notes[4096];
	ssize_t length = pread(fd, notes, MIN(segment->p_filesz, sizeof(notes)), segment->p_offset);

	return length > 0 && memmem(notes, length, &mark, sizeof(mark));
}

static const char *find_obstacle_in_segments(int fd, const ElfW(Ehdr) *header)
{
	bool dynamic = false;
	ElfW(Phdr) segment;

	for (int i = 0; i < header->e_phnum; i++) {
		if (pread(fd, &segment, sizeof(segment), header->e_phoff + i * sizeof(segment)) !=
		    sizeof(segment))
			return NULL;
		if (segment.p_type == PT_NOTE && has_go_note(fd, &segment))
			return "is written in Go";
		dynamic |= segment.p_type == PT_INTERP;
	}
	return dynamic ? NULL : "is statically linked";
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
	if (!fstat(fd, &status) && (status.st_mode & S_ISUID))
		return "is set-user-ID (put sudo before lcdctl)";
	return find_obstacle_in_segments(fd, &header);
}

char *why_not_preloadable(const char *name)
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
		return NULL;
	obstacle = find_obstacle(fd);
	close(fd);
	if (!obstacle)
		return NULL;
	return message("%s %s, so its own I2C transfers will not reach the display", path, obstacle);
}
