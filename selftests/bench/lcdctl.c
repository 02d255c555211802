// SPDX-License-Identifier: GPL-2.0-only
/* What a script pays for using lcdctl in place of echo. */
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define RUNS		21

/* From spawning the command to its exit. Its output goes to @output. */
static uint64_t time_command(char *const *command, const char *output)
{
	posix_spawn_file_actions_t actions;
	char *const environment[] = { NULL };
	uint64_t start, ns;
	int status;
	pid_t pid;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output, O_WRONLY, 0);
	start = now_ns();
	if (posix_spawnp(&pid, command[0], &actions, NULL, command, environment) ||
	    waitpid(pid, &status, 0) != pid || status)
		give_up("%s failed", command[0]);
	ns = now_ns() - start;
	posix_spawn_file_actions_destroy(&actions);
	return ns;
}

static double time_hello(struct board *b, char *const *command, const char *output)
{
	uint64_t samples[RUNS];

	for (int i = 0; i < RUNS; i++) {
		board_print(b, "\f");
		sleep_ms(10);
		samples[i] = time_command(command, output);
		board_sync(b);
		if (strcmp(panel_text(b), "Hello"))
			give_up("%s did not print Hello", command[0]);
	}
	return median(samples, RUNS) / NS_PER_MS;
}

void bench_lcdctl(void)
{
	char *const echo[] = { "echo", "Hello", NULL };
	char *const print[] = { "lcdctl", "print", "Hello", NULL };
	double echo_ms, print_ms;
	struct board b;

	board_open(&b, "lcd-16x2");
	must_set(&b, "refresh_ms", "0");
	echo_ms = time_hello(&b, echo, b.device);
	print_ms = time_hello(&b, print, "/dev/null");
	board_close(&b);

	printf("\nOne command, in ms\n");
	printf("%-44s %8.3f\n", "/bin/echo Hello >/dev/lcd", echo_ms);
	printf("%-44s %8.3f\n", "lcdctl print Hello", print_ms);
	printf("%-44s %8.3f", "difference", print_ms - echo_ms);
	at_most(print_ms - echo_ms, 2, " ms");
}
