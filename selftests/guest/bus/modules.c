// SPDX-License-Identifier: GPL-2.0-only
/* Boards whose controller speaks I2C itself. A read of one counts as a breach. */
#include <errno.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define TEXT	"0123456789abcdef\nGHIJKLMNOPQRSTUV"
#define GLYPH	"0102040810080402"

static const char *const both[] = { "lcd-aip31068", "lcd-st7032" };

static void open_with(struct board *b, const char *name, const char *settings)
{
	board_prepare(b, name);
	panel_control(b, "%s", settings);
	if (board_bind(b, OUR_DRIVER))
		give_up("cannot bind %s with %s", name, settings);
}

/* A start, a glyph, a shift, a cursor and a repair: every kind of byte after every other. */
static void exercise(struct __test_metadata *_metadata, struct board *b)
{
	const struct cell_change *changes;

	board_print(b, "\f\033[LG1" GLYPH ";\001ż" TEXT "\033[LR\033[2;3H\033[LC");
	EXPECT_STREQ(GLYPH, panel_dots(b, 0, 1));
	EXPECT_STRNE("rom", panel_dots(b, 0, 2));
	EXPECT_STREQ("1 3 underline", panel_cursor(b));

	board_print(b, "\033c" TEXT);
	panel_control(b, "watch");
	EXPECT_EQ(0, board_set(b, "repair", "1"));
	EXPECT_EQ(0, panel_changes(b, &changes));
	EXPECT_VISIBLE(b, TEXT);
	EXPECT_NO_BREACH(b);
	EXPECT_EQ(0, panel_count(b, "chained_controls"));
}

TEST(hello_on_each_board)
{
	static const char *const names[] = {
		"lcd-aip31068", "lcd-grove-rgb", "lcd-grove-rgb-v5", "lcd-waveshare-rgb",
		"lcd-waveshare", "lcd-dfrobot", "lcd-dfrobot-rgb", "lcd-st7032", "lcd-st7032-5v",
	};
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		open_with(&b, names[i], "power_on");
		ASSERT_EQ(0, system("echo Hello >/dev/lcd"));
		board_sync(&b);
		EXPECT_VISIBLE(&b, "Hello");
		EXPECT_NO_BREACH(&b);
		EXPECT_EQ(0, panel_count(&b, "unsettled"));
	}
}

TEST(no_byte_comes_too_soon)
{
	static const char *const runs[][2] = {
		{ "lcd-aip31068", "khz=100" }, { "lcd-aip31068-400", "khz=400" },
		{ "lcd-aip31068-untold", "khz=100" }, { "lcd-aip31068-untold", "khz=400" },
		{ "lcd-aip31068-200", "khz=200" },
		{ "lcd-st7032", "khz=100" }, { "lcd-st7032-400", "khz=400" },
		{ "lcd-st7032-untold", "khz=100" }, { "lcd-st7032-untold", "khz=400" },
	};
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(runs); i++) {
		open_with(&b, runs[i][0], runs[i][1]);
		exercise(_metadata, &b);
	}
}

TEST(a_timing_changes_only_the_waits)
{
	static const char *const timings[] = { "slow", "ws0010" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(timings); i++) {
		board_open(&b, "lcd-st7032-400");
		ASSERT_EQ(0, board_set(&b, "timing", "%s", timings[i]));
		exercise(_metadata, &b);
	}
}

TEST(poor_adapters)
{
	static const char *const adapters[] = {
		"adapter=smbus", "adapter=smbus_bytes", "adapter=no_empty", "max_write=5",
		"refuse_above=7", "refuse_above=2",
	};
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		open_with(&b, i % 2 ? "lcd-aip31068" : "lcd-st7032-400", adapters[i]);
		exercise(_metadata, &b);
	}
}

static int64_t messages_in_a_frame(struct board *b)
{
	board_print(b, "\f");
	panel_control(b, "clear_counters");
	board_write(b, TEXT, strlen(TEXT));
	sleep_ms(50);
	return panel_count(b, "i2c_transfers");
}

TEST(messages_shrink_after_an_error_and_grow_back)
{
	struct board b;

	board_open(&b, "lcd-aip31068");
	ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
	EXPECT_EQ(4, messages_in_a_frame(&b));

	panel_control(&b, "timeout_us=1500");
	board_write(&b, "\fABCDEFGHIJKLMNOP", 17);
	sleep_ms(4000);
	EXPECT_LT(0, panel_count(&b, "failures"));
	EXPECT_VISIBLE(&b, "ABCDEFGHIJKLMNOP");

	panel_control(&b, "timeout_us=0");
	sleep_ms(8000);
	EXPECT_EQ(4, messages_in_a_frame(&b));
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_NO_BREACH(&b);
}

SLOW_TEST(each_transfer_fails_in_turn)
{
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(both); i++) {
		int nth;

		for (nth = 1; ; nth += rounds(4, 1)) {
			open_with(&b, both[i], format_string("fail_at=%d", nth));
			board_write(&b, TEXT, strlen(TEXT));
			board_set(&b, "repair", "1");
			if (panel_count(&b, "armed"))
				break;
			sleep_ms(2000);
			ASSERT_VISIBLE(&b, TEXT)
				TH_LOG("%s, after transfer %d", b.name, nth);
			EXPECT_NO_BREACH(&b);
			board_close(&b);
		}
		panel_control(&b, "disarm");
		EXPECT_LT(20, nth);
	}
}

TEST(absent_at_first_and_pulled_out_later)
{
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(both); i++) {
		open_with(&b, both[i], "unplug 0");
		board_write(&b, "late", 4);
		EXPECT_EQ(EIO, fsync(b.fd) ? errno : 0);
		panel_control(&b, "brown_out");
		sleep_ms(2000);
		EXPECT_VISIBLE(&b, "late");

		/* Nothing is written, so only the poll can notice. */
		panel_control(&b, "unplug 0");
		sleep_ms(1500);
		panel_control(&b, "brown_out");
		sleep_ms(2000);
		EXPECT_VISIBLE(&b, "late");
		EXPECT_EQ(0, fsync(b.fd));
		EXPECT_NO_BREACH(&b);

		ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
		panel_control(&b, "clear_counters");
		sleep_ms(3000);
		EXPECT_EQ(0, panel_count(&b, "i2c_transfers"));
		board_close(&b);
	}
}

TEST(leaves_with_its_i2c_device)
{
	struct board b;

	board_open(&b, "lcd-st7032");
	board_print(&b, TEXT);
	board_close(&b);
	board_rebind_expander(&b);
	EXPECT_FALSE(file_exists("/dev/lcd"));
	EXPECT_VISIBLE(&b, "");
}

TEST(st7032_starts_at_4_5_volts)
{
	struct board b;

	board_open(&b, "lcd-st7032");
	EXPECT_STREQ("st7032", board_get(&b, "rom"));
	EXPECT_EQ(128, board_get_number(&b, "contrast"));
	EXPECT_EQ(4488, panel_state(&b, "v0_mv"));
	EXPECT_EQ(1, panel_state(&b, "booster"));

	board_open(&b, "lcd-st7032-5v");
	EXPECT_EQ(4500, panel_state(&b, "v0_mv"));
	EXPECT_EQ(0, panel_state(&b, "booster"));

	board_open(&b, "lcd-aip31068");
	EXPECT_EQ(NULL, board_get(&b, "contrast"));
}

TEST(st7032_with_no_supply_keeps_its_booster_off)
{
	struct board b;

	open_with(&b, "lcd-st7032-no-supply", "supply_mv=5000");
	EXPECT_EQ(1, klog_count("booster stays off"));
	board_print(&b, TEXT);
	EXPECT_VISIBLE(&b, TEXT);
	ASSERT_EQ(0, board_set(&b, "contrast", "255"));
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_EQ(0, panel_state(&b, "booster"));
	EXPECT_NO_BREACH(&b);

	board_open(&b, "lcd-st7032");
	EXPECT_EQ(0, klog_count("booster"));
}

/* The driver has been told of a backpack, but a controller is at that address. */
TEST(a_backpack_at_0x3e_is_never_read)
{
	struct board b;

	open_with(&b, "lcd-3e", "module=aip31068");
	board_print(&b, TEXT "\033[L-\033[L+");
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	sleep_ms(3000);
	board_close(&b);
	board_rebind_expander(&b);
	EXPECT_LT(0, panel_count(&b, "i2c_transfers"));
	EXPECT_EQ(0, panel_count(&b, "i2c_reads"));
}

TEST(a_backpack_at_0x3e_works_by_writes_alone)
{
	struct board b;

	board_open(&b, "lcd-3e");
	board_print(&b, TEXT);
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_NO_BREACH(&b);

	panel_control(&b, "dead=1");
	sleep_ms(1500);
	EXPECT_EQ(ENXIO, board_get_number(&b, "error"));
	panel_control(&b, "brown_out");
	panel_control(&b, "dead=0");
	sleep_ms(2000);
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	EXPECT_EQ(0, panel_count(&b, "i2c_reads"));
}

TEST(read_back_allows_reading_0x3e_while_its_display_is_there)
{
	struct board b;

	board_open(&b, "lcd-3e-read-back");
	EXPECT_LT(0, panel_count(&b, "status_reads"));
	board_unbind(&b);

	panel_control(&b, "clear_counters");
	strcpy(b.name, "lcd-3e");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, TEXT);
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_EQ(0, panel_count(&b, "i2c_reads"));
}

TEST(an_mcp230xx_at_0x3e_is_refused)
{
	char adapter[64];
	struct board b;

	board_prepare(&b, "kernel-light");
	close(panel_i2c_open(&b));
	sprintf(adapter, "/sys/bus/i2c/devices%s", strrchr(panel_i2c_bus(&b), '/'));
	ASSERT_EQ(0, file_write(format_string("%s/new_device", adapter), "mcp23017-lcd 0x3e"));
	EXPECT_EQ(1, klog_count("reading 0x3e can hang"));
	EXPECT_EQ(0, panel_count(&b, "i2c_transfers"));
	EXPECT_EQ(0, file_write(format_string("%s/delete_device", adapter), "0x3e"));
}

TEST(st7032_contrast_is_set_and_repaired)
{
	static const char *const faults[] = { "power_cut", "scramble 1", "scramble 2" };
	struct board b;

	board_open(&b, "lcd-st7032");
	board_print(&b, TEXT);
	ASSERT_EQ(0, board_set(&b, "contrast", "200"));
	EXPECT_EQ(50, panel_state(&b, "contrast"));

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_control(&b, "%s", faults[i]);
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_EQ(50, panel_state(&b, "contrast"));
		EXPECT_EQ(5676, panel_state(&b, "v0_mv"));
		EXPECT_EQ(0, panel_state(&b, "table"));
		EXPECT_VISIBLE(&b, TEXT);
	}

	board_print(&b, "\033[Ld");
	ASSERT_EQ(0, board_set(&b, "contrast", "100"));
	board_print(&b, "\033[LD");
	EXPECT_EQ(25, panel_state(&b, "contrast"));
}

/* With ratio 7 the limit is 20, so that a wrong order passes through 31 from 15. */
TEST(st7032_is_never_set_above_7_volts)
{
	static const int levels[] = { 255, 60, 255, 0, 80, 63, 64, 128, 60 };
	static const char *const names[] = { "lcd-st7032-ratio-7", "lcd-st7032-5v" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		board_open(&b, names[i]);
		for (size_t n = 0; n < ARRAY_SIZE(levels); n++)
			ASSERT_EQ(0, board_set(&b, "contrast", "%d", levels[n]));
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_LT(6000, panel_count(&b, "highest_v0_set_mv"));
		EXPECT_GE(7000, panel_count(&b, "highest_v0_set_mv"));
		EXPECT_NO_BREACH(&b);
	}

	/* The last display left ratio 7, and the next one wants a contrast of 32. */
	board_open(&b, names[0]);
	board_unbind(&b);
	strcpy(b.name, "lcd-st7032");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	EXPECT_EQ(32, panel_state(&b, "contrast"));
	EXPECT_GE(7000, panel_count(&b, "highest_v0_set_mv"));
}

TEST(st7032_gets_no_code_or_bit_that_means_something_else_to_it)
{
	struct board b;

	board_open(&b, "lcd-st7032");
	board_print(&b, "\033%%@\033[LF\033[LG6" GLYPH ";\016");
	EXPECT_STREQ(GLYPH, panel_dots(&b, 0, 0));
	EXPECT_NO_BREACH(&b);
}

TEST_HARNESS_MAIN
