// SPDX-License-Identifier: GPL-2.0-only
/*
 * The core's bus on one of our own expanders. Here the wire is the clock: states
 * are queued and sent together, each lasts a byte, and a short wait repeats one.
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
 * @upsets: the expander's count when the lines were last reset
 * @state: the levels of the pins after all that is queued
 * @queue: the states that are yet to be sent
 * @queued: how many those are
 * @time: the bus's time at the last of them
 * @idle_since: when the queue was last sent, in real time
 * @error: from sending it, until the core is told
 */
struct auxlcd_stream {
	struct auxlcd_bus bus;
	struct auxlcd_wiring wiring;
	struct auxlcd_expander *expander;
	u16 pin[AUXLCD_LINES];
	u16 pins;
	u16 inverted;
	unsigned int upsets;

	u16 state;
	u16 queue[AUXLCD_EXPANDER_RUN];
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

	for (; lines; lines &= lines - 1)
		pins |= stream->pin[__ffs(lines)];

	return pins;
}

static u64 auxlcd_stream_now(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);

	return stream->time + (stream->queued ? 0 : ktime_get_ns() - stream->idle_since);
}

static void auxlcd_stream_send(struct auxlcd_stream *stream)
{
	if (!stream->queued)
		return;

	if (!stream->error) {
		guard(mutex)(&stream->expander->lock);
		stream->error = auxlcd_expander_write(stream->expander, stream->pins, stream->queue,
						      stream->queued);
	}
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
	auxlcd_stream_send(to_stream(bus));

	return to_stream(bus)->error;
}

static int auxlcd_stream_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct auxlcd_stream *stream = to_stream(bus);
	u16 high = auxlcd_stream_pins(stream, changed & levels) ^ stream->inverted;

	stream->state ^= (stream->state ^ high) & auxlcd_stream_pins(stream, changed);
	auxlcd_stream_queue(stream);
	bus->set_at = stream->time;

	return stream->error;
}

/* The next state comes a byte after the last, which at 100 kHz is wait enough. */
static void auxlcd_stream_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	struct auxlcd_stream *stream = to_stream(bus);
	s64 left;

	while ((left = deadline - auxlcd_stream_now(bus) - stream->expander->byte_ns) > 0) {
		unsigned long us = DIV_ROUND_UP_ULL(left, NSEC_PER_USEC);

		if (left <= AUXLCD_MAX_PADDING_NS)
			auxlcd_stream_queue(stream);
		else if (stream->queued)
			auxlcd_stream_send(stream);
		else
			usleep_range_state(us, us + us / 16, TASK_IDLE);
	}
}

static int auxlcd_stream_turn(struct auxlcd_stream *stream, u16 pins, bool input)
{
	int ret = auxlcd_stream_flush(&stream->bus);

	guard(mutex)(&stream->expander->lock);

	return ret ?: auxlcd_expander_turn(stream->expander, pins, input);
}

static int auxlcd_stream_listen(struct auxlcd_bus *bus, bool input)
{
	struct auxlcd_stream *stream = to_stream(bus);
	u16 data = auxlcd_stream_pins(stream, AUXLCD_DATA_LINES);
	int ret;

	if (!input)
		auxlcd_stream_set(bus, AUXLCD_DATA_LINES, 0);
	ret = auxlcd_stream_turn(stream, data, input);
	/* Or the next state would make outputs of a PCF8574's pins again. */
	if (input)
		stream->state |= data;

	return ret;
}

static int auxlcd_stream_get(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	int levels = auxlcd_stream_flush(bus), data = 0, line;

	guard(mutex)(&stream->expander->lock);

	levels = levels ?: auxlcd_expander_read(stream->expander,
						auxlcd_stream_pins(stream, AUXLCD_DATA_LINES));
	if (levels < 0)
		return levels;

	for (line = AUXLCD_LINE_D0; line < AUXLCD_LINE_RS; line++)
		data |= !!((levels ^ stream->inverted) & stream->pin[line]) << line;

	return data;
}

static int auxlcd_stream_check(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	struct auxlcd_expander *expander = stream->expander;

	guard(mutex)(&expander->lock);

	return auxlcd_expander_check(expander) ?: expander->upsets == stream->upsets ? 0 : -ENOLINK;
}

/* Returns the levels that the pins have. */
static int auxlcd_stream_set_up(struct auxlcd_stream *stream)
{
	struct auxlcd_expander *expander = stream->expander;
	int ret;

	guard(mutex)(&expander->lock);

	/* Noise can change a register that a check does not look at. */
	ret = expander->trusted ? auxlcd_expander_set_up(expander) : 0;
	ret = ret ?: auxlcd_expander_check(expander);
	stream->upsets = expander->upsets;

	return ret ?: auxlcd_expander_read(expander, stream->pins);
}

static int auxlcd_stream_reset(struct auxlcd_bus *bus)
{
	struct auxlcd_stream *stream = to_stream(bus);
	u16 data = auxlcd_stream_pins(stream, AUXLCD_DATA_LINES);
	int ret = auxlcd_stream_set_up(stream), line;

	stream->queued = 0;
	stream->error = 0;
	if (ret < 0)
		return ret;

	/* A PCF8574 starts with every line high. In this order that ends as a harmless read. */
	stream->state = ret | data;
	auxlcd_stream_set(bus, AUXLCD_ENABLE_LINES, 0);
	auxlcd_stream_set(bus, AUXLCD_ADDRESS_LINES, 0);
	auxlcd_stream_set(bus, AUXLCD_DATA_LINES, 0);
	ret = auxlcd_stream_turn(stream, stream->pins, false);

	/* This tells gpiolib, and so gpioinfo. */
	for_each_set_bit(line, &stream->wiring.wired, AUXLCD_LINES)
		gpiod_get_direction(stream->wiring.lines[line]);

	return ret;
}

static const struct auxlcd_bus_ops auxlcd_stream_ops = {
	.reset = auxlcd_stream_reset,
	.set = auxlcd_stream_set,
	.listen = auxlcd_stream_listen,
	.get = auxlcd_stream_get,
	.now = auxlcd_stream_now,
	.wait_until = auxlcd_stream_wait_until,
	.flush = auxlcd_stream_flush,
	.check = auxlcd_stream_check,
};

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

	return &stream->bus;
}
