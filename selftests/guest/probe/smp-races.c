// SPDX-License-Identifier: GPL-2.0-only
/* Everything that begins or ends a display, against everything that uses one. */
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define DRIVER	"/sys/bus/platform/drivers/" OUR_DRIVER
#define SYSFS	"/sys/class/misc/lcd/"
#define LED	"/sys/class/leds/lcd:rgb:backlight/"

static struct board b;
static atomic_bool finished;
static atomic_int served, refused, unexpected;

static void tally(bool ok)
{
	if (ok)
		served++;
	else if (errno == ENODEV)
		refused++;
	else
		unexpected++;
}

static void *use_device(void *unused __attribute__((unused)))
{
	static const char bytes[] = "\f\033[L*é text\033[L-\033[LL";
	char text[64];

	while (!finished) {
		int fd = open("/dev/lcd", O_RDWR);

		for (int i = 0; fd >= 0 && i < 8; i++) {
			tally(write(fd, bytes, sizeof(bytes) - 1) > 0);
			tally(pread(fd, text, sizeof(text), 0) > 0);
			/* The GPIO chip may be on its way out. */
			tally(!fsync(fd) || errno == EIO);
		}
		close(fd);
		sleep_ms(1);
	}
	return NULL;
}

static void *use_sysfs(void *argument)
{
	static const char *const stores[][2] = {
		{ SYSFS "backlight", "9" }, { SYSFS "color", "1 2 3" }, { SYSFS "contrast", "7" },
		{ SYSFS "repair", "1" }, { SYSFS "refresh_ms", "100" }, { SYSFS "rom", "a02" },
		{ SYSFS "on_shutdown", "keep" }, { LED "trigger", "heartbeat" },
		{ LED "trigger", "timer" }, { LED "delay_on", "1" }, { LED "delay_off", "1" },
		{ LED "brightness", "0" }, { LED "multi_intensity", "4 5 6" },
	};
	uint32_t seed = (uintptr_t)argument;

	while (!finished) {
		const char *const *store = stores[random_below(&seed, ARRAY_SIZE(stores))];

		file_write(store[0], store[1]);
		/* The LED core lets this be read before it has set up the lock for it. */
		if (strcmp(store[0], LED "trigger"))
			file_read(store[0]);
		sleep_ms(1);
	}
	return NULL;
}

static void *remove_chip(void *argument)
{
	uint32_t seed = (uintptr_t)argument;

	while (!finished) {
		sleep_ms(random_below(&seed, 800));
		panel_remove(&b);
		panel_insert(&b);
	}
	return NULL;
}

FIXTURE(race) {
	int unused;
};

FIXTURE_VARIANT(race) {
	const char *board;
};

FIXTURE_VARIANT_ADD(race, gpio) { "lcd-rgb-pwm" };
FIXTURE_VARIANT_ADD(race, backpack) { "lcd-plate" };

FIXTURE_SETUP(race)
{
}

FIXTURE_TEARDOWN(race)
{
}

TEST_F_TIMEOUT(race, bind_unbind_and_use, 3000)
{
	void *(*const racers[])(void *) = { use_device, use_device, use_sysfs, use_sysfs, remove_chip };
	pthread_t threads[ARRAY_SIZE(racers)];
	uint32_t seed = 1;

	board_open(&b, variant->board);
	for (uintptr_t i = 0; i < ARRAY_SIZE(threads); i++)
		ASSERT_EQ(0, pthread_create(&threads[i], NULL, racers[i], (void *)i));

	for (int round = 0; round < rounds(40, 500); round++) {
		file_write(DRIVER "/bind", b.name);
		sleep_ms(random_below(&seed, 40));
		file_write(DRIVER "/unbind", b.name);
	}
	finished = true;
	for (size_t i = 0; i < ARRAY_SIZE(threads); i++)
		pthread_join(threads[i], NULL);

	TH_LOG("%d calls served, %d got ENODEV", served, refused);
	EXPECT_LT(0, (int)served);
	EXPECT_LT(0, (int)refused);
	EXPECT_EQ(0, (int)unexpected);

	board_open(&b, variant->board);
	board_print(&b, "survived");
	EXPECT_VISIBLE(&b, "survived");
}

TEST_HARNESS_MAIN
