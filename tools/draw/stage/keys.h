/* SPDX-License-Identifier: GPL-2.0-only */
/* Keys, from input devices and from the terminal. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include "core/types.h"
#include "display/display.h"
#include "draw/stage/loop.h"

/* input-device.c: what an input device has that a display can be operated with. */

enum key_name { KEYS_UP, KEYS_DOWN, KEYS_LEFT, KEYS_RIGHT, KEYS_ENTER, KEYS_NONE };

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

/* keys.c: presses of buttons, and turns of a knob, from input devices that may come and go. */

/**
 * struct keys - who wants them, and how
 * @pressed: is called for each; a knob's steps are up and down
 * @context: its first argument
 * @path: the one device to read, or NULL for all that are found
 * @grab: no other program gets them meanwhile
 * @repeat: up and down repeat while they are held
 * @warn: say so if there is no device at the start
 * @display: if set, a press while idle_timeout keeps it dark only wakes it
 * @loop: where they are read; this and the rest are private
 * @devices: those that are open
 * @hotplug: news of device nodes
 */
struct keys {
	void (*pressed)(void *context, enum key_name key);
	void *context;
	const char *path;
	bool grab;
	bool repeat;
	bool warn;
	struct display *display;

	struct loop *loop;
	struct key_device *devices;
	struct event hotplug;
};

void keys_listen(struct keys *keys, struct loop *loop);

/* Close the devices. */
void keys_stop(struct keys *keys);

/* Hand a press on, as if it came from a device. */
void keys_press(struct keys *keys, enum key_name key);

/* terminal.c: the arrow keys and Enter of the terminal that we run in. */

/* Take the terminal, until exit. False if there is none, or we are in its background. */
bool terminal_open(void);

/* Pass its keys on to @keys, which must be listening. */
void terminal_listen(struct keys *keys);

/* Put its modes back. Needed only on a way out that skips exit(). */
void terminal_restore(void);

#endif
