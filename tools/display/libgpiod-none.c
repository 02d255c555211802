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

bool gpio_open(const char *path)
{
	errno = ENOSYS;
	return false;
}

void gpio_close(void)
{
	abort();
}

unsigned int gpio_describe(char label[GPIO_NAME_MAX])
{
	abort();
}

bool gpio_in_use(unsigned int offset, char holder[GPIO_NAME_MAX])
{
	abort();
}

int gpio_request(const unsigned int *offsets, size_t count, u16 levels)
{
	abort();
}

int gpio_set(u16 levels)
{
	abort();
}
