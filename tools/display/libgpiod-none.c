// SPDX-License-Identifier: GPL-2.0-only
/* A build without libgpiod: no chip opens, so nothing else is ever called. */

#include <errno.h>
#include <stdlib.h>

#include "display/libgpiod.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

const char *gpio_library(void)
{
	return "no libgpiod";
}

struct gpio *gpio_open(const char *path)
{
	errno = ENOSYS;
	return NULL;
}

void gpio_close(struct gpio *gpio)
{
	abort();
}

unsigned int gpio_describe(struct gpio *gpio, char label[GPIO_NAME_MAX])
{
	abort();
}

bool gpio_in_use(struct gpio *gpio, unsigned int offset, char holder[GPIO_NAME_MAX])
{
	abort();
}

int gpio_request(struct gpio *gpio, const unsigned int *offsets, size_t count, u16 levels)
{
	abort();
}

int gpio_set(struct gpio *gpio, u16 levels)
{
	abort();
}
