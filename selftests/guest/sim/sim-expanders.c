// SPDX-License-Identifier: GPL-2.0-only
/* The I2C boards, their adapters and the buttons, by hand and under drivers that are not ours. */
#include <fcntl.h>
#include <linux/input.h>
#include <unistd.h>

#include "board.h"
#include "kselftest_harness.h"

/* After a PCF8574's latch: IODIR IPOL GPINTEN DEFVAL INTCON IOCON GPPU INTF INTCAP GPIO OLAT. */
#define POWER_ON	"ff ffff 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000"

TEST(the_in_tree_drivers_say_hello)
{
	static const char *const boards[][2] = {
		{ "lcd-stock-adafruit", "backlight" }, { "lcd-stock-plate", "red" },
	};
	struct board b;

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		board_open_in_tree(&b, boards[i][0]);
		board_print(&b, "\033[L+Hello\nworld");
		EXPECT_VISIBLE(&b, "Hello\nworld");
		EXPECT_EQ(255, panel_light(&b, boards[i][1]));
		board_close(&b);

		panel_control(&b, "brown_out");
		EXPECT_STREQ(POWER_ON, panel_read(&b, "expander"));
	}
}

TEST(each_register_is_where_the_kernel_looks)
{
	struct board b;
	int lights;

	board_prepare(&b, "lcd-kernel-plate");
	lights = gpio_request(board_expander_gpiochip(&b), 7, 2, GPIO_DRIVEN_HIGH);
	EXPECT_EQ(3, gpio_levels(lights));
	EXPECT_STREQ("ff fe7f 0000 0000 0000 0000 0808 0000 0000 0000 0000 0180",
		     panel_read(&b, "expander"));
	close(lights);
}

static unsigned int iocon(const struct board *b)
{
	unsigned int value;

	if (sscanf(panel_read(b, "expander"), "%*x %*x %*x %*x %*x %*x %x", &value) != 1)
		give_up("%s does not show IOCON", b->panel);
	return value;
}

/* Ours moves an MCP23017's registers, and must put them back. */
TEST(our_driver_leaves_the_chip_as_others_expect_it)
{
	struct board b;

	board_open(&b, "lcd-plate");
	EXPECT_NE(0, iocon(&b));
	board_rebind_expander(&b);
	EXPECT_EQ(0, iocon(&b));
}

/* No driver has a chip at this address. */
#define SPARE	0x25

static int open_bare(struct board *b, const char *settings)
{
	board_prepare(b, "lcd-common");
	panel_control(b, "address=%d %s", SPARE, settings);
	panel_control(b, "brown_out");
	panel_control(b, "clear_counters");
	return panel_i2c_open(b);
}

static int read_register(int bus, uint8_t address)
{
	i2c_write(bus, SPARE, &address, 1);
	return i2c_read_byte(bus, SPARE);
}

TEST(the_transistor_holds_p3_low)
{
	struct board b;
	int bus = open_bare(&b, "");

	I2C_WRITE(bus, SPARE, "\xf9");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	EXPECT_EQ(0xf1, i2c_read_byte(bus, SPARE));
	close(bus);
}

TEST(the_clone_plate_has_buttons_without_pull_ups_and_its_light_on_line_5)
{
	struct board b;
	int bus = open_bare(&b, "backpack=clone_plate buttons=8");

	EXPECT_EQ(0x00, read_register(bus, 0x12));
	I2C_WRITE(bus, SPARE, "\x0c\x1f");
	EXPECT_EQ(0x17, read_register(bus, 0x12));

	EXPECT_EQ(0, panel_light(&b, "backlight"));
	I2C_WRITE(bus, SPARE, "\x00\xdf");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	I2C_WRITE(bus, SPARE, "\x14\x20");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
	close(bus);
}

TEST(in_byte_mode_an_mcp23017_alternates_between_its_ports)
{
	struct board b;
	int bus = open_bare(&b, "backpack=plate");

	panel_control(&b, "iocon 0x20");
	I2C_WRITE(bus, SPARE, "\x02\x01\x02\x03");
	EXPECT_STREQ("ff ffff 0203 0000 0000 0000 2020 0000 0000 0000 0000 0000",
		     panel_read(&b, "expander"));
	close(bus);
}

TEST(a_brown_out_comes_at_its_byte_or_at_its_time)
{
	struct board b;
	int bus = open_bare(&b, "");

	panel_control(&b, "brown_out_at=3");
	EXPECT_EQ(0, I2C_WRITE(bus, SPARE, "\x01"));
	EXPECT_EQ(1, panel_count(&b, "armed"));
	EXPECT_EQ(0, I2C_WRITE(bus, SPARE, "\x02"));
	panel_control(&b, "brown_out_at=3");
	EXPECT_EQ(-EREMOTEIO, I2C_WRITE(bus, SPARE, "\x01\x02\x03"));
	EXPECT_STREQ(POWER_ON, panel_read(&b, "expander"));
	EXPECT_EQ(2, panel_count(&b, "brown_outs"));

	panel_control(&b, "khz=1");
	panel_control(&b, "after 9000000 brown_out");
	panel_control(&b, "after 40000 brown_out");
	EXPECT_EQ(-EREMOTEIO, I2C_WRITE(bus, SPARE, "12345678"));
	EXPECT_EQ(3, panel_count(&b, "brown_outs"));
	EXPECT_EQ(1, panel_count(&b, "armed"));
	panel_control(&b, "disarm");
	EXPECT_FIRED(&b);
	close(bus);
}

TEST(adapters_have_limits)
{
	struct board b;
	int bus = open_bare(&b, "timeout_us=300");

	EXPECT_EQ(0, I2C_WRITE(bus, SPARE, "\x10\x20"));
	EXPECT_EQ(-EIO, I2C_WRITE(bus, SPARE, "\x30\x40\x50"));
	EXPECT_EQ(0, strncmp("40", panel_read(&b, "expander"), 2));
	EXPECT_EQ(1, panel_count(&b, "failures"));

	EXPECT_EQ(0, I2C_WRITE(bus, SPARE, ""));
	panel_control(&b, "adapter=no_empty");
	EXPECT_EQ(-EOPNOTSUPP, I2C_WRITE(bus, SPARE, ""));
	close(bus);
}

TEST(gpio_keys_sees_one_press_of_a_bouncing_button)
{
	struct input_event events[16];
	struct board keypad;
	int fd = open(keypad_open(&keypad), O_RDONLY | O_NONBLOCK);

	panel_control(&keypad, "bounce_us=3000");
	panel_press_at(&keypad, now_ns() + 20000000, BUTTON_UP, 60);
	sleep_ms(150);
	EXPECT_FIRED(&keypad);
	EXPECT_LT(4, panel_count(&keypad, "button_edges"));

	/* Each is followed by a SYN_REPORT. */
	EXPECT_EQ((ssize_t)(4 * sizeof(*events)), read(fd, events, sizeof(events)));
	EXPECT_EQ(BTN_DPAD_UP, events[0].code);
	EXPECT_EQ(1, events[0].value);
	EXPECT_EQ(BTN_DPAD_UP, events[2].code);
	EXPECT_EQ(0, events[2].value);
	close(fd);
	keypad_close(&keypad);
}

TEST_HARNESS_MAIN
