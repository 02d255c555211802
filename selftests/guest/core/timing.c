// SPDX-License-Identifier: GPL-2.0-only
/* Choosing a timing, and letting the busy flag decide instead. */
#include "board.h"
#include "kselftest_harness.h"

#define TEXT	"0123456789abcdef\nGHIJKLMNOPQRSTUV"

TEST(each_timing_from_sysfs)
{
	static const char *const timings[] = { "fast", "slow", "ws0010", "standard" };
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, TEXT);
	for (size_t i = 0; i < ARRAY_SIZE(timings); i++) {
		panel_control(&b, "speed=%s", timings[i]);
		panel_control(&b, "power_on");
		ASSERT_EQ(0, board_set(&b, "timing", "%s", timings[i]));
		EXPECT_VISIBLE(&b, TEXT);
		EXPECT_NO_BREACH(&b);
	}
}

TEST(right_timing_cures_a_garbled_panel)
{
	struct board b;

	board_open(&b, "lcd-fast");
	panel_control(&b, "speed=slow");
	board_print(&b, TEXT);
	/* On a slow kernel the wrong timing alone does no harm. */
	panel_control(&b, "scramble 1");

	ASSERT_EQ(0, board_set(&b, "timing", "slow"));
	EXPECT_VISIBLE(&b, TEXT);
}

TEST(clone_that_does_not_home)
{
	struct board b;

	board_prepare(&b, "lcd-clone");
	panel_control(&b, "scramble 3");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, "old\033[LL");
	board_print(&b, "\fFirst");
	EXPECT_VISIBLE(&b, "First");
	board_print(&b, "\033[LIAgain");
	EXPECT_VISIBLE(&b, "Again");
}

TEST(polling_follows_a_slow_panel)
{
	struct board b;

	board_prepare(&b, "lcd-read-back");
	panel_control(&b, "speed=slow");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, TEXT);
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_NO_BREACH(&b);
	EXPECT_LT(32, panel_count(&b, "status_reads"));
	EXPECT_EQ(0, klog_count("timed waits"));
}

TEST(stuck_flag_is_told_once)
{
	struct board b;

	board_open(&b, "lcd-read-back");
	panel_control(&b, "stuck_busy=1");
	for (int i = 0; i < 3; i++) {
		board_print(&b, "\fround %d", i);
		EXPECT_VISIBLE(&b, format_string("round %d", i));
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
	}
	EXPECT_EQ(1, klog_count("the busy flag is stuck"));
	EXPECT_EQ(1, klog_count("timed waits"));

	panel_control(&b, "clear_counters");
	board_print(&b, "\f" TEXT);
	EXPECT_EQ(0, panel_count(&b, "status_reads"));
	EXPECT_NO_BREACH(&b);
}

TEST(missing_panel_is_reported_at_probe)
{
	static const int floating[] = { 0x00, 0xff, 0x55 };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(floating); i++) {
		board_prepare(&b, "lcd-read-back");
		panel_control(&b, "unplug %d", floating[i]);
		ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
		EXPECT_EQ(1, klog_count("no panel answers"));
	}

	board_print(&b, "late");
	panel_control(&b, "power_cut");
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_VISIBLE(&b, "late");

	panel_control(&b, "clear_counters");
	board_print(&b, " but polled");
	EXPECT_LT(0, panel_count(&b, "status_reads"));
}

TEST_HARNESS_MAIN
