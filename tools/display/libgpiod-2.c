// SPDX-License-Identifier: GPL-2.0-only
/* GPIO lines through libgpiod 2.x. */

#include <gpiod.h>
#include <stdio.h>

#include "display/libgpiod.h"

static struct gpiod_chip *chip;
static struct gpiod_line_request *taken;

const char *gpio_library(void)
{
	return "libgpiod 2";
}

bool gpio_open(const char *path)
{
	chip = gpiod_chip_open(path);
	return chip;
}

void gpio_close(void)
{
	gpiod_chip_close(chip);
}

unsigned int gpio_describe(char label[GPIO_NAME_MAX])
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	unsigned int lines = info ? gpiod_chip_info_get_num_lines(info) : 0;

	snprintf(label, GPIO_NAME_MAX, "%s", info ? gpiod_chip_info_get_label(info) : "");
	gpiod_chip_info_free(info);
	return lines;
}

bool gpio_in_use(unsigned int offset, char holder[GPIO_NAME_MAX])
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);
	bool used;

	if (!info)
		return false;
	snprintf(holder, GPIO_NAME_MAX, "%s", gpiod_line_info_get_consumer(info) ?: "");
	used = gpiod_line_info_is_used(info);
	gpiod_line_info_free(info);
	return used;
}

static void unpack(u16 levels, enum gpiod_line_value values[GPIO_LINES_MAX])
{
	for (int i = 0; i < GPIO_LINES_MAX; i++)
		values[i] = levels & BIT(i) ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

int gpio_request(const unsigned int *offsets, size_t count, u16 levels)
{
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct gpiod_line_settings *output = gpiod_line_settings_new();
	struct gpiod_line_config *lines = gpiod_line_config_new();
	enum gpiod_line_value values[GPIO_LINES_MAX];

	unpack(levels, values);
	if (request && output && lines &&
	    !gpiod_line_settings_set_direction(output, GPIOD_LINE_DIRECTION_OUTPUT) &&
	    !gpiod_line_config_add_line_settings(lines, offsets, count, output) &&
	    !gpiod_line_config_set_output_values(lines, values, count)) {
		gpiod_request_config_set_consumer(request, GPIO_CONSUMER);
		taken = gpiod_chip_request_lines(chip, request, lines);
	}
	gpiod_line_config_free(lines);
	gpiod_line_settings_free(output);
	gpiod_request_config_free(request);
	return taken ? 0 : -1;
}

int gpio_set(u16 levels)
{
	enum gpiod_line_value values[GPIO_LINES_MAX];

	unpack(levels, values);
	return gpiod_line_request_set_values(taken, values);
}
