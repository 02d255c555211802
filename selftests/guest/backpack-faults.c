// SPDX-License-Identifier: GPL-2.0-only
/* A backpack is right again within two seconds, whatever happened to it. */
#include <errno.h>
#include <stdlib.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define TEXT	"0123456789abcdef\nGHIJKLMNOPQRSTUV"

FIXTURE(backpack) {
	struct board b;
};

FIXTURE_VARIANT(backpack) {
	const char *board, *light;
	bool streams;
};

FIXTURE_VARIANT_ADD(backpack, common) { "lcd-common", "backlight", true };
FIXTURE_VARIANT_ADD(backpack, mjkdz) { "lcd-mjkdz", "backlight", true };
FIXTURE_VARIANT_ADD(backpack, adafruit) { "lcd-adafruit", "backlight", true };
FIXTURE_VARIANT_ADD(backpack, plate) { "lcd-plate", "blue", true };
FIXTURE_VARIANT_ADD(backpack, read_back) { "lcd-common-read-back", "backlight", true };
FIXTURE_VARIANT_ADD(backpack, kernel_pcf8574) { "lcd-i2c", "backlight", false };
FIXTURE_VARIANT_ADD(backpack, kernel_mcp23008) { "lcd-kernel-adafruit", "backlight", false };

FIXTURE_SETUP(backpack)
{
	board_open(&self->b, variant->board);
}

FIXTURE_TEARDOWN(backpack)
{
}

#define EXPECT_BACK(b, text) do {				\
	sleep_ms(2000);						\
	EXPECT_GLASS(b, text);					\
	EXPECT_EQ(255, panel_light(b, variant->light));		\
	EXPECT_EQ(0, fsync(board_fd(b)));			\
} while (0)

static void prepare_start(struct board *b)
{
	board_close(b);
	board_unbind(b);
	board_rebind_expander(b);
}

static int start(struct board *b)
{
	if (board_bind(b, OUR_DRIVER))
		return -1;
	board_write(b, TEXT, strlen(TEXT));
	return fsync(b->fd);
}

static void prepare_frame(struct board *b)
{
	board_print(b, "\f");
}

static int frame(struct board *b)
{
	board_write(b, TEXT, strlen(TEXT));
	return fsync(b->fd);
}

static void prepare_repair(struct board *b)
{
	board_print(b, "\f" TEXT);
}

static int repair(struct board *b)
{
	return board_set(b, "repair", "1");
}

static void prepare_light(struct board *b)
{
	board_print(b, "\f" TEXT "\033[L-");
}

static int light(struct board *b)
{
	board_write(b, "\033[L+", 4);
	return fsync(b->fd);
}

static void fail_each_transfer(struct __test_metadata *_metadata, struct board *b,
			       const FIXTURE_VARIANT(backpack) *variant,
			       void (*prepare)(struct board *b), int (*act)(struct board *b))
{
	int transfers, step;

	prepare(b);
	panel_control(b, "clear_counters");
	ASSERT_EQ(0, act(b));
	transfers = panel_count(b, "i2c_transfers");
	step = 1 + transfers / rounds(transfers < 120 ? 120 : 8, 120);

	for (int nth = 1; nth <= transfers; nth += step) {
		prepare(b);
		panel_control(b, "fail_at=%d", nth);
		act(b);
		/* A start varies in length, and a fault left over would come in the two seconds. */
		panel_control(b, "fail_at=0");
		EXPECT_BACK(b, TEXT);
		if (!__test_passed(_metadata))
			give_up("after transfer %d of %d", nth, transfers);
	}
	TH_LOG("%d transfers, tried in steps of %d", transfers, step);
}

TEST_F_TIMEOUT(backpack, each_transfer_of_a_start, 3000)
{
	fail_each_transfer(_metadata, &self->b, variant, prepare_start, start);
}

TEST_F_TIMEOUT(backpack, each_transfer_of_a_frame, 3000)
{
	fail_each_transfer(_metadata, &self->b, variant, prepare_frame, frame);
}

TEST_F_TIMEOUT(backpack, each_transfer_of_a_repair, 3000)
{
	fail_each_transfer(_metadata, &self->b, variant, prepare_repair, repair);
}

TEST_F_TIMEOUT(backpack, each_transfer_of_switching_the_light, 3000)
{
	fail_each_transfer(_metadata, &self->b, variant, prepare_light, light);
}

TEST_F_TIMEOUT(backpack, absent_at_boot, 300)
{
	struct board *b = &self->b;

	board_unbind(b);
	panel_control(b, "dead=1");
	klog_mark();
	board_rebind_expander(b);
	ASSERT_EQ(0, board_bind(b, OUR_DRIVER));
	EXPECT_EQ(EIO, frame(b) ? errno : 0);
	sleep_ms(50000);
	EXPECT_GE(3, klog_count("bus error"));
	EXPECT_GE(20, klog_count("\n"));

	panel_control(b, "brown_out");
	panel_control(b, "dead=0");
	EXPECT_BACK(b, TEXT);

	/* Ours stands in for the kernel's driver only while that cannot bind. */
	EXPECT_STREQ("auxlcd-expander", board_expander_driver(b));
	prepare_start(b);
	EXPECT_EQ(variant->streams, !strcmp("auxlcd-expander", board_expander_driver(b)));
}

TEST(an_absent_chip_with_no_display_is_left_alone)
{
	struct board b;

	board_open(&b, "lcd-i2c");
	EXPECT_EQ(0, system("cd /sys/bus/i2c/devices/*-0070 && [ ! -e driver ]"));
}

TEST_F(backpack, pulled_out_while_idle)
{
	struct board *b = &self->b;

	board_print(b, "idle");
	panel_control(b, "dead=1");
	sleep_ms(3000);
	EXPECT_EQ(EIO, fsync(b->fd) ? errno : 0);
	panel_control(b, "brown_out");
	panel_control(b, "dead=0");
	EXPECT_BACK(b, "idle");
}

TEST_F(backpack, loses_power_between_two_transfers)
{
	struct board *b = &self->b;

	board_print(b, "idle");
	panel_control(b, "brown_out");
	EXPECT_BACK(b, "idle");

	/* With no timer, it is the next frame that finds out. */
	ASSERT_EQ(0, board_set(b, "refresh_ms", "0"));
	panel_control(b, "brown_out");
	board_write(b, " and busy", 9);
	EXPECT_BACK(b, "idle and busy");
}

TEST_F_TIMEOUT(backpack, loses_power_in_a_frame, 300)
{
	struct board *b = &self->b;

	for (int ms = 1; ms < 14; ms += 2) {
		prepare_frame(b);
		board_write(b, TEXT, strlen(TEXT));
		sleep_ms(ms);
		/* Where gpiolib hides errors, a transfer must find the chip gone. */
		if (!variant->streams && !kernel_is_at_least(6, 15)) {
			panel_control(b, "dead=1");
			sleep_ms(1);
		}
		panel_control(b, "brown_out");
		panel_control(b, "dead=0");
		EXPECT_BACK(b, TEXT);
	}
}

TEST_HARNESS_MAIN
