// SPDX-License-Identifier: GPL-2.0-only
/* One enormous write() of random bytes, to see that its time grows linearly. */
#include <stdio.h>
#include <stdlib.h>

#include "bench.h"

#define MB		1000000
#define SMALL_MB	10
#define LARGE_MB	100
#define LINEAR_SLACK	1.1

static double time_write(struct board *b, const void *bytes, size_t megabytes)
{
	uint64_t start = now_ns();
	double seconds;

	board_send(b, bytes, megabytes * MB);
	seconds = (now_ns() - start) / 1e9;
	printf("%-44s %8.3f\n", format_string("seconds for %zu MB", megabytes), seconds);
	return seconds;
}

void bench_flood(void)
{
	uint32_t *words = malloc(LARGE_MB * MB), seed = 1;
	double small, large;
	struct board b;

	if (!words)
		give_up("out of memory");
	for (size_t i = 0; i < LARGE_MB * MB / sizeof(*words); i++)
		words[i] = random_below(&seed, UINT32_MAX);

	printf("\nRandom bytes in one write()\n");
	board_open(&b, "lcd-16x2");
	small = time_write(&b, words, SMALL_MB);
	large = time_write(&b, words, LARGE_MB);
	board_close(&b);
	free(words);

	printf("%-44s %8.2f", "ratio", large / small);
	at_most(large / small, LINEAR_SLACK * LARGE_MB / SMALL_MB, "");
}
