// SPDX-License-Identifier: GPL-2.0-only
/* Running modprobe and Raspberry Pi's dtoverlay and dtparam. */

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "setup/system-tools.h"

bool run_tool(const char *const *argv, char said[SAID_ROOM])
{
	posix_spawn_file_actions_t files;
	int ends[2], status = -1;
	char rest[256];
	ssize_t length;
	pid_t child;

	if (pipe2(ends, O_CLOEXEC))
		fail("cannot run %s: %m", argv[0]);
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&files, ends[1], STDERR_FILENO);
	if (posix_spawnp(&child, argv[0], &files, NULL, (char *const *)argv, environ))
		child = 0;
	posix_spawn_file_actions_destroy(&files);
	close(ends[1]);

	length = read_up_to(ends[0], said, SAID_ROOM - 1);
	said[length < 0 ? 0 : length] = '\0';
	while (read(ends[0], rest, sizeof(rest)) > 0)
		;
	close(ends[0]);
	if (child)
		waitpid(child, &status, 0);

	return !status;
}

bool load_module(const char *name, const char *proof)
{
	char said[SAID_ROOM];

	if (access(proof, F_OK))
		run_tool((const char *[]){ "/sbin/modprobe", name, NULL }, said);

	return !access(proof, F_OK);
}

bool wait_for_file(const char *path)
{
	for (int tenths = 0; tenths < PATIENCE_TENTHS && access(path, F_OK); tenths++)
		usleep(100000);

	return !access(path, F_OK);
}
