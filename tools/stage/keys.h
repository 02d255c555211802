/* SPDX-License-Identifier: GPL-2.0-only */
/* Presses of buttons, and turns of a knob, from input devices that may come and go. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include "display/display.h"
#include "stage/input-device.h"
#include "stage/loop.h"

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

#endif
