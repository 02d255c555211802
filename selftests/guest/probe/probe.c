// SPDX-License-Identifier: GPL-2.0-only
/* Binding: bad device trees, late suppliers, and each step of the probe failing. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define DEVICES	"/sys/bus/platform/devices/"

static void expect_refusal(struct __test_metadata *_metadata, const char *name)
{
	struct board b;

	board_prepare(&b, name);
	EXPECT_NE(0, board_bind(&b, OUR_DRIVER))
		TH_LOG("%s was accepted", name);
	EXPECT_NE(0, klog_count(file_read(format_string(DEVICES "%s/of_node/sim,fault", name))))
		TH_LOG("the message for %s does not name the property", name);
	EXPECT_FALSE(file_exists("/dev/lcd"));
	EXPECT_EQ(0, panel_count(&b, "instructions"));
}

TEST(bad_tree_names_the_property)
{
	struct board b;
	glob_t found;

	board_prepare(&b, "lcd-16x2");
	ASSERT_EQ(0, glob(DEVICES "bad-*", 0, NULL, &found));
	for (size_t i = 0; i < found.gl_pathc; i++)
		expect_refusal(_metadata, found.gl_pathv[i] + strlen(DEVICES));
}

TEST(pwm_without_period)
{
	need_pwm();
	expect_refusal(_metadata, "lcd-no-period");
}

TEST(channel_without_range)
{
	need_iio();
	expect_refusal(_metadata, "lcd-unknown-range");
}

TEST(waits_for_its_gpio_chip)
{
	struct board b;

	board_prepare(&b, "lcd-16x2");
	ASSERT_EQ(0, panel_remove(&b));
	/* This is how the bind file reports a deferred probe. */
	EXPECT_EQ(-EAGAIN, board_bind(&b, OUR_DRIVER));
	EXPECT_EQ(0, klog_count("error"));

	ASSERT_EQ(0, panel_insert(&b));
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	EXPECT_EQ(0, strncmp(panel_text(&b), "Linux-", 6));
}

TEST(compatible_sets_the_encoding)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	EXPECT_STREQ("utf-8", board_get(&b, "encoding"));
	board_print(&b, "°");
	EXPECT_VISIBLE(&b, "{DF}");

	board_open(&b, "lcd-stock-16x2");
	EXPECT_STREQ("raw", board_get(&b, "encoding"));
	board_print(&b, "°");
	EXPECT_VISIBLE(&b, "{C2}{B0}");
}

TEST(a_stock_node_gets_the_waits_of_the_in_tree_driver)
{
	struct board b;

	board_prepare(&b, "lcd-stock-16x2");
	panel_control(&b, "speed=slow");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	EXPECT_STREQ("slow", board_get(&b, "timing"));
	board_print(&b, "Hello world");
	EXPECT_VISIBLE(&b, "Hello world");
}

TEST(settings_hold_from_boot)
{
	struct board b;

	board_open(&b, "lcd-preset");
	board_print(&b, "\303\275\304");
	EXPECT_VISIBLE(&b, "{C3}{BD}{C4}");
	EXPECT_EQ(255, panel_light(&b, "backlight"));

	panel_control(&b, "clear_counters");
	sleep_ms(11000);
	EXPECT_EQ(0, panel_count(&b, "instructions"));
	EXPECT_EQ(0, panel_light(&b, "backlight"));

	board_unbind(&b);
	EXPECT_VISIBLE(&b, "{C3}{BD}{C4}");
}

/* Whatever a failed probe kept (a line, a PWM, a name, a number) would fail the next one. */
static void expect_clean_slate(struct __test_metadata *_metadata, struct board *b)
{
	EXPECT_FALSE(file_exists("/dev/lcd"));
	ASSERT_EQ(0, board_bind(b, OUR_DRIVER));
	EXPECT_STREQ("/dev/lcd", b->device);
	board_print(b, "fine");
	EXPECT_VISIBLE(b, "fine");
	board_close(b);
	board_unbind(b);
}

FIXTURE(failing) {
	struct board b;
};

FIXTURE_VARIANT(failing) {
	const char *board;
};

FIXTURE_VARIANT_ADD(failing, gpio) { "lcd-40x4-read-back" };
FIXTURE_VARIANT_ADD(failing, pwm) { "lcd-rgb-pwm" };
FIXTURE_VARIANT_ADD(failing, dac) { "lcd-dac" };

FIXTURE_SETUP(failing)
{
	board_prepare(&self->b, variant->board);
}

FIXTURE_TEARDOWN(failing)
{
}

TEST_F(failing, each_request_to_the_hardware)
{
	struct board *b = &self->b;
	int failures = 0;

	for (int call = 1; call < 40; call++) {
		panel_control(b, "fail_at=%d", call);
		if (board_bind(b, OUR_DRIVER))
			failures++;
		else
			board_unbind(b);
		panel_control(b, "fail_at=0");
		expect_clean_slate(_metadata, b);
	}
	EXPECT_LE(6, failures);
}

/* Returns whether the probe got as far as its @nth allocation. */
static bool bind_without_allocation(struct board *b, int nth)
{
	int bind = open("/sys/bus/platform/drivers/" OUR_DRIVER "/bind", O_WRONLY);
	int counter = open("/proc/thread-self/fail-nth", O_RDWR);
	char left[16] = "";
	bool bound, reached;

	dprintf(counter, "%d", nth);
	bound = write(bind, b->name, strlen(b->name)) > 0;
	/* A fault that is still to come may hit these calls instead, and is then used up. */
	reached = pread(counter, left, sizeof(left) - 1, 0) > 0 && atoi(left) == 0;
	dprintf(counter, "0");
	close(counter);
	close(bind);
	if (bound)
		board_unbind(b);
	return reached;
}

TEST_F_TIMEOUT(failing, each_allocation, 1200)
{
	int nth = 1;

	if (file_write("/sys/kernel/debug/failslab/ignore-gfp-wait", "N"))
		SKIP(return, "this kernel cannot inject faults");
	file_write("/sys/kernel/debug/failslab/verbose", "0");

	while (bind_without_allocation(&self->b, nth)) {
		expect_clean_slate(_metadata, &self->b);
		nth++;
	}
	TH_LOG("%d allocations failed in turn", nth - 1);
	EXPECT_LT(20, nth);
}

TEST_HARNESS_MAIN
