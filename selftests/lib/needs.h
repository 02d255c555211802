/* SPDX-License-Identifier: GPL-2.0-only */
/* What a test needs: parts of the kernel, and time. */
#ifndef SELFTESTS_NEEDS_H
#define SELFTESTS_NEEDS_H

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
	TEST_F_TIMEOUT(name, run, 3000)

#endif
