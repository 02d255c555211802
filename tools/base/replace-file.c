// SPDX-License-Identifier: GPL-2.0-only
/* Replacing a file so that a power cut leaves either the old one or the new. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"

static bool fill(int fd, const char *content, const struct stat *old)
{
	/* FAT has neither owners nor modes, and says EPERM. */
	if (fchown(fd, old->st_uid, old->st_gid) && errno != EPERM)
		return false;
	if (fchmod(fd, old->st_mode & ALLPERMS) && errno != EPERM)
		return false;

	return dprintf(fd, "%s", content) >= 0 && !fsync(fd);
}

bool replace_file(const char *path, const char *content)
{
	struct stat old = { .st_uid = -1, .st_gid = -1, .st_mode = 0644 };
	char real[PATH_MAX], temporary[PATH_MAX];
	int fd;

	if (!realpath(path, real))
		make_path(real, "%s", path);
	if (!stat(real, &old) && !S_ISREG(old.st_mode)) {
		errno = EINVAL;
		return false;
	}

	fd = mkstemp(make_path(temporary, "%s.XXXXXX", real));
	if (fd < 0)
		return false;
	if (!fill(fd, content, &old) || rename(temporary, real)) {
		unlink(temporary);
		close(fd);
		return false;
	}
	close(fd);

	/* The new name is on the disk only once its directory is. */
	fd = open(dirname(real), O_RDONLY | O_DIRECTORY);
	if (fd < 0 || fsync(fd))
		warning("%s may not be on the disk yet: %m; run sync", path);
	if (fd >= 0)
		close(fd);
	return true;
}
