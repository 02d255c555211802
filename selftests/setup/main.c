// SPDX-License-Identifier: GPL-2.0-only
/* "lcdctl setup" alone, built to look for /boot and the model in the current directory. */

#include "setup.h"

/* An error ends the program without unwinding. */
const char *__asan_default_options(void)
{
	return "detect_leaks=0";
}

int main(int argc, char **argv)
{
	return cmd_setup(argc, argv);
}
