/* SPDX-License-Identifier: GPL-2.0-only */
/* What an input device has that a display can be operated with. */
#ifndef LCDCTL_INPUT_DEVICE_H
#define LCDCTL_INPUT_DEVICE_H

#include "core/types.h"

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

#endif
