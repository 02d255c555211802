/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files, time and the kernel log, for tests. A string that this library returns
 * stays valid until the same thread has been given 32 more.
 */
#ifndef SELFTESTS_UTIL_H
#define SELFTESTS_UTIL_H

#include <stdbool.h>
#include <stdint.h>

#define PRINTF(n) __attribute__((format(printf, n, n + 1)))

/* End this process, and so this test, as failed or as skipped. */
__attribute__((noreturn)) void give_up(const char *format, ...) PRINTF(1);
__attribute__((noreturn)) void skip_test(const char *format, ...) PRINTF(1);

char *format_string(const char *format, ...) PRINTF(1);

bool file_exists(const char *path);
/* The contents without their last newline, or NULL and errno. */
char *file_read(const char *path);
/* One write(). Returns 0 or -errno. */
int file_write(const char *path, const char *text);

uint64_t now_ns(void);		/* on the clock of the panel's times */
void sleep_ms(unsigned int ms);

/* The next of a seeded series, in 0 to @limit - 1. */
unsigned int random_below(uint32_t *seed, unsigned int limit);

/* How often @text has been logged since klog_mark(). */
void klog_mark(void);
unsigned int klog_count(const char *text);

#endif
