// SPDX-License-Identifier: GPL-2.0-only
/* What a script pays for using lcdctl in place of echo, and what its pages cost. */
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

#define RUNS		21
#define PAGES_SECONDS	60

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

/* A figure of /proc/PID/smaps_rollup. */
static double memory_mib(pid_t pid, const char *name)
{
	const char *text = file_read(format_string("/proc/%d/smaps_rollup", pid));

	text = text ? strstr(text, name) : NULL;
	if (!text)
		give_up("this kernel does not report a process's %s", name);
	return atoi(text + strlen(name)) / 1024.0;
}

static uint64_t cpu_ns(pid_t pid)
{
	struct timespec used;
	clockid_t clock;

	if (clock_getcpuclockid(pid, &clock) || clock_gettime(clock, &used))
		give_up("lcdctl pages has ended");
	return used.tv_sec * 1000000000ULL + used.tv_nsec;
}

/* Its start-up is included. The driver's work is in the figures for frames. */
static void bench_pages(void)
{
	char *const command[] = { "lcdctl", "pages", NULL };
	uint64_t start;
	double cpu, own, all;
	struct board b;
	pid_t pid;

	board_open(&b, "lcd-16x2");
	start = now_ns();
	if (posix_spawnp(&pid, command[0], NULL, NULL, command, (char *const[]){ NULL }))
		give_up("cannot start lcdctl pages");
	/* Into the middle of the second page. */
	sleep_ms((PAGES_SECONDS - 2) * 1000);
	board_sync(&b);
	if (!strchr(panel_text(&b), ':'))
		give_up("lcdctl pages does not show the time");
	sleep_ms(2000);
	cpu = 100.0 * cpu_ns(pid) / (now_ns() - start);
	own = memory_mib(pid, "Anonymous:");
	all = memory_mib(pid, "Rss:");
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
	board_close(&b);

	printf("\nlcdctl pages, with the default pages for %d s\n", PAGES_SECONDS);
	printf("%-44s %8.3f", "share of a CPU, in %", cpu);
	at_most(cpu, 0.2, " %");
	printf("%-44s %8.3f", "its own memory, in MiB", own);
	at_most(own, 2, " MiB");
	printf("%-44s %8.3f", "with its code and the shared libraries", all);
	no_target();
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
	bench_pages();
}
