// SPDX-License-Identifier: GPL-2.0-only
/* GPIO lines through libgpiod 1.x. */

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>

#include "display/libgpiod.h"

static struct gpiod_chip *chip;
static struct gpiod_line_bulk lines;

const char *gpio_library(void)
{
	return "libgpiod 1";
}

bool gpio_open(const char *path)
{
	chip = gpiod_chip_open(path);
	if (!chip)
		return false;

	/* Without CONFIG_GPIO_CDEV_V1 the chip opens, and then every line looks free. */
	if (!gpiod_chip_get_line(chip, 0)) {
		gpio_close();
		errno = EPROTONOSUPPORT;
		return false;
	}
	return true;
}

void gpio_close(void)
{
	gpiod_chip_close(chip);
}

unsigned int gpio_describe(char label[GPIO_NAME_MAX])
{
	snprintf(label, GPIO_NAME_MAX, "%s", gpiod_chip_label(chip));
	return gpiod_chip_num_lines(chip);
}

bool gpio_in_use(unsigned int offset, char holder[GPIO_NAME_MAX])
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line)
		return false;
	snprintf(holder, GPIO_NAME_MAX, "%s", gpiod_line_consumer(line) ?: "");
	return gpiod_line_is_used(line);
}

static void unpack(u16 levels, int values[GPIO_LINES_MAX])
{
	for (int i = 0; i < GPIO_LINES_MAX; i++)
		values[i] = levels >> i & 1;
}

int gpio_request(const unsigned int *offsets, size_t count, u16 levels)
{
	int values[GPIO_LINES_MAX];

	if (gpiod_chip_get_lines(chip, (unsigned int *)offsets, count, &lines))
		return -1;
	unpack(levels, values);
	return gpiod_line_request_bulk_output(&lines, GPIO_CONSUMER, values);
}

int gpio_set(u16 levels)
{
	int values[GPIO_LINES_MAX];

	unpack(levels, values);
	return gpiod_line_set_value_bulk(&lines, values);
}
