// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/i2c-N with the emulated board added to it.
 *
 * The selected address belongs to an open file, and must follow it through dup(), fork() and
 * exec(). So our state is kept in the open file too, as its F_SETSIG signal, which these
 * devices never send.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "clients/preload/preload.h"

#define I2C_MAJOR	89
#define NULL_DEVICE	makedev(1, 3)
#define I2C_REQUEST(n)	((n) >> 8 == I2C_SLAVE >> 8)
#define MESSAGE_MAX	8192
/* No chip may have this address. */
#define RESERVED	0x03

/* What is behind a file. The dummies are /dev/null. */
enum backing { REAL_BUS, DUMMY_FOR_ABSENT, DUMMY_FOR_FORBIDDEN, BACKINGS };

/**
 * struct bus_file - an open file of a bus
 * @fd: its descriptor
 * @backing: what is behind it
 * @number: N of a real bus; a dummy has the claims of every bus
 * @selected: the claim on its selected address, or NULL
 */
struct bus_file {
	int fd;
	enum backing backing;
	int number;
	struct claim *selected;
};

_Static_assert(BACKINGS * (CLAIMS_MAX + 1) <= 64, "the state must fit a signal's number");

static int refuse(int error)
{
	errno = error;
	return -1;
}

static int store_state(const struct bus_file *file)
{
	int selected = file->selected ? file->selected - joined->claims + 1 : 0;

	return fcntl(file->fd, F_SETSIG, selected * BACKINGS + file->backing);
}

/* False if @fd is no bus. @file->selected is NULL if the session cannot be joined. */
static bool load_state(struct bus_file *file, int fd)
{
	int state = fcntl(fd, F_GETSIG), selected = state / BACKINGS;
	struct stat status;

	if (state < 0 || selected > CLAIMS_MAX || fstat(fd, &status) || !S_ISCHR(status.st_mode))
		return false;
	*file = (struct bus_file){
		.fd = fd,
		.backing = state % BACKINGS,
		.number = minor(status.st_rdev),
	};
	if (file->backing == REAL_BUS ? major(status.st_rdev) != I2C_MAJOR :
					status.st_rdev != NULL_DEVICE)
		return false;
	if (selected && session_join())
		file->selected = &joined->claims[selected - 1];
	return true;
}

static bool is_on_bus(const struct claim *claim, int number)
{
	return claim->bus == ANY_BUS || claim->bus == number;
}

static struct claim *find_claim(const struct bus_file *file, unsigned long address)
{
	for_each_claim(claim, joined)
		if (claim->address == address &&
		    (file->backing != REAL_BUS || is_on_bus(claim, file->number)))
			return claim;
	return NULL;
}

static bool is_emulated(const struct claim *claim)
{
	return claim && claim->kind == CLAIM_EMULATED;
}

static bool is_kept_from_bus(const struct claim *claim)
{
	return claim && claim->kind != CLAIM_WATCHED;
}

/* A scan goes up through the addresses. It expects silence at most of them, and needs no hint. */
static unsigned long last_address, address_before;

static void note_address(unsigned long address)
{
	if (address == last_address)
		return;
	address_before = last_address;
	last_address = address;
}

/*
 * Pass on the @result of a transfer to a chip that is not emulated, with a hint if it
 * failed. A transfer of no bytes only asks whether a chip is there, and does not come here.
 */
static ssize_t hint_if_failed(struct claim *claim, ssize_t result)
{
	char line[HINT_MAX];
	int error = errno;
	ssize_t length;

	if (result >= 0 || !claim || claim->address == address_before + 1)
		return result;
	length = server_ask(REQUEST_HINT, (struct iovec){ &claim->address, 1 },
			    (struct iovec){ line, sizeof(line) }, NULL);
	if (length > 0)
		syscall(SYS_write, STDERR_FILENO, line, length);
	return refuse(error);
}

/* Whether a transfer under @claim, which may be NULL, goes to a real bus. If not, errno says why. */
static bool reaches_bus(const struct bus_file *file, const struct claim *claim)
{
	if (file->backing == REAL_BUS && !is_kept_from_bus(claim))
		return true;
	errno = file->backing == DUMMY_FOR_FORBIDDEN ? EACCES : EREMOTEIO;
	return false;
}

int i2c_dev_opened(int fd, const char *path, int flags)
{
	struct bus_file dummy = { };
	int error = errno, number;
	char more;

	if (fd >= 0 || error == EFAULT || !server_is_named())
		return fd;
	if (sscanf(path, "/dev/i2c-%d%c", &number, &more) != 1)
		return refuse(error);
	if (error == ENOENT || error == ENODEV)
		dummy.backing = DUMMY_FOR_ABSENT;
	else if (error == EACCES && session_join() && is_on_bus(joined->claims, number))
		dummy.backing = DUMMY_FOR_FORBIDDEN;
	else
		return refuse(error);

	dummy.fd = syscall(SYS_openat, AT_FDCWD, "/dev/null", flags & (O_ACCMODE | O_CLOEXEC));
	if (dummy.fd >= 0)
		store_state(&dummy);
	return dummy.fd;
}

bool i2c_dev_serves(int fd)
{
	struct bus_file file;

	return fcntl(fd, F_GETSIG) > 0 && server_is_named() && load_state(&file, fd);
}

static int emulate(struct claim *claim, struct iovec written, struct iovec read)
{
	if (written.iov_len > MESSAGE_MAX || read.iov_len > MESSAGE_MAX)
		return refuse(EINVAL);
	if ((written.iov_len && !written.iov_base) || (read.iov_len && !read.iov_base))
		return refuse(EFAULT);
	session_transfer(claim, written, read);
	return 0;
}

ssize_t i2c_dev_transfer(int fd, bool reading, const void *bytes, size_t length)
{
	struct iovec message = { (void *)bytes, MIN(length, MESSAGE_MAX) };
	struct bus_file file;
	ssize_t result = -1;

	if (!load_state(&file, fd) || !session_join())
		return -1;
	if (is_emulated(file.selected)) {
		result = emulate(file.selected, reading ? NO_BYTES : message,
				 reading ? message : NO_BYTES);
		return result ?: (ssize_t)message.iov_len;
	}
	if (reaches_bus(&file, file.selected))
		result = syscall(reading ? SYS_read : SYS_write, fd, bytes, length);
	return length ? hint_if_failed(file.selected, result) : result;
}

/* As in the kernel, each part is a message of its own. */
ssize_t i2c_dev_transfer_vector(int fd, bool reading, const struct iovec *parts, int count)
{
	ssize_t total = 0;

	for (int i = 0; i < count; i++) {
		ssize_t done = i2c_dev_transfer(fd, reading, parts[i].iov_base, parts[i].iov_len);

		if (done < 0)
			return total ?: done;
		total += done;
		if ((size_t)done < parts[i].iov_len)
			break;
	}
	return total;
}

/* The bytes that follow an SMBus command on the wire. Returns 0 or an errno. */
static int find_smbus_data(const struct i2c_smbus_ioctl_data *call, struct iovec *found)
{
	bool reading = call->read_write == I2C_SMBUS_READ;
	union i2c_smbus_data *data = call->data;

	if (!data)
		return EINVAL;
	switch (call->size) {
	case I2C_SMBUS_BYTE:
	case I2C_SMBUS_BYTE_DATA:
		*found = (struct iovec){ data, 1 };
		return 0;
	case I2C_SMBUS_WORD_DATA:
		*found = (struct iovec){ data, 2 };
		return 0;
	case I2C_SMBUS_BLOCK_DATA:
		if (reading)
			return EOPNOTSUPP;
		*found = (struct iovec){ data, 1 + data->block[0] };
		break;
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (reading && call->size == I2C_SMBUS_I2C_BLOCK_BROKEN)
			data->block[0] = I2C_SMBUS_BLOCK_MAX;
		*found = (struct iovec){ &data->block[1], data->block[0] };
		break;
	default:
		return EOPNOTSUPP;
	}
	return data->block[0] > I2C_SMBUS_BLOCK_MAX ? EINVAL : 0;
}

static int emulate_smbus(struct claim *claim, const struct i2c_smbus_ioctl_data *call)
{
	bool reading = call->read_write == I2C_SMBUS_READ;
	u8 bytes[2 + I2C_SMBUS_BLOCK_MAX] = { call->command };
	struct iovec written = { bytes, 1 }, data;
	int error;

	if (call->size == I2C_SMBUS_QUICK)
		return 0;
	if (call->size == I2C_SMBUS_BYTE && !reading)
		return emulate(claim, written, NO_BYTES);
	error = find_smbus_data(call, &data);
	if (error)
		return refuse(error);
	if (reading)
		return emulate(claim, call->size == I2C_SMBUS_BYTE ? NO_BYTES : written, data);
	memcpy(bytes + 1, data.iov_base, data.iov_len);
	written.iov_len += data.iov_len;
	return emulate(claim, written, NO_BYTES);
}

static struct claim *claim_of(const struct bus_file *file, const struct i2c_msg *message)
{
	return message->flags & I2C_M_TEN ? NULL : find_claim(file, message->addr);
}

/* Emulate the first of @count messages, with a read that follows it. Returns how many, or -1. */
static int emulate_messages(struct claim *claim, const struct i2c_msg *messages, u32 count)
{
	struct iovec first = { messages[0].buf, messages[0].len };

	if (messages[0].flags & I2C_M_RD)
		return emulate(claim, NO_BYTES, first) ?: 1;
	if (count > 1 && messages[1].addr == claim->address && (messages[1].flags & I2C_M_RD))
		return emulate(claim, first, (struct iovec){ messages[1].buf, messages[1].len }) ?: 2;
	return emulate(claim, first, NO_BYTES) ?: 1;
}

/* The same for real chips. Their neighbouring messages stay in one transfer. */
static int pass_messages_on(ioctl_function *real, const struct bus_file *file,
			    struct i2c_msg *messages, u32 count)
{
	struct i2c_rdwr_ioctl_data call = { .msgs = messages, .nmsgs = 1 };

	if (!reaches_bus(file, claim_of(file, messages)))
		return -1;
	while (call.nmsgs < count && !is_kept_from_bus(claim_of(file, &messages[call.nmsgs])))
		call.nmsgs++;
	return real(file->fd, I2C_RDWR, &call) < 0 ? -1 : (int)call.nmsgs;
}

static int combined_transfer(ioctl_function *real, const struct bus_file *file,
			     const struct i2c_rdwr_ioctl_data *call)
{
	if (!call->msgs || !call->nmsgs || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS)
		return refuse(EINVAL);
	for (u32 done = 0; done < call->nmsgs;) {
		struct i2c_msg *next = &call->msgs[done];
		struct claim *claim = claim_of(file, next);
		u32 left = call->nmsgs - done;
		int taken;

		note_address(next->addr);
		if (is_emulated(claim))
			taken = emulate_messages(claim, next, left);
		else
			taken = hint_if_failed(claim, pass_messages_on(real, file, next, left));
		if (taken < 0)
			return -1;
		done += taken;
	}
	return call->nmsgs;
}

/* The real file must leave its last address, or a write that we do not see would go there. */
static int select_address(ioctl_function *real, struct bus_file *file, unsigned long request,
			  unsigned long address)
{
	note_address(address);
	file->selected = find_claim(file, address);
	if (file->backing == REAL_BUS &&
	    real(file->fd, request, is_kept_from_bus(file->selected) ? RESERVED : address))
		return hint_if_failed(file->selected, -1);
	return store_state(file);
}

static int smbus_transfer(ioctl_function *real, const struct bus_file *file,
			  struct i2c_smbus_ioctl_data *call)
{
	int result = -1;

	if (is_emulated(file->selected))
		return emulate_smbus(file->selected, call);
	if (reaches_bus(file, file->selected))
		result = real(file->fd, I2C_SMBUS, call);
	return call->size == I2C_SMBUS_QUICK ? result : hint_if_failed(file->selected, result);
}

int i2c_dev_ioctl(ioctl_function *real, int fd, unsigned long request, void *argument)
{
	struct bus_file file;

	if (!I2C_REQUEST(request) || !server_is_named() || !load_state(&file, fd))
		return real(fd, request, argument);
	if (!session_join())
		return -1;
	if (request == I2C_SLAVE || request == I2C_SLAVE_FORCE)
		return select_address(real, &file, request, (unsigned long)argument);
	if (!argument && (request == I2C_RDWR || request == I2C_SMBUS || request == I2C_FUNCS))
		return refuse(EFAULT);
	if (request == I2C_RDWR)
		return combined_transfer(real, &file, argument);
	if (request == I2C_SMBUS)
		return smbus_transfer(real, &file, argument);
	if (file.backing == REAL_BUS)
		return real(fd, request, argument);
	if (request == I2C_FUNCS)
		*(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return 0;
}
