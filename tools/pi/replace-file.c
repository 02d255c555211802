// SPDX-License-Identifier: GPL-2.0-only
/* Replacing a file so that a power cut leaves either the old one or the new. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.h"
#include "pi/config.h"
#include "pi/replace-file.h"

/* Fill and close @fd, which is open on the new file @path. Failure removes it. */
static void fill(int fd, const char *path, const char *content, const struct stat *like)
{
	FILE *file = fd < 0 ? NULL : fdopen(fd, "w");
	int error;

	if (!file)
		fail("cannot create %s: %m%s", path, errno == EACCES ? "; run this with sudo" :
		     errno == EROFS ? "; remount it with 'sudo mount -o remount,rw'" : "");

	/* FAT has neither owners nor modes, and says EPERM. */
	if ((!fchown(fd, like->st_uid, like->st_gid) || errno == EPERM) &&
	    (!fchmod(fd, like->st_mode & ALLPERMS) || errno == EPERM) &&
	    fputs(content, file) >= 0 && !fflush(file) && !fsync(fd) && !fclose(file))
		return;

	error = errno;
	unlink(path);
	fail("cannot write %s: %s; nothing was changed", path, strerror(error));
}

/* A copy, since FAT has no links, and never in place of an older backup. */
static char *back_up(const char *path, const struct stat *like)
{
	char *content = read_boot_file(path), backup[PATH_MAX + 16];
	unsigned int number = 0;
	int fd;

	if (!content)
		fail("cannot read %s: %m", path);

	do {
		snprintf(backup, sizeof(backup), "%s.bak%u", path, ++number);
		fd = open(backup, O_WRONLY | O_CREAT | O_EXCL, 0600);
	} while (fd < 0 && errno == EEXIST);
	fill(fd, backup, content, like);
	free(content);

	return allocated(strdup(backup));
}

char *replace_file(const char *path, const char *content)
{
	char real[PATH_MAX], temporary[PATH_MAX + 16], *backup;
	struct stat status;
	int directory;

	if (lstat(path, &status) && errno == ENOENT) {
		status = (struct stat){ .st_uid = -1, .st_gid = -1, .st_mode = 0644 };
		fill(open(path, O_WRONLY | O_CREAT | O_EXCL, 0600), path, content, &status);
		return NULL;
	}
	if (!realpath(path, real) || stat(real, &status))
		fail("cannot find %s: %m", path);
	if (!S_ISREG(status.st_mode))
		fail("%s is not a regular file", path);

	backup = back_up(real, &status);
	snprintf(temporary, sizeof(temporary), "%s.XXXXXX", real);
	fill(mkstemp(temporary), temporary, content, &status);
	if (rename(temporary, real)) {
		warning("cannot replace %s: %m", path);
		unlink(temporary);
		exit(EXIT_FAILURE);
	}

	directory = open(dirname(real), O_RDONLY | O_DIRECTORY);
	if (directory < 0 || fsync(directory))
		warning("%s may not be on the disk yet: %m; run sync", path);
	if (directory >= 0)
		close(directory);

	return backup;
}
