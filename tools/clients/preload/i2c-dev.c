// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/i2c-N with the session's backpack added to it.
 *
 * The selected address belongs to an open file, and must follow it through dup(), fork() and
 * exec(). So our flags are kept in the open file too, as its F_SETSIG signal, which these
 * devices never send.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <sys/sysmacros.h>

#include "clients/preload/preload.h"

#define I2C_MAJOR	89
#define NULL_DEVICE	makedev(1, 3)
#define I2C_REQUEST(n)	((n) >> 8 == I2C_SLAVE >> 8)
#define MESSAGE_MAX	8192
/* No chip may have this address. */
#define RESERVED	0x03

#define FLAGS_BASE	56
#define SELECTED	1	/* the backpack is */
#define ABSENT		2	/* /dev/null stands in for a bus that does not exist */
#define FORBIDDEN	4	/* or that the user may not open */
#define STAND_IN	(ABSENT | FORBIDDEN)

static int get_flags(int fd)
{
	int number = fcntl(fd, F_GETSIG);

	return number > FLAGS_BASE ? number - FLAGS_BASE : 0;
}

static int set_flags(int fd, int flags)
{
	return fcntl(fd, F_SETSIG, FLAGS_BASE + flags);
}

static int refuse(int error)
{
	errno = error;
	return -1;
}

/* The answer of a stand-in for any other address. */
static int no_answer(int flags)
{
	return refuse(flags & FORBIDDEN ? EACCES : EREMOTEIO);
}

static bool is_our_bus_number(int bus)
{
	return session->bus == ANY_BUS || session->bus == bus;
}

static bool is_our_bus(int fd)
{
	struct stat status;

	if (fstat(fd, &status) || !S_ISCHR(status.st_mode))
		return false;
	if (status.st_rdev == NULL_DEVICE)
		return get_flags(fd) & STAND_IN;
	return major(status.st_rdev) == I2C_MAJOR && is_our_bus_number(minor(status.st_rdev));
}

static bool is_our_address(unsigned long address)
{
	return address == session->addresses[0] || address == session->addresses[1];
}

int i2c_dev_opened(int fd, const char *path, int flags)
{
	int error = errno, bus, kind;
	char more;

	if (fd >= 0 || !session || error == EFAULT)
		return fd;
	if (sscanf(path, "/dev/i2c-%d%c", &bus, &more) != 1)
		return refuse(error);
	if (error == ENOENT || error == ENODEV)
		kind = ABSENT;
	else if (error == EACCES && is_our_bus_number(bus))
		kind = FORBIDDEN;
	else
		return refuse(error);

	fd = open("/dev/null", flags & (O_ACCMODE | O_CLOEXEC));
	if (fd >= 0)
		set_flags(fd, kind);
	return fd;
}

bool i2c_dev_serves(int fd)
{
	return session && get_flags(fd) && is_our_bus(fd);
}

static ssize_t transfer(struct i2c_msg *message)
{
	if (message->len && !message->buf)
		return refuse(EFAULT);
	if (message->flags & I2C_M_RD)
		session_read(message->buf, message->len);
	else
		session_write(message->buf, message->len);
	return message->len;
}

static ssize_t transfer_selected(int fd, u16 direction, void *bytes, size_t length)
{
	struct i2c_msg message = { .flags = direction, .len = MESSAGE_MAX, .buf = bytes };
	int flags = get_flags(fd);

	if (!(flags & SELECTED))
		return no_answer(flags);
	if (length < MESSAGE_MAX)
		message.len = length;
	return transfer(&message);
}

ssize_t i2c_dev_read(int fd, void *bytes, size_t length)
{
	return transfer_selected(fd, I2C_M_RD, bytes, length);
}

ssize_t i2c_dev_write(int fd, const void *bytes, size_t length)
{
	return transfer_selected(fd, 0, (void *)bytes, length);
}

/* The chip has no registers, so a command and a count are port states like the rest. */
static int smbus_transfer(const struct i2c_smbus_ioctl_data *call)
{
	bool reading = call->read_write == I2C_SMBUS_READ;
	union i2c_smbus_data *data = call->data;
	u8 *bytes = (u8 *)data;
	size_t length;

	if (call->size == I2C_SMBUS_QUICK)
		return 0;
	if (call->size == I2C_SMBUS_BYTE && !reading) {
		session_write(&call->command, 1);
		return 0;
	}
	if (!data)
		return refuse(EINVAL);

	switch (call->size) {
	case I2C_SMBUS_BYTE:
	case I2C_SMBUS_BYTE_DATA:
		length = 1;
		break;
	case I2C_SMBUS_WORD_DATA:
		length = 2;
		break;
	case I2C_SMBUS_BLOCK_DATA:
		if (reading)
			return refuse(EOPNOTSUPP);
		length = 1 + data->block[0];
		break;
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (reading && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN)
			data->block[0] = I2C_SMBUS_BLOCK_MAX;
		length = *bytes++;
		break;
	default:
		return refuse(EOPNOTSUPP);
	}
	if (bytes + length > &data->block[1 + I2C_SMBUS_BLOCK_MAX])
		return refuse(EINVAL);

	if (call->size != I2C_SMBUS_BYTE)
		session_write(&call->command, 1);
	if (reading)
		session_read(bytes, length);
	else
		session_write(bytes, length);
	return 0;
}

static bool is_our_message(const struct i2c_msg *message)
{
	return is_our_address(message->addr) && !(message->flags & I2C_M_TEN);
}

/* Neighbouring messages for other chips stay in one transfer, as a register read needs. */
static int combined_transfer(ioctl_function *real, int fd, const struct i2c_rdwr_ioctl_data *call)
{
	int flags = get_flags(fd);
	u32 done = 0;

	if (!call->msgs || !call->nmsgs || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return refuse(EINVAL);
	while (done < call->nmsgs) {
		struct i2c_rdwr_ioctl_data others = { .msgs = &call->msgs[done] };
		ssize_t result;

		while (done + others.nmsgs < call->nmsgs && !is_our_message(&others.msgs[others.nmsgs]))
			others.nmsgs++;
		if (!others.nmsgs)
			result = transfer(&call->msgs[done++]);
		else if (flags & STAND_IN)
			result = no_answer(flags);
		else
			result = real(fd, I2C_RDWR, &others);
		if (result < 0)
			return -1;
		done += others.nmsgs;
	}
	return done;
}

/* The real file must leave its last address, or a write that we do not see would go there. */
static int select_address(ioctl_function *real, int fd, unsigned long request,
			  unsigned long address)
{
	int stand_in = get_flags(fd) & STAND_IN;
	bool ours = is_our_address(address);

	if (!stand_in && real(fd, request, ours ? RESERVED : address))
		return -1;
	return set_flags(fd, stand_in | (ours ? SELECTED : 0));
}

int i2c_dev_ioctl(ioctl_function *real, int fd, unsigned long request, void *argument)
{
	int flags;

	if (!I2C_REQUEST(request) || !session || !is_our_bus(fd))
		return real(fd, request, argument);
	if (request == I2C_SLAVE || request == I2C_SLAVE_FORCE)
		return select_address(real, fd, request, (unsigned long)argument);
	if (!argument && (request == I2C_RDWR || request == I2C_SMBUS || request == I2C_FUNCS))
		return refuse(EFAULT);
	if (request == I2C_RDWR)
		return combined_transfer(real, fd, argument);

	flags = get_flags(fd);
	if (request == I2C_SMBUS && (flags & SELECTED))
		return smbus_transfer(argument);
	if (!(flags & STAND_IN))
		return real(fd, request, argument);
	if (request == I2C_SMBUS)
		return no_answer(flags);
	if (request == I2C_FUNCS)
		*(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return 0;
}
