// SPDX-License-Identifier: GPL-2.0-only
/* Transfers on /dev/i2c-N, to find out what is at an address. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/detect/detect.h"

int probe_open(int bus)
{
	char path[PATH_MAX];

	load_module("i2c-dev", make_path(path, "/dev/i2c-%d", bus));
	return open(path, O_RDWR | O_CLOEXEC);
}

bool probe_select(int fd, int address)
{
	return !ioctl(fd, I2C_SLAVE, address);
}

/* The byte that was read, if any, or -1 with errno set. */
static int smbus(int fd, u8 direction, u8 command, u32 protocol)
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data transfer = { direction, command, protocol, &data };

	return ioctl(fd, I2C_SMBUS, &transfer) ? -1 : data.byte;
}

enum answer probe_empty_write(int fd)
{
	unsigned long functions = 0;

	if (ioctl(fd, I2C_FUNCS, &functions) || !(functions & I2C_FUNC_SMBUS_QUICK))
		return ANSWER_UNKNOWN;
	if (smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK) >= 0)
		return ANSWER_YES;
	return errno == EOPNOTSUPP ? ANSWER_UNKNOWN : ANSWER_NO;
}

bool probe_read(int fd, u8 *bytes, size_t count)
{
	if (read(fd, bytes, count) == (ssize_t)count)
		return true;
	if (errno != EOPNOTSUPP)
		return false;

	/* An SMBus adapter's only read without a command byte. */
	for (size_t i = 0; i < count; i++) {
		int byte = smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE);

		if (byte < 0)
			return false;
		bytes[i] = byte;
	}
	return true;
}

int probe_register(int fd, u8 reg)
{
	return smbus(fd, I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA);
}

bool address_is_silent(int bus, const struct wiring *wiring)
{
	int fd, address = wiring_number(wiring, ADDR);
	bool silent = false;
	u8 byte;

	if (file_exists(I2C_DEVICES "/%d-%04x", bus, address))
		return false;
	fd = probe_open(bus);
	if (fd < 0)
		return false;
	if (probe_select(fd, address)) {
		if (address == NO_READ_ADDRESS || wiring_has_i2c_inside(wiring))
			silent = probe_empty_write(fd) == ANSWER_NO;
		else
			silent = !probe_read(fd, &byte, 1);
	}
	close(fd);
	return silent;
}
