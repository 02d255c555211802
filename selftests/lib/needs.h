/* SPDX-License-Identifier: GPL-2.0-only */
/* What a test needs: parts of the kernel, and time. */
#ifndef SELFTESTS_NEEDS_H
#define SELFTESTS_NEEDS_H

#include <stdio.h>
#include <stdlib.h>

#include "util.h"

static inline void need_part(const char *path, const char *part)
{
	if (!file_exists(path))
		skip_test("this kernel lacks %s", part);
}

#define need_pwm()	need_part("/sys/class/pwm", "PWM")
#define need_iio()	need_part("/sys/bus/iio", "IIO")
#define need_leds()	need_part("/sys/class/leds", "the LED class")

static inline bool kernel_is_at_least(int major, int minor)
{
	int its_major = 0, its_minor = 0;

	sscanf(file_read("/proc/sys/kernel/osrelease"), "%d.%d", &its_major, &its_minor);
	return its_major > major || (its_major == major && its_minor >= minor);
}

/* Its checkers make a short transfer cost more CPU time than time on the wire. */
static inline bool kernel_is_debug(void)
{
	return file_exists("/sys/kernel/debug/kmemleak");
}

/* How many rounds to run: @full only under "make test-debug". */
static inline int rounds(int quick, int full)
{
	return getenv("AUXLCD_LONG") ? full : quick;
}

/* TEST() with a longer limit than 30 seconds, which the harness gives only to fixtures. */
#define SLOW_TEST(name)					\
	FIXTURE(name) { int unused; };			\
	FIXTURE_SETUP(name) { }				\
	FIXTURE_TEARDOWN(name) { }			\
	TEST_F_TIMEOUT(name, run, 6000)

#endif
