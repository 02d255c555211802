/* SPDX-License-Identifier: GPL-2.0-only */
/* The little of libgpiod that lcdctl needs, the same for versions 1 and 2. */
#ifndef LCDCTL_LIBGPIOD_H
#define LCDCTL_LIBGPIOD_H

#include "core/types.h"

#define GPIO_CONSUMER	"lcdctl"
#define GPIO_LINES_MAX	16
#define GPIO_NAME_MAX	32

/* Which library this is, for --version. */
const char *gpio_library(void);

/*
 * Open the chip that the rest work on. False, with errno set, on failure. ENOSYS means that
 * there is no libgpiod, and EPROTONOSUPPORT that it is too old for the kernel.
 */
bool gpio_open(const char *path);

/* Close it before any request, to try another. */
void gpio_close(void);

/* Give the chip's label, and return how many lines it has. */
unsigned int gpio_describe(char label[GPIO_NAME_MAX]);

/* Whether a line is in use, and by whom. @holder is empty if it left no name. */
bool gpio_in_use(unsigned int offset, char holder[GPIO_NAME_MAX]);

/*
 * Make outputs of the lines at @offsets, in that order, and then drive them.
 * Bit n of @levels is for offsets[n]. Both return 0, or -1 with errno set.
 */
int gpio_request(const unsigned int *offsets, size_t count, u16 levels);
int gpio_set(u16 levels);

#endif
