// SPDX-License-Identifier: GPL-2.0-only
/* Self-repair: after any fault, unseen when there was none, and never when it is off. */
#include <errno.h>
#include <signal.h>
#include <sys/time.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define STILL_TEXT	"\033[LG00a1f1f0e04000000;\033[LG10102040810080402;\001é text\033[2;12H\001"
#define BUSY_TEXT	STILL_TEXT "\033[LR\033[LR\033[LC\033[1;3H"

/* The last few, on which a repair takes many times as long. */
#define BACKPACKS	4

static const char *const boards[] = {
	"lcd-16x2", "lcd-8bit", "lcd-20x4", "lcd-40x4", "lcd-16x1", "lcd-16x1-split", "lcd-16x4",
	"lcd-slow", "lcd-clone", "lcd-ws0010", "lcd-ws0010-8bit", "lcd-active-low",
	"lcd-read-back", "lcd-8bit-read-back", "lcd-40x4-read-back", "lcd-expander",
	"lcd-aip31068", "lcd-st7032",
	"lcd-common", "lcd-plate", "lcd-adafruit-1000", "lcd-common-read-back",
};

/* All that the panel shows: codes, dots and cursor. */
static char *picture(const struct board *b)
{
	return strdup(panel_read(b, "looks"));
}

static bool repair_restores(struct board *b, const char *healthy)
{
	return !board_set(b, "repair", "1") && !strcmp(healthy, panel_read(b, "looks"));
}

/* States 0 to 15 are the pending nibbles. */
static void put_in_state(const struct board *b, int state)
{
	panel_control(b, "scramble %d", state);
	if (state < 16)
		panel_control(b, "pending_nibble %d", state);
	else
		panel_control(b, state == 16 ? "four_bit" : "eight_bit");
}

SLOW_TEST(from_every_state)
{
	static const char *const names[] = { "lcd-16x2", "lcd-8bit", "lcd-ws0010" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		char *healthy;

		board_open(&b, names[i]);
		board_print(&b, BUSY_TEXT);
		healthy = picture(&b);

		/* The host's tests have every state for every wiring and timing. */
		for (int state = i ? rounds(15, 0) : 0; state < 18; state++) {
			put_in_state(&b, state);
			EXPECT_TRUE(repair_restores(&b, healthy))
				TH_LOG("%s: no repair from state %d", b.name, state);

			board_close(&b);
			board_unbind(&b);
			put_in_state(&b, state);
			ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
			board_print(&b, BUSY_TEXT);
			EXPECT_STREQ(healthy, panel_read(&b, "looks"))
				TH_LOG("%s: no start from state %d", b.name, state);
		}
		free(healthy);
	}
}

/* The in-tree driver initialises the panel for ESC[LI, and programs send it for that. */
SLOW_TEST(escape_mends_every_state)
{
	static const char *const names[] = { "lcd-16x2", "lcd-common", "lcd-8bit", "lcd-ws0010" };
	struct board b;

	for (int i = 0; i < rounds(2, ARRAY_SIZE(names)); i++) {
		board_open(&b, names[i]);
		ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));

		for (int state = 0; state < 19; state++) {
			if (state < 18)
				put_in_state(&b, state);
			else
				panel_control(&b, "power_cut");
			board_print(&b, "\033[LI\fOK %d", state);
			EXPECT_VISIBLE(&b, format_string("OK %d", state));
			EXPECT_STREQ(state < 10 ? "0 4 both" : "0 5 both", panel_cursor(&b));
		}
	}
}

TEST(escape_at_each_frame_does_not_flicker)
{
	static const char *const names[] = { "lcd-16x2", "lcd-common", "lcd-ws0010" };
	static const char frame[] = "\033[LI\033[Lc\033[Lb" STILL_TEXT;
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		board_open(&b, names[i]);
		ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
		board_send(&b, frame, strlen(frame));
		panel_control(&b, "clear_counters");
		panel_control(&b, "watch");
		for (int n = 0; n < 10; n++) {
			board_write(&b, frame, strlen(frame));
			sleep_ms(15);
		}
		board_sync(&b);
		EXPECT_LT(1, panel_count(&b, "homes"));
		EXPECT_EQ(0, panel_changes(&b, &changes));
		EXPECT_NO_BREACH(&b);
	}
}

SLOW_TEST(random_faults)
{
	int seed = 0, damaged = 0;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		int each = rounds(6, i < ARRAY_SIZE(boards) - BACKPACKS ? 200 : 40);
		char *healthy;

		board_open(&b, boards[i]);
		ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
		board_print(&b, BUSY_TEXT);
		healthy = picture(&b);

		for (int fault = 0; fault < each; fault++) {
			/* A lost pulse or a flipped bit needs traffic. */
			board_print(&b, "\0337\033[1;4HTEXT!\0338");
			panel_control(&b, "random_fault %d", ++seed);
			board_print(&b, "\0337\033[1;4Htext \0338");
			panel_control(&b, "disarm");

			damaged += !!strcmp(healthy, panel_read(&b, "looks"));
			ASSERT_TRUE(repair_restores(&b, healthy))
				TH_LOG("%s: fault %d is not repaired", b.name, seed);
		}
		free(healthy);
	}
	TH_LOG("%d faults, of which %d showed on the panel", seed, damaged);
	EXPECT_LT(seed / 3, damaged);
}

TEST(healthy_panel_shows_no_change)
{
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		if (strstr(boards[i], "ws0010"))
			continue;
		board_open(&b, boards[i]);
		board_print(&b, STILL_TEXT);
		panel_control(&b, "watch");
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_EQ(0, panel_changes(&b, &changes))
			TH_LOG("%s flickers", b.name);
		EXPECT_NO_BREACH(&b);
	}
}

TEST(cursor_hides_but_never_travels)
{
	const struct cell_change *changes;
	struct board b;

	board_open(&b, "lcd-read-back");
	board_print(&b, "text\033[LC");
	panel_control(&b, "watch");
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	ASSERT_EQ(2, panel_changes(&b, &changes));
	EXPECT_EQ(4, changes[0].column);
	EXPECT_EQ(4, changes[1].column);
}

TEST(in_the_background)
{
	struct board b;

	board_prepare(&b, "lcd-16x2");
	panel_control(&b, "unplug 0");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, "plugged in late");
	panel_control(&b, "power_cut");
	EXPECT_VISIBLE(&b, "");
	sleep_ms(2400);
	EXPECT_VISIBLE(&b, "plugged in late");

	ASSERT_EQ(0, board_set(&b, "refresh_ms", "200"));
	for (int i = 0; i < 3; i++) {
		panel_control(&b, "scramble %d", i);
		sleep_ms(500);
		EXPECT_VISIBLE(&b, "plugged in late");
	}
}

/* Returns just after a periodic repair has got the panel in step: the worst time for a fault. */
static void await_periodic_repair(const struct board *b)
{
	panel_control(b, "clear_counters");
	for (int waited = 0; !panel_count(b, "homes"); waited += 20) {
		if (waited > 3000)
			give_up("%s gets no periodic repair", b->name);
		sleep_ms(20);
	}
}

/* Full frames, faster than a backpack takes them. They leave the first row as it is. */
static void keep_writing(struct board *b, uint64_t until_ns)
{
	for (unsigned int frame = 0; now_ns() < until_ns; frame++) {
		char text[128] = "\0337\033[2H", *end = text + strlen(text);

		for (unsigned int row = 1; row < b->rows; row++) {
			memset(end, 'a' + frame % 26, b->columns);
			end = stpcpy(end + b->columns, row + 1 < b->rows ? "\n" : "\0338");
		}
		board_write(b, text, end - text);
		sleep_ms(11);
	}
}

FIXTURE(by_default) {
	struct board b;
};

FIXTURE_VARIANT(by_default) {
	const char *board, *escape;
	bool writing;
};

FIXTURE_VARIANT_ADD(by_default, pins) { "lcd-16x2", "", false };
FIXTURE_VARIANT_ADD(by_default, pins_writing) { "lcd-16x2", "", true };
FIXTURE_VARIANT_ADD(by_default, backpack) { "lcd-common", "", false };
FIXTURE_VARIANT_ADD(by_default, backpack_cursor) { "lcd-common-20x4", "\033[LC", false };
FIXTURE_VARIANT_ADD(by_default, backpack_writing) { "lcd-common-20x4", "", true };
FIXTURE_VARIANT_ADD(by_default, write_only_writing) { "lcd-3e", "", true };
FIXTURE_VARIANT_ADD(by_default, i2c_inside) { "lcd-aip31068", "", false };

FIXTURE_SETUP(by_default)
{
	board_open(&self->b, variant->board);
	board_print(&self->b, STILL_TEXT "\033[4;20H!\033[H%s", variant->escape);
	await_periodic_repair(&self->b);
	sleep_ms(1000);
}

FIXTURE_TEARDOWN(by_default)
{
}

/* The looks of the first @cells cells, but for the cursor, which a repair may be hiding. */
static char *picture_of_cells(const struct board *b, size_t cells)
{
	char *looks = picture(b);

	looks[17 * cells - 1] = '\0';
	looks[0] = '0' + (looks[0] - '0') % 2;
	return looks;
}

TEST_F_TIMEOUT(by_default, garbage_goes_within_2400_ms, 600)
{
	static const char *const faults[] = { "extra_pulse 0x30", "scramble 7", "brown_out" };
	struct board *b = &self->b;
	size_t cells = variant->writing ? b->columns : b->rows * b->columns;
	char *healthy = picture_of_cells(b, cells);

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		bool no_board = !strcmp(faults[i], "brown_out") && !strcmp(b->name, "lcd-16x2");
		char *mended;

		await_periodic_repair(b);
		panel_control(b, "%s", no_board ? "power_on" : faults[i]);
		if (variant->writing)
			keep_writing(b, now_ns() + 2400000000ULL);
		else
			sleep_ms(2400);
		mended = picture_of_cells(b, cells);
		EXPECT_STREQ(healthy, mended)
			TH_LOG("after %s", faults[i]);
		free(mended);
	}
	free(healthy);
	EXPECT_EQ(0, panel_count(b, "ram_reads"));
}

TEST(a_failing_contrast_does_not_stop_the_repairs)
{
	struct board b;

	need_iio();
	board_open(&b, "lcd-dac");
	board_print(&b, "steady");
	panel_control(&b, "dimmer_dead=1");
	EXPECT_EQ(-EIO, board_set(&b, "contrast", "55"));
	for (int i = 0; i < 3; i++) {
		panel_control(&b, "scramble %d", i);
		sleep_ms(2400);
		EXPECT_VISIBLE(&b, "steady");
	}

	panel_control(&b, "dimmer_dead=0");
	sleep_ms(1500);
	EXPECT_EQ(200, panel_light(&b, "vo"));
}

TEST(not_starved_by_writes)
{
	struct board b;

	board_open(&b, "lcd-expander");
	board_print(&b, "steady");
	ASSERT_EQ(0, board_set(&b, "refresh_ms", "500"));
	panel_control(&b, "scramble 5");

	/* Frames come several times as fast as the bus can take them. */
	for (int i = 0; i < 600; i++) {
		ASSERT_LT(0, dprintf(b.fd, "\033[2H%08x%08x", i * 0x9e3779b1, i * 0x85ebca6b));
		sleep_ms(3);
	}
	EXPECT_EQ(0, strncmp(panel_text(&b), "steady\n", 7));
}

static void tick(int signal __attribute__((unused)))
{
}

TEST(signals_do_not_restart_it)
{
	const struct itimerval often = { { .tv_usec = 2000 }, { .tv_usec = 2000 } };
	struct board b;

	board_open(&b, "lcd-16x2");
	panel_control(&b, "clear_counters");
	signal(SIGALRM, tick);
	setitimer(ITIMER_REAL, &often, NULL);
	EXPECT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_EQ(1, panel_count(&b, "homes"));
}

static bool driver_wakes_within(unsigned int ms)
{
	const char *event = "/sys/kernel/tracing/events/workqueue/workqueue_execute_start/enable";

	if (file_write(event, "1"))
		skip_test("this kernel cannot trace workqueues");
	if (system(": >/sys/kernel/tracing/trace"))
		give_up("cannot empty the trace");
	sleep_ms(ms);
	file_write(event, "0");

	return system("grep -q auxlcd /sys/kernel/tracing/trace") == 0;
}

SLOW_TEST(off_means_idle)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "idle");
	ASSERT_EQ(0, board_set(&b, "refresh_ms", "500"));
	EXPECT_TRUE(driver_wakes_within(1000));

	ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	panel_control(&b, "clear_counters");
	EXPECT_FALSE(driver_wakes_within(3000));
	EXPECT_EQ(0, panel_count(&b, "line_changes"));
}

TEST(read_back_compares_and_counts)
{
	static const char *const faults[] = {
		"flipped_ram 2", "flipped_ram 130", "pending_nibble 9", "power_cut",
	};
	struct board b;
	char *healthy;

	board_open(&b, "lcd-read-back");
	board_print(&b, STILL_TEXT);
	healthy = picture(&b);

	panel_control(&b, "clear_counters");
	EXPECT_TRUE(repair_restores(&b, healthy));
	EXPECT_EQ(0, panel_count(&b, "ddram_writes") + panel_count(&b, "cgram_writes"));
	EXPECT_EQ(0, board_get_number(&b, "repairs"));

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_control(&b, "%s", faults[i]);
		EXPECT_TRUE(repair_restores(&b, healthy));
		EXPECT_TRUE(repair_restores(&b, healthy));
		EXPECT_EQ(i + 1, board_get_number(&b, "repairs"));
		if (i == 1)
			EXPECT_EQ(2, panel_count(&b, "ddram_writes") + panel_count(&b, "cgram_writes"));
	}
	free(healthy);
}

TEST_HARNESS_MAIN
