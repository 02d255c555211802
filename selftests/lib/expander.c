// SPDX-License-Identifier: GPL-2.0-only
/* The expander of an I2C board, and its spare lines. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"

/* The one path below the panel's I2C adapter that matches. */
static char *find(const struct board *b, const char *pattern)
{
	glob_t found;
	char *path;

	if (glob(format_string("/sys/bus/platform/devices/%s/i2c-*/%s", b->panel, pattern),
		 0, NULL, &found))
		give_up("the bus of %s has no %s", b->panel, pattern);
	path = format_string("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static char *find_in_expander(const struct board *b, const char *pattern)
{
	int address = atoi(strstr(panel_read(b, "settings"), "address=") + strlen("address="));

	return find(b, format_string("*-%04x%s", address, pattern));
}

char *panel_i2c_bus(const struct board *b)
{
	return format_string("/dev%s", strrchr(find(b, "i2c-dev/*"), '/'));
}

int panel_i2c_open(const struct board *b)
{
	int bus;

	if (!file_exists("/sys/class/i2c-dev") && system("modprobe i2c-dev"))
		skip_test("this kernel lacks i2c-dev");
	bus = open(panel_i2c_bus(b), O_RDWR | O_CLOEXEC);
	if (bus < 0)
		give_up("cannot open the bus of %s: %m", b->panel);
	return bus;
}

static int transfer(int bus, struct i2c_msg message)
{
	struct i2c_rdwr_ioctl_data request = { .msgs = &message, .nmsgs = 1 };

	return ioctl(bus, I2C_RDWR, &request) < 0 ? -errno : 0;
}

int i2c_write(int bus, unsigned int address, const void *bytes, size_t size)
{
	return transfer(bus, (struct i2c_msg){ address, 0, size, (uint8_t *)bytes });
}

int i2c_read_byte(int bus, unsigned int address)
{
	uint8_t byte = 0;
	int error = transfer(bus, (struct i2c_msg){ address, I2C_M_RD, 1, &byte });

	return error ? error : byte;
}

char *board_expander_gpiochip(const struct board *b)
{
	return format_string("/dev%s", strrchr(find_in_expander(b, "/gpiochip*"), '/'));
}

char *board_expander_driver(const struct board *b)
{
	char driver[PATH_MAX];

	if (!realpath(find_in_expander(b, "/driver"), driver))
		give_up("the expander of %s has no driver", b->name);
	return format_string("%s", strrchr(driver, '/') + 1);
}

void board_rebind_expander(const struct board *b)
{
	const char *path = find_in_expander(b, ""), *name = strrchr(path, '/') + 1;

	if (file_write(format_string("%s/driver/unbind", path), name) ||
	    file_write("/sys/bus/i2c/drivers_probe", name))
		give_up("cannot bind %s anew", name);
}

int gpio_request(const char *chip, unsigned int first, unsigned int count, enum gpio_use use)
{
	struct gpio_v2_line_request request = {
		.num_lines = count,
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
	};
	int fd = open(chip, O_RDWR | O_CLOEXEC);

	for (unsigned int i = 0; i < count; i++)
		request.offsets[i] = first + i;
	if (use == GPIO_DRIVEN_HIGH) {
		request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
		request.config.num_attrs = 1;
		request.config.attrs[0] = (struct gpio_v2_line_config_attribute){
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = ~0ULL },
			.mask = ~0ULL,
		};
	}
	if (ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request))
		give_up("cannot have line %u of %s: %m", first, chip);
	close(fd);
	return request.fd;
}

unsigned int gpio_levels(int lines)
{
	struct gpio_v2_line_values values = { .mask = ~0ULL };

	if (ioctl(lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		give_up("cannot read the lines: %m");
	return values.bits;
}
