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

#include "../compat.h"
#include "wiring.h"

/* Going to sleep and waking take longer than a wait this short. */
#define AUXLCD_MIN_SLEEP_NS	(4 * NSEC_PER_USEC)
/* The limit on waking early, and so on spinning if the estimate is wrong. */
#define AUXLCD_MAX_WAKE_NS	(10 * NSEC_PER_USEC)
/* The estimate falls at once, but rises by at most this much at each sleep. */
#define AUXLCD_WAKE_STEP_NS	256
/* Each transfer on a stuck I2C bus takes a second, and a frame would take minutes. */
#define AUXLCD_STALL_NS		(750 * NSEC_PER_MSEC)

/**
 * struct auxlcd_gpio_bus - a bus with no queue. Each mask is of enum auxlcd_line
 * @bus: what the core sees
 * @wiring: the lines
 * @sleeping: the lines that are on expanders
 * @same_chip: for each line, all that are on its chip
 * @levels: what the lines were last set to
 * @bidirectional: one line of an expander that can be made an input, or NULL
 * @readback_works: the expanders' lines have once read back as they were set
 * @stalled: the last transfer took longer than AUXLCD_STALL_NS
 * @wake_ns: how long a timer takes to wake the worker, at best
 */
struct auxlcd_gpio_bus {
	struct auxlcd_bus bus;
	struct auxlcd_wiring wiring;
	unsigned long sleeping;
	u16 same_chip[AUXLCD_LINES];
	u16 levels;
	struct gpio_desc *bidirectional;
	bool readback_works;
	bool stalled;
	u32 wake_ns;
};

static struct auxlcd_gpio_bus *to_gpio_bus(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_gpio_bus, bus);
}

/* A transfer also looks slow when a real-time task has the CPU. Then so does a short sleep. */
static bool auxlcd_cpu_is_starved(void)
{
	u64 start = ktime_get_ns();

	schedule_timeout_idle(1);

	return ktime_get_ns() - start >= AUXLCD_STALL_NS / 8;
}

/* An expander's driver may not report a stuck bus, so two slow transfers in a row are an error. */
static int auxlcd_gpio_check_stall(struct auxlcd_gpio_bus *gpio, u64 transfer_ns)
{
	bool stalled_before = gpio->stalled;

	gpio->stalled = transfer_ns > AUXLCD_STALL_NS && !auxlcd_cpu_is_starved();
	if (gpio->stalled && stalled_before)
		return -ETIMEDOUT;

	return 0;
}

/* One call for all lines, which an expander turns into one transfer. */
static int auxlcd_gpio_set_lines(struct auxlcd_gpio_bus *gpio, unsigned long changed)
{
	struct gpio_desc *lines[AUXLCD_LINES];
	unsigned long values = 0;
	unsigned int count = 0;

	while (changed) {
		unsigned int line = __ffs(changed);

		if (gpio->levels & BIT(line))
			values |= BIT(count);
		lines[count++] = gpio->wiring.lines[line];
		changed &= ~BIT(line);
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
	if (ret)
		return ret;

	for_each_set_bit(line, &wanted, AUXLCD_LINES) {
		levels |= (values & 1) << line;
		values >>= 1;
	}

	return levels;
}

/* A Raspberry Pi 5 posts its writes over PCIe. Only a read of the same chip waits for them. */
static void auxlcd_gpio_flush_posted(struct auxlcd_gpio_bus *gpio, unsigned long changed)
{
	changed &= ~gpio->sleeping;
	while (changed) {
		unsigned int line = __ffs(changed);

		gpiod_get_raw_value(gpio->wiring.lines[line]);
		changed &= ~gpio->same_chip[line];
	}
}

static int auxlcd_gpio_set_cansleep(struct auxlcd_gpio_bus *gpio, unsigned long changed)
{
	u64 start = ktime_get_ns();
	int ret;

	ret = auxlcd_gpio_set_lines(gpio, changed);
	if (ret)
		return ret;

	auxlcd_gpio_flush_posted(gpio, changed);
	gpio->bus.set_at = ktime_get_ns();

	return auxlcd_gpio_check_stall(gpio, gpio->bus.set_at - start);
}

static int auxlcd_gpio_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	int ret = 0;

	gpio->levels = levels;
	if (changed & gpio->sleeping)
		return auxlcd_gpio_set_cansleep(gpio, changed);

	/* Most changes are of E alone, and gpiolib is much quicker with one line. */
	if (is_power_of_2(changed))
		gpiod_set_value(gpio->wiring.lines[__ffs(changed)], !!(levels & changed));
	else
		ret = auxlcd_gpio_set_lines(gpio, changed);
	auxlcd_gpio_flush_posted(gpio, changed);
	bus->set_at = ktime_get_ns();

	return ret;
}

static int auxlcd_gpio_direction(struct gpio_desc *desc, bool input)
{
	if (input)
		return gpiod_direction_input(desc);

	return gpiod_direction_output(desc, 0);
}

static int auxlcd_gpio_direction_cansleep(struct auxlcd_gpio_bus *gpio, struct gpio_desc *desc,
					  bool input)
{
	u64 start = ktime_get_ns();
	int ret;

	ret = auxlcd_gpio_direction(desc, input);
	if (ret)
		return ret;

	return auxlcd_gpio_check_stall(gpio, ktime_get_ns() - start);
}

/* Make @lines inputs, or low outputs. On any kernel this reports a dead expander. */
static int auxlcd_gpio_set_directions(struct auxlcd_gpio_bus *gpio, unsigned long lines, bool input)
{
	unsigned int line;
	int ret;

	lines &= gpio->wiring.wired;
	gpio->levels &= ~lines;
	for_each_set_bit(line, &lines, AUXLCD_LINES) {
		struct gpio_desc *desc = gpio->wiring.lines[line];

		if (gpio->sleeping & BIT(line))
			ret = auxlcd_gpio_direction_cansleep(gpio, desc, input);
		else
			ret = auxlcd_gpio_direction(desc, input);
		if (ret)
			return ret;
	}

	return 0;
}

static int auxlcd_gpio_listen(struct auxlcd_bus *bus, bool input)
{
	return auxlcd_gpio_set_directions(to_gpio_bus(bus), AUXLCD_DATA_LINES, input);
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

	ret = auxlcd_gpio_set_directions(gpio, AUXLCD_ENABLE_LINES, false);
	if (ret)
		return ret;
	auxlcd_gpio_flush_posted(gpio, gpio->wiring.wired & AUXLCD_ENABLE_LINES);

	/*
	 * An expander that lost its power has only inputs, but its driver caches the
	 * directions and skips a write that changes none. A real change makes it write
	 * them all. If the bus has failed, changing the line back below reports that.
	 */
	if (gpio->bidirectional)
		gpiod_direction_input(gpio->bidirectional);

	ret = auxlcd_gpio_set_directions(gpio, AUXLCD_ADDRESS_LINES, false);
	if (ret)
		return ret;

	ret = auxlcd_gpio_set_directions(gpio, AUXLCD_DATA_LINES, false);
	auxlcd_gpio_flush_posted(gpio, gpio->wiring.wired);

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
	int levels;

	levels = auxlcd_gpio_get_lines(gpio, gpio->sleeping);
	if (levels == (gpio->levels & gpio->sleeping)) {
		gpio->readback_works = true;
		return 0;
	}
	if (gpio->readback_works)
		return -ENOLINK;

	/* Some chips cannot be read. Setting a direction still shows whether they answer. */
	line = __ffs(gpio->sleeping);

	return gpiod_direction_output(gpio->wiring.lines[line], !!(gpio->levels & BIT(line)));
}

static u64 auxlcd_gpio_now(struct auxlcd_bus *bus)
{
	return ktime_get_ns();
}

/*
 * Waking takes a good part of an instruction's time. So set the timer early by the
 * shortest recent wake-up latency, and spin for whatever is left after that.
 */
static void auxlcd_gpio_wait_until(struct auxlcd_bus *bus, u64 deadline)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	ktime_t alarm = ns_to_ktime(deadline - gpio->wake_ns);
	ktime_t now = ktime_get();

	while (ktime_sub(alarm, now) > AUXLCD_MIN_SLEEP_NS) {
		u32 limit = min_t(u32, gpio->wake_ns + AUXLCD_WAKE_STEP_NS, AUXLCD_MAX_WAKE_NS);

		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		now = ktime_get();
		gpio->wake_ns = clamp_t(s64, ktime_sub(now, alarm), 0, limit);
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
};

static const struct auxlcd_bus_ops auxlcd_gpio_expander_ops = {
	.reset = auxlcd_gpio_reset,
	.set = auxlcd_gpio_set,
	.listen = auxlcd_gpio_listen,
	.get = auxlcd_gpio_get,
	.now = auxlcd_gpio_now,
	.wait_until = auxlcd_gpio_wait_until,
	.check = auxlcd_gpio_check,
};

struct auxlcd_input_search {
	const struct gpio_chip *gc;
	bool has_inputs;
};

/* A chip may be unplugged at any time, and stays valid only while gpiolib's search is at it. */
static int auxlcd_gpio_inspect_chip(struct gpio_chip *gc, gpio_find_data *data)
{
	struct auxlcd_input_search *search = (struct auxlcd_input_search *)data;

	if (gc == search->gc)
		search->has_inputs = gc->direction_input;

	/* A match would return a reference, which is not wanted. */
	return 0;
}

/* A data line if there is one: the Adafruit plate's RS is on a pin that must stay an output. */
static struct gpio_desc *auxlcd_gpio_find_bidirectional(const struct auxlcd_gpio_bus *gpio)
{
	unsigned long lines = gpio->sleeping & ~AUXLCD_ENABLE_LINES;
	struct auxlcd_input_search search = { };
	struct gpio_desc *desc;

	if (!lines)
		return NULL;

	/* For a chip with outputs only, gpiolib would complain at every attempt. */
	desc = gpio->wiring.lines[__ffs(lines)];
	search.gc = gpiod_to_chip(desc);
	gpio_device_find(&search, auxlcd_gpio_inspect_chip);

	return search.has_inputs ? desc : NULL;
}

struct auxlcd_bus *auxlcd_gpio_bus(struct device *dev, const struct auxlcd_wiring *wiring)
{
	struct auxlcd_gpio_bus *gpio;
	unsigned int line, other;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->wiring = *wiring;
	for_each_set_bit(line, &wiring->wired, AUXLCD_LINES) {
		struct gpio_chip *gc = gpiod_to_chip(wiring->lines[line]);

		/* The chip may be removed at any time, so the pointer is only compared. */
		if (!gc)
			return ERR_PTR(-ENODEV);

		if (gpiod_cansleep(wiring->lines[line]) > 0)
			gpio->sleeping |= BIT(line);
		for_each_set_bit(other, &wiring->wired, AUXLCD_LINES) {
			if (gpiod_to_chip(wiring->lines[other]) == gc)
				gpio->same_chip[line] |= BIT(other);
		}
	}

	if (gpio->sleeping) {
		gpio->bus.ops = &auxlcd_gpio_expander_ops;
	} else {
		gpio->bus.ops = &auxlcd_gpio_ops;
		gpio->bus.early_data = true;
		gpio->bus.quick_repair = true;
	}

	/* An expander may answer later, but a pin that cannot be an output never will be. */
	ret = auxlcd_gpio_reset(&gpio->bus);
	if (ret && !gpio->sleeping)
		return ERR_PTR(dev_err_probe(dev, ret, "cannot drive the lines\n"));

	gpio->bidirectional = auxlcd_gpio_find_bidirectional(gpio);

	return &gpio->bus;
}
