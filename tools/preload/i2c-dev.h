/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/i2c-N with the session's backpack added to it. */
#ifndef PRELOAD_I2C_DEV_H
#define PRELOAD_I2C_DEV_H

#include <stdbool.h>
#include <sys/types.h>

typedef int ioctl_function(int fd, unsigned long request, ...);

/* Given what opening @path returned: the same, or a stand-in for a bus that cannot be had. */
int i2c_dev_opened(int fd, const char *path, int flags);

/* Whether the next two must serve a read() or write() of @fd. */
bool i2c_dev_serves(int fd);
ssize_t i2c_dev_read(int fd, void *bytes, size_t length);
ssize_t i2c_dev_write(int fd, const void *bytes, size_t length);

/* Any ioctl(). What is not for the backpack goes on to @real. */
int i2c_dev_ioctl(ioctl_function *real, int fd, unsigned long request, void *argument);

#endif
