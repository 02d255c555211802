// SPDX-License-Identifier: GPL-2.0-only
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define KSFT_FAIL	1
#define KSFT_SKIP	4
#define STRINGS		32

static void say(const char *format, va_list arguments)
{
	printf("# ");
	vprintf(format, arguments);
	printf("\n");
	fflush(stdout);
}

void give_up(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
	_exit(KSFT_FAIL);
}

void skip_test(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
	_exit(KSFT_SKIP);
}

/* Frees @string some time later, so that tests need not. */
static char *lend(char *string)
{
	static _Thread_local char *lent[STRINGS];
	static _Thread_local unsigned int next;

	if (!string)
		give_up("out of memory");
	next = (next + 1) % STRINGS;
	free(lent[next]);
	lent[next] = string;
	return string;
}

char *format_string(const char *format, ...)
{
	va_list arguments;
	char *string;

	va_start(arguments, format);
	if (vasprintf(&string, format, arguments) < 0)
		string = NULL;
	va_end(arguments);
	return lend(string);
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

/* Appends what @fd has left to @out. Returns 0 or -errno. */
static int drain(int fd, FILE *out)
{
	char block[8192];
	ssize_t size;

	while ((size = read(fd, block, sizeof(block))) > 0)
		fwrite(block, 1, size, out);
	return size < 0 ? -errno : 0;
}

char *file_read(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), error;
	char *text = NULL;
	size_t size = 0;
	FILE *out;

	if (fd < 0)
		return NULL;
	out = open_memstream(&text, &size);
	if (!out)
		give_up("out of memory");
	error = drain(fd, out);
	fclose(out);
	close(fd);

	lend(text);
	if (size && text[size - 1] == '\n')
		text[size - 1] = '\0';
	errno = -error;
	return error ? NULL : text;
}

int file_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC), error;

	if (fd < 0)
		return -errno;
	error = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return error;
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

unsigned int random_below(uint32_t *seed, unsigned int limit)
{
	uint32_t mixed = *seed += 0x9e3779b9;

	mixed = (mixed ^ mixed >> 16) * 0x85ebca6b;
	mixed = (mixed ^ mixed >> 13) * 0xc2b2ae35;
	return (mixed ^ mixed >> 16) % limit;
}

static struct {
	int fd;
	FILE *out;
	char *text;
	size_t size;
} klog;

void klog_mark(void)
{
	if (klog.out) {
		close(klog.fd);
		fclose(klog.out);
		free(klog.text);
	}
	klog.fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	klog.out = open_memstream(&klog.text, &klog.size);
	if (klog.fd < 0 || !klog.out || lseek(klog.fd, 0, SEEK_END) < 0)
		give_up("cannot follow /dev/kmsg: %m");
}

unsigned int klog_count(const char *text)
{
	unsigned int count = 0;

	if (!klog.out)
		give_up("klog_count() needs klog_mark() first");
	if (drain(klog.fd, klog.out) != -EAGAIN)
		give_up("lost some of the kernel log: %m");
	fflush(klog.out);

	for (const char *at = klog.text; (at = strstr(at, text)); at++)
		count++;
	return count;
}
