/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HOST_TESTS_H
#define HOST_TESTS_H

#include "fixture.h"

#define INPUT_MAX	2048

/* input.c */
unsigned int below(u32 *seed, unsigned int limit);
size_t random_input(u32 *seed, char input[INPUT_MAX]);

struct test {
	const char *name;
	void (*run)(void);
	struct test *next;
};

void add_test(struct test *test);

/* Defining a test is what makes it run. */
#define TEST(name) \
	static void test_##name(void); \
	__attribute__((constructor)) static void add_##name(void) \
	{ \
		static struct test test = { #name, test_##name, NULL }; \
		add_test(&test); \
	} \
	static void test_##name(void)

#endif
