// SPDX-License-Identifier: GPL-2.0-only
/* Runs each test in a process of its own, and reports in TAP. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests.h"

static struct test *first, **last = &first;

void add_test(struct test *test)
{
	*last = test;
	last = &test->next;
}

int main(void)
{
	int failed = 0, count = 0;

	for (const struct test *test = first; test; test = test->next) {
		int status = -1;

		fflush(stdout);
		if (!fork()) {
			test->run();
			exit(0);
		}
		wait(&status);
		printf("%s %d %s\n", status ? "not ok" : "ok", ++count, test->name);
		failed |= status;
	}
	printf("1..%d\n", count);
	return !!failed;
}
