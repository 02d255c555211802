// SPDX-License-Identifier: GPL-2.0-only
/* The attribute panel_test, which asks the panel why it shows nothing. */
#include <errno.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define TEXT	"\f\033[LG10102040810080402;\001 21.5 C\nsecond row"
#define SHOWN	"{01} 21.5 C\nsecond row"

static char *ask(struct board *b)
{
	int error = board_set(b, "panel_test", "1");

	return error ? strerror(-error) : board_get(b, "panel_test");
}

/* With the fault there from the start, as after soldering, or only after a good start. */
static void open_faulty(struct board *b, const char *name, const char *fault, bool from_start)
{
	board_prepare(b, name);
	if (from_start)
		panel_control(b, "%s", fault);
	if (board_bind(b, OUR_DRIVER))
		give_up("cannot bind %s with %s", name, fault);
	board_write_then_sync(b, TEXT);
	if (!from_start)
		panel_control(b, "%s", fault);
}

TEST(a_healthy_panel_is_ok_and_shows_nothing_of_it)
{
	static const char *const names[] = {
		"lcd-common", "lcd-common-400", "lcd-mjkdz", "lcd-common-20x4",
		"lcd-common-read-back", "lcd-3e-read-back",
	};
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		board_open(&b, names[i]);
		board_print(&b, TEXT);
		EXPECT_STREQ("untested", board_get(&b, "panel_test"));
		panel_control(&b, "watch");
		EXPECT_STREQ("ok", ask(&b));
		EXPECT_EQ(0, panel_changes(&b, &changes));
		EXPECT_NO_BREACH(&b);
		board_close(&b);
	}
}

TEST(it_reads_once_and_leaves_the_cursor_and_the_shift)
{
	struct board b;

	board_open(&b, "lcd-common");
	board_print(&b, TEXT "\033[LR\033[LC");
	EXPECT_EQ(-EINVAL, board_set(&b, "panel_test", "2"));
	EXPECT_STREQ("ok", ask(&b));
	EXPECT_STREQ("1 11 underline", panel_cursor(&b));

	panel_control(&b, "clear_counters");
	board_print(&b, "more");
	sleep_ms(3000);
	EXPECT_STREQ("ok", board_get(&b, "panel_test"));
	EXPECT_EQ(0, panel_count(&b, "rw_rises"));
}

SLOW_TEST(each_stuck_line_is_named)
{
	static const char *const faults[] = { "stuck_low", "stuck_high", "open" };
	struct board b;

	for (size_t i = 0; i < 8 * ARRAY_SIZE(faults); i++) {
		unsigned int line = 4 + i % 4;
		bool from_start = i / 4 % 2;
		char fault[32];

		sprintf(fault, "%s=%u", faults[i / 8], 1U << line);
		open_faulty(&b, from_start ? "lcd-common" : "lcd-mjkdz", fault, from_start);
		EXPECT_STREQ(format_string("stuck D%u", line), ask(&b))
			TH_LOG("with %s, from the start: %d", fault, from_start);
		board_close(&b);
	}
}

TEST(a_bridge_names_both_lines)
{
	struct board b;

	open_faulty(&b, "lcd-common", "bridged=0x60", true);
	EXPECT_STREQ("stuck D5 D6", ask(&b));

	panel_control(&b, "bridged=0");
	ask(&b);
	EXPECT_STREQ("ok", ask(&b));
	EXPECT_VISIBLE(&b, SHOWN);
}

TEST(nothing_answers)
{
	/* No panel, no supply, and open E, RW and RS. */
	static const char *const faults[] = {
		"unplug 255", "unplug 0", "open=0x400", "open=0x200", "open=0x100",
	};
	struct board b;

	for (size_t i = 0; i < 2 * ARRAY_SIZE(faults); i++) {
		open_faulty(&b, "lcd-common", faults[i / 2], i % 2);
		EXPECT_STREQ("silent", ask(&b))
			TH_LOG("with %s, from the start: %zu", faults[i / 2], i % 2);
		board_close(&b);
	}
}

TEST(a_grounded_rw_comes_to_no_harm)
{
	static const char *const names[] = { "lcd-common", "lcd-common-400" };
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		open_faulty(&b, names[i], "rw=0", true);
		panel_control(&b, "watch");
		EXPECT_STREQ("silent", ask(&b));
		EXPECT_EQ(0, panel_changes(&b, &changes));
		EXPECT_VISIBLE(&b, SHOWN);
		EXPECT_NO_BREACH(&b);
		board_close(&b);
	}
}

TEST(a_clone_whose_busy_flag_is_stuck_has_no_stuck_line)
{
	struct board b;

	open_faulty(&b, "lcd-common", "stuck_busy=1", true);
	EXPECT_STREQ("ok", ask(&b));
}

TEST(wrong_text_is_told_and_repaired)
{
	struct board b;

	open_faulty(&b, "lcd-common", "scramble 3", false);
	EXPECT_STREQ("wrong", ask(&b));
	EXPECT_VISIBLE(&b, SHOWN);

	/* A panel that is only out of step still holds its text. */
	panel_control(&b, "pending_nibble 9");
	EXPECT_STREQ("ok", ask(&b));
}

TEST(a_dead_backpack_gives_no_result)
{
	struct board b;

	board_open(&b, "lcd-common");
	EXPECT_STREQ("ok", ask(&b));
	panel_control(&b, "dead=1");
	EXPECT_EQ(-EIO, board_set(&b, "panel_test", "1"));
	EXPECT_STREQ("untested", board_get(&b, "panel_test"));
}

TEST(it_is_absent_where_a_read_could_do_harm)
{
	static const char *const names[] = {
		"lcd-16x2", "lcd-read-back", "lcd-common-40x4", "lcd-plate", "lcd-aip31068", "lcd-3e",
	};
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		board_open(&b, names[i]);
		EXPECT_EQ(NULL, board_get(&b, "panel_test"));
	}
}

TEST_HARNESS_MAIN
