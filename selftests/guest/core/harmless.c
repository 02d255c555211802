// SPDX-License-Identifier: GPL-2.0-only
/* What the driver does unasked harms no panel, wears nothing out and shows on no panel. */
#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define TEXT	"0123456789abcdef\nGHIJKLMNOPQRSTUV"

SLOW_TEST(relatives_keep_no_extension_bit)
{
	static const char *const boards[] = { "lcd-16x2", "lcd-8bit", "lcd-common" };
	static const char *const families[] = { "us2066", "ks0073", "pt6314" };
	struct board b;

	for (size_t i = 0; i < 2 * ARRAY_SIZE(boards) * ARRAY_SIZE(families); i++) {
		board_prepare(&b, boards[i / 6]);
		panel_control(&b, "family=%s grounded=%zu", families[i % 3], i % 2);
		ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
		board_print(&b, TEXT);
		EXPECT_EQ(0, panel_state(&b, "extension"));

		panel_control(&b, "clear_counters");
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		sleep_ms(3000);
		EXPECT_EQ(2, panel_count(&b, "homes"));
		EXPECT_EQ(0, panel_count(&b, "low_bits"));
		EXPECT_EQ(0, panel_state(&b, "extension"));
		EXPECT_VISIBLE(&b, TEXT);
	}
}

TEST(an_oled_is_never_darkened)
{
	static const char *const boards[] = { "lcd-ws0010", "lcd-ws0010-8bit", "lcd-common" };
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		panel_control(&b, "speed=ws0010");
		ASSERT_EQ(0, board_set(&b, "timing", "ws0010"));
		ASSERT_EQ(0, board_set(&b, "refresh_ms", "500"));
		board_print(&b, TEXT);
		panel_control(&b, "clear_counters");
		panel_control(&b, "watch");
		sleep_ms(2000);
		EXPECT_LT(1, panel_count(&b, "homes"));
		EXPECT_EQ(0, panel_changes(&b, &changes));
		EXPECT_NO_BREACH(&b);

		panel_control(&b, "pending_nibble 9");
		panel_control(&b, "flipped_ram 2");
		sleep_ms(1500);
		EXPECT_VISIBLE(&b, TEXT);
	}
}

TEST(outputs_are_written_only_for_a_reason)
{
	static const char *const boards[] = { "lcd-dac", "lcd-potentiometer", "lcd-rgb-pwm" };
	struct board b;

	need_pwm();
	need_iio();
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		ASSERT_EQ(0, board_set(&b, "refresh_ms", "100"));
		ASSERT_EQ(0, board_set(&b, "contrast", "100"));
		panel_control(&b, "clear_counters");
		board_print(&b, TEXT);
		ASSERT_EQ(0, board_set(&b, "contrast", "100"));
		sleep_ms(1000);
		EXPECT_LT(3, panel_count(&b, "homes"));
		EXPECT_EQ(0, panel_count(&b, "dimmer_writes"));

		ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		panel_control(&b, "fail_at=1");
		EXPECT_NE(0, board_set(&b, "contrast", "55"));
		sleep_ms(5000);
		EXPECT_EQ(200, panel_light(&b, "vo"));
		EXPECT_EQ(2, panel_count(&b, "dimmer_writes"));
	}
}

TEST(a_display_that_is_off_is_left_alone)
{
	static const char *const boards[] = { "lcd-16x2", "lcd-common" };
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		board_print(&b, TEXT "\033[Ld");
		panel_control(&b, "clear_counters");
		board_print(&b, "\033[H*");
		sleep_ms(3000);
		EXPECT_EQ(0, panel_count(&b, "line_changes") + panel_count(&b, "i2c_transfers"));

		panel_control(&b, "flipped_ram 2");
		panel_control(&b, "pending_nibble 7");
		panel_control(&b, "watch");
		board_print(&b, "\033[LD");
		EXPECT_VISIBLE(&b, "*123456789abcdef\nGHIJKLMNOPQRSTUV");
		EXPECT_EQ(32, panel_changes(&b, &changes));
	}
}

TEST(an_interrupt_in_the_pulse_leaves_e_low_for_long_enough)
{
	struct board b;

	board_open(&b, "lcd-read-back");
	panel_control(&b, "interrupt_us=5");
	board_print(&b, TEXT);
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_NO_BREACH(&b);
}

TEST(lines_on_two_kinds_of_chip)
{
	static const char *const boards[] = { "lcd-sleepy-rs", "lcd-sleepy-but-rs" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		board_print(&b, TEXT);
		panel_control(&b, "scramble 2");
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_VISIBLE(&b, TEXT);
		EXPECT_NO_BREACH(&b);
	}
}

TEST_HARNESS_MAIN
