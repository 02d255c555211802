// SPDX-License-Identifier: GPL-2.0-only
/* An expander that stops answering, and comes back. */
#include <errno.h>
#include <fcntl.h>

#include "board.h"
#include "kselftest_harness.h"

FIXTURE(dead) {
	struct board b;
};

FIXTURE_VARIANT(dead) {
	const char *board;
};

FIXTURE_VARIANT_ADD(dead, expander) { "lcd-expander" };
FIXTURE_VARIANT_ADD(dead, pcf8574) { "lcd-i2c" };
FIXTURE_VARIANT_ADD(dead, read_back) { "lcd-i2c-read-back" };
FIXTURE_VARIANT_ADD(dead, streaming) { "lcd-common" };

FIXTURE_SETUP(dead)
{
	board_open(&self->b, variant->board);
	board_print(&self->b, "before");
	ASSERT_EQ(0, board_set(&self->b, "refresh_ms", "0"));
}

FIXTURE_TEARDOWN(dead)
{
	panel_control(&self->b, "dead=0");
}

TEST_F(dead, is_reported_and_loses_nothing)
{
	struct board *b = &self->b;
	int fd = open(b->device, O_WRONLY | O_SYNC);

	panel_control(b, "die_at=2");
	board_write(b, " dur", 4);
	EXPECT_EQ(EIO, fsync(b->fd) ? errno : 0);
	EXPECT_EQ(EIO, write(fd, "ing", 3) < 0 ? errno : 0);
	close(fd);
	EXPECT_EQ(-EIO, board_set(b, "backlight", "0"));
	EXPECT_EQ(-EIO, board_set(b, "repair", "1"));
	EXPECT_EQ(-EIO, board_set(b, "refresh_ms", "0"));
	sleep_ms(8000);
	EXPECT_LE(1, klog_count("bus error"));
	EXPECT_GE(3, klog_count("bus error"));

	panel_control(b, "dead=0");
	sleep_ms(2500);
	EXPECT_VISIBLE(b, "before during");
	EXPECT_EQ(0, panel_light(b, "backlight"));
	EXPECT_EQ(0, fsync(b->fd));

	panel_control(b, "clear_counters");
	sleep_ms(2500);
	EXPECT_EQ(0, panel_count(b, "line_changes"));
}

TEST_F(dead, does_not_hold_up_unbinding)
{
	panel_control(&self->b, "dead=1");
	board_write(&self->b, "x", 1);
	board_unbind(&self->b);
	EXPECT_FALSE(file_exists("/dev/lcd"));
}

/* As on an I2C bus whose clock is held low, and with no error from the chip. */
TEST(stalled_bus_is_given_up)
{
	struct board b;

	board_open(&b, "lcd-expander");
	board_print(&b, "\f");
	panel_control(&b, "delay_us=1000000");
	panel_control(&b, "clear_counters");
	board_write(&b, "0123456789abcdef", 16);
	EXPECT_EQ(EIO, fsync(b.fd) ? errno : 0);
	EXPECT_GT(10, panel_count(&b, "line_changes"));

	panel_control(&b, "delay_us=200");
	sleep_ms(5000);
	EXPECT_VISIBLE(&b, "0123456789abcdef");
}

TEST_HARNESS_MAIN
