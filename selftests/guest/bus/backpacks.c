// SPDX-License-Identifier: GPL-2.0-only
/* The streaming path: every board, clock and kind of adapter, and its neighbours. */
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <sys/ioctl.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define TEXT		"0123456789abcdef\nGHIJKLMNOPQRSTUV"
#define OTHER_TEXT	"ghijklmnopqrstuv\n0123456789ABCDEF"
#define MS		1000000ULL

FIXTURE(streaming) {
	struct board b;
};

FIXTURE_VARIANT(streaming) {
	const char *board, *light;
};

#define BOARD(name, board, light) FIXTURE_VARIANT_ADD(streaming, name) { "lcd-" board, light }

BOARD(common, "common", "backlight");
BOARD(mjkdz, "mjkdz", "backlight");
BOARD(adafruit, "adafruit", "backlight");
BOARD(plate, "plate", "blue");
BOARD(common_400, "common-400", "backlight");
BOARD(adafruit_400, "adafruit-400", "backlight");
BOARD(plate_400, "plate-400", "red");
BOARD(common_1000, "common-1000", "backlight");
BOARD(adafruit_1000, "adafruit-1000", "backlight");
BOARD(plate_1000, "plate-1000", "green");
BOARD(common_untold, "common-untold", "backlight");
BOARD(adafruit_untold, "adafruit-untold", "backlight");
BOARD(plate_untold, "plate-untold", "blue");

FIXTURE_SETUP(streaming)
{
	board_open(&self->b, variant->board);
}

FIXTURE_TEARDOWN(streaming)
{
}

TEST_F(streaming, at_every_timing)
{
	static const char *const timings[] = { "fast", "slow", "ws0010", "standard" };
	struct board *b = &self->b;

	ASSERT_EQ(0, system("echo Hello >/dev/lcd && sync /dev/lcd"));
	EXPECT_VISIBLE(b, "Hello");
	EXPECT_EQ(255, panel_light(b, variant->light));
	ASSERT_EQ(0, board_set(b, "backlight", "0"));
	EXPECT_EQ(0, panel_light(b, variant->light));

	for (size_t i = 0; i < ARRAY_SIZE(timings); i++) {
		panel_control(b, "speed=%s", timings[i]);
		panel_control(b, "power_on");
		ASSERT_EQ(0, board_set(b, "timing", "%s", timings[i]));
		board_print(b, "\f" OTHER_TEXT);
		EXPECT_NO_BREACH(b);
		panel_control(b, "scramble %zu", i);
		ASSERT_EQ(0, board_set(b, "repair", "1"));
		EXPECT_VISIBLE(b, OTHER_TEXT);

		panel_control(b, "clear_counters");
		board_print(b, "\f" TEXT);
		EXPECT_VISIBLE(b, TEXT);
		EXPECT_NO_BREACH(b);
		/* One transfer an edge would be over 130. */
		EXPECT_GT(20, panel_count(b, "i2c_transfers"));
		EXPECT_GE(5 * MS, panel_count(b, "i2c_longest_ns"));
	}
	EXPECT_EQ(0, panel_light(b, variant->light));
}

TEST(two_controllers)
{
	struct board b;

	board_open(&b, "lcd-common-40x4");
	/* The expander powers up with both E lines high, and lowering them is a pulse. */
	panel_control(&b, "clear_counters");
	board_print(&b, "one\ntwo\nthree\nfour\033[LC");
	panel_control(&b, "scramble 7");
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_VISIBLE(&b, "one\ntwo\nthree\nfour");
	EXPECT_STREQ("3 4 underline", panel_cursor(&b));
	EXPECT_NO_BREACH(&b);
}

TEST(read_back)
{
	static const char *const boards[] = { "lcd-common-read-back", "lcd-plate-read-back" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		board_print(&b, TEXT);
		EXPECT_LT(32, panel_count(&b, "status_reads"));
		EXPECT_EQ(0, klog_count("timed waits"));

		panel_control(&b, "flipped_ram 3");
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_VISIBLE(&b, TEXT);
		EXPECT_EQ(1, board_get_number(&b, "repairs"));
		EXPECT_NO_BREACH(&b);
	}
}

FIXTURE(adapter) {
	struct board b;
};

FIXTURE_VARIANT(adapter) {
	const char *settings;
	bool fails_at_first;
};

FIXTURE_VARIANT_ADD(adapter, smbus) { "adapter=smbus", false };
FIXTURE_VARIANT_ADD(adapter, smbus_without_blocks) { "adapter=smbus_bytes", false };
FIXTURE_VARIANT_ADD(adapter, declared_limit) { "max_write=7", false };
FIXTURE_VARIANT_ADD(adapter, undeclared_limit) { "refuse_above=16", false };
FIXTURE_VARIANT_ADD(adapter, tiny_undeclared_limit) { "refuse_above=2 refusal=22", false };
FIXTURE_VARIANT_ADD(adapter, limit_that_looks_like_noise) { "refuse_above=32 refusal=5", true };

FIXTURE_SETUP(adapter)
{
}

FIXTURE_TEARDOWN(adapter)
{
}

TEST_F(adapter, carries_every_chip)
{
	static const char *const boards[] = { "lcd-common", "lcd-adafruit-400", "lcd-plate-1000" };
	struct board *b = &self->b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_prepare(b, boards[i]);
		panel_control(b, "%s", variant->settings);
		board_rebind_expander(b);
		ASSERT_EQ(0, board_bind(b, OUR_DRIVER));
		if (variant->fails_at_first) {
			sleep_ms(2000);
			panel_control(b, "clear_counters");
			klog_mark();
		}
		board_print(b, TEXT);
		EXPECT_VISIBLE(b, TEXT);
		EXPECT_NO_BREACH(b);
		EXPECT_EQ(0, klog_count("error") + klog_count("quirk"));
	}
}

static int64_t transfers_of_a_frame(struct board *b)
{
	board_print(b, "\f" OTHER_TEXT);
	panel_control(b, "clear_counters");
	if (board_write_then_sync(b, "\f" TEXT))
		give_up("cannot sync %s: %m", b->device);
	return panel_count(b, "i2c_transfers");
}

SLOW_TEST(messages_grow_back_after_noise)
{
	static const char *const boards[] = { "lcd-common", "lcd-plate" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		int64_t usual;

		board_open(&b, boards[i]);
		usual = transfers_of_a_frame(&b);

		/* In a PCF8574's start, the fourth transfer is its first write. */
		board_close(&b);
		board_rebind_expander(&b);
		panel_control(&b, "fail_at=%d", i ? 30 : 4);
		ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
		EXPECT_FIRED(&b);
		sleep_ms(3000);
		EXPECT_EQ(usual, transfers_of_a_frame(&b));

		/* A burst of noise takes them down to single states. */
		panel_control(&b, "refuse_above=2 refusal=5");
		board_write(&b, "\f" OTHER_TEXT, 1 + strlen(OTHER_TEXT));
		sleep_ms(7000);
		EXPECT_LT(2 * usual, transfers_of_a_frame(&b));
		panel_control(&b, "refuse_above=0");
		sleep_ms(20000);
		EXPECT_EQ(usual, transfers_of_a_frame(&b));
		EXPECT_EQ(0, panel_count(&b, "clears"));
		EXPECT_VISIBLE(&b, TEXT);
	}
}

/* An MCP2221 cuts a transfer off by time, and so may carry a long one by luck. */
SLOW_TEST(messages_shrink_after_long_ones_have_passed)
{
	struct board b;

	board_open(&b, "lcd-adafruit");
	board_print(&b, TEXT);
	panel_control(&b, "timeout_us=3000");
	board_write(&b, "\f" OTHER_TEXT, 1 + strlen(OTHER_TEXT));
	sleep_ms(2000);
	EXPECT_LT(0, panel_count(&b, "failures"));
	EXPECT_VISIBLE(&b, OTHER_TEXT);

	/* The trials of longer ones fail unseen, and ever more rarely. */
	panel_control(&b, "clear_counters");
	for (int i = 0; i < 15; i++) {
		board_print(&b, "\f%s", i % 2 ? OTHER_TEXT : TEXT);
		sleep_ms(2000);
	}
	EXPECT_VISIBLE(&b, TEXT);
	EXPECT_LT(0, panel_count(&b, "failures"));
	EXPECT_GE(5, panel_count(&b, "failures"));
	EXPECT_EQ(0, panel_count(&b, "clears"));
	EXPECT_NO_BREACH(&b);
}

static atomic_bool finished;

static void *write_frames(void *b)
{
	while (!finished) {
		board_print(b, "\f" TEXT);
		board_print(b, "\f" OTHER_TEXT);
	}
	return NULL;
}

TEST(a_sensor_gets_its_turn_between_any_two_messages)
{
	unsigned char reading = 0;
	pthread_t writer;
	struct board b;
	int sensor;

	if (system("modprobe i2c-dev"))
		need_part("/sys/class/i2c-dev", "i2c-dev");
	board_open(&b, "lcd-common");
	sensor = open(panel_i2c_bus(&b), O_RDWR);
	ASSERT_EQ(0, ioctl(sensor, I2C_SLAVE, 0x48));
	panel_control(&b, "clear_counters");
	ASSERT_EQ(0, pthread_create(&writer, NULL, write_frames, &b));

	for (int i = 0; i < 200; i++)
		ASSERT_EQ(1, read(sensor, &reading, 1));
	EXPECT_LT(20, panel_count(&b, "i2c_transfers"));
	/* One a read, and those that pass before this thread has had the CPU to ask again. */
	EXPECT_GE(kernel_is_debug() ? 240 : 210, panel_count(&b, "i2c_transfers"));
	finished = true;
	pthread_join(writer, NULL);
	EXPECT_EQ(0x19, reading);
	EXPECT_NO_BREACH(&b);
}

/* With the kernel's driver too, which shows that the model of the chip is not ours alone. */
TEST(the_plate_keeps_its_buttons_and_its_output_only_pins)
{
	static const char *const boards[] = { "lcd-plate", "lcd-plate-read-back", "lcd-kernel-plate" };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		/* The kernel's driver takes pull-ups only from the device tree. */
		bool pulls_up = !strstr(boards[i], "kernel");
		int buttons;

		board_open(&b, boards[i]);
		buttons = gpio_request(board_expander_gpiochip(&b), 0, 5, GPIO_PULLED_UP);
		panel_control(&b, "buttons=0x09");
		board_print(&b, TEXT);
		EXPECT_EQ(pulls_up ? 0x16 : 0, gpio_levels(buttons));

		panel_control(&b, "brown_out");
		sleep_ms(2000);
		EXPECT_VISIBLE(&b, TEXT);
		EXPECT_EQ(pulls_up ? 0x16 : 0, gpio_levels(buttons));

		ASSERT_EQ(0, board_set(&b, "color", "255 0 255"));
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_EQ(255, panel_light(&b, "red"));
		EXPECT_EQ(0, panel_light(&b, "green"));
		EXPECT_EQ(255, panel_light(&b, "blue"));
		EXPECT_EQ(0, panel_count(&b, "made_inputs") & 0x8080);
		close(buttons);
	}
}

TEST(a_spare_output_keeps_its_level)
{
	struct board b;
	int relay;

	board_open(&b, "lcd-adafruit");
	relay = gpio_request(board_expander_gpiochip(&b), 0, 1, GPIO_DRIVEN_HIGH);
	board_print(&b, TEXT);
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_EQ(1, gpio_levels(relay));
	EXPECT_VISIBLE(&b, TEXT);
}

SLOW_TEST(a_repair_never_keeps_the_cursor_away)
{
	static const char *const boards[] = { "lcd-common", "lcd-adafruit", "lcd-common-read-back" };
	/* Read-back takes many short transfers. */
	size_t tried = ARRAY_SIZE(boards) - kernel_is_debug();
	const struct cell_change *changes;
	struct board b;

	for (size_t i = 0; i < tried; i++) {
		size_t count;

		board_open(&b, boards[i]);
		board_print(&b, "text\033[LC");
		panel_control(&b, "flipped_ram 190");
		panel_control(&b, "watch");
		sleep_ms(7000);
		ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
		sleep_ms(3000);
		ASSERT_EQ(0, board_set(&b, "repair", "1"));

		count = panel_changes(&b, &changes);
		ASSERT_LT(0, count);
		for (size_t first = 0; first < count; first += 2) {
			uint64_t end = changes[first].ns + 200 * MS, hidden = 0;

			EXPECT_EQ(4, changes[first].column);
			for (size_t j = first; j < count && changes[j].ns < end; j += 2)
				hidden += changes[j + 1].ns - changes[j].ns;
			EXPECT_GE(20 * MS, hidden)
				TH_LOG("on %s", b.name);
		}
	}
}

/* Other software expects IOCON.BANK to be clear. No display is there to try again. */
TEST(a_failed_read_does_not_keep_the_mcp23017_in_our_mode)
{
	struct gpio_v2_line_request request = {
		.num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_INPUT,
	};
	struct board b;
	char *power_on;
	int chip;

	board_prepare(&b, "lcd-plate");
	power_on = strdup(panel_read(&b, "expander"));

	/* IOCON is read and written twice, and then the other registers are read. */
	panel_control(&b, "fail_at=4");
	chip = open(board_expander_gpiochip(&b), O_RDWR);
	EXPECT_EQ(EIO, ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) ? errno : 0);
	close(chip);
	EXPECT_FIRED(&b);
	EXPECT_STRNE(power_on, panel_read(&b, "expander"));
	board_rebind_expander(&b);
	EXPECT_STREQ(power_on, panel_read(&b, "expander"));
	free(power_on);
}

TEST(a_real_time_hog_only_makes_the_frame_late)
{
	static const char *const boards[] = { "lcd-common", "lcd-i2c" };
	/* Behind the kernel's driver, longer than a transfer on a stuck bus takes. */
	static const int hog_ms[] = { 50, 800 };
	struct sched_param urgent = { .sched_priority = 50 }, normal = { 0 };
	struct board b;

	file_write("/proc/sys/kernel/sched_rt_runtime_us", "-1");
	file_write("/sys/kernel/debug/sched/fair_server/cpu0/runtime", "0");
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i]);
		board_print(&b, "\f");
		panel_control(&b, "clear_counters");
		board_write(&b, TEXT, strlen(TEXT));
		sleep_ms(3);

		ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &urgent));
		for (uint64_t end = now_ns() + rounds(hog_ms[i], 2500) * MS; now_ns() < end;)
			;
		ASSERT_EQ(0, sched_setscheduler(0, SCHED_OTHER, &normal));

		EXPECT_EQ(0, fsync(b.fd));
		EXPECT_VISIBLE(&b, TEXT);
		EXPECT_EQ(0, panel_count(&b, "clears"));
		EXPECT_EQ(0, klog_count("bus error"));
	}
}

TEST_HARNESS_MAIN
