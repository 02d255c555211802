/* SPDX-License-Identifier: GPL-2.0-only */
/* Keys, from input devices, the simulator and the terminal. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <linux/input.h>

#include "core/types.h"
#include "display/display.h"
#include "draw/stage/loop.h"

/* input-device.c: what an input device has that a display can be operated with. */

enum key_name {
	KEYS_UP,
	KEYS_DOWN,
	KEYS_LEFT,
	KEYS_RIGHT,
	KEYS_ENTER,
	/* These three come only to a listener that has set keys.knob. */
	KEYS_CLOCKWISE,
	KEYS_COUNTERCLOCKWISE,
	KEYS_LONG,
	KEYS_NONE
};

/**
 * struct input_traits - an input device, as sysfs describes it
 * @has_keys: it has one of the keys that we take
 * @has_knob: it has one axis and no more
 * @has_others: it has other keys, axes or switches
 * @is_wired: its driver is one for buttons or a knob on pins
 */
struct input_traits {
	bool has_keys;
	bool has_knob;
	bool has_others;
	bool is_wired;
};

/* What a key code of <linux/input.h> stands for. */
enum key_name key_from_code(unsigned int code);

/* Ask sysfs about the node @path, without opening it. False if it is no input device. */
bool input_describe(const char *path, struct input_traits *traits);

/* keys.c: the devices that keys are read from, which may come and go. */

/* More events than the kernel queues for a reader of buttons or a knob. */
#define KEY_EVENTS_MAX	256

/**
 * struct key_device - an open input device, or the simulator's socket
 * @keys: who listens to it
 * @number: its device number
 * @is_knob: its one axis is a knob
 * @axis: the range and the last position of that axis, if it is absolute
 * @awaits_grab: its events are still another program's
 * @patient_until: the grab waits this long for the keys to be let go
 * @held: a bit for each key whose press we have taken, and not yet its release
 * @long_at: when the press of enter that is held becomes a long one, or NEVER
 * @inputs: the events of the last read
 * @count: how many those are
 * @taken: how many of them have been handed on
 * @event: its file, and the time of the next grab or long press
 * @next: in the list of @keys
 */
struct key_device {
	struct keys *keys;
	dev_t number;
	bool is_knob;
	struct input_absinfo axis;
	bool awaits_grab;
	u64 patient_until;
	unsigned int held;
	u64 long_at;
	struct input_event inputs[KEY_EVENTS_MAX];
	size_t count;
	size_t taken;
	struct event event;
	struct key_device *next;
};

/**
 * struct keys - who wants them, and how
 * @pressed: is called for each press, and for each step of a knob
 * @typed: if set, is called for the terminal's other characters; Backspace is '\b'
 * @context: their first argument
 * @path: the one device to read, or NULL for all that are found
 * @knob: tell of turns and of long presses of enter, which then counts when it is let go.
 *	Without it, a knob's steps are down and up
 * @grab: no other program gets them meanwhile
 * @repeat: up and down repeat while they are held
 * @terminal: take the keys of our terminal too
 * @warn: say so if there is nothing to read at the start
 * @display: if set, a press while idle_timeout keeps it dark only wakes it
 * @display_path: without @display, the path of one, whose keys are used if it is simulated
 * @streak: for @pressed: how many of the same key or step came just before, quickly
 * @last_key: the one before; this and the rest are private
 * @last_time: when that came
 * @loop: where they are read
 * @devices: those that are open
 * @hotplug: news of device nodes
 */
struct keys {
	void (*pressed)(void *context, enum key_name key);
	void (*typed)(void *context, u32 ch);
	void *context;
	const char *path;
	bool knob;
	bool grab;
	bool repeat;
	bool terminal;
	bool warn;
	struct display *display;
	const char *display_path;
	unsigned int streak;

	enum key_name last_key;
	u64 last_time;
	struct loop *loop;
	struct key_device *devices;
	struct event hotplug;
};

void keys_listen(struct keys *keys, struct loop *loop);

/* Close the devices, and give the terminal back. */
void keys_stop(struct keys *keys);

/* Whether the button of @key is down now. */
bool keys_held(const struct keys *keys, enum key_name key);

/* presses.c: from a device's events to presses, long presses and turns. */

u64 input_time(const struct input_event *input);
void presses_take(struct key_device *device, const struct input_event *input);

/* Call this once all events from before @now have been taken. */
void presses_catch_up(struct key_device *device, u64 now);

/* Hand on a press that has no release, as the terminal's have. */
void keys_press(struct keys *keys, enum key_name key);

/* terminal.c: the keys of the terminal that we run in. */

/* Take the terminal, and pass its keys on. False if there is none, or we are in its background. */
bool terminal_listen(struct keys *keys);

/* Put its modes back. keys_stop() and exit() do that too. */
void terminal_restore(void);

#endif
