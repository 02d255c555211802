// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN, by its number. */

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"

const char *display_name(int number)
{
	static char name[16];

	snprintf(name, sizeof(name), "lcd%.0d", number);
	return name;
}

int display_number(const char *name)
{
	const char *slash = strrchr(name, '/');

	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (!strcmp(slash ? slash + 1 : name, display_name(number)))
			return number;
	return -1;
}

bool display_exists(int number)
{
	return file_exists("/sys/class/misc/%s", display_name(number));
}

static char *sysfs_path(char path[PATH_MAX], int number)
{
	return make_path(path, "/sys/class/misc/%s", display_name(number));
}

bool display_fails_repair(int number)
{
	char path[PATH_MAX];

	return !write_file(sysfs_path(path, number), "repair", "1") && errno == EIO;
}

void remove_plain_file(int number)
{
	char path[PATH_MAX], device[NAME_MAX + 1];
	struct stat status;

	make_path(path, "/dev/%s", display_name(number));
	if (lstat(path, &status) || !S_ISREG(status.st_mode))
		return;
	if (unlink(path))
		fail("cannot remove the plain file %s: %m", path);
	warning("removed %s, a plain file: something wrote to it before there was a display", path);

	/* devtmpfs makes a node only as its device is added. */
	read_link_name(sysfs_path(path, number), "device", device);
	if (*device && write_file(OUR_DRIVER, "unbind", device))
		write_file(OUR_DRIVER, "bind", device);
}
