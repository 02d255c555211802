// SPDX-License-Identifier: GPL-2.0-only
/* GPIO lines through libgpiod 1.x. */

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

#include "display/libgpiod.h"

struct gpio {
	struct gpiod_chip *chip;
	struct gpiod_line_bulk lines;
};

const char *gpio_library(void)
{
	return "libgpiod 1";
}

struct gpio *gpio_open(const char *path)
{
	struct gpio *gpio = calloc(1, sizeof(*gpio));

	if (gpio)
		gpio->chip = gpiod_chip_open(path);
	if (!gpio || !gpio->chip) {
		free(gpio);
		return NULL;
	}

	/* Without CONFIG_GPIO_CDEV_V1 the chip opens, and then every line looks free. */
	if (!gpiod_chip_get_line(gpio->chip, 0)) {
		gpio_close(gpio);
		errno = EPROTONOSUPPORT;
		return NULL;
	}
	return gpio;
}

void gpio_close(struct gpio *gpio)
{
	gpiod_chip_close(gpio->chip);
	free(gpio);
}

unsigned int gpio_describe(struct gpio *gpio, char label[GPIO_NAME_MAX])
{
	snprintf(label, GPIO_NAME_MAX, "%s", gpiod_chip_label(gpio->chip));
	return gpiod_chip_num_lines(gpio->chip);
}

bool gpio_in_use(struct gpio *gpio, unsigned int offset, char holder[GPIO_NAME_MAX])
{
	struct gpiod_line *line = gpiod_chip_get_line(gpio->chip, offset);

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

int gpio_request(struct gpio *gpio, const unsigned int *offsets, size_t count, u16 levels)
{
	int values[GPIO_LINES_MAX];

	if (gpiod_chip_get_lines(gpio->chip, (unsigned int *)offsets, count, &gpio->lines))
		return -1;
	unpack(levels, values);
	return gpiod_line_request_bulk_output(&gpio->lines, GPIO_CONSUMER, values);
}

int gpio_set(struct gpio *gpio, u16 levels)
{
	int values[GPIO_LINES_MAX];

	unpack(levels, values);
	return gpiod_line_set_value_bulk(&gpio->lines, values);
}
