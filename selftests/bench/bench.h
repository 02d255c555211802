/* SPDX-License-Identifier: GPL-2.0-only */
/* The benchmark. docs/performance.md has its method and its results. */
#ifndef BENCH_H
#define BENCH_H

#include "board.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define NS_PER_MS	1e6

/* Ends a line of a table with the target and the verdict, and counts it. */
void at_least(double value, double target, const char *unit);
void at_most(double value, double target, const char *unit);
void no_target(void);

double median(uint64_t *samples, size_t count);
/* CPU time so far: of this thread, and of all other processes and kernel threads. */
uint64_t own_cpu_ns(void);
uint64_t others_cpu_ns(void);
void must_set(const struct board *b, const char *attribute, const char *value);

void bench_frames(void);
void bench_lcdctl(void);
void bench_pages(void);
void bench_menu(void);
void bench_memory(void);
void bench_repair(void);
void bench_keys(void);
void bench_programs(void);
void bench_flood(void);

#endif
