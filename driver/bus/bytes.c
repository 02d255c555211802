// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's bus for a controller that takes whole bytes over I2C. It only ever writes,
 * because a read can hang such a module until its power is cut.
 *
 * The controller acknowledges a byte even while it is busy, and then loses it. So the
 * wire has to space the bytes out, and there are three ways to send the next one:
 *
 *	in a run, after one control byte for all	1 byte after the last
 *	with a control byte of its own			2 bytes after
 *	in a new message, with the address too		3 bytes after
 *
 * Each byte goes the shortest way that is long enough. Longer waits are sleeps.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/ktime.h>

#include "../auxlcd.h"
#include "../expander/link.h"

#define AUXLCD_GAP_RUN		1
#define AUXLCD_GAP_PAIR		2
#define AUXLCD_GAP_MESSAGE	3

/* In a control byte. Without CO, the rest of the message is a run. */
#define AUXLCD_CONTROL_CO	BIT(7)
#define AUXLCD_CONTROL_RS	BIT(6)

/* Eight bits and an acknowledge. */
#define AUXLCD_BYTE_CLOCKS	9
/* An address and a row of 20, with a spare byte to make whole pairs. */
#define AUXLCD_MESSAGE_MAX	24
/* Enough for a 20x4 frame, so that the end of the queue seldom splits a message. */
#define AUXLCD_QUEUE_MAX	96

/**
 * struct auxlcd_queued_byte - an instruction or a byte of data
 * @control: AUXLCD_CONTROL_RS for data, otherwise 0
 * @value: the byte
 * @gap: an AUXLCD_GAP_* value: the least distance from the byte before
 */
struct auxlcd_queued_byte {
	u8 control;
	u8 value;
	u8 gap;
};

/**
 * struct auxlcd_byte_bus - a bus that queues. Its time passes as bytes are queued
 * @bus: what the core sees
 * @link: the controller
 * @byte_ns: the least time that a byte takes on the wire
 * @queue: the bytes that are yet to be sent
 * @queued: how many those are
 * @ready_at: the bus's time before which the next byte must not arrive
 * @idle_since: when the queue was last sent, in real time
 * @error: from sending it, until the core is told
 * @no_ops: a message that changes nothing, to try the adapter with
 */
struct auxlcd_byte_bus {
	struct auxlcd_bus bus;
	struct auxlcd_link link;
	u32 byte_ns;
	struct auxlcd_queued_byte queue[AUXLCD_QUEUE_MAX];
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

/* Send one message from the start of @queue. Returns how many of the @count it took. */
static int auxlcd_bytes_send_message(struct auxlcd_link *link,
				     const struct auxlcd_queued_byte *queue, unsigned int count)
{
	u8 message[AUXLCD_MESSAGE_MAX] = { queue[0].control, queue[0].value };
	unsigned int len = 2, taken;
	u8 *control = &message[0];
	bool in_run = false;
	int ret;

	for (taken = 1; taken < count; taken++) {
		const struct auxlcd_queued_byte *next = &queue[taken];
		bool fits_run = next->gap == AUXLCD_GAP_RUN && next->control == *control;
		bool fits_pair = next->gap <= AUXLCD_GAP_PAIR && !in_run;

		if (fits_run && len + 1 <= link->max_len) {
			in_run = true;
		} else if (fits_pair && len + 2 <= link->max_len) {
			*control |= AUXLCD_CONTROL_CO;
			control = &message[len++];
			*control = next->control;
		} else {
			break;
		}
		message[len++] = next->value;
	}

	ret = auxlcd_link_write(link, message, len);
	/* The adapter sent none of it, and the link has lowered its limit. */
	if (ret == -EMSGSIZE)
		return 0;
	if (ret)
		return ret;

	return taken;
}

static void auxlcd_bytes_send(struct auxlcd_byte_bus *bytes)
{
	unsigned int sent = 0;
	int ret;

	if (!bytes->queued)
		return;

	auxlcd_link_grow(&bytes->link, bytes->no_ops);
	while (sent < bytes->queued) {
		ret = auxlcd_bytes_send_message(&bytes->link, &bytes->queue[sent],
						bytes->queued - sent);
		if (ret < 0) {
			bytes->error = ret;
			break;
		}
		sent += ret;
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
	left = deadline - auxlcd_bytes_now(bus) - AUXLCD_GAP_MESSAGE * bytes->byte_ns;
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
	struct auxlcd_queued_byte *byte;
	u8 gap = AUXLCD_GAP_RUN;
	u64 now;
	int ret;

	if (bytes->error || bytes->queued == AUXLCD_QUEUE_MAX) {
		ret = auxlcd_bytes_flush(bus);
		if (ret)
			return ret;
	}

	now = auxlcd_bytes_now(bus);
	while (gap < AUXLCD_GAP_MESSAGE && now + gap * bytes->byte_ns < bytes->ready_at)
		gap++;

	byte = &bytes->queue[bytes->queued++];
	byte->control = data ? AUXLCD_CONTROL_RS : 0;
	byte->value = value;
	byte->gap = gap;
	bus->set_at = now + gap * bytes->byte_ns;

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
	unsigned int i;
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

	for (i = 0; i < AUXLCD_MESSAGE_MAX; i += 2) {
		bytes->no_ops[i] = AUXLCD_CONTROL_CO;
		bytes->no_ops[i + 1] = HD44780_ENTRY | HD44780_ENTRY_INCREMENT;
	}

	bytes->bus.ops = &auxlcd_bytes_ops;
	bytes->bus.eight_bit = true;
	lcd->bus = &bytes->bus;

	return 0;
}
