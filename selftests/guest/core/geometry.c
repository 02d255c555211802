// SPDX-License-Identifier: GPL-2.0-only
/* Every size and wiring, two controllers, and several displays at once. */
#include "board.h"
#include "kselftest_harness.h"

FIXTURE(board) {
	struct board b;
};

FIXTURE_VARIANT(board) {
	const char *name;
};

#define BOARD(id, name) FIXTURE_VARIANT_ADD(board, id) { "lcd-" name }

BOARD(8x1, "8x1");
BOARD(16x1, "16x1");
BOARD(16x1_split, "16x1-split");
BOARD(40x1, "40x1");
BOARD(64x1, "64x1");
BOARD(8x2, "8x2");
BOARD(16x2, "16x2");
BOARD(20x2, "20x2");
BOARD(24x2, "24x2");
BOARD(40x2, "40x2");
BOARD(16x4, "16x4");
BOARD(16x4_buffer20, "16x4-buffer20");
BOARD(20x4, "20x4");
BOARD(40x4, "40x4");
BOARD(8bit, "8bit");
BOARD(40x4_8bit, "40x4-8bit");
BOARD(rw, "rw");
BOARD(active_low, "active-low");
BOARD(expander, "expander");
BOARD(i2c, "i2c");
BOARD(i2c_mjkdz, "i2c-mjkdz");
BOARD(read_back, "read-back");
BOARD(8bit_read_back, "8bit-read-back");
BOARD(40x4_read_back, "40x4-read-back");
BOARD(active_low_read_back, "active-low-read-back");
BOARD(i2c_read_back, "i2c-read-back");
BOARD(fast, "fast");
BOARD(slow, "slow");
BOARD(ws0010, "ws0010");
BOARD(ws0010_8bit, "ws0010-8bit");
BOARD(clone, "clone");

FIXTURE_SETUP(board)
{
	board_open(&self->b, variant->name);
}

FIXTURE_TEARDOWN(board)
{
}

/* The whole life of the device, with no two neighbouring rows or columns alike. */
TEST_F(board, every_cell)
{
	struct board *b = &self->b;
	char expected[256], *end = expected;

	EXPECT_EQ(b->columns, board_get_number(b, "columns"));
	EXPECT_EQ(b->rows, board_get_number(b, "rows"));

	for (unsigned int row = 0; row < b->rows; row++) {
		const char *start = end;

		for (unsigned int column = 0; column < b->columns; column++)
			*end++ = '0' + (row * 41 + column) % 43;
		board_print(b, "%.*s past the edge\n", b->columns, start);
		*end++ = '\n';
	}
	end[-1] = '\0';
	EXPECT_VISIBLE(b, expected);
	EXPECT_STREQ(expected, board_read(b));

	board_print(b, "\033[99;99H\033[LC");
	ASSERT_EQ(0, board_set(b, "repair", "1"));
	EXPECT_VISIBLE(b, expected);
	EXPECT_STREQ(format_string("%u %u underline", b->rows - 1, b->columns - 1),
		     panel_cursor(b));

	board_unbind(b);
	EXPECT_NO_BREACH(b);
	EXPECT_EQ(strstr(variant->name, "read-back") != NULL, panel_count(b, "rw_rises") > 0);
}

TEST(two_controllers_share_glyphs)
{
	struct board b;

	board_open(&b, "lcd-40x4");
	board_print(&b, "\033[LG10102040810080402;\001é\033[4H\001é");
	EXPECT_STREQ("0102040810080402", panel_dots(&b, 0, 0));
	EXPECT_STREQ("0102040810080402", panel_dots(&b, 3, 0));
	EXPECT_STRNE("rom", panel_dots(&b, 3, 1));
	EXPECT_EQ(panel_look(&b, 0, 1), panel_look(&b, 3, 1));
}

TEST(two_controllers_show_one_cursor)
{
	const struct cell_change *changes;
	struct board b;
	int cursors = 1;

	board_open(&b, "lcd-40x4");
	board_print(&b, "\033[LB");
	panel_control(&b, "watch");
	board_print(&b, "\033[3;5H");
	EXPECT_STREQ("2 4 blink", panel_cursor(&b));
	board_print(&b, "\033[2;7H");
	EXPECT_STREQ("1 6 blink", panel_cursor(&b));

	for (size_t i = 0, count = panel_changes(&b, &changes); i < count; i++) {
		cursors += !!(changes[i].after & LOOK_CURSOR) - !!(changes[i].before & LOOK_CURSOR);
		EXPECT_GE(1, cursors);
	}
}

TEST(one_controller_is_written_while_the_other_is_busy)
{
	struct board b;

	board_open(&b, "lcd-40x4-8bit");
	board_print(&b, "\f");
	panel_control(&b, "speed=slow");
	ASSERT_EQ(0, board_set(&b, "timing", "slow"));
	panel_control(&b, "clear_counters");
	board_print(&b, "%040d\n%040d\n%040d\n%040d", 1, 2, 3, 4);
	EXPECT_LE(80, panel_count(&b, "overlaps"));
	EXPECT_NO_BREACH(&b);
}

TEST(several_displays)
{
	struct board first, second, aliased;

	board_open(&aliased, "lcd-aliased");
	board_add(&first, "lcd-16x2");
	board_add(&second, "lcd-second");
	EXPECT_STREQ("/dev/lcd", first.device);
	EXPECT_STREQ("/dev/lcd1", second.device);
	EXPECT_STREQ("/dev/lcd5", aliased.device);

	board_print(&first, "first");
	board_print(&second, "second\033[L-");
	board_print(&aliased, "aliased");
	EXPECT_VISIBLE(&first, "first");
	EXPECT_STREQ("255", board_get(&first, "backlight"));
	EXPECT_STREQ("0", board_get(&second, "backlight"));
	EXPECT_STREQ("20", board_get(&second, "columns"));

	board_unbind(&first);
	board_print(&second, " still");
	EXPECT_VISIBLE(&second, "second still");
	EXPECT_VISIBLE(&aliased, "aliased");
	EXPECT_EQ(255, panel_light(&aliased, "backlight"));
}

TEST_HARNESS_MAIN
