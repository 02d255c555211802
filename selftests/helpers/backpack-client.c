// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: backpack-client BUS ADDRESS
 * Write "abcdefgh" on a backpack, each letter in another way, and print what the sensor at 0x48
 * reads as in between. It is built as new 32-bit systems build their programs.
 */
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

#define SENSOR	0x48
#define RS	0x01
#define E	0x04
#define LIGHT	0x08
#define STATES	4

static int bus;
static uint16_t address;

static void must(bool worked, const char *what)
{
	if (!worked)
		give_up("%s: %s", what, strerror(errno));
}

static uint8_t *states_of(uint8_t lines, uint8_t byte)
{
	static uint8_t states[STATES];

	states[1] = (byte & 0xf0) | lines | LIGHT;
	states[0] = states[1] | E;
	states[3] = byte << 4 | lines | LIGHT;
	states[2] = states[3] | E;
	return states;
}

static void send_byte(int fd, uint8_t lines, uint8_t byte)
{
	must(write(fd, states_of(lines, byte), STATES) == STATES, "write");
}

static void smbus(uint8_t direction, uint8_t command, uint32_t size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	must(!ioctl(bus, I2C_SMBUS, &call), "I2C_SMBUS");
}

static void by_smbus(void)
{
	const uint8_t *states = states_of(RS, 'b');
	union i2c_smbus_data data = { .block = { STATES - 1, states[1], states[2], states[3] } };

	smbus(I2C_SMBUS_WRITE, states[0], I2C_SMBUS_I2C_BLOCK_DATA, &data);
	states = states_of(RS, 'c');
	data.word = states[1] | states[2] << 8;
	smbus(I2C_SMBUS_WRITE, states[0], I2C_SMBUS_WORD_DATA, &data);
	smbus(I2C_SMBUS_WRITE, states[3], I2C_SMBUS_BYTE, NULL);
	smbus(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data);
	must(data.byte == states[3], "reading the port");
}

static void *by_thread(void *unused)
{
	send_byte(bus, RS, 'd');
	return unused;
}

static void by_others(void)
{
	pthread_t thread;
	int status;

	must(!pthread_create(&thread, NULL, by_thread, NULL) && !pthread_join(thread, NULL), "thread");
	if (!fork()) {
		send_byte(bus, RS, 'e');
		_exit(0);
	}
	must(wait(&status) > 0 && !status, "child");
	send_byte(dup(bus), RS, 'f');
}

static void by_offset_and_vector(void)
{
	uint8_t *states = states_of(RS, 'h'), port = 0;
	struct iovec parts[] = { { states + 2, 1 }, { states + 3, 1 } };

	must(pwrite(bus, states, 2, 0) == 2 && writev(bus, parts, 2) == 2, "pwrite and writev");
	must(pread(bus, &port, 1, 0) == 1 && port == states[3], "pread");
}

static void beside_the_sensor(void)
{
	uint8_t first = 0, second = 0, command = 0;
	struct i2c_msg messages[] = {
		{ address, 0, STATES, states_of(RS, 'g') },
		{ SENSOR, 0, 1, &command },
		{ SENSOR, I2C_M_RD, 1, &first },
	};
	struct i2c_rdwr_ioctl_data call = { messages, 3 };

	must(ioctl(bus, I2C_RDWR, &call) == 3, "I2C_RDWR");
	must(!ioctl(bus, I2C_SLAVE, SENSOR) && read(bus, &second, 1) == 1, "the sensor");
	must(!ioctl(bus, I2C_SLAVE_FORCE, address), "I2C_SLAVE_FORCE");
	by_offset_and_vector();
	printf("%02x %02x\n", first, second);
}

int main(int argc, char **argv)
{
	must(argc == 3, "usage");
	bus = open(argv[1], O_RDWR);
	address = strtol(argv[2], NULL, 0);
	must(bus >= 0, "open");
	must(!ioctl(bus, I2C_SLAVE, address), "I2C_SLAVE");
	for (const char *byte = "\x33\x32\x28\x0c\x06\x01"; *byte; byte++)
		send_byte(bus, 0, *byte);
	send_byte(bus, RS, 'a');
	by_smbus();
	by_others();
	beside_the_sensor();
	return 0;
}
