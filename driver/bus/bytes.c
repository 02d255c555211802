// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's bus for a controller that takes whole bytes over I2C. It only ever writes,
 * because a read can hang such a controller until its power is cut.
 *
 * A message is one control byte and a run of instructions or of data. The datasheets also
 * allow several control bytes in a message, but no library that is known to work sends that.
 *
 * The controller acknowledges a byte even while it is busy, and then loses it. So a byte
 * joins a run only if one byte's time on the wire is wait enough. Otherwise it starts a
 * message, which puts it three bytes after the last. Longer waits are sleeps.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/ktime.h>

#include "../auxlcd.h"
#include "../expander/link.h"

/* The address, the control byte and the byte itself. */
#define AUXLCD_NEW_MESSAGE_BYTES	3

#define AUXLCD_CONTROL_INSTRUCTIONS	0x00
#define AUXLCD_CONTROL_DATA		0x40

/* Eight bits and an acknowledge. */
#define AUXLCD_BYTE_CLOCKS		9
/* A row of 20. */
#define AUXLCD_RUN_MAX			20
#define AUXLCD_MESSAGE_MAX		(1 + AUXLCD_RUN_MAX)

/**
 * struct auxlcd_byte_bus - a bus that queues. Its time passes as bytes are queued
 * @bus: what the core sees
 * @link: the controller
 * @byte_ns: the least time that a byte takes on the wire
 * @control: the control byte of @run
 * @run: the bytes that are yet to be sent
 * @queued: how many those are
 * @ready_at: the bus's time before which the next byte must not arrive
 * @idle_since: when a run was last sent, in real time
 * @error: from sending it, until the core is told
 * @no_ops: a message that changes nothing, to try the adapter with
 */
struct auxlcd_byte_bus {
	struct auxlcd_bus bus;
	struct auxlcd_link link;
	u32 byte_ns;
	u8 control;
	u8 run[AUXLCD_RUN_MAX];
	unsigned int queued;
	u64 ready_at;
	u64 idle_since;
	int error;
	u8 no_ops[AUXLCD_MESSAGE_MAX];
};

static struct auxlcd_byte_bus *to_byte_bus(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_byte_bus, bus);
}

/* Send the run, in as many messages as the adapter needs. */
static void auxlcd_bytes_send(struct auxlcd_byte_bus *bytes)
{
	u8 message[AUXLCD_MESSAGE_MAX] = { bytes->control };
	unsigned int sent = 0;

	if (!bytes->queued)
		return;

	auxlcd_link_grow(&bytes->link, bytes->no_ops);
	while (sent < bytes->queued && !bytes->error) {
		unsigned int len = min(bytes->queued - sent, bytes->link.max_len - 1);
		int ret;

		memcpy(message + 1, bytes->run + sent, len);
		ret = auxlcd_link_write(&bytes->link, message, 1 + len);
		/* The adapter sent none of it, and the link has lowered its limit. */
		if (ret == -EMSGSIZE)
			continue;

		bytes->error = ret;
		sent += len;
	}

	bytes->queued = 0;
	bytes->idle_since = ktime_get_ns();
}

static int auxlcd_bytes_flush(struct auxlcd_bus *bus)
{
	struct auxlcd_byte_bus *bytes = to_byte_bus(bus);
	int error;

	auxlcd_bytes_send(bytes);
	error = bytes->error;
	bytes->error = 0;

	return error;
}

static u64 auxlcd_bytes_now(struct auxlcd_bus *bus)
{
	struct auxlcd_byte_bus *bytes = to_byte_bus(bus);

	if (bytes->queued)
		return bus->set_at;

	return bus->set_at + ktime_get_ns() - bytes->idle_since;
}

/* Sleep only for what the start of a new message does not cover. */
static void auxlcd_bytes_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	struct auxlcd_byte_bus *bytes = to_byte_bus(bus);
	unsigned long us;
	s64 left;

	bytes->ready_at = max(bytes->ready_at, deadline);
	left = deadline - auxlcd_bytes_now(bus) - AUXLCD_NEW_MESSAGE_BYTES * bytes->byte_ns;
	if (left <= 0)
		return;

	auxlcd_bytes_send(bytes);
	if (bytes->error)
		return;

	us = DIV_ROUND_UP_ULL(left, NSEC_PER_USEC);
	usleep_range_state(us, us + us / 16, TASK_IDLE);
}

static int auxlcd_bytes_write(struct auxlcd_bus *bus, bool data, u8 value)
{
	struct auxlcd_byte_bus *bytes = to_byte_bus(bus);
	u8 control = data ? AUXLCD_CONTROL_DATA : AUXLCD_CONTROL_INSTRUCTIONS;
	int ret;

	if (bytes->queued && bytes->queued < AUXLCD_RUN_MAX && bytes->control == control &&
	    bus->set_at + bytes->byte_ns >= bytes->ready_at) {
		bus->set_at += bytes->byte_ns;
	} else {
		ret = auxlcd_bytes_flush(bus);
		if (ret)
			return ret;

		bus->set_at = auxlcd_bytes_now(bus) + AUXLCD_NEW_MESSAGE_BYTES * bytes->byte_ns;
		bytes->control = control;
	}
	bytes->run[bytes->queued++] = value;

	return 0;
}

static const struct auxlcd_bus_ops auxlcd_bytes_ops = {
	.write = auxlcd_bytes_write,
	.now = auxlcd_bytes_now,
	.wait_until = auxlcd_bytes_wait_until,
	.flush = auxlcd_bytes_flush,
};

int auxlcd_byte_bus_probe(struct auxlcd *lcd)
{
	struct auxlcd_byte_bus *bytes;
	u32 clock_hz;
	int ret;

	bytes = devm_kzalloc(lcd->dev, sizeof(*bytes), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	ret = auxlcd_link_init(&bytes->link, lcd->client, 2, AUXLCD_MESSAGE_MAX);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "the adapter cannot send two bytes at once\n");

	/* An adapter that does not declare its clock may be as fast as these controllers allow. */
	clock_hz = bytes->link.clock_hz ?: I2C_MAX_FAST_MODE_FREQ;
	bytes->byte_ns = AUXLCD_BYTE_CLOCKS * (NSEC_PER_SEC / clock_hz);

	memset(bytes->no_ops, HD44780_ENTRY | HD44780_ENTRY_INCREMENT, sizeof(bytes->no_ops));
	bytes->no_ops[0] = AUXLCD_CONTROL_INSTRUCTIONS;

	bytes->bus.ops = &auxlcd_bytes_ops;
	bytes->bus.eight_bit = true;
	lcd->bus = &bytes->bus;

	return 0;
}
