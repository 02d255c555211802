// SPDX-License-Identifier: GPL-2.0-only
/* From a device's events to presses, long presses and turns. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "draw/stage/keys.h"

/* The value of an EV_KEY event. */
enum { RELEASED, PRESSED, REPEATED };

#define LONG_PRESS	(NS_PER_SECOND * 6 / 10)

/* Steps closer than this are a fast turn, or a key that a terminal repeats. */
#define QUICK_GAP	(NS_PER_SECOND * 6 / 100)
/* Keys closer than this were pasted, and count one by one. */
#define PASTED_GAP	(NS_PER_SECOND / 200)

/* No knob turns further between two reports. */
#define STEPS_MAX	1000

u64 input_time(const struct input_event *input)
{
	return input->input_event_sec * NS_PER_SECOND + input->input_event_usec * 1000ULL;
}

/* Whether this press does no more than light the display. */
static bool only_wakes(const struct keys *keys)
{
	return keys->display && display_wake(keys->display);
}

static void hand_on(struct keys *keys, enum key_name key, u64 time, bool repeated)
{
	bool is_turn = key == KEYS_CLOCKWISE || key == KEYS_COUNTERCLOCKWISE;
	u64 gap = time - keys->last_time;
	bool quick = repeated || (gap < QUICK_GAP && (is_turn || gap > PASTED_GAP));

	keys->streak = quick && key == keys->last_key ? keys->streak + 1 : 0;
	keys->last_key = key;
	keys->last_time = time;
	if (!keys->loop->quit)
		keys->pressed(keys->context, key);
}

void keys_press(struct keys *keys, enum key_name key)
{
	if (!only_wakes(keys))
		hand_on(keys, key, monotonic_ns(), false);
}

static void end_enter(struct key_device *device, u64 time)
{
	enum key_name key = time < device->long_at ? KEYS_ENTER : KEYS_LONG;

	device->long_at = NEVER;
	hand_on(device->keys, key, time, false);
}

/* A repeat or a release counts only after its press, which another program may have had. */
static void take_key(struct key_device *device, enum key_name key, int value, u64 time)
{
	struct keys *keys = device->keys;
	bool repeats = keys->repeat && (key == KEYS_UP || key == KEYS_DOWN);

	if (value == RELEASED) {
		device->held &= ~BIT(key);
		if (key == KEYS_ENTER && device->long_at != NEVER)
			end_enter(device, time);
	} else if (value == REPEATED) {
		if (repeats && device->held & BIT(key) && !only_wakes(keys))
			hand_on(keys, key, time, true);
	} else if (!only_wakes(keys)) {
		device->held |= BIT(key);
		if (key == KEYS_ENTER && keys->knob)
			device->long_at = time + LONG_PRESS;
		else
			hand_on(keys, key, time, false);
	}
}

static void take_steps(struct keys *keys, long long steps, u64 time)
{
	enum key_name key = steps > 0 ? KEYS_DOWN : KEYS_UP;

	if (keys->knob)
		key = steps > 0 ? KEYS_CLOCKWISE : KEYS_COUNTERCLOCKWISE;
	for (int i = 0; i < MIN(llabs(steps), STEPS_MAX); i++) {
		if (i || !only_wakes(keys))
			hand_on(keys, key, time, false);
	}
}

/* A knob with an absolute axis may roll over, so take the shorter way round. */
static long long steps_to(struct input_absinfo *axis, int position)
{
	long long range = (long long)axis->maximum - axis->minimum;
	long long steps = (long long)position - axis->value;

	axis->value = position;
	if (2 * steps > range)
		return steps - range;
	if (2 * steps < -range)
		return steps + range;
	return steps;
}

void presses_take(struct key_device *device, const struct input_event *input)
{
	u64 time = input_time(input);

	if (input->type == EV_KEY && key_from_code(input->code) != KEYS_NONE) {
		take_key(device, key_from_code(input->code), input->value, time);
	} else if (input->type == EV_REL && device->is_knob) {
		take_steps(device->keys, input->value, time);
	} else if (input->type == EV_ABS && device->is_knob) {
		take_steps(device->keys, steps_to(&device->axis, input->value), time);
	} else if (input->type == EV_SYN && input->code == SYN_DROPPED) {
		/* The kernel's queue has overflowed, and a release may be among what it lost. */
		device->held = 0;
		device->long_at = NEVER;
	}
}

void presses_catch_up(struct key_device *device, u64 now)
{
	if (now >= device->long_at)
		end_enter(device, now);
	device->event.due = device->long_at;
}
