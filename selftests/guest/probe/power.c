// SPDX-License-Identifier: GPL-2.0-only
/* Unloading, suspend and resume. */
#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define LED	"/sys/class/leds/lcd::backlight/"

static void expect_dark(struct __test_metadata *_metadata, const struct board *b)
{
	EXPECT_VISIBLE(b, "");
	EXPECT_STREQ("", panel_cursor(b));
	EXPECT_EQ(0, panel_light(b, "backlight"));
}

TEST(unloading_follows_on_shutdown)
{
	struct board b;

	board_open(&b, "lcd-expander");
	board_print(&b, "text\033[LC");
	EXPECT_NE(0, system("rmmod auxlcd 2>/dev/null"));
	board_print(&b, " in use");
	board_close(&b);
	ASSERT_EQ(0, system("rmmod auxlcd && modprobe auxlcd"));
	expect_dark(_metadata, &b);

	/* Also what was written but not yet sent. */
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	ASSERT_EQ(0, board_set(&b, "on_shutdown", "keep"));
	ASSERT_EQ(0, file_write(b.device, "Good night, and\nsleep well"));
	ASSERT_EQ(0, system("rmmod auxlcd && modprobe auxlcd"));
	EXPECT_VISIBLE(&b, "Good night, and\nsleep well");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	EXPECT_NO_BREACH(&b);
}

TEST(our_own_expander_does_not_pin_the_module)
{
	struct board b;

	board_open(&b, "lcd-common");
	ASSERT_EQ(0, system("rmmod auxlcd auxlcd-expander && modprobe auxlcd"));
	expect_dark(_metadata, &b);
}

TEST(dimmed_light_follows_on_shutdown)
{
	struct board b;

	need_pwm();
	board_open(&b, "lcd-pwm-inverted");
	board_unbind(&b);
	expect_dark(_metadata, &b);

	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	ASSERT_EQ(0, board_set(&b, "backlight", "60"));
	ASSERT_EQ(0, board_set(&b, "on_shutdown", "keep"));
	if (file_exists("/sys/class/leds")) {
		ASSERT_EQ(0, file_write(LED "trigger", "timer"));
		ASSERT_EQ(0, file_write(LED "delay_off", "0"));
		ASSERT_EQ(0, board_set(&b, "backlight", "60"));
	}
	board_unbind(&b);
	EXPECT_EQ(60, panel_light(&b, "backlight"));
}

/* Suspends the devices and resumes them. The kernel spins in between, which is slow here. */
static void suspend_for(int seconds)
{
	if (file_write("/sys/power/pm_test", "devices") ||
	    file_write("/sys/module/suspend/parameters/pm_test_delay", format_string("%d", seconds)))
		skip_test("this kernel cannot rehearse a suspend");
	if (file_write("/sys/power/state", "freeze"))
		give_up("cannot suspend");
}

static void expect_suspend_to_darken(struct __test_metadata *_metadata, const char *name,
				     int seconds)
{
	const struct cell_change *changes;
	struct board b;

	board_open(&b, name);
	board_print(&b, "z");
	panel_control(&b, "watch");
	panel_control(&b, "clear_counters");
	suspend_for(seconds);
	board_sync(&b);

	ASSERT_EQ(2, panel_changes(&b, &changes));
	EXPECT_EQ(0, changes[0].after);
	EXPECT_LT(seconds * 900000000ULL, changes[1].ns - changes[0].ns);
	EXPECT_VISIBLE(&b, "z");
	if (board_get(&b, "backlight")) {
		EXPECT_EQ(2, panel_count(&b, "light_changes"));
		EXPECT_EQ(255, panel_light(&b, "backlight"));
	}
}

TEST(suspend_darkens_the_panel)
{
	expect_suspend_to_darken(_metadata, "lcd-i2c", 1);
}

TEST(suspend_darkens_a_streaming_backpack)
{
	expect_suspend_to_darken(_metadata, "lcd-adafruit", rounds(0, 1));
}

TEST(suspend_darkens_a_module)
{
	expect_suspend_to_darken(_metadata, "lcd-st7032", rounds(0, 1));
}

TEST(suspend_darkens_a_light_chip)
{
	expect_suspend_to_darken(_metadata, "lcd-waveshare", rounds(0, 1));
}

TEST(resume_restores_a_panel_that_lost_power)
{
	struct board b;

	board_open(&b, "lcd-20x4");
	ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
	board_print(&b, "\033[LG10102040810080402;\001 awake\033[LR\033[LC");
	panel_control(&b, "power_cut");
	suspend_for(0);
	board_sync(&b);

	EXPECT_VISIBLE(&b, " {01} awake");
	EXPECT_STREQ("0102040810080402", panel_dots(&b, 0, 1));
	EXPECT_STREQ("0 8 underline", panel_cursor(&b));
}

TEST(resume_restarts_the_pwms)
{
	struct board b;

	need_pwm();
	board_open(&b, "lcd-pwm");
	ASSERT_EQ(0, board_set(&b, "backlight", "60"));
	ASSERT_EQ(0, board_set(&b, "contrast", "200"));
	suspend_for(0);
	board_sync(&b);
	EXPECT_EQ(60, panel_light(&b, "backlight"));
	EXPECT_EQ(55, panel_light(&b, "vo"));
}

TEST_HARNESS_MAIN
