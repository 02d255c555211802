// SPDX-License-Identifier: GPL-2.0-only
/* Usage: bench [PART...]. Fails if a target is missed. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

#define MAX_PID	32768

static const struct part {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "frames", bench_frames },
	{ "lcdctl", bench_lcdctl },
	{ "pages", bench_pages },
	{ "menu", bench_menu },
	{ "memory", bench_memory },
	{ "repair", bench_repair },
	{ "keys", bench_keys },
	{ "programs", bench_programs },
	{ "flood", bench_flood },
};

static unsigned int met, missed;

static void verdict(bool good, const char *relation, double target, const char *unit)
{
	printf("  %-12s %s\n", format_string("%s %g%s", relation, target, unit),
	       good ? "met" : "MISSED");
	met += good;
	missed += !good;
}

void at_least(double value, double target, const char *unit)
{
	verdict(value >= target, ">=", target, unit);
}

void at_most(double value, double target, const char *unit)
{
	verdict(value <= target, "<=", target, unit);
}

void no_target(void)
{
	printf("\n");
}

static int compare(const void *a, const void *b)
{
	const uint64_t *left = a, *right = b;

	return (*left > *right) - (*left < *right);
}

double median(uint64_t *samples, size_t count)
{
	qsort(samples, count, sizeof(*samples), compare);
	return samples[count / 2];
}

uint64_t own_cpu_ns(void)
{
	struct timespec used;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
	return used.tv_sec * 1000000000ULL + used.tv_nsec;
}

/* Adds up what each has gained, since idle workers exit and take their totals with them. */
uint64_t others_cpu_ns(void)
{
	static uint64_t seen[MAX_PID], sum;
	glob_t found;

	if (glob("/proc/[0-9]*/schedstat", 0, NULL, &found))
		give_up("this kernel has no /proc/PID/schedstat");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i], *text = file_read(path);
		int pid = atoi(path + strlen("/proc/"));
		uint64_t ns;

		if (!text || pid == getpid() || pid >= MAX_PID)
			continue;
		ns = strtoull(text, NULL, 10);
		sum += ns - seen[pid];
		seen[pid] = ns;
	}
	globfree(&found);
	return sum;
}

void must_set(const struct board *b, const char *attribute, const char *value)
{
	int error = board_set(b, attribute, "%s", value);

	if (error)
		give_up("cannot set %s of %s: %s", attribute, b->name, strerror(-error));
}

static const struct part *find_part(const char *name)
{
	for (const struct part *part = parts; part < parts + COUNT(parts); part++)
		if (!strcmp(name, part->name))
			return part;
	give_up("no part '%s': use frames, lcdctl, pages, menu, memory, repair, keys, programs or flood",
		name);
}

int main(int argc, char **argv)
{
	struct utsname system;

	setvbuf(stdout, NULL, _IOLBF, 0);
	uname(&system);
	printf("Linux %s on %s, in guest time\n", system.release, system.machine);

	for (int i = 1; i < argc; i++)
		find_part(argv[i])->run();
	for (size_t i = 0; argc == 1 && i < COUNT(parts); i++)
		parts[i].run();

	printf("\n%u targets met, %u missed\n", met, missed);
	return missed != 0;
}
