// SPDX-License-Identifier: GPL-2.0-only
/* Looking for a backpack on an I2C bus, with reads only, and asking whether it is one. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "base/ask.h"
#include "base/files.h"
#include "base/module.h"
#include "setup/detect.h"
#include "setup/expander-signs.h"

/* 0x20 to 0x27, and 0x38 to 0x3f. */
#define ADDRESSES	16

static const char *const descriptions[] = {
	[PCF8574] = "a PCF8574, as on most backpacks",
	[PCF8574A] = "a PCF8574A, as on many backpacks",
	[ADAFRUIT_BACKPACK] = "an MCP23008, as on Adafruit's backpack",
	[ADAFRUIT_PLATE] = "an MCP23017, as on Adafruit's RGB plate",
};

static int open_bus(int bus)
{
	char path[PATH_MAX];
	int fd;

	if (!load_module("i2c-dev", make_path(path, "/dev/i2c-%d", bus)))
		fail("there is no %s; %s", path,
		     geteuid() ? "run this with sudo" : "this kernel lacks i2c-dev, so name the board");
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		fail("cannot open %s: %m%s", path, errno == EACCES ? "; run this with sudo" : "");

	return fd;
}

static bool take_sample(int fd, u8 sample[SAMPLE_BYTES])
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data receive = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	if (read(fd, sample, SAMPLE_BYTES) == SAMPLE_BYTES)
		return true;
	if (errno != EOPNOTSUPP)
		return false;

	/* An SMBus adapter's only read without a command byte. */
	for (int i = 0; i < SAMPLE_BYTES; i++) {
		if (ioctl(fd, I2C_SMBUS, &receive))
			return false;
		sample[i] = data.byte;
	}

	return true;
}

/* Say what is at @address, and return the board that it may be, or -1. */
static int examine(int fd, int bus, int address)
{
	const char *neighbour = neighbour_at(address);
	char path[PATH_MAX], name[32];
	u8 sample[SAMPLE_BYTES];
	int board;

	/* Also if its driver is not loaded yet, which I2C_SLAVE would allow. */
	if (read_line(make_path(path, I2C_DEVICES "/%d-%04x", bus, address), "name", name, sizeof(name))) {
		printf("# I2C bus %d, %#x: the kernel has it as '%s'; left alone.\n", bus, address, name);
		return -1;
	}
	if (ioctl(fd, I2C_SLAVE, address)) {
		printf("# I2C bus %d, %#x: a driver has it; left alone.\n", bus, address);
		return -1;
	}
	if (!take_sample(fd, sample))
		return -1;

	board = board_from_sample(address, sample);
	printf("# I2C bus %d, %#x: %s%s%s.\n", bus, address,
	       board < 0 ? "not a backpack" : descriptions[board],
	       neighbour ? "; it may be " : "", neighbour ?: "");

	return board;
}

static int scan(int bus, struct finding found[ADDRESSES])
{
	int fd = open_bus(bus), count = 0;

	/* Downwards, as backpacks come set to the top of each range, and relay boards to the bottom. */
	for (int i = 0; i < ADDRESSES; i++) {
		int address = (i % 2 ? 0x3f : 0x27) - i / 2;
		int board = examine(fd, bus, address);

		if (board >= 0)
			found[count++] = (struct finding){ board, address };
	}
	close(fd);

	return count;
}

static struct finding ask_which(const struct finding *found, int count)
{
	puts("# Relay boards have these chips too, and driving one as a display would switch its relays.");
	for (int i = 0; i < count; i++) {
		char question[PATH_MAX];

		if (ask_yes(make_path(question, "Is the chip at %#x your display's?", found[i].address)))
			return found[i];
	}
	fail("nothing was changed; if you know the board, name it, as in 'pcf8574 addr=0x27'");
}

static struct finding choose(const struct finding *found, int count, enum consent consent)
{
	const char *name = params[found[0].board].name;

	if (consent == CONSENT_NEEDLESS || (consent == CONSENT_GIVEN && count == 1))
		return found[0];
	if (isatty(STDIN_FILENO) && consent == CONSENT_TO_ASK)
		return ask_which(found, count);

	if (count > 1)
		fail("%d chips could be the display's; name it, as in '%s addr=%#x'", count, name,
		     found[0].address);
	fail("a relay board has the same chip, and there is no terminal to ask in; give '%s addr=%#x', or --yes",
	     name, found[0].address);
}

bool detect_backpack(int bus, enum consent consent, struct finding *chosen)
{
	struct finding found[ADDRESSES];
	int count = scan(bus, found);

	if (count)
		*chosen = choose(found, count, consent);

	return count;
}
