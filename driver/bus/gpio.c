// SPDX-License-Identifier: GPL-2.0-only
/* The core's bus on GPIO descriptors, any of which may sleep. */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/log2.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "auxlcd.h"

/* Going to sleep and waking take longer than a wait this short. */
#define AUXLCD_MIN_SLEEP_NS	(4 * NSEC_PER_USEC)
/* The limit on waking early, and so on spinning if the estimate is wrong. */
#define AUXLCD_MAX_WAKE_NS	(10 * NSEC_PER_USEC)
/* Each transfer on a stuck I2C bus takes a second, and a frame would take minutes. */
#define AUXLCD_STALL_JIFFIES	(HZ * 3 / 4)

static struct auxlcd_gpio_bus *to_gpio_bus(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_gpio_bus, bus);
}

static unsigned int auxlcd_first_data_line(const struct auxlcd_bus *bus)
{
	return bus->eight_bit ? AUXLCD_LINE_D0 : AUXLCD_LINE_D4;
}

/* One call for all lines, which an expander turns into one transfer. */
static int auxlcd_gpio_set_lines(struct auxlcd_gpio_bus *gpio, unsigned long changed, u16 levels)
{
	struct gpio_desc *lines[AUXLCD_LINES];
	unsigned long values = 0;
	unsigned int count = 0;

	for (; changed; changed &= changed - 1) {
		unsigned int line = __ffs(changed);

		if (!gpio->lines[line])
			continue;
		__assign_bit(count, &values, levels & BIT(line));
		lines[count++] = gpio->lines[line];
	}

	return gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

static int auxlcd_gpio_set_expander(struct auxlcd_gpio_bus *gpio, u16 changed, u16 levels)
{
	unsigned long limit = jiffies + AUXLCD_STALL_JIFFIES;
	int ret;

	gpio->levels = levels;
	gpio->unverified = true;
	ret = auxlcd_gpio_set_lines(gpio, changed, levels);

	return !ret && time_after(jiffies, limit) ? -ETIMEDOUT : ret;
}

static int auxlcd_gpio_set(struct auxlcd_bus *bus, u16 changed, u16 levels)
{
	struct auxlcd_gpio_bus *gpio = to_gpio_bus(bus);
	int ret = 0;

	if (!bus->direct)
		return auxlcd_gpio_set_expander(gpio, changed, levels);

	/* Most changes are of E alone, and gpiolib is much quicker with one line. */
	if (is_power_of_2(changed))
		gpiod_set_value_cansleep(gpio->lines[__ffs(changed)], !!(levels & changed));
	else
		ret = auxlcd_gpio_set_lines(gpio, changed, levels);

	/* A Raspberry Pi 5 posts these writes over PCIe. Only a read waits for them. */
	gpiod_get_raw_value_cansleep(gpio->lines[AUXLCD_LINE_RS]);

	return ret;
}

static int auxlcd_gpio_listen(struct auxlcd_bus *bus, bool input)
{
	struct gpio_desc **lines = to_gpio_bus(bus)->lines;
	unsigned int line;
	int ret = 0;

	for (line = auxlcd_first_data_line(bus); line < AUXLCD_LINE_RS && !ret; line++)
		ret = input ? gpiod_direction_input(lines[line]) :
			      gpiod_direction_output(lines[line], 0);

	return ret;
}

static int auxlcd_gpio_get(struct auxlcd_bus *bus)
{
	unsigned int first = auxlcd_first_data_line(bus);
	unsigned long values = 0;
	int ret;

	ret = gpiod_get_array_value_cansleep(AUXLCD_LINE_RS - first,
					     &to_gpio_bus(bus)->lines[first], NULL, &values);

	return ret ?: values << first;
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

static void auxlcd_gpio_delay(struct auxlcd_bus *bus, unsigned int ns)
{
	ndelay(ns);
}

static const struct auxlcd_bus_ops auxlcd_gpio_ops = {
	.set = auxlcd_gpio_set,
	.listen = auxlcd_gpio_listen,
	.get = auxlcd_gpio_get,
	.now = auxlcd_gpio_now,
	.wait_until = auxlcd_gpio_wait_until,
	.delay = auxlcd_gpio_delay,
};

/*
 * Many chips, and before Linux 6.15 all of them, cannot report a failure to set
 * a line. Setting a direction can, so this finds an expander that has died. It
 * takes a real change to get past a register cache, and that also gives an
 * expander that lost its power its directions back. With E low, RS is free.
 */
int auxlcd_gpio_bus_verify(struct auxlcd_gpio_bus *gpio)
{
	struct gpio_desc *rs = gpio->lines[AUXLCD_LINE_RS];

	if (!gpio->unverified)
		return 0;

	gpio->unverified = false;
	if (gpio->rs_turns)
		gpiod_direction_input(rs);

	return gpiod_direction_output(rs, !!(gpio->levels & BIT(AUXLCD_LINE_RS)));
}

static int auxlcd_gpio_get_rs(struct device *dev, struct auxlcd_gpio_bus *gpio)
{
	struct gpio_desc **rs = &gpio->lines[AUXLCD_LINE_RS];
	int ret;

	ret = auxlcd_get_gpios(dev, "rs", rs, 1);
	if (ret)
		return ret;

	gpio->bus.direct = gpiod_cansleep(*rs) <= 0;
	if (gpio->bus.direct)
		return 0;

	/* A chip with outputs only would complain at every attempt, so ask once. */
	gpio->rs_turns = !gpiod_direction_input(*rs);
	ret = gpiod_direction_output(*rs, 0);

	return ret ? dev_err_probe(dev, ret, "cannot drive rs-gpios\n") : 0;
}

int auxlcd_gpio_bus_probe(struct auxlcd *lcd)
{
	struct gpio_desc **lines = lcd->bus.lines;
	struct auxlcd_bus *bus = &lcd->bus.bus;
	struct device *dev = lcd->dev;
	int data = auxlcd_count_gpios(dev, "data"), rw = auxlcd_count_gpios(dev, "rw");
	int ret;

	bus->ops = &auxlcd_gpio_ops;
	bus->eight_bit = data == 8;
	bus->readable = device_property_read_bool(dev, "auxlcd,read-back");

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 entries, not %d\n",
				     data);
	if (auxlcd_count_gpios(dev, "rs") > 1 || rw > 1)
		return dev_err_probe(dev, -EINVAL, "%s-gpios must have 1 entry\n",
				     rw > 1 ? "rw" : "rs");
	if (bus->readable && !rw)
		return dev_err_probe(dev, -EINVAL, "auxlcd,read-back needs rw-gpios\n");

	/* An expander starts with every line high. In this order that ends as a harmless read. */
	ret = auxlcd_get_gpios(dev, "enable", &lines[AUXLCD_LINE_E],
			       lcd->term.screen.geometry.chips);
	if (ret)
		return ret;

	ret = auxlcd_get_gpios(dev, "rw", &lines[AUXLCD_LINE_RW], rw);
	if (ret)
		return ret;

	ret = auxlcd_gpio_get_rs(dev, &lcd->bus);
	if (ret)
		return ret;

	return auxlcd_get_gpios(dev, "data", &lines[auxlcd_first_data_line(bus)], data);
}
