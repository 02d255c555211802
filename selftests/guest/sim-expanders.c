// SPDX-License-Identifier: GPL-2.0-only
/* The models of the MCP23008 and MCP23017, judged by drivers that we did not write. */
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
		EXPECT_GLASS(&b, "Hello\nworld");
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

/* Ours moves an MCP23017's registers, and must put them back. */
TEST(our_driver_leaves_the_chip_as_others_expect_it)
{
	struct board b;

	board_open(&b, "lcd-plate");
	EXPECT_NE(NULL, strstr(panel_read(&b, "expander"), " a0a0 "));
	board_rebind_expander(&b);
	EXPECT_EQ(NULL, strstr(panel_read(&b, "expander"), " a0a0 "));
}

TEST_HARNESS_MAIN
