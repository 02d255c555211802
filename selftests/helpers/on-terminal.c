// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: on-terminal TYPED COMMAND...
 * Run COMMAND with a terminal for its input, on which TYPED and then an end of file wait.
 */

#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int master, slave;

	if (argc < 3)
		errx(2, "usage: TYPED COMMAND...");
	if (openpty(&master, &slave, NULL, NULL, NULL) || dup2(slave, STDIN_FILENO) < 0)
		err(2, "terminal");

	/* COMMAND inherits the master, which keeps the terminal open. */
	dprintf(master, "%s\n\004", argv[1]);
	execvp(argv[2], argv + 2);
	err(2, "%s", argv[2]);
}
