// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keys on an expander's spare pins, as an input device. Each shorts its pin to ground.
 * The boards wire no interrupt, so the input core polls them while the device is open.
 */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/input.h>
#include <linux/jiffies.h>
#include <linux/property.h>

#include "expander.h"

#define AUXLCD_MAX_KEYS		16

/* A poll takes 0.39 ms at 100 kHz, so this keeps it under 2.5 % of the bus. */
#define AUXLCD_KEYS_POLL_MS	16

/* The input core's own defaults, which EVIOCSREP can change. */
#define AUXLCD_REPEAT_DELAY_MS	250
#define AUXLCD_REPEAT_PERIOD_MS	33

/**
 * struct auxlcd_keys - the keys of one expander. Each u16 has a bit for each pin
 * @expander: their chip
 * @codes: the key code of each pin
 * @pins: the pins that have a key
 * @down: the keys that are down, after debouncing
 * @bouncing: the keys that changed at the last poll, and are ignored at the next
 * @latest: the code of the key that was pressed last
 * @repeat_at: when that key next repeats if it is still down, in jiffies
 *
 * The input core never runs two of open, poll and close at once.
 */
struct auxlcd_keys {
	struct auxlcd_expander *expander;
	u16 codes[AUXLCD_MAX_KEYS];
	u16 pins;
	u16 down;
	u16 bouncing;
	u16 latest;
	unsigned long repeat_at;
};

static int auxlcd_keys_read_locked(struct auxlcd_expander *expander, u16 pins)
{
	unsigned int reinit_count = expander->reinit_count;
	int levels, ret;
	u16 down;

	if (expander->shut_down)
		return -ESHUTDOWN;

	levels = auxlcd_expander_read(expander, pins);
	if (levels < 0)
		return levels;

	down = ~levels & pins;
	if (!down && !expander->cache_dirty)
		return 0;

	/* An MCP230xx that was reset has no pull-ups, and reads as if its keys were down. */
	ret = auxlcd_expander_check(expander);
	if (ret)
		return ret;
	if (expander->reinit_count != reinit_count)
		return -ENOLINK;

	return down;
}

/* Returns the pins whose keys are down, or a negative errno. */
static int auxlcd_keys_read(struct auxlcd_keys *keys)
{
	int ret;

	mutex_lock(&keys->expander->lock);
	ret = auxlcd_keys_read_locked(keys->expander, keys->pins);
	mutex_unlock(&keys->expander->lock);

	return ret;
}

/* The input core drops the release of a key that it does not hold to be down. */
static void auxlcd_keys_report(struct input_dev *input, unsigned long pins, u16 down)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);
	unsigned int pin;

	for_each_set_bit(pin, &pins, AUXLCD_MAX_KEYS)
		input_report_key(input, keys->codes[pin], down & BIT(pin));
	input_sync(input);
}

/* @down stays as it is, so that a key which is still held is not pressed a second time. */
static void auxlcd_keys_release_all(struct input_dev *input)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);

	auxlcd_keys_report(input, keys->pins, 0);
}

/* Programs such as LCDd take a repeat for a press, and would open and close a menu with these. */
static bool auxlcd_key_acts_once(u16 code)
{
	switch (code) {
	case BTN_DPAD_LEFT:
	case BTN_DPAD_RIGHT:
	case KEY_SELECT:
	case KEY_LEFT:
	case KEY_RIGHT:
	case KEY_ENTER:
	case KEY_ESC:
		return true;
	default:
		return false;
	}
}

/* The input core can repeat only all keys or none, so the poll does it. */
static void auxlcd_keys_repeat(struct input_dev *input, u16 pressed)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);
	int delay = READ_ONCE(input->rep[REP_DELAY]);
	int period = READ_ONCE(input->rep[REP_PERIOD]);

	if (pressed) {
		keys->latest = keys->codes[__ffs(pressed)];
		keys->repeat_at = jiffies + msecs_to_jiffies(delay);
	}
	if (!delay || !period || time_before(jiffies, keys->repeat_at) ||
	    !test_bit(keys->latest, input->key) || auxlcd_key_acts_once(keys->latest))
		return;

	keys->repeat_at = jiffies + msecs_to_jiffies(period);
	input_event(input, EV_KEY, keys->latest, 2);
	input_sync(input);
}

static void auxlcd_keys_poll(struct input_dev *input)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);
	u16 changed;
	int down;

	/* Nothing is logged here: the display reports a board that does not answer. */
	down = auxlcd_keys_read(keys);
	if (down < 0) {
		auxlcd_keys_release_all(input);
		return;
	}

	changed = (keys->down ^ down) & ~keys->bouncing;
	keys->down ^= changed;
	keys->bouncing = changed;
	auxlcd_keys_report(input, changed, keys->down);
	auxlcd_keys_repeat(input, changed & keys->down);
}

/* A key that is down already is not reported: that press was meant for an earlier reader. */
static int auxlcd_keys_open(struct input_dev *input)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);
	int down;

	down = auxlcd_keys_read(keys);
	if (down < 0)
		down = keys->pins;

	keys->down = down;
	/* The first poll follows at once. */
	keys->bouncing = keys->pins;

	return 0;
}

static void auxlcd_keys_free_line(void *line)
{
	gpiochip_free_own_desc(line);
}

static int auxlcd_keys_add_key(struct auxlcd_keys *keys, struct input_dev *input, u32 pin, u32 code)
{
	struct gpio_chip *gc = &keys->expander->gc;
	struct device *dev = gc->parent;
	struct gpio_desc *line;

	if (pin >= gc->ngpio)
		return dev_err_probe(dev, -EINVAL, "auxlcd,key-lines: there is no line %u\n", pin);
	if (code == KEY_RESERVED || code > KEY_MAX)
		return dev_err_probe(dev, -EINVAL, "linux,keycodes: %u is no key code\n", code);

	/* As it is, because the board may be absent. Its first check makes the pin an input. */
	line = gpiochip_request_own_desc(gc, pin, "keys", GPIO_LOOKUP_FLAGS_DEFAULT, GPIOD_ASIS);
	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line), "auxlcd,key-lines: line %u is in use\n",
				     pin);

	keys->pins |= BIT(pin);
	keys->codes[pin] = code;
	input_set_capability(input, EV_KEY, code);

	return devm_add_action_or_reset(dev, auxlcd_keys_free_line, line);
}

static int auxlcd_keys_read_properties(struct auxlcd_keys *keys, struct input_dev *input)
{
	struct device *dev = keys->expander->gc.parent;
	u32 pins[AUXLCD_MAX_KEYS], codes[AUXLCD_MAX_KEYS];
	int count, ret, i;

	count = device_property_count_u32(dev, "auxlcd,key-lines");
	if (count < 1 || count > AUXLCD_MAX_KEYS ||
	    count != device_property_count_u32(dev, "linux,keycodes"))
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,key-lines and linux,keycodes must both have an entry for each of 1 to 16 keys\n");

	ret = device_property_read_u32_array(dev, "auxlcd,key-lines", pins, count);
	if (ret)
		return ret;

	ret = device_property_read_u32_array(dev, "linux,keycodes", codes, count);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		ret = auxlcd_keys_add_key(keys, input, pins[i], codes[i]);
		if (ret)
			return ret;
	}

	return 0;
}

/* After the GPIO chip has been added. */
int auxlcd_expander_add_keys(struct auxlcd_expander *expander, struct device *dev)
{
	struct auxlcd_keys *keys;
	struct input_dev *input;
	int ret;

	if (!device_property_present(dev, "auxlcd,key-lines") &&
	    !device_property_present(dev, "linux,keycodes"))
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;
	keys->expander = expander;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->phys = devm_kasprintf(dev, GFP_KERNEL, "%s/input0", dev_name(dev));
	if (!input->phys)
		return -ENOMEM;

	input->name = "auxlcd keys";
	input->id.bustype = BUS_I2C;
	input->open = auxlcd_keys_open;
	input->close = auxlcd_keys_release_all;
	__set_bit(EV_REP, input->evbit);
	/* With these set, the input core leaves repeating to us. */
	input->rep[REP_DELAY] = AUXLCD_REPEAT_DELAY_MS;
	input->rep[REP_PERIOD] = AUXLCD_REPEAT_PERIOD_MS;
	input_set_drvdata(input, keys);

	ret = auxlcd_keys_read_properties(keys, input);
	if (ret)
		return ret;

	mutex_lock(&expander->lock);
	auxlcd_expander_set_key_pins(expander, keys->pins);
	mutex_unlock(&expander->lock);

	ret = input_setup_polling(input, auxlcd_keys_poll);
	if (ret)
		return ret;

	/* The interval is also the time for debouncing, so sysfs may not shorten it. */
	input_set_poll_interval(input, AUXLCD_KEYS_POLL_MS);
	input_set_min_poll_interval(input, AUXLCD_KEYS_POLL_MS);

	return input_register_device(input);
}
