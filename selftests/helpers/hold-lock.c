// SPDX-License-Identifier: GPL-2.0-only
/* Lock standard input. The lock lasts as long as the caller keeps that file open. */

#include <sys/file.h>
#include <unistd.h>

int main(void)
{
	return flock(STDIN_FILENO, LOCK_EX) != 0;
}
