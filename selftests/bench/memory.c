// SPDX-License-Identifier: GPL-2.0-only
/* Kernel memory, from the trace events of the slab allocator. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing/"
#define MAX_BLOCKS	4096
#define SETTLE_MS	200	/* for the first frame, and for frees that wait for RCU */

struct usage {
	unsigned int allocations;
	unsigned long kept_bytes;
	unsigned long driver_bytes;	/* those of them that are not the kernel's bookkeeping */
};

static void set_tracing(const char *file, const char *value)
{
	int error = file_write(format_string(TRACING "%s", file), value);

	if (error)
		give_up("cannot set " TRACING "%s: %s", file, strerror(-error));
}

static void select_events(const char *on)
{
	static const char * const events[] = {
		"kmalloc", "kfree", "kmem_cache_alloc", "kmem_cache_free",
	};

	for (size_t i = 0; i < COUNT(events); i++)
		set_tracing(format_string("events/kmem/%s/enable", events[i]), on);
}

static unsigned long long field(const char *line, const char *name, int base)
{
	const char *at = strstr(line, name);

	return at ? strtoull(at + strlen(name), NULL, base) : 0;
}

static struct usage read_trace(void)
{
	static struct {
		unsigned long long address, bytes;
		bool by_driver;
	} blocks[MAX_BLOCKS];
	char *text = file_read(TRACING "trace"), *line;
	struct usage usage = { 0 };

	while ((line = strsep(&text, "\n"))) {
		unsigned long long address = field(line, " ptr=", 16);
		unsigned long long bytes = field(line, " bytes_alloc=", 10);

		/* A block is gone once it is freed, or handed out again. */
		for (unsigned int i = 0; i < usage.allocations; i++)
			if (blocks[i].address == address)
				blocks[i].bytes = 0;
		if (!bytes)
			continue;
		if (usage.allocations == MAX_BLOCKS)
			give_up("more than %d allocations", MAX_BLOCKS);
		blocks[usage.allocations].address = address;
		blocks[usage.allocations].by_driver = strstr(line, "=auxlcd_") ||
						      strstr(line, "devm_");
		blocks[usage.allocations++].bytes = bytes;
	}

	for (unsigned int i = 0; i < usage.allocations; i++) {
		usage.kept_bytes += blocks[i].bytes;
		usage.driver_bytes += blocks[i].by_driver ? blocks[i].bytes : 0;
	}
	return usage;
}

/* What the whole kernel allocates for one write() to @path, and in the @ms after it. */
static struct usage trace_write(const char *path, const char *text, unsigned int ms)
{
	int on = open(TRACING "tracing_on", O_WRONLY), fd = open(path, O_WRONLY);
	bool failed;

	close(open(TRACING "trace", O_WRONLY | O_TRUNC));
	failed = write(on, "1", 1) < 0 || write(fd, text, strlen(text)) < 0;
	if (ms)
		sleep_ms(ms);
	if (failed || write(on, "0", 1) < 0)
		give_up("cannot trace a write to %s: %m", path);
	close(fd);
	close(on);
	return read_trace();
}

static void measure_display(struct board *b, const char *name)
{
	struct usage usage;

	/* The first bind also fills caches that belong to no display. */
	board_open(b, name);
	board_unbind(b);
	sleep_ms(SETTLE_MS);
	usage = trace_write("/sys/bus/platform/drivers/" OUR_DRIVER "/bind", name, SETTLE_MS);
	if (!usage.driver_bytes)
		give_up("the trace shows no allocation by the driver");

	printf("%-44s %8.1f", format_string("KiB that the driver holds, %s", name),
	       usage.driver_bytes / 1024.0);
	at_most(usage.driver_bytes / 1024.0, 16, " KiB");
	printf("%-44s %8.1f\n", "  with its devices and sysfs nodes", usage.kept_bytes / 1024.0);
}

void bench_memory(void)
{
	struct usage usage;
	struct board b;

	printf("\nKernel memory\n");
	set_tracing("tracing_on", "0");
	set_tracing("options/hash-ptr", "0");
	select_events("1");

	measure_display(&b, "lcd-rgb-pwm");
	measure_display(&b, "lcd-40x4");
	measure_display(&b, "lcd-16x2");

	usage = trace_write(b.device, "\fGrüße, café\n\033[LG00102030405060708;\033[1;1H", 0);
	printf("%-44s %8u", "allocations in a write()", usage.allocations);
	at_most(usage.allocations, 0, "");
	select_events("0");
}
