// SPDX-License-Identifier: GPL-2.0-only
/* The controllers with I2C inside and their light chips, on hand-made messages. */
#include <stdlib.h>
#include <unistd.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define LCD	0x3e

static struct board b;
static int bus;

#define SEND(address, literal)	ASSERT_EQ(0, I2C_WRITE(bus, address, literal))

static void plug(const char *settings)
{
	board_prepare(&b, "lcd-aip31068");
	panel_control(&b, "%s", settings);
	panel_control(&b, "power_cut");
	bus = panel_i2c_open(&b);
}

static const char *colour(void)
{
	return format_string("%d %d %d", panel_light(&b, "red"), panel_light(&b, "green"),
			     panel_light(&b, "blue"));
}

TEST(control_bytes_chain_pairs_and_end_in_a_run)
{
	plug("module=aip31068");
	SEND(LCD, "\x00\x28\x0c");
	SEND(LCD, "\xc0H\xc0i\x80\xc1\x40@\x80!");
	SEND(LCD, "\x80\x85");
	SEND(LCD, "\x40x");
	EXPECT_VISIBLE(&b, "Hi   x\n @{80}!");
	EXPECT_NO_BREACH(&b);

	SEND(LCD, "\x41");
	EXPECT_STREQ("forbidden=1", panel_breaches(&b));
}

TEST(a_byte_that_comes_too_soon_is_lost)
{
	static const struct {
		const char *settings, *visible, *breaches;
	} runs[] = {
		{ "module=aip31068 khz=147", "1234", "" },
		{ "module=aip31068 khz=148", "13", "while_busy=2" },
		{ "module=aip31068 khz=400", "14", "while_busy=2" },
		{ "module=st7032 khz=314", "1234", "" },
		{ "module=st7032 khz=315", "13", "while_busy=2" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(runs); i++) {
		plug(runs[i].settings);
		/* The ST7032's voltage. The AiP31068 takes these for addresses in CGRAM. */
		panel_control(&b, "khz=100");
		SEND(LCD, "\x00\x39\x56\x6c\x38\x0c\x80");
		panel_control(&b, "%s", runs[i].settings);
		SEND(LCD, "\x40" "1234");
		EXPECT_VISIBLE(&b, runs[i].visible);
		EXPECT_STREQ(runs[i].breaches, panel_breaches(&b));
		close(bus);
	}
}

TEST(clear_and_power_on_take_long)
{
	plug("module=aip31068");
	SEND(LCD, "\x00\x01\x0c");
	panel_control(&b, "brown_out");
	SEND(LCD, "\x00\x0c");
	EXPECT_STREQ("while_busy=1 before_ready=1", panel_breaches(&b));
	EXPECT_EQ(0, panel_state(&b, "display_on"));
}

TEST(a_read_hangs_it_until_the_power_is_cut)
{
	plug("module=aip31068");
	SEND(LCD, "");
	EXPECT_NO_BREACH(&b);
	EXPECT_EQ(0xff, i2c_read_byte(bus, LCD));
	EXPECT_STREQ("harmful_read=1", panel_breaches(&b));
	SEND(LCD, "\x80\x0c\x40x");
	EXPECT_VISIBLE(&b, "");

	panel_control(&b, "power_cut");
	SEND(LCD, "\x80\x0c\x40x");
	EXPECT_VISIBLE(&b, "x");
}

TEST(faults_reach_the_controller_and_the_light)
{
	plug("module=dfrobot_rgb_v2");
	SEND(0x2d, "\x01\xff");
	panel_control(&b, "lost_pulse 2");
	SEND(LCD, "\x80\x0c\x40xyz");
	EXPECT_VISIBLE(&b, "xz");
	EXPECT_FIRED(&b);

	panel_control(&b, "unplug");
	EXPECT_EQ(-ENXIO, I2C_WRITE(bus, LCD, ""));
	EXPECT_EQ(-ENXIO, I2C_WRITE(bus, 0x2d, ""));
	panel_control(&b, "brown_out");
	SEND(LCD, "");
	EXPECT_STREQ("0 0 0", colour());

	panel_control(&b, "light=none");
	EXPECT_EQ(-ENXIO, I2C_WRITE(bus, 0x2d, ""));
}

TEST(an_st7032_is_blank_until_its_voltage_is_set)
{
	plug("module=st7032");
	SEND(LCD, "\x80\x38\x80\x56\x80\x6c\x80\x80\x80\x0c\x40x");
	EXPECT_VISIBLE(&b, "");
	SEND(LCD, "\x00\x39\x14\x56\x6c\x73");
	EXPECT_VISIBLE(&b, "x");
	EXPECT_EQ(35, panel_state(&b, "contrast"));
	EXPECT_EQ(4686, panel_state(&b, "v0_mv"));
	EXPECT_EQ(0, panel_state(&b, "shift"));

	SEND(LCD, "\x00\x08\x0c");
	EXPECT_EQ(1, panel_count(&b, "unsettled"));
	sleep_ms(200);
	SEND(LCD, "\x00\x08\x0c");
	EXPECT_EQ(1, panel_count(&b, "unsettled"));

	SEND(LCD, "\x00\x52");
	EXPECT_VISIBLE(&b, "");
	EXPECT_NO_BREACH(&b);
}

TEST(an_st7032_takes_glyphs_only_in_table_0)
{
	plug("module=st7032");
	SEND(LCD, "\x00\x39\x56\x6c\x0c");
	SEND(LCD, "\x40\x01\x09");
	SEND(LCD, "\x80\x38\x80\x48\x40\x01\x02\x03\x04\x05\x06\x07\x08");
	SEND(LCD, "\x80\x39\x80\x48\x40\x1f");
	EXPECT_STREQ("0102030405060708", panel_dots(&b, 0, 0));
	EXPECT_STREQ("rom", panel_dots(&b, 0, 1));
	EXPECT_NO_BREACH(&b);

	SEND(LCD, "\x00\x3a\x3c");
	EXPECT_STREQ("forbidden=2", panel_breaches(&b));
}

TEST(too_much_voltage_is_counted)
{
	plug("module=st7032");
	SEND(LCD, "\x00\x39\x57\x6f\x7f");
	EXPECT_EQ(6600, panel_state(&b, "v0_mv"));
	EXPECT_EQ(12251, panel_count(&b, "highest_v0_set_mv"));
	EXPECT_NO_BREACH(&b);

	/* Once for the booster at 5 V, and once for passing 7 V. */
	panel_control(&b, "supply_mv=5000");
	SEND(LCD, "\x00\x53\x57");
	EXPECT_STREQ("over_voltage=2", panel_breaches(&b));
}

TEST(pca9633)
{
	plug("module=waveshare_rgb");
	SEND(0x60, "\xa2\x00\x20\x30\x00\x10");
	SEND(0x60, "\x08\xff");
	EXPECT_STREQ("0 0 0", colour());
	SEND(0x70, "\x00\x00");
	EXPECT_STREQ("48 32 16", colour());
	SEND(0x60, "\x06\x80");
	EXPECT_STREQ("24 16 8", colour());
	EXPECT_EQ(-ENXIO, I2C_WRITE(bus, 0x70, ""));
}

TEST(sgm31323)
{
	plug("module=grove_rgb_v5");
	SEND(0x30, "\x06\xff");
	SEND(0x30, "\x07\x5f");
	SEND(0x30, "\x08\x00");
	EXPECT_STREQ("0 0 0", colour());
	SEND(0x30, "\x04\x15");
	EXPECT_STREQ("255 128 1", colour());
	EXPECT_NO_BREACH(&b);

	SEND(0x30, "\x00\x07\x00");
	EXPECT_STREQ("0 0 0", colour());
	EXPECT_STREQ("while_busy=1", panel_breaches(&b));
}

TEST(sn3193)
{
	plug("module=waveshare");
	SEND(0x6b, "\x00\x20");
	SEND(0x6b, "\x04\x80");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
	SEND(0x6b, "\x07\x00");
	EXPECT_EQ(128, panel_light(&b, "backlight"));
	SEND(0x6b, "\x2f\x00");
	SEND(0x6b, "\x04\x80");
	SEND(0x6b, "\x07\x00");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
}

TEST(dfrobot)
{
	plug("module=dfrobot_rgb_v2");
	SEND(0x2d, "\x01\x10");
	SEND(0x2d, "\x03\x30\x20");
	EXPECT_STREQ("16 0 48", colour());
	EXPECT_STREQ("forbidden=1", panel_breaches(&b));
}

TEST(the_kernels_driver_lights_the_pca9633)
{
	need_leds();
	board_prepare(&b, "kernel-light");
	ASSERT_EQ(0, system("modprobe leds-pca963x"));

	EXPECT_EQ(0, file_write("/sys/class/leds/pca963x:red/brightness", "255"));
	EXPECT_EQ(0, file_write("/sys/class/leds/pca963x:green/brightness", "100"));
	sleep_ms(100);
	EXPECT_STREQ("255 100 0", colour());
	EXPECT_EQ(0, file_write("/sys/class/leds/pca963x:red/brightness", "0"));
	EXPECT_EQ(0, file_write("/sys/class/leds/pca963x:blue/brightness", "7"));
	sleep_ms(100);
	EXPECT_STREQ("0 100 7", colour());

	EXPECT_EQ(0, system("rmmod leds-pca963x"));
	EXPECT_STREQ("0 0 0", colour());
	EXPECT_NO_BREACH(&b);
}

TEST_HARNESS_MAIN
