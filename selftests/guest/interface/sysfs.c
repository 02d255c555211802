// SPDX-License-Identifier: GPL-2.0-only
/* Which attributes a display has, their defaults, and what they refuse. */
#include <errno.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

TEST(defaults)
{
	static const char *const defaults[][2] = {
		{ "columns", "20" }, { "rows", "4" }, { "backlight", "255" }, { "cursor", "off" },
		{ "encoding", "utf-8" }, { "on_shutdown", "blank" }, { "refresh_ms", "2000" },
		{ "rom", "a00" }, { "timing", "standard" }, { "idle_timeout", "0" },
	};
	struct board b;

	board_open(&b, "lcd-20x4");
	for (size_t i = 0; i < ARRAY_SIZE(defaults); i++)
		EXPECT_STREQ(defaults[i][1], board_get(&b, defaults[i][0]) ?: "absent");
	EXPECT_NE(0, board_set(&b, "columns", "16"));
	EXPECT_NE(0, board_set(&b, "rows", "2"));
}

TEST(absent_unless_wired)
{
	struct board b;

	board_open(&b, "lcd-bare");
	EXPECT_EQ(NULL, board_get(&b, "backlight"));
	EXPECT_FALSE(file_exists(format_string("%s/device/leds", b.sysfs)));
	board_print(&b, "\033[L-\033[L+\033[L*no light");
	EXPECT_VISIBLE(&b, "no light");

	board_open(&b, "lcd-rw");
	EXPECT_EQ(NULL, board_get(&b, "color"));
	EXPECT_EQ(NULL, board_get(&b, "contrast"));
	EXPECT_EQ(NULL, board_get(&b, "repairs"));
}

TEST(cursor_follows_the_escapes)
{
	static const char *const steps[][2] = {
		{ "C", "underline" }, { "B", "both" }, { "c", "blink" }, { "b", "off" },
	};
	struct board b;

	board_open(&b, "lcd-16x2");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		board_print(&b, "\033[L%s", steps[i][0]);
		EXPECT_STREQ(steps[i][1], board_get(&b, "cursor"));
	}
}

TEST(wrong_value_changes_nothing)
{
	static const struct {
		const char *attribute, *good, *bad[6];
	} cases[] = {
		{ "backlight", "17", { "256", "-1", "4294967313", "on", "1 2", "0x10" } },
		{ "contrast", "200", { "256", "-1", "4294967496", "dark", "1.5", "\n" } },
		{ "color", "1 2 3", { "4 5", "4 5 6 7", "4 5 256", "4 5 4294967302", "4,5,6", "4 -5 6" } },
		{ "encoding", "raw", { "utf8", "UTF-8", "1", "raw raw", "ra", "\n" } },
		{ "idle_timeout", "60", { "-1", "86401", "4294967297", "1s", "1.5", "\n" } },
		{ "on_shutdown", "keep", { "off", "blank!", "0", "Blank", " blank", "\n" } },
		{ "refresh_ms", "100", { "99", "-1", "86400001", "99999999999", "1s", "\n" } },
		{ "rom", "hebrew", { "a01", "A00", "0", "a0", "a00 a02", "\n" } },
		{ "timing", "slow", { "quick", "ws", "0", "FAST", "fast1", "\n" } },
	};
	struct board b;

	need_pwm();
	board_open(&b, "lcd-rgb-pwm");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *attribute = cases[i].attribute;

		ASSERT_EQ(0, board_set(&b, attribute, "%s\n", cases[i].good));
		for (size_t j = 0; j < ARRAY_SIZE(cases[i].bad); j++) {
			EXPECT_EQ(-EINVAL, board_set(&b, attribute, "%s", cases[i].bad[j]))
				TH_LOG("%s took \"%s\"", attribute, cases[i].bad[j]);
			EXPECT_STREQ(cases[i].good, board_get(&b, attribute));
		}
	}
	EXPECT_EQ(-EINVAL, board_set(&b, "repair", "0"));
}

TEST(error_follows_the_bus)
{
	struct board b;

	board_open(&b, "lcd-common");
	EXPECT_EQ(0, board_get_number(&b, "error"));
	panel_control(&b, "dead=1");
	EXPECT_EQ(-EIO, board_set(&b, "backlight", "0"));
	EXPECT_LT(0, board_get_number(&b, "error"));
	panel_control(&b, "dead=0");
	EXPECT_EQ(0, board_set(&b, "backlight", "1"));
	EXPECT_EQ(0, board_get_number(&b, "error"));
}

TEST(all_are_documented)
{
	static const char *const boards[] = { "lcd-rgb-pwm", "lcd-read-back", "lcd-grove-rgb" };
	struct board b;

	need_pwm();
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		EXPECT_EQ(0, system(format_string(
			"for file in $(find %s/ -maxdepth 1 -type f ! -name dev ! -name uevent); do "
			"grep -q \"^What:.*/${file##*/}$\" /src/docs/ABI/* || exit 1; done", b.sysfs)));
	}
}

TEST(halt_text_takes_only_text)
{
	static const char *const bad[] = { "\033[2J", "a\tb", "\xc3", "\xff", "\xc2\x9b" "2J" };
	struct board b;

	board_open(&b, "lcd-16x2");
	EXPECT_STREQ("", board_get(&b, "halt_text"));
	EXPECT_EQ(0, board_set(&b, "halt_text", "%160s\n", "x"));
	EXPECT_EQ(0, board_set(&b, "halt_text", "Tschüß \\n\n"));
	EXPECT_EQ(-E2BIG, board_set(&b, "halt_text", "%161s", "x"));
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, board_set(&b, "halt_text", "%s", bad[i]));
	EXPECT_STREQ("Tschüß \\n", board_get(&b, "halt_text"));

	board_unbind(&b);
	EXPECT_VISIBLE(&b, "");
}

TEST_HARNESS_MAIN
