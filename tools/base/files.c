// SPDX-License-Identifier: GPL-2.0-only
/* Small files, such as those of sysfs. */

#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"

char *make_path(char path[PATH_MAX], const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(path, PATH_MAX, format, args);
	va_end(args);
	return path;
}

bool file_exists(const char *format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);
	return !access(path, F_OK);
}

ssize_t read_up_to(int fd, void *bytes, size_t size)
{
	size_t length = 0;

	while (length < size) {
		ssize_t got = read(fd, (char *)bytes + length, size - length);

		if (got < 0)
			return -1;
		if (!got)
			break;
		length += got;
	}
	return length;
}

ssize_t read_file(const char *directory, const char *name, void *bytes, size_t size)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "%s/%s", directory, name), O_RDONLY | O_CLOEXEC);
	ssize_t length;

	if (fd < 0)
		return -1;
	/* sysfs gives a small file in one piece. */
	length = read(fd, bytes, size);
	close(fd);
	return length;
}

bool read_line(const char *directory, const char *name, char *line, size_t size)
{
	ssize_t length = read_file(directory, name, line, size - 1);

	line[length < 0 ? 0 : length] = '\0';
	line[strcspn(line, "\n")] = '\0';
	return length >= 0;
}

bool write_file(const char *directory, const char *name, const char *text)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "%s/%s", directory, name), O_WRONLY | O_CLOEXEC);
	ssize_t written;

	if (fd < 0)
		return false;
	/* An empty write would not reach the kernel's handler. */
	if (!*text)
		text = "\n";
	written = write(fd, text, strlen(text));
	close(fd);
	return written >= 0;
}

void read_link_name(const char *directory, const char *name, char target[NAME_MAX + 1])
{
	char path[PATH_MAX], link[PATH_MAX];
	ssize_t length = readlink(make_path(path, "%s/%s", directory, name), link, PATH_MAX - 1);

	link[length < 0 ? 0 : length] = '\0';
	snprintf(target, NAME_MAX + 1, "%s", basename(link));
}

static bool is_listed(const struct group *group, const char *user)
{
	for (char **member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user))
			return true;
	return false;
}

const char *permission_advice(const char *path)
{
	/* cppcheck-suppress getpwuidCalled ; lcdctl has one thread */
	const struct passwd *user = getpwuid(getuid());
	const struct group *group = NULL;
	static char advice[200];
	struct stat status;

	if (!stat(path, &status) && status.st_gid && status.st_mode & S_IWGRP)
		/* cppcheck-suppress getgrgidCalled */
		group = getgrgid(status.st_gid);
	if (!group && strstr(path, "gpiochip"))
		return "run this with sudo";
	if (!group)
		return "use sudo, or install the udev rule 60-auxlcd.rules and join the group 'lcd'";

	if (user && is_listed(group, user->pw_name))
		snprintf(advice, sizeof(advice),
			 "log out and in again, so that your joining the group '%s' takes effect",
			 group->gr_name);
	else
		snprintf(advice, sizeof(advice),
			 "join the group '%s' with 'sudo usermod -aG %s %s', then log in again",
			 group->gr_name, group->gr_name, user ? user->pw_name : "$USER");
	return advice;
}
