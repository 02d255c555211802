// SPDX-License-Identifier: GPL-2.0-only
/* Backlight, colour and contrast, as the panel's pins get them. */
#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define FLASH_MS	4000

FIXTURE(light) {
	struct board b;
	char led[64];
};

FIXTURE_VARIANT(light) {
	const char *board, *pin;
	bool dims;
};

FIXTURE_VARIANT_ADD(light, gpio) { "lcd-16x2", "backlight", false };
FIXTURE_VARIANT_ADD(light, active_low) { "lcd-active-low", "backlight", false };
FIXTURE_VARIANT_ADD(light, i2c) { "lcd-i2c-mjkdz", "backlight", false };
FIXTURE_VARIANT_ADD(light, streaming) { "lcd-mjkdz", "backlight", false };
FIXTURE_VARIANT_ADD(light, plate) { "lcd-plate", "green", false };
FIXTURE_VARIANT_ADD(light, pwm) { "lcd-pwm", "backlight", true };
FIXTURE_VARIANT_ADD(light, pwm_inverted) { "lcd-pwm-inverted", "backlight", true };
FIXTURE_VARIANT_ADD(light, rgb_gpio) { "lcd-rgb-gpio", "green", false };
FIXTURE_VARIANT_ADD(light, rgb_pwm) { "lcd-rgb-pwm", "green", true };
FIXTURE_VARIANT_ADD(light, pca9633) { "lcd-grove-rgb", "green", true };
FIXTURE_VARIANT_ADD(light, sn3193) { "lcd-waveshare", "backlight", true };

FIXTURE_SETUP(light)
{
	if (strstr(variant->board, "pwm"))
		need_pwm();
	board_open(&self->b, variant->board);
	sprintf(self->led, "device/leds/lcd:%s:backlight",
		strcmp(variant->pin, "backlight") ? "rgb" : "");
}

FIXTURE_TEARDOWN(light)
{
}

#define LED(attribute)	format_string("%s/" attribute, self->led)

/* The pin, sysfs and the LED all say @level. */
#define EXPECT_LEVEL(level) do {								\
	EXPECT_EQ(variant->dims ? level : level ? 255 : 0, panel_light(&self->b, variant->pin));	\
	EXPECT_EQ(level, board_get_number(&self->b, "backlight"));				\
	if (file_exists("/sys/class/leds"))							\
		EXPECT_EQ(level, board_get_number(&self->b, LED("brightness")));		\
} while (0)

TEST_F(light, on_returns_to_the_last_level)
{
	struct board *b = &self->b;

	EXPECT_LEVEL(255);
	ASSERT_EQ(0, board_set(b, "backlight", "40"));
	EXPECT_LEVEL(40);
	board_print(b, "\033[L-");
	EXPECT_LEVEL(0);
	board_print(b, "\033[LI");
	EXPECT_LEVEL(0);
	board_print(b, "\033[L+");
	EXPECT_LEVEL(40);
	ASSERT_EQ(0, board_set(b, "backlight", "0"));
	EXPECT_LEVEL(0);
	board_print(b, "\033[L+\033[LI");
	EXPECT_LEVEL(40);
}

TEST_F(light, goes_off_while_the_text_stands_still)
{
	struct board *b = &self->b;

	ASSERT_EQ(0, board_set(b, "backlight", "40"));
	ASSERT_EQ(0, board_set(b, "idle_timeout", "3"));
	sleep_ms(2000);
	board_print(b, "new");
	sleep_ms(2000);
	board_print(b, "\fnew");
	EXPECT_LEVEL(40);
	sleep_ms(1500);
	EXPECT_LEVEL(0);
	board_print(b, "er");
	EXPECT_LEVEL(40);

	sleep_ms(3500);
	ASSERT_EQ(0, board_set(b, "idle_timeout", "0"));
	sleep_ms(3500);
	EXPECT_LEVEL(40);

	/* A light that was switched off is not brought back. */
	ASSERT_EQ(0, board_set(b, "idle_timeout", "1"));
	board_print(b, "\033[L-");
	sleep_ms(1500);
	board_print(b, "!");
	EXPECT_LEVEL(0);
}

TEST_F(light, flash)
{
	struct board *b = &self->b;

	ASSERT_EQ(0, board_set(b, "backlight", "90"));
	board_print(b, "\033[L*\033[L-");
	sleep_ms(FLASH_MS - 500);
	EXPECT_LEVEL(90);
	sleep_ms(1000);
	EXPECT_LEVEL(0);

	board_print(b, "\033[L*\033[L+");
	sleep_ms(FLASH_MS + 500);
	EXPECT_LEVEL(90);

	board_print(b, "\033[L*");
	ASSERT_EQ(0, board_set(b, "backlight", "0"));
	EXPECT_LEVEL(0);
}

TEST_F(light, led)
{
	struct board *b = &self->b;

	need_leds();
	ASSERT_EQ(0, board_set(b, LED("brightness"), "77"));
	board_sync(b);
	EXPECT_LEVEL(77);
	ASSERT_EQ(0, board_set(b, LED("brightness"), "0"));
	board_sync(b);
	EXPECT_LEVEL(0);
	board_print(b, "\033[L+");
	EXPECT_LEVEL(77);
}

TEST_F(light, triggers)
{
	static const char *const triggers[] = { "timer", "heartbeat" };
	struct board *b = &self->b;

	need_leds();
	for (size_t i = 0; i < ARRAY_SIZE(triggers); i++) {
		int edges = 0, lit = 1;

		ASSERT_EQ(0, board_set(b, LED("trigger"), "%s", triggers[i]));
		for (int sample = 0; sample < 100; sample++) {
			int now = !!panel_light(b, variant->pin);

			edges += now != lit;
			lit = now;
			sleep_ms(30);
		}
		EXPECT_LE(4, edges);
	}
	board_print(b, "text");
	EXPECT_VISIBLE(b, "text");
	EXPECT_NO_BREACH(b);
}

static char *pins(const struct board *b)
{
	return format_string("%d %d %d", panel_light(b, "red"), panel_light(b, "green"),
			     panel_light(b, "blue"));
}

TEST(color_is_scaled_by_backlight)
{
	struct board b;

	need_pwm();
	board_open(&b, "lcd-rgb-pwm");
	EXPECT_STREQ("255 255 255", pins(&b));
	ASSERT_EQ(0, board_set(&b, "color", "255 100 0\n"));
	EXPECT_STREQ("255 100 0", pins(&b));
	ASSERT_EQ(0, board_set(&b, "backlight", "51"));
	EXPECT_STREQ("51 20 0", pins(&b));
	board_print(&b, "\033[L-");
	EXPECT_STREQ("0 0 0", pins(&b));
	EXPECT_STREQ("255 100 0", board_get(&b, "color"));
	board_print(&b, "\033[L+");
	EXPECT_STREQ("51 20 0", pins(&b));
}

TEST(color_comes_back_after_idling)
{
	struct board b;

	need_pwm();
	board_open(&b, "lcd-rgb-pwm");
	ASSERT_EQ(0, board_set(&b, "color", "10 20 30"));
	ASSERT_EQ(0, board_set(&b, "idle_timeout", "1"));
	sleep_ms(1500);
	EXPECT_EQ(0, panel_light(&b, "blue"));
	board_print(&b, "awake");
	EXPECT_EQ(10, panel_light(&b, "red"));
	EXPECT_EQ(30, panel_light(&b, "blue"));
}

TEST(scrolling_lets_the_light_idle_and_a_key_wakes_it)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	ASSERT_EQ(0, board_set(&b, "idle_timeout", "1"));
	EXPECT_STREQ("0", board_get(&b, "idle"));
	for (int step = 0; step < 5; step++) {
		sleep_ms(300);
		board_print(&b, "\033[Lq%d", step);
	}
	EXPECT_VISIBLE(&b, "01234");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
	EXPECT_STREQ("1", board_get(&b, "idle"));

	board_print(&b, "\033[Lw");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	EXPECT_STREQ("0", board_get(&b, "idle"));

	board_print(&b, "\033[L-");
	sleep_ms(1500);
	EXPECT_STREQ("0", board_get(&b, "idle"));
	board_print(&b, "\033[Lw");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
}

TEST(color_on_gpios)
{
	struct board b;

	board_open(&b, "lcd-rgb-gpio");
	ASSERT_EQ(0, board_set(&b, "color", "0 1 200"));
	ASSERT_EQ(0, board_set(&b, "backlight", "1"));
	EXPECT_STREQ("0 255 255", pins(&b));
}

TEST(multicolor_led_agrees)
{
	const char *intensity = "device/leds/lcd:rgb:backlight/multi_intensity";
	struct board b;

	need_pwm();
	board_open(&b, "lcd-rgb-pwm");
	if (!board_get(&b, intensity))
		SKIP(return, "this kernel lacks LEDs");

	ASSERT_EQ(0, board_set(&b, "color", "10 20 30"));
	EXPECT_STREQ("10 20 30", board_get(&b, intensity));

	ASSERT_EQ(0, board_set(&b, "backlight", "51"));
	ASSERT_EQ(0, board_set(&b, intensity, "250 0 100"));
	board_sync(&b);
	EXPECT_STREQ("250 0 100", board_get(&b, "color"));
	EXPECT_STREQ("50 0 20", pins(&b));
}

TEST(multi_intensity_changes_only_the_color)
{
	const char *intensity = "device/leds/lcd:rgb:backlight/multi_intensity";
	const char *brightness = "device/leds/lcd:rgb:backlight/brightness";
	struct board b;

	need_pwm();
	need_leds();
	board_open(&b, "lcd-rgb-pwm");
	ASSERT_EQ(0, board_set(&b, "idle_timeout", "1"));
	sleep_ms(1500);
	EXPECT_EQ(0, board_get_number(&b, brightness));
	ASSERT_EQ(0, board_set(&b, intensity, "255 255 255"));
	board_print(&b, "awake");
	EXPECT_STREQ("255 255 255", pins(&b));

	ASSERT_EQ(0, board_set(&b, "idle_timeout", "0"));
	board_print(&b, "\033[L-\033[L*");
	EXPECT_EQ(255, board_get_number(&b, brightness));
	ASSERT_EQ(0, board_set(&b, intensity, "1 2 3"));
	board_sync(&b);
	EXPECT_STREQ("1 2 3", pins(&b));
	sleep_ms(FLASH_MS + 500);
	EXPECT_STREQ("0 0 0", pins(&b));
}

TEST(escapes_set_the_outputs_and_a_bad_value_is_dropped_whole)
{
	static const char *const bad[] = {
		"i256;", "i;", "i-1;", "i1,2;", "i1.5;", "i4294967297;", "v999;", "v;", "h1,2;",
		"h1,2,3,4;", "h1,,3;", "h1,2,256;", "h1,2,3,;", "h,1,2,3;", "hred;",
	};
	struct board b;

	need_pwm();
	board_open(&b, "lcd-rgb-pwm");
	board_print(&b, "\033[Lh250,0,100;\033[Li051;\033[Lv55;");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		board_print(&b, "\f\033[L%sok", bad[i]);
		EXPECT_VISIBLE(&b, "ok");
		EXPECT_STREQ("50 0 20", pins(&b));
		EXPECT_EQ(200, panel_light(&b, "vo"));
	}
	EXPECT_STREQ("250 0 100", board_get(&b, "color"));
	EXPECT_EQ(51, board_get_number(&b, "backlight"));
	EXPECT_EQ(55, board_get_number(&b, "contrast"));
}

static void check_contrast(struct __test_metadata *_metadata, const char *board, int initial)
{
	struct board b;

	board_open(&b, board);
	EXPECT_EQ(initial, board_get_number(&b, "contrast"));
	EXPECT_EQ(255 - initial, panel_light(&b, "vo"));
	for (int level = 0; level <= 255; level += 15) {
		ASSERT_EQ(0, board_set(&b, "contrast", "%d", level));
		EXPECT_EQ(255 - level, panel_light(&b, "vo"));
	}
}

TEST(contrast_by_pwm)
{
	need_pwm();
	check_contrast(_metadata, "lcd-pwm", 215);
	check_contrast(_metadata, "lcd-pwm-inverted", 215);
}

TEST(contrast_by_iio)
{
	need_iio();
	check_contrast(_metadata, "lcd-dac", 215);
	check_contrast(_metadata, "lcd-potentiometer", 100);
}

/* An output that the kernel cannot drive is absent, and the text shows all the same. */
TEST(outputs_follow_the_kernel)
{
	struct board b;

	board_open(&b, "lcd-rgb-pwm");
	board_print(&b, "pwm");
	EXPECT_VISIBLE(&b, "pwm");
	EXPECT_EQ(file_exists("/sys/class/pwm"), board_get(&b, "color") != NULL);

	board_open(&b, "lcd-dac");
	board_print(&b, "iio");
	EXPECT_VISIBLE(&b, "iio");
	EXPECT_EQ(file_exists("/sys/bus/iio"), board_get(&b, "contrast") != NULL);
}

TEST_HARNESS_MAIN
