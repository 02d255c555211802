// SPDX-License-Identifier: GPL-2.0-only
/* Runs each test in a process of its own, and reports in TAP. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests.h"

#define TEST(name) { #name, test_##name }

static const struct {
	const char *name;
	void (*run)(void);
} tests[] = {
	TEST(text_cases),
	TEST(split_writes),
	TEST(interleaved_writers),
	TEST(utf8_matches_libc),
	TEST(glass_equals_screen),
	TEST(no_foreign_shape),
	TEST(glyph_moves_unseen),
	TEST(bus_failure),
	TEST(start_from_any_state),
	TEST(random_faults),
	TEST(repair_while_still_busy),
	TEST(repair_is_invisible),
	TEST(frames_between_repair_steps),
};

int main(void)
{
	int failed = 0;

	printf("1..%zu\n", ARRAY_SIZE(tests));
	for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
		int status = -1;

		fflush(stdout);
		if (!fork()) {
			tests[i].run();
			exit(0);
		}
		wait(&status);
		printf("%s %zu %s\n", status ? "not ok" : "ok", i + 1, tests[i].name);
		failed |= status;
	}
	return !!failed;
}
