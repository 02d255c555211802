// SPDX-License-Identifier: GPL-2.0-only
/* Keys on an expander's spare lines, from the device tree and from configfs. */
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "kselftest_harness.h"
#include "needs.h"
#include "plate-keys.h"

#define ITEMS	"/sys/kernel/config/auxlcd"
#define ITEM	ITEMS "/0"

/* Several polls, but less than the delay before a key repeats. */
#define SEEN_MS	100

static char *events_after(const struct board *b, int keys, const char *command)
{
	panel_control(b, "%s", command);
	sleep_ms(SEEN_MS);
	return keys_events(keys);
}

static char *events_of_press(const struct board *b, int keys, unsigned int buttons, unsigned int ms)
{
	panel_press_at(b, now_ns(), buttons, ms);
	sleep_ms(ms + SEEN_MS);
	return keys_events(keys);
}

static bool any_key_is_down(int keys)
{
	unsigned char down[KEY_CNT / 8], none[KEY_CNT / 8] = { 0 };

	if (ioctl(keys, EVIOCGKEY(sizeof(down)), down) < 0)
		give_up("cannot ask for the keys: %m");
	return memcmp(down, none, sizeof(down));
}

static bool line_is(const struct board *b, unsigned int line, const char *pattern)
{
	return !system(format_string("gpioinfo -c %s | grep -qE 'line +%u:.*%s'",
				     board_expander_gpiochip(b), line, pattern));
}

FIXTURE(plate) {
	struct board b;
	int keys;
};

/* With no repairs, all traffic is the keys', and nothing else finds a reset expander. */
FIXTURE_SETUP(plate)
{
	plate_plug_in(&self->b);
	ASSERT_EQ(0, board_set(&self->b, "refresh_ms", "0"));
	board_print(&self->b, "menu");
	self->keys = keys_open(&self->b);
	ASSERT_LE(0, self->keys);
}

FIXTURE_TEARDOWN(plate)
{
	plate_pull_out();
}

TEST_F(plate, sends_the_five_codes)
{
	struct board *b = &self->b;
	char name[32] = "";

	EXPECT_STREQ("+353 -353", events_of_press(b, self->keys, BUTTON_SELECT, SEEN_MS));
	EXPECT_STREQ("+547 -547", events_of_press(b, self->keys, BUTTON_RIGHT, SEEN_MS));
	EXPECT_STREQ("+545 -545", events_of_press(b, self->keys, BUTTON_DOWN, SEEN_MS));
	EXPECT_STREQ("+544 -544", events_of_press(b, self->keys, BUTTON_UP, SEEN_MS));
	EXPECT_STREQ("+546 -546", events_of_press(b, self->keys, BUTTON_LEFT, SEEN_MS));
	EXPECT_STREQ("+353 +547 +545 +544 +546", events_after(b, self->keys, "buttons=0x1f"));

	ASSERT_LT(0, ioctl(self->keys, EVIOCGNAME(sizeof(name)), name));
	EXPECT_STREQ("auxlcd keys", name);
	EXPECT_TRUE(line_is(b, 3, "\"up\".*consumer=\"?keys"));
	EXPECT_VISIBLE(b, "menu");
	EXPECT_NO_BREACH(b);
}

TEST_F(plate, is_polled_only_while_open)
{
	struct board *b = &self->b;

	panel_control(b, "clear_counters");
	sleep_ms(1000);
	EXPECT_LT(0, panel_count(b, "i2c_transfers"));

	close(self->keys);
	panel_control(b, "clear_counters");
	sleep_ms(1000);
	EXPECT_EQ(0, panel_count(b, "i2c_transfers"));
}

TEST_F(plate, reports_the_first_edge_and_no_bounce)
{
	struct board *b = &self->b;

	/* Often only one poll sees such a tap. */
	for (int i = 0; i < 10; i++)
		EXPECT_STREQ("+544 -544", events_of_press(b, self->keys, BUTTON_UP, 33));

	/* This lasts longer than from one poll to the next. */
	panel_control(b, "bounce_us=30000");
	for (int i = 0; i < 30; i++)
		EXPECT_STREQ("+544 -544", events_of_press(b, self->keys, BUTTON_UP, SEEN_MS + i));
	EXPECT_LT(1000, panel_count(b, "button_edges"));
}

TEST_F(plate, repeats_a_held_key)
{
	const char *events = events_of_press(&self->b, self->keys, BUTTON_DOWN, 500);

	EXPECT_EQ(events, strstr(events, "+545 =545 =545 =545"));
	EXPECT_STREQ(" -545", strrchr(events, ' '));
}

TEST_F(plate, does_not_repeat_a_key_that_chooses_or_goes_back)
{
	struct board *b = &self->b;

	EXPECT_STREQ("+546 -546", events_of_press(b, self->keys, BUTTON_LEFT, 1000));
	EXPECT_STREQ("+547 -547", events_of_press(b, self->keys, BUTTON_RIGHT, 1000));
	EXPECT_STREQ("+353 -353", events_of_press(b, self->keys, BUTTON_SELECT, 1000));
}

TEST_F(plate, repeats_as_a_program_has_set)
{
	struct board *b = &self->b;

	ASSERT_EQ(0, ioctl(self->keys, EVIOCSREP, (unsigned int[]){ 600, 400 }));
	EXPECT_STREQ("+544 =544 =544 -544", events_of_press(b, self->keys, BUTTON_UP, 1300));
	ASSERT_EQ(0, ioctl(self->keys, EVIOCSREP, (unsigned int[]){ 0, 0 }));
	EXPECT_STREQ("+544 -544", events_of_press(b, self->keys, BUTTON_UP, 1000));
}

TEST_F(plate, keeps_a_press_from_the_next_reader)
{
	struct board *b = &self->b;

	EXPECT_STREQ("+353", events_after(b, self->keys, "buttons=1"));
	close(self->keys);
	self->keys = keys_open(b);
	sleep_ms(500);
	EXPECT_FALSE(any_key_is_down(self->keys));
	EXPECT_STREQ("", events_after(b, self->keys, "buttons=0"));
	EXPECT_STREQ("+353", events_after(b, self->keys, "buttons=1"));
}

TEST_F(plate, is_silent_while_unplugged)
{
	struct board *b = &self->b;

	ASSERT_EQ(0, board_set(b, "refresh_ms", "10000"));
	EXPECT_STREQ("+544", events_after(b, self->keys, "buttons=8"));
	klog_mark();
	EXPECT_STREQ("-544", events_after(b, self->keys, "dead=1"));
	sleep_ms(10000);
	/* The display's three messages, each of which is three lines in /dev/kmsg. */
	EXPECT_GE(9, klog_count("\n"));

	/* The key has been down all along, so that is no new press. */
	panel_control(b, "brown_out");
	panel_control(b, "dead=0");
	sleep_ms(2000);
	EXPECT_STREQ("", events_after(b, self->keys, "buttons=0"));
	EXPECT_STREQ("+544 -544", events_of_press(b, self->keys, BUTTON_UP, SEEN_MS));
	EXPECT_VISIBLE(b, "menu");
}

TEST_F(plate, works_when_plugged_in_late)
{
	struct board *b = &self->b;

	close(self->keys);
	panel_control(b, "dead=1");
	board_rebind_expander(b);
	self->keys = keys_open(b);
	panel_control(b, "brown_out");
	EXPECT_STREQ("", events_after(b, self->keys, "dead=0"));
	EXPECT_STREQ("+546 -546", events_of_press(b, self->keys, BUTTON_LEFT, SEEN_MS));
}

TEST_F(plate, sends_nothing_for_a_brown_out)
{
	struct board *b = &self->b;

	EXPECT_STREQ("", events_after(b, self->keys, "brown_out"));

	/* In each byte of a poll, and then of setting the chip up again. */
	for (int byte = 1; byte <= 40; byte++) {
		if (byte > 4)
			panel_control(b, "brown_out");
		EXPECT_STREQ("", events_after(b, self->keys, format_string("brown_out_at=%d", byte)));
		EXPECT_FIRED(b);
	}

	EXPECT_STREQ("+545", events_after(b, self->keys, "buttons=4"));
	EXPECT_STREQ("-545", events_after(b, self->keys, "brown_out"));
	EXPECT_STREQ("", events_after(b, self->keys, "buttons=0"));
	EXPECT_STREQ("+545 -545", events_of_press(b, self->keys, BUTTON_DOWN, SEEN_MS));

	/* The polls have set the expander up, but the display still hears of it. */
	board_print(b, "!");
	EXPECT_VISIBLE(b, "menu!");
}

TEST_F(plate, does_not_restart_the_panel_for_a_failed_poll)
{
	struct board *b = &self->b;

	panel_control(b, "clear_counters");
	EXPECT_STREQ("", events_after(b, self->keys, "fail_at=1"));
	EXPECT_FIRED(b);
	board_print(b, "!");
	EXPECT_VISIBLE(b, "menu!");
	EXPECT_EQ(0, panel_count(b, "clears"));
	EXPECT_EQ(0, klog_count("bus error"));
}

TEST_F(plate, holds_no_key_through_a_suspend)
{
	struct board *b = &self->b;

	if (file_write("/sys/power/pm_test", "devices") ||
	    file_write("/sys/module/suspend/parameters/pm_test_delay", "0"))
		SKIP(return, "this kernel cannot rehearse a suspend");

	EXPECT_STREQ("+353", events_after(b, self->keys, "buttons=1"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	sleep_ms(SEEN_MS);
	EXPECT_FALSE(any_key_is_down(self->keys));
	keys_events(self->keys);

	EXPECT_STREQ("", events_after(b, self->keys, "buttons=0"));
	EXPECT_STREQ("+353 -353", events_of_press(b, self->keys, BUTTON_SELECT, SEEN_MS));
	board_sync(b);
	EXPECT_VISIBLE(b, "menu");
}

TEST_F(plate, is_unbound_under_a_reader)
{
	struct board *b = &self->b;
	struct input_event event;

	for (int ms = 0; ms < rounds(4, 20); ms++) {
		EXPECT_STREQ("+547", events_after(b, self->keys, "buttons=2"));
		sleep_ms(ms);
		board_rebind_expander(b);
		EXPECT_EQ(ENODEV, read(self->keys, &event, sizeof(event)) < 0 ? errno : 0);

		panel_control(b, "buttons=0");
		panel_control(b, "clear_counters");
		sleep_ms(SEEN_MS);
		EXPECT_EQ(0, panel_count(b, "i2c_transfers"));

		close(self->keys);
		self->keys = keys_open(b);
		sleep_ms(SEEN_MS);
	}
}

FIXTURE(attached) {
	struct board b;
};

FIXTURE_SETUP(attached)
{
	if (system("modprobe -qa evdev auxlcd-attach; grep -qs evdev /proc/bus/input/handlers") ||
	    !file_exists("/sys/module/auxlcd_attach"))
		SKIP(return, "this kernel lacks evdev or configfs");

	mount("configfs", "/sys/kernel/config", "configfs", 0, "");
	ASSERT_EQ(0, mkdir(ITEM, 0755));
}

FIXTURE_TEARDOWN(attached)
{
	rmdir(ITEM);
}

/* A board at 0x25, where no node has a chip. Returns 0 or -errno. */
static int attach(struct board *b, const char *backpack, const char *chip, const char *lines,
		  const char *i2c_properties)
{
	const char *bus;

	file_write(ITEM "/live", "0");
	board_prepare(b, "lcd-common");
	panel_control(b, "backpack=%s address=0x25", backpack);
	panel_control(b, "brown_out");
	if (system("modprobe -q i2c-dev; test -e /sys/class/i2c-dev"))
		skip_test("this kernel lacks i2c-dev");
	bus = strrchr(panel_i2c_bus(b), '-') + 1;

	if (file_write(ITEM "/i2c_device", format_string("%s 0x25 %s", bus, chip)) ||
	    file_write(ITEM "/gpio_chip", format_string("%s-0025", bus)) ||
	    file_write(ITEM "/i2c_properties", i2c_properties) ||
	    file_write(ITEM "/properties",
		       format_string("display-width-chars=16 display-height-chars=2 %s", lines)))
		give_up("cannot describe the display");
	return file_write(ITEM "/live", "1");
}

static int attach_plate(struct board *b, const char *i2c_properties)
{
	return attach(b, "plate", "mcp23017-lcd",
		      "rs-gpios=15 rw-gpios=14 enable-gpios=13 data-gpios=12,11,10,9", i2c_properties);
}

TEST_F(attached, any_chip_takes_any_spare_line_and_code)
{
	struct board *b = &self->b;

	ASSERT_EQ(0, attach_plate(b, "auxlcd,key-lines=5,8 linux,keycodes=28,1"));
	EXPECT_STREQ("+28 +1 -28 -1", events_of_press(b, keys_open(b), 0x120, SEEN_MS));

	ASSERT_EQ(0, attach(b, "adafruit", "mcp23008-lcd", "rs-gpios=1 enable-gpios=2 data-gpios=3,4,5,6",
			    "auxlcd,key-lines=0 linux,keycodes=256"));
	EXPECT_STREQ("+256 -256", events_of_press(b, keys_open(b), 0x01, SEEN_MS));

	ASSERT_EQ(0, attach(b, "mjkdz", "pcf8574-lcd",
			    "rs-gpios=6 rw-gpios=5 enable-gpios=4 data-gpios=0,1,2,3",
			    "auxlcd,key-lines=7 linux,keycodes=767"));
	EXPECT_STREQ("+767 -767", events_of_press(b, keys_open(b), 0x80, SEEN_MS));
}

TEST_F(attached, without_keys_the_lines_are_named_gpios)
{
	struct board *b = &self->b;
	int lines;

	ASSERT_EQ(0, attach_plate(b, "gpio-line-names=select,right,down,up,left"));
	EXPECT_EQ(-1, keys_open(b));
	EXPECT_TRUE(line_is(b, 4, "\"left\""));
	panel_control(b, "buttons=0x09");
	lines = gpio_request(board_expander_gpiochip(b), 0, 5, GPIO_PULLED_UP);
	EXPECT_EQ(0x16, gpio_levels(lines));
	/* In Linux 6.1 a line that outlives its chip pins the chip's module for good. */
	close(lines);
}

TEST_F(attached, bad_lists_are_refused)
{
	static const struct {
		const char *words, *logged;
		int error;
	} cases[] = {
		{ "auxlcd,key-lines=0", "must both have", ENODEV },
		{ "auxlcd,key-lines=0,1 linux,keycodes=1", "must both have", ENODEV },
		{ "auxlcd,key-lines=16 linux,keycodes=1", "there is no line 16", ENODEV },
		{ "auxlcd,key-lines=0 linux,keycodes=768", "768 is no key code", ENODEV },
		{ "auxlcd,key-lines=2,2 linux,keycodes=1,2", "line 2 is in use", ENODEV },
		{ "auxlcd,key-lines=13 linux,keycodes=1", "enable-gpios", ENXIO },
		{ "auxlcd,key-lines=0,,1", NULL, EINVAL },
		{ "linux,keycodes", NULL, EINVAL },
		{ "reset-gpios=1", NULL, EINVAL },
		{ "auxlcd,controller=1", NULL, EINVAL },
		{ "gpio-line-names=,,,,,,,,,,,,,,,,", NULL, E2BIG },
		{ "linux,keycodes=1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1",
		  NULL, E2BIG },
	};
	struct board *b = &self->b;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(-cases[i].error, attach_plate(b, cases[i].words))
			TH_LOG("with %s", cases[i].words);
		if (cases[i].logged)
			EXPECT_LT(0, klog_count(cases[i].logged));
		EXPECT_EQ(-1, keys_open(b));
	}
}

TEST_HARNESS_MAIN
