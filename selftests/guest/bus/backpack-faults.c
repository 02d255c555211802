// SPDX-License-Identifier: GPL-2.0-only
/* A backpack is right again within two seconds, whatever happened to it. */
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define TEXT	"0123456789abcdef\nGHIJKLMNOPQRSTUV"
#define MS	1000000ULL

/* Binding the expander anew makes it forget earlier faults, which shorten its messages. */
static void prepare_start(struct board *b)
{
	board_close(b);
	board_rebind_expander(b);
}

static int frame(struct board *b)
{
	return board_write_then_sync(b, TEXT);
}

static int start(struct board *b)
{
	if (board_bind(b, OUR_DRIVER))
		give_up("cannot bind %s", b->name);
	return frame(b);
}

static void prepare_frame(struct board *b)
{
	board_print(b, "\f");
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
	return board_write_then_sync(b, "\033[L+");
}

/* Each ends with TEXT on a lit panel. */
static const struct action {
	const char *name;
	void (*prepare)(struct board *b);
	int (*run)(struct board *b);
} actions[] = {
	{ "start", prepare_start, start },
	{ "frame", prepare_frame, frame },
	{ "repair", prepare_repair, repair },
	{ "light", prepare_light, light },
};

#define for_each_action(action) \
	for (const struct action *action = actions; action < actions + ARRAY_SIZE(actions); action++)

static bool is_right(struct board *b, const char *light_name)
{
	const char *text = panel_text(b);
	int level = panel_light(b, light_name), error = fsync(b->fd) ? errno : 0;

	if (!strcmp(TEXT, text) && level == 255 && !error)
		return true;

	printf("# light %d, errno %d, first row \"%.*s\"\n", level, error, (int)strcspn(text, "\n"), text);
	fflush(stdout);
	return false;
}

/* So that no periodic repair adds to the transfers, or mends what the checks should. */
static void postpone_repairs(const struct board *b)
{
	board_set(b, "refresh_ms", "10000");
}

/* Runs @action with no fault, and leaves the panel's counters with its traffic. */
static unsigned int rehearse(struct board *b, const struct action *action)
{
	uint64_t begin;

	action->prepare(b);
	panel_control(b, "clear_counters");
	begin = now_ns();
	if (action->run(b))
		give_up("a %s fails with no fault", action->name);
	return (now_ns() - begin) / MS;
}

static int count_transfers(struct board *b, const struct action *action)
{
	rehearse(b, action);
	return panel_count(b, "i2c_transfers");
}

/* Faults that come in a row keep the messages short, which changes their number. */
static void forget_faults(struct board *b)
{
	rehearse(b, &actions[0]);
}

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
	postpone_repairs(&self->b);
}

FIXTURE_TEARDOWN(backpack)
{
}

#define EXPECT_BACK(b, text) do {				\
	sleep_ms(2000);						\
	EXPECT_VISIBLE(b, text);					\
	EXPECT_EQ(255, panel_light(b, variant->light));		\
	EXPECT_EQ(0, fsync(board_fd(b)));			\
} while (0)

TEST_F_TIMEOUT(backpack, a_transfer_fails, 6000)
{
	struct board *b = &self->b;

	for_each_action(action) {
		int transfers, step;

		if (variant->streams)
			forget_faults(b);
		postpone_repairs(b);
		transfers = count_transfers(b, action);
		/* How often the busy flag is read varies a little from run to run. */
		transfers -= transfers / 100;
		/* With preemption, a write's text and its light may get a round each, or share one. */
		if (kernel_is_debug() && action->run == light)
			transfers--;
		/* A start may send the greeting or not. Its end is a frame, which has its own turn. */
		if (action->run == start)
			transfers -= count_transfers(b, &actions[1]);
		step = 1 + transfers / rounds(transfers < 100 ? 4 : 1, 120);

		for (int nth = 1 + step / 2; nth <= transfers; nth += step) {
			if (variant->streams && action->run != start)
				forget_faults(b);
			postpone_repairs(b);
			action->prepare(b);
			panel_control(b, "fail_at=%d", nth);
			action->run(b);
			EXPECT_FIRED(b);

			/* Behind the kernel's driver a failure may give no sign. */
			if (!variant->streams) {
				sleep_ms(2000);
				ASSERT_EQ(0, repair(b));
			}
			EXPECT_BACK(b, TEXT);
			if (!__test_passed(_metadata))
				give_up("after transfer %d of %d of a %s", nth, transfers, action->name);
		}
		TH_LOG("%s: %d transfers, tried in steps of %d", action->name, transfers, step);
	}
}

TEST_F_TIMEOUT(backpack, absent_at_boot, 300)
{
	struct board *b = &self->b;

	board_unbind(b);
	panel_control(b, "dead=1");
	klog_mark();
	/* The kernel's own drivers give up on a chip that is absent when they bind. */
	if (variant->streams)
		board_rebind_expander(b);
	EXPECT_EQ(EIO, start(b) ? errno : 0);
	sleep_ms(rounds(10000, 50000));
	EXPECT_GE(3, klog_count("bus error"));
	EXPECT_GE(20, klog_count("\n"));

	panel_control(b, "brown_out");
	panel_control(b, "dead=0");
	EXPECT_BACK(b, TEXT);
}

TEST(only_our_own_compatibles_load_the_module)
{
	const char *aliases = "grep ' auxlcd.expander$' /lib/modules/*/modules.alias | grep -q ";

	need_part("/proc/device-tree/panel0", "the tests' device tree");
	EXPECT_EQ(0, system(format_string("%s 'of:.*auxlcd,pcf8574.lcd'", aliases)));
	EXPECT_NE(0, system(format_string("%s -v '[-_]lcd'", aliases)));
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

TEST_F(backpack, loses_power_while_idle)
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

SLOW_TEST(loses_power_in_a_frame_behind_the_kernels_driver)
{
	static const char *const boards[] = { "lcd-i2c", "lcd-kernel-adafruit" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		for (int ms = 1; ms < 14; ms += rounds(12, 2)) {
			prepare_frame(&b);
			board_write(&b, TEXT, strlen(TEXT));
			sleep_ms(ms);
			panel_control(&b, "brown_out");

			/* The next write may erase the sign, which leaves it to a repair. */
			sleep_ms(2000);
			ASSERT_EQ(0, repair(&b));
			EXPECT_TRUE(is_right(&b, "backlight"))
				TH_LOG("%s, after %d ms", b.name, ms);
		}
	}
}

FIXTURE(brown_out) {
	struct board b;
};

FIXTURE_VARIANT(brown_out) {
	const char *board, *light;
	unsigned int moments;	/* of each action, in the quick run */
	unsigned int step;	/* in ms or bytes, in the long one */
};

FIXTURE_VARIANT_ADD(brown_out, common) { "lcd-common", "backlight", 3, 1 };
FIXTURE_VARIANT_ADD(brown_out, mjkdz) { "lcd-mjkdz", "backlight", 1, 1 };
FIXTURE_VARIANT_ADD(brown_out, adafruit) { "lcd-adafruit", "backlight", 3, 1 };
FIXTURE_VARIANT_ADD(brown_out, plate) { "lcd-plate", "blue", 3, 1 };
FIXTURE_VARIANT_ADD(brown_out, clone_plate) { "lcd-clone-plate", "backlight", 1, 1 };
FIXTURE_VARIANT_ADD(brown_out, read_back) { "lcd-common-read-back", "backlight", 1, 23 };

FIXTURE_SETUP(brown_out)
{
	board_open(&self->b, variant->board);
}

FIXTURE_TEARDOWN(brown_out)
{
}

struct power_cuts {
	const struct board *b;
	uint64_t first_ns;
	unsigned int gap_ms;	/* until a second one, or 0 */
};

static void sleep_until(uint64_t ns)
{
	struct timespec time = { ns / (1000 * MS), ns % (1000 * MS) };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
}

/* At this priority it strikes while the driver sleeps or waits for a transfer, never between. */
static void *cut_power(void *argument)
{
	const struct power_cuts *cuts = argument;

	if (sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){ 0 }))
		give_up("cannot lower the priority: %m");

	sleep_until(cuts->first_ns);
	panel_control(cuts->b, "brown_out");
	if (cuts->gap_ms) {
		sleep_until(cuts->first_ns + cuts->gap_ms * MS);
		panel_control(cuts->b, "brown_out");
	}
	return NULL;
}

/* With no repairs, nothing is promised until something is written. */
static bool survives_once(struct board *b, const char *light_name, const struct action *action,
			  unsigned int ms, unsigned int gap_ms, bool repairs)
{
	struct power_cuts cuts = { .b = b, .gap_ms = gap_ms };
	const char *refresh_ms = repairs ? "10000" : "0";
	pthread_t thread;

	board_set(b, "refresh_ms", "%s", refresh_ms);
	action->prepare(b);
	panel_control(b, "clear_counters");
	cuts.first_ns = now_ns() + ms * MS;
	if (pthread_create(&thread, NULL, cut_power, &cuts))
		give_up("cannot start a thread");
	action->run(b);
	if (action->run == start)
		board_set(b, "refresh_ms", "%s", refresh_ms);
	pthread_join(thread, NULL);
	if (panel_count(b, "brown_outs") != 1 + !!gap_ms)
		give_up("the power did not fail");

	if (!repairs)
		board_write(b, "\033[H0", 4);
	sleep_until(cuts.first_ns + 2000 * MS);
	return is_right(b, light_name);
}

/* The debug kernel is preemptible, so there a cut can slip between two messages after all. */
static bool survives(struct board *b, const char *light_name, const struct action *action,
		     unsigned int ms, unsigned int gap_ms, bool repairs)
{
	if (survives_once(b, light_name, action, ms, gap_ms, repairs))
		return true;
	if (!kernel_is_debug() || repair(b) || !is_right(b, light_name))
		return false;

	return survives_once(b, light_name, action, ms, gap_ms, repairs);
}

TEST_F_TIMEOUT(brown_out, at_any_moment, 6000)
{
	static const unsigned int gaps_ms[] = { 10, 30, 42, 5, 46 };
	unsigned int singles = 0, pairs = 0;
	struct board *b = &self->b;

	for_each_action(action) {
		unsigned int length_ms = rehearse(b, action);
		unsigned int step = rounds(1 + length_ms / variant->moments, variant->step);

		/* The quick steps go through 7 ms, where a repair sleeps. */
		for (unsigned int ms = 7 % step; ms <= length_ms; ms += step) {
			unsigned int gap_ms = gaps_ms[pairs % ARRAY_SIZE(gaps_ms)];
			bool repairs = singles % 2;

			EXPECT_TRUE(survives(b, variant->light, action, ms, 0, repairs))
				TH_LOG("%u ms into a %s", ms, action->name);
			singles++;
			EXPECT_TRUE(survives(b, variant->light, action, ms, gap_ms, !repairs))
				TH_LOG("%u ms into a %s, and %u ms later", ms, action->name, gap_ms);
			pairs++;
		}
	}
	TH_LOG("%u single brown-outs and %u pairs", singles, pairs);
}

/*
 * One that is over before a message's address fails no transfer, and that message may
 * erase its sign. Any other must be noticed.
 */
TEST_F_TIMEOUT(brown_out, in_any_byte_of_a_frame, 6000)
{
	int bytes, messages, step, tried = 0, unnoticed = 0;
	struct board *b = &self->b;

	ASSERT_EQ(0, board_set(b, "refresh_ms", "0"));
	messages = count_transfers(b, &actions[1]);
	bytes = messages + panel_count(b, "i2c_written");
	step = rounds(1 + bytes / variant->moments, variant->step);

	for (int nth = 1 + step / 2; nth <= bytes; nth += step) {
		prepare_frame(b);
		panel_control(b, "brown_out_at=%d", nth);
		frame(b);
		EXPECT_FIRED(b);
		board_write(b, "\033[H0", 4);
		sleep_ms(2000);
		tried++;
		if (is_right(b, variant->light))
			continue;

		TH_LOG("byte %d is left to a repair", nth);
		unnoticed++;
		ASSERT_EQ(0, repair(b));
		ASSERT_TRUE(is_right(b, variant->light));
	}
	TH_LOG("%d of %d bytes in %d messages were left to a repair", unnoticed, tried, messages);
	EXPECT_GE(strstr(b->name, "plate") ? 0 : messages, unnoticed);
}

TEST_HARNESS_MAIN
