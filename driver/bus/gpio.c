// SPDX-License-Identifier: GPL-2.0-only
/* The core's bus on GPIO descriptors, of any chips, any of which may sleep. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/log2.h>
#include <linux/sched.h>

#include "wiring.h"

/* Going to sleep and waking take longer than a wait this short. */
#define AUXLCD_MIN_SLEEP_NS	(4 * NSEC_PER_USEC)
/* The limit on waking early, and so on spinning if the estimate is wrong. */
#define AUXLCD_MAX_WAKE_NS	(10 * NSEC_PER_USEC)
/* Each transfer on a stuck I2C bus takes a second, and a frame would take minutes. */
#define AUXLCD_STALL_NS		(750 * NSEC_PER_MSEC)

/**
 * struct auxlcd_gpio_bus - a bus that acts at once. Each mask is of enum auxlcd_line
 * @bus: what the core sees
 * @wiring: the lines
 * @sleeping: those that are on expanders
 * @same_chip: for each line, all that are on its chip
 * @levels: what they were last set to
 * @turnable: one line of an expander that can be made an input, or NULL
 * @echoes: the expanders' lines have been seen to read back as they were set
 * @stalled: the last transfer was very slow, and not for want of a CPU
 * @wake_ns: how long a timer takes to wake the worker, at best
 */
struct auxlcd_gpio_bus {
	struct auxlcd_bus bus;
	struct auxlcd_wiring wiring;
	unsigned long sleeping;
	u16 same_chip[AUXLCD_LINES];
	u16 levels;
	struct gpio_desc *turnable;
	bool echoes;
	bool stalled;
	u32 wake_ns;
};

static struct auxlcd_gpio_bus *to_gpio_bus(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_gpio_bus, bus);
}

/*
 * The result of a transfer that took @took_ns. A driver may hide a stuck bus, but
 * not the time. A real-time task can take that too, and then a short sleep is long.
 */
static int auxlcd_gpio_timed(struct auxlcd_gpio_bus *gpio, u64 took_ns, int ret)
{
	bool again = gpio->stalled;

	gpio->stalled = took_ns > AUXLCD_STALL_NS;
	if (gpio->stalled) {
		u64 start = ktime_get_ns();

		schedule_timeout_idle(1);
		gpio->stalled = ktime_get_ns() - start < AUXLCD_STALL_NS / 8;
	}

	return ret ?: again && gpio->stalled ? -ETIMEDOUT : 0;
}

/* One call for all lines, which an expander turns into one transfer. */
static int auxlcd_gpio_set_lines(struct auxlcd_gpio_bus *gpio, unsigned long changed)
{
	struct gpio_desc *lines[AUXLCD_LINES];
	unsigned long values = 0;
	unsigned int count = 0;

	for (; changed; changed &= changed - 1) {
		unsigned int line = __ffs(changed);

		values |= (gpio->levels >> line & 1UL) << count;
		lines[count++] = gpio->wiring.lines[line];
	}

	return gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

/* Returns the levels of the @wanted lines, or an error. */
static int auxlcd_gpio_get_lines(struct auxlcd_gpio_bus *gpio, unsigned long wanted)
{
	struct gpio_desc *lines[AUXLCD_LINES];
	unsigned int count = 0, line;
	unsigned long values = 0;
	int levels = 0, ret;

	for_each_set_bit(line, &wanted, AUXLCD_LINES)
		lines[count++] = gpio->wiring.lines[line];
	ret = gpiod_get_array_value_cansleep(count, lines, NULL, &values);

	for_each_set_bit(line, &wanted, AUXLCD_LINES) {
		levels |= (values & 1) << line;
		values >>= 1;
	}

	return ret ?: levels;
}

/* A Raspberry Pi 5 posts its writes over PCIe. Only a read of the same chip waits for them. */
static void auxlcd_gpio_land(struct auxlcd_gpio_bus *gpio, unsigned long changed)
{
	for (changed &= ~gpio->sleeping; changed; changed &= ~gpio->same_chip[__ffs(changed)])
		gpiod_get_raw_value(gpio->wiring.lines[__ffs(changed)]);
}

static int auxlcd_gpio_set_slowly(struct auxlcd_gpio_bus *gpio, unsigned long changed)
{
	u64 start = ktime_get_ns(), took_ns;
	int ret;

	ret = auxlcd_gpio_set_lines(gpio, changed);
	auxlcd_gpio_land(gpio, changed);
	gpio->bus.set_at = ktime_get_ns();
	took_ns = gpio->bus.set_at - start;

	return auxlcd_gpio_timed(gpio, took_ns, ret);
}

static int auxlcd_gpio_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	int ret = 0;

	gpio->levels = levels;
	if (changed & gpio->sleeping)
		return auxlcd_gpio_set_slowly(gpio, changed);

	/* Most changes are of E alone, and gpiolib is much quicker with one line. */
	if (is_power_of_2(changed))
		gpiod_set_value(gpio->wiring.lines[__ffs(changed)], !!(levels & changed));
	else
		ret = auxlcd_gpio_set_lines(gpio, changed);
	auxlcd_gpio_land(gpio, changed);
	bus->set_at = ktime_get_ns();

	return ret;
}

/* Make @lines inputs, or low outputs. On any kernel this reports a dead expander. */
static int auxlcd_gpio_turn(struct auxlcd_gpio_bus *gpio, unsigned long lines, bool input)
{
	unsigned int line;
	int ret;

	lines &= gpio->wiring.wired;
	gpio->levels &= ~lines;
	for_each_set_bit(line, &lines, AUXLCD_LINES) {
		struct gpio_desc *desc = gpio->wiring.lines[line];
		bool sleeps = gpio->sleeping & BIT(line);
		u64 start = sleeps ? ktime_get_ns() : 0;

		ret = input ? gpiod_direction_input(desc) : gpiod_direction_output(desc, 0);
		if (sleeps)
			ret = auxlcd_gpio_timed(gpio, ktime_get_ns() - start, ret);
		if (ret)
			return ret;
	}

	return 0;
}

static int auxlcd_gpio_listen(struct auxlcd_bus *bus, bool input)
{
	return auxlcd_gpio_turn(to_gpio_bus(bus), AUXLCD_DATA_LINES, input);
}

static int auxlcd_gpio_get(struct auxlcd_bus *bus)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);

	return auxlcd_gpio_get_lines(gpio, gpio->wiring.wired & AUXLCD_DATA_LINES);
}

static int auxlcd_gpio_reset(struct auxlcd_bus *bus)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	int ret;

	ret = auxlcd_gpio_turn(gpio, AUXLCD_ENABLE_LINES, false);
	auxlcd_gpio_land(gpio, gpio->wiring.wired & AUXLCD_ENABLE_LINES);

	/*
	 * An expander that lost its power has only inputs. It takes a real change to get
	 * past its driver's cache of the directions, and then they are all sent. If the
	 * bus has failed, changing back will say so.
	 */
	if (!ret && gpio->turnable)
		gpiod_direction_input(gpio->turnable);

	ret = ret ?: auxlcd_gpio_turn(gpio, AUXLCD_ADDRESS_LINES, false) ?:
		     auxlcd_gpio_turn(gpio, AUXLCD_DATA_LINES, false);
	auxlcd_gpio_land(gpio, gpio->wiring.wired);

	return ret;
}

/*
 * Many drivers, and before Linux 6.15 all of them, cannot report a failure to set a
 * line, and none reports a loss of power. Either shows when the lines are read back.
 */
static int auxlcd_gpio_check(struct auxlcd_bus *bus)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	unsigned int line;

	if (!gpio->sleeping)
		return 0;

	if (auxlcd_gpio_get_lines(gpio, gpio->sleeping) == (gpio->levels & gpio->sleeping)) {
		gpio->echoes = true;
		return 0;
	}
	if (gpio->echoes)
		return -ENOLINK;

	/* A chip that cannot be read may still fail to set a direction. */
	line = __ffs(gpio->sleeping);

	return gpiod_direction_output(gpio->wiring.lines[line], !!(gpio->levels & BIT(line)));
}

static u64 auxlcd_gpio_now(struct auxlcd_bus *bus)
{
	return ktime_get_ns();
}

/*
 * Waking takes a good part of an instruction's time, so the timer is set early
 * by the least that it has lately taken. Little or nothing is left to spin for.
 */
static void auxlcd_gpio_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	ktime_t alarm = ns_to_ktime(deadline - gpio->wake_ns), now = ktime_get();

	while (ktime_sub(alarm, now) > AUXLCD_MIN_SLEEP_NS) {
		u32 longer = min_t(u32, gpio->wake_ns + 256, AUXLCD_MAX_WAKE_NS);

		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		now = ktime_get();
		gpio->wake_ns = clamp_t(s64, ktime_sub(now, alarm), 0, longer);
	}

	while (ktime_before(now, ns_to_ktime(deadline))) {
		cpu_relax();
		now = ktime_get();
	}
}

static const struct auxlcd_bus_ops auxlcd_gpio_ops = {
	.reset = auxlcd_gpio_reset,
	.set = auxlcd_gpio_set,
	.listen = auxlcd_gpio_listen,
	.get = auxlcd_gpio_get,
	.now = auxlcd_gpio_now,
	.wait_until = auxlcd_gpio_wait_until,
	.check = auxlcd_gpio_check,
};

/* A data line if there is one: the Adafruit plate's RS is on a pin that must stay an output. */
static void auxlcd_gpio_find_turnable(struct auxlcd_gpio_bus *gpio)
{
	unsigned long lines = gpio->sleeping & ~AUXLCD_ENABLE_LINES;

	/* For a chip with outputs only, gpiolib would complain at every attempt. */
	if (lines && gpiod_to_chip(gpio->wiring.lines[__ffs(lines)])->direction_input)
		gpio->turnable = gpio->wiring.lines[__ffs(lines)];
}

struct auxlcd_bus *auxlcd_gpio_bus(struct device *dev, const struct auxlcd_wiring *wiring)
{
	struct auxlcd_gpio_bus *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	unsigned int line, other;
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->wiring = *wiring;
	for_each_set_bit(line, &wiring->wired, AUXLCD_LINES) {
		struct gpio_chip *gc = gpiod_to_chip(wiring->lines[line]);

		if (gpiod_cansleep(wiring->lines[line]) > 0)
			gpio->sleeping |= BIT(line);
		for_each_set_bit(other, &wiring->wired, AUXLCD_LINES) {
			if (gpiod_to_chip(wiring->lines[other]) == gc)
				gpio->same_chip[line] |= BIT(other);
		}
	}
	gpio->bus.ops = &auxlcd_gpio_ops;
	gpio->bus.direct = !gpio->sleeping;

	/* An expander may answer later, but a pin that cannot be an output never will be. */
	ret = auxlcd_gpio_reset(&gpio->bus);
	if (ret && gpio->bus.direct)
		return ERR_PTR(dev_err_probe(dev, ret, "cannot drive the lines\n"));

	auxlcd_gpio_find_turnable(gpio);

	return &gpio->bus;
}
