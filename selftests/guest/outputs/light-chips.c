// SPDX-License-Identifier: GPL-2.0-only
/* The light chips of the boards with I2C inside. */
#include <errno.h>
#include <linux/i2c-dev.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"
#include "kselftest_harness.h"

FIXTURE(rgb) {
	struct board b;
};

FIXTURE_VARIANT(rgb) {
	const char *board;
	unsigned int address, unused_address;
};

FIXTURE_VARIANT_ADD(rgb, grove) { "lcd-grove-rgb", 0x62, 0x30 };
FIXTURE_VARIANT_ADD(rgb, grove_v5) { "lcd-grove-rgb-v5", 0x30, 0x62 };
FIXTURE_VARIANT_ADD(rgb, waveshare) { "lcd-waveshare-rgb", 0x60, 0x62 };
FIXTURE_VARIANT_ADD(rgb, dfrobot) { "lcd-dfrobot-rgb", 0x60, 0x2d };
FIXTURE_VARIANT_ADD(rgb, dfrobot_30) { "lcd-dfrobot-rgb-30", 0x30, 0x60 };
FIXTURE_VARIANT_ADD(rgb, dfrobot_v2) { "lcd-dfrobot-rgb-v2", 0x2d, 0x60 };

FIXTURE_SETUP(rgb)
{
	board_open(&self->b, variant->board);
}

FIXTURE_TEARDOWN(rgb)
{
}

/* The SGM31323 has 192 steps, so a level may be out by one. Dark must be dark. */
static bool near(int wanted, int level)
{
	return wanted ? level && abs(level - wanted) <= 1 : !level;
}

static bool shines(const struct board *b, int red, int green, int blue)
{
	return near(red, panel_light(b, "red")) && near(green, panel_light(b, "green")) &&
	       near(blue, panel_light(b, "blue"));
}

static bool is_claimed(const struct board *b, unsigned int address)
{
	int bus = panel_i2c_open(b);
	bool claimed = ioctl(bus, I2C_SLAVE, address) && errno == EBUSY;

	close(bus);
	return claimed;
}

TEST_F(rgb, follows_sysfs_and_the_escapes)
{
	struct board *b = &self->b;

	EXPECT_TRUE(shines(b, 255, 255, 255));
	ASSERT_EQ(0, board_set(b, "color", "255 100 0"));
	EXPECT_TRUE(shines(b, 255, 100, 0));
	ASSERT_EQ(0, board_set(b, "backlight", "51"));
	EXPECT_TRUE(shines(b, 51, 20, 0));
	board_print(b, "\033[L-");
	EXPECT_TRUE(shines(b, 0, 0, 0));
	ASSERT_EQ(0, board_set(b, "color", "0 0 255"));
	board_print(b, "\033[L+text");
	EXPECT_TRUE(shines(b, 0, 0, 51));
	EXPECT_VISIBLE(b, "text");

	board_unbind(b);
	EXPECT_TRUE(shines(b, 0, 0, 0));
	EXPECT_NO_BREACH(b);
}

TEST_F(rgb, comes_back_after_a_brown_out)
{
	struct board *b = &self->b;

	ASSERT_EQ(0, board_set(b, "color", "10 200 30"));
	ASSERT_EQ(0, board_set(b, "refresh_ms", "500"));
	panel_control(b, "brown_out");
	ASSERT_TRUE(shines(b, 0, 0, 0));
	sleep_ms(1000);
	EXPECT_TRUE(shines(b, 10, 200, 30));

	/* A board that is pulled out gives a sign, and needs no repair. */
	ASSERT_EQ(0, board_set(b, "refresh_ms", "0"));
	panel_control(b, "unplug 0");
	EXPECT_EQ(-EIO, board_set(b, "color", "30 20 10"));
	board_write(b, "back", 4);
	sleep_ms(2500);
	panel_control(b, "brown_out");
	sleep_ms(2000);
	EXPECT_TRUE(shines(b, 30, 20, 10));
	EXPECT_VISIBLE(b, "back");
}

TEST_F(rgb, claims_only_the_address_that_answers)
{
	struct board *b = &self->b;

	EXPECT_TRUE(is_claimed(b, variant->address));
	EXPECT_FALSE(is_claimed(b, variant->unused_address));
	board_unbind(b);
	EXPECT_FALSE(is_claimed(b, variant->address));
}

TEST(one_colour_has_its_makers_current_and_comes_back_at_a_repair)
{
	static const struct {
		const char *name;
		int current_ua;
	} boards[] = { { "lcd-waveshare", 42000 }, { "lcd-dfrobot", 10000 }, { "lcd-dfrobot-v1", 0 } };
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open(&b, boards[i].name);
		EXPECT_EQ(NULL, board_get(&b, "color"));
		ASSERT_EQ(0, board_set(&b, "backlight", "90"));
		panel_control(&b, "brown_out");
		sleep_ms(100);
		ASSERT_EQ(0, panel_light(&b, "backlight"));
		ASSERT_EQ(0, board_set(&b, "repair", "1"));
		EXPECT_EQ(90, panel_light(&b, "backlight"));
		EXPECT_EQ(boards[i].current_ua, panel_light(&b, "current_ua"));
	}
}

TEST(text_does_not_wait_for_the_light)
{
	struct board b;
	int64_t transfers;

	board_open(&b, "lcd-grove-rgb");
	transfers = panel_count(&b, "light_transfers");
	board_print(&b, "text");
	EXPECT_EQ(transfers, panel_count(&b, "light_transfers"));
}

TEST(a_silent_chip_does_not_stop_the_text)
{
	struct board b;

	board_prepare(&b, "lcd-grove-rgb");
	panel_control(&b, "light=none");
	klog_mark();
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, "\033[L-\033[L+Hello");
	EXPECT_EQ(0, board_set(&b, "color", "1 2 3"));
	EXPECT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_VISIBLE(&b, "Hello");
	EXPECT_EQ(1, klog_count("does not answer"));
	EXPECT_EQ(ENXIO, board_get_number(&b, "light_error"));

	panel_control(&b, "light=pca9633");
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_TRUE(shines(&b, 1, 2, 3));
	EXPECT_EQ(0, board_get_number(&b, "light_error"));

	/* One that dies later. This write may get EIO, unless the retry comes before it returns. */
	panel_control(&b, "light=none");
	board_set(&b, "backlight", "9");
	EXPECT_EQ(ENXIO, board_get_number(&b, "light_error"));
	board_print(&b, "!");
	EXPECT_VISIBLE(&b, "Hello!");
	EXPECT_NO_BREACH(&b);
}

TEST(a_write_that_fails_once_is_tried_again)
{
	struct board b;

	board_open(&b, "lcd-waveshare");
	ASSERT_EQ(0, board_set(&b, "refresh_ms", "0"));
	panel_control(&b, "fail_at=2");
	/* Success means that the retry has been made already. */
	if (board_set(&b, "backlight", "90") == -EIO)
		sleep_ms(1500);
	EXPECT_FIRED(&b);
	EXPECT_EQ(90, panel_light(&b, "backlight"));
}

/* The light's addresses are also those of sensors, which must not be taken for it. */
TEST(no_light_is_looked_for_while_the_module_is_absent)
{
	struct board b;

	board_prepare(&b, "lcd-grove-rgb");
	panel_control(&b, "address=0x3f");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	EXPECT_EQ(-EIO, board_set(&b, "backlight", "90"));
	EXPECT_EQ(0, panel_count(&b, "light_transfers"));
}

TEST(an_address_that_another_driver_has_is_left_to_it)
{
	struct board b;
	char adapter[64];

	board_prepare(&b, "lcd-waveshare");
	close(panel_i2c_open(&b));
	sprintf(adapter, "/sys/bus/i2c/devices%s", strrchr(panel_i2c_bus(&b), '/'));
	ASSERT_EQ(0, file_write(format_string("%s/new_device", adapter), "sensor 0x6b"));
	EXPECT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, "Hello");
	EXPECT_VISIBLE(&b, "Hello");
	EXPECT_EQ(EBUSY, board_get_number(&b, "light_error"));
	EXPECT_EQ(0, panel_count(&b, "light_transfers"));
	EXPECT_EQ(0, file_write(format_string("%s/delete_device", adapter), "0x6b"));
}

TEST(the_adapter_may_go_away)
{
	struct board b;

	board_open(&b, "lcd-grove-rgb");
	ASSERT_EQ(0, panel_remove(&b));
	EXPECT_FALSE(file_exists(b.device));
	EXPECT_EQ(0, panel_insert(&b));
}

TEST(an_adapter_with_only_smbus_bytes_will_do)
{
	struct board b;

	board_prepare(&b, "lcd-grove-rgb-v5");
	panel_control(&b, "adapter=smbus_bytes");
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	ASSERT_EQ(0, board_set(&b, "color", "0 80 255"));
	EXPECT_TRUE(shines(&b, 0, 80, 255));
}

TEST(a_module_with_no_light_chip_has_no_light)
{
	struct board b;

	board_open(&b, "lcd-aip31068");
	EXPECT_EQ(NULL, board_get(&b, "backlight"));
	EXPECT_EQ(NULL, board_get(&b, "light_error"));
}

TEST_HARNESS_MAIN
