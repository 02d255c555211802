// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's bus on one of our own expanders. States of the pins are queued, and sent
 * as one I2C message. Each lasts a byte on the wire, so the bus's time advances by a
 * byte for each queued state, and a short wait is made by repeating a state.
 *
 * The panel shares the expander's supply. A loss of power during a message fails the
 * message, but one during a sleep shows only in the expander, and only until the next
 * write. So the expander is checked after every sleep.
 */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>

#include "../expander/expander.h"
#include "wiring.h"

/* Up to the slowest instruction, padding costs less than a sleep and another message. */
#define AUXLCD_MAX_PADDING_NS	(120 * NSEC_PER_USEC)

/**
 * struct auxlcd_stream - a bus that queues
 * @bus: what the core sees
 * @wiring: the lines
 * @expander: their chip
 * @pin: for each line its pin as a mask, or 0
 * @pins: all of those
 * @inverted: those that are active low
 * @reinit_count: the expander's count when the panel was last started
 * @state: the levels of the pins after all that is queued
 * @queue: the states that are yet to be sent
 * @queued: how many those are
 * @time: the bus's time at the last of them
 * @idle_since: when the queue was last sent, in real time
 * @error: the first error since the panel was last started; nothing is sent after it
 */
struct auxlcd_stream {
	struct auxlcd_bus bus;
	struct auxlcd_wiring wiring;
	struct auxlcd_expander *expander;
	u16 pin[AUXLCD_LINES];
	u16 pins;
	u16 inverted;
	unsigned int reinit_count;

	u16 state;
	u16 queue[AUXLCD_EXPANDER_MAX_STATES];
	unsigned int queued;
	u64 time;
	u64 idle_since;
	int error;
};

static struct auxlcd_stream *to_stream(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_stream, bus);
}

static u16 auxlcd_stream_pins(const struct auxlcd_stream *stream, unsigned long lines)
{
	u16 pins = 0;

	/* This runs twice for each state, and for_each_set_bit() adds 3 % to a frame's CPU time. */
	while (lines) {
		pins |= stream->pin[__ffs(lines)];
		lines &= lines - 1;
	}

	return pins;
}

static u64 auxlcd_stream_now(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);

	if (stream->queued)
		return stream->time;

	return stream->time + (ktime_get_ns() - stream->idle_since);
}

/* Check the expander, which must be locked. -ENOLINK means that the panel lost its power. */
static int auxlcd_stream_verify(struct auxlcd_stream *stream)
{
	struct auxlcd_expander *expander = stream->expander;
	int ret;

	ret = auxlcd_expander_check(expander);
	if (ret)
		return ret;
	if (expander->reinit_count != stream->reinit_count)
		return -ENOLINK;

	return 0;
}

static void auxlcd_stream_send(struct auxlcd_stream *stream)
{
	struct auxlcd_expander *expander = stream->expander;

	if (!stream->queued)
		return;

	mutex_lock(&expander->lock);
	/* Another user of the expander may have found it reset. */
	if (!stream->error && expander->reinit_count != stream->reinit_count)
		stream->error = -ENOLINK;
	if (!stream->error)
		stream->error = auxlcd_expander_write(expander, stream->pins, stream->queue,
						      stream->queued);
	mutex_unlock(&expander->lock);

	stream->queued = 0;
	stream->idle_since = ktime_get_ns();
}

static void auxlcd_stream_queue(struct auxlcd_stream *stream)
{
	if (stream->queued == ARRAY_SIZE(stream->queue))
		auxlcd_stream_send(stream);

	stream->time = auxlcd_stream_now(&stream->bus) + stream->expander->byte_ns;
	stream->queue[stream->queued++] = stream->state;
}

static int auxlcd_stream_flush(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);

	auxlcd_stream_send(stream);

	return stream->error;
}

static int auxlcd_stream_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct auxlcd_stream *stream = to_stream(bus);
	u16 active = stream->state ^ stream->inverted;

	active |= auxlcd_stream_pins(stream, changed & levels);
	active &= ~auxlcd_stream_pins(stream, changed & ~levels);
	stream->state = active ^ stream->inverted;
	auxlcd_stream_queue(stream);
	bus->set_at = stream->time;

	return stream->error;
}

static void auxlcd_stream_sleep(struct auxlcd_stream *stream, u64 ns)
{
	unsigned long us = DIV_ROUND_UP_ULL(ns, NSEC_PER_USEC);

	usleep_range_state(us, us + us / 16, TASK_IDLE);

	mutex_lock(&stream->expander->lock);
	if (!stream->error)
		stream->error = auxlcd_stream_verify(stream);
	mutex_unlock(&stream->expander->lock);
}

static void auxlcd_stream_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	struct auxlcd_stream *stream = to_stream(bus);
	s64 left;

	for (;;) {
		/* The next state takes a byte to arrive, which at 100 kHz covers most waits. */
		left = deadline - auxlcd_stream_now(bus) - stream->expander->byte_ns;
		if (left <= 0)
			return;

		if (left <= AUXLCD_MAX_PADDING_NS)
			auxlcd_stream_queue(stream);
		else if (stream->queued)
			auxlcd_stream_send(stream);
		else
			auxlcd_stream_sleep(stream, left);
	}
}

static int auxlcd_stream_set_direction(struct auxlcd_stream *stream, u16 pins, bool input)
{
	struct auxlcd_expander *expander = stream->expander;
	int ret;

	ret = auxlcd_stream_flush(&stream->bus);
	if (ret)
		return ret;

	mutex_lock(&expander->lock);
	ret = auxlcd_expander_set_direction(expander, pins, input);
	mutex_unlock(&expander->lock);

	return ret;
}

static int auxlcd_stream_listen(struct auxlcd_bus *bus, bool input)
{
	struct auxlcd_stream *stream = to_stream(bus);
	u16 data = auxlcd_stream_pins(stream, AUXLCD_DATA_LINES);

	/* A PCF8574's pins are inputs only for as long as each new state keeps them high. */
	if (input)
		stream->state |= data;
	else
		auxlcd_stream_set(bus, AUXLCD_DATA_LINES, 0);

	return auxlcd_stream_set_direction(stream, data, input);
}

static int auxlcd_stream_get(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	struct auxlcd_expander *expander = stream->expander;
	int ret, levels, line;
	u8 data = 0;

	ret = auxlcd_stream_flush(bus);
	if (ret)
		return ret;

	mutex_lock(&expander->lock);
	levels = auxlcd_expander_read(expander, auxlcd_stream_pins(stream, AUXLCD_DATA_LINES));
	mutex_unlock(&expander->lock);
	if (levels < 0)
		return levels;

	levels ^= stream->inverted;
	for (line = AUXLCD_LINE_D0; line < AUXLCD_LINE_RS; line++) {
		if (levels & stream->pin[line])
			data |= BIT(line);
	}

	return data;
}

static int auxlcd_stream_check(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	struct auxlcd_expander *expander = stream->expander;
	int ret;

	mutex_lock(&expander->lock);
	ret = auxlcd_stream_verify(stream);
	/* The lines are at rest here, so a trial of longer messages delays no instruction. */
	if (!ret && auxlcd_expander_grow_messages(expander))
		ret = auxlcd_stream_verify(stream);
	mutex_unlock(&expander->lock);

	return ret;
}

/* If the check fails, so will the reset that follows. */
static void auxlcd_stream_power_on(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	struct auxlcd_expander *expander = stream->expander;

	/* After an error this drops the queue. The bus's time stands still until it is empty. */
	auxlcd_stream_send(stream);
	stream->error = 0;

	mutex_lock(&expander->lock);
	auxlcd_expander_check(expander);
	stream->reinit_count = expander->reinit_count;
	mutex_unlock(&expander->lock);
}

/* Noise can change a register that a check does not read. Returns the levels of the pins. */
static int auxlcd_stream_sync(struct auxlcd_stream *stream)
{
	struct auxlcd_expander *expander = stream->expander;
	int ret;

	mutex_lock(&expander->lock);
	ret = auxlcd_stream_verify(stream);
	if (!ret)
		ret = auxlcd_expander_write_cache(expander);
	if (!ret)
		ret = auxlcd_expander_read(expander, stream->pins);
	mutex_unlock(&expander->lock);

	return ret;
}

static int auxlcd_stream_reset(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	int ret, levels, line;

	ret = auxlcd_stream_flush(bus);
	if (ret)
		return ret;

	levels = auxlcd_stream_sync(stream);
	if (levels < 0)
		return levels;

	/* A PCF8574 starts with every line high. In this order the panel sees a harmless read. */
	stream->state = levels | auxlcd_stream_pins(stream, AUXLCD_DATA_LINES);
	auxlcd_stream_set(bus, AUXLCD_ENABLE_LINES, 0);
	auxlcd_stream_set(bus, AUXLCD_ADDRESS_LINES, 0);
	auxlcd_stream_set(bus, AUXLCD_DATA_LINES, 0);
	ret = auxlcd_stream_set_direction(stream, stream->pins, false);

	/* Asking makes gpiolib update the directions that it caches, and that gpioinfo shows. */
	for_each_set_bit(line, &stream->wiring.wired, AUXLCD_LINES)
		gpiod_get_direction(stream->wiring.lines[line]);

	return ret;
}

static const struct auxlcd_bus_ops auxlcd_stream_ops = {
	.power_on = auxlcd_stream_power_on,
	.reset = auxlcd_stream_reset,
	.set = auxlcd_stream_set,
	.listen = auxlcd_stream_listen,
	.get = auxlcd_stream_get,
	.now = auxlcd_stream_now,
	.wait_until = auxlcd_stream_wait_until,
	.flush = auxlcd_stream_flush,
	.check = auxlcd_stream_check,
};

static void auxlcd_stream_forbid_reads(void *data)
{
	struct auxlcd_expander *expander = data;

	mutex_lock(&expander->lock);
	expander->write_only = true;
	mutex_unlock(&expander->lock);
}

/* Read-back is the user's word that the chip is an expander, for as long as @dev is bound. */
static int auxlcd_stream_allow_reads(struct device *dev, struct auxlcd_stream *stream)
{
	struct auxlcd_expander *expander = stream->expander;
	bool was_write_only;

	mutex_lock(&expander->lock);
	was_write_only = expander->write_only;
	if (stream->wiring.read_back)
		expander->write_only = false;
	/* The pins of a PCF8574 stand a 5 V panel's levels, and give way when they are high. */
	stream->bus.testable = !expander->write_only && !auxlcd_is_mcp(expander) &&
			       stream->pin[AUXLCD_LINE_RW];
	mutex_unlock(&expander->lock);

	if (!was_write_only)
		return 0;

	return devm_add_action_or_reset(dev, auxlcd_stream_forbid_reads, expander);
}

struct auxlcd_bus *auxlcd_stream_bus(struct device *dev, const struct auxlcd_wiring *wiring)
{
	struct gpio_chip *gc = gpiod_to_chip(wiring->lines[AUXLCD_LINE_E]);
	struct auxlcd_expander *expander;
	struct auxlcd_stream *stream;
	int line;

	for_each_set_bit(line, &wiring->wired, AUXLCD_LINES) {
		if (gpiod_to_chip(wiring->lines[line]) != gc)
			return NULL;
	}
	/* If the chip has just gone, gc is NULL, and matches none. */
	expander = auxlcd_expander_get(gc);
	if (!expander)
		return NULL;
	if (devm_add_action_or_reset(dev, auxlcd_expander_put, expander))
		return ERR_PTR(-ENOMEM);

	stream = devm_kzalloc(dev, sizeof(*stream), GFP_KERNEL);
	if (!stream)
		return ERR_PTR(-ENOMEM);

	stream->bus.ops = &auxlcd_stream_ops;
	stream->wiring = *wiring;
	stream->expander = expander;
	for_each_set_bit(line, &wiring->wired, AUXLCD_LINES) {
		stream->pin[line] = BIT(desc_to_gpio(wiring->lines[line]) - gc->base);
		stream->pins |= stream->pin[line];
		if (gpiod_is_active_low(wiring->lines[line]))
			stream->inverted |= stream->pin[line];
	}
	if (auxlcd_stream_allow_reads(dev, stream))
		return ERR_PTR(-ENOMEM);

	return &stream->bus;
}
