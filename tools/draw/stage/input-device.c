// SPDX-License-Identifier: GPL-2.0-only
/* What an input device has that a display can be operated with. */

#include <linux/input.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "base/base.h"
#include "draw/stage/keys.h"

#define WORD_BITS	(sizeof(long) * CHAR_BIT)

enum key_name key_from_code(unsigned int code)
{
	switch (code) {
	case BTN_DPAD_UP:
	case KEY_UP:
		return KEYS_UP;
	case BTN_DPAD_DOWN:
	case KEY_DOWN:
		return KEYS_DOWN;
	case BTN_DPAD_LEFT:
	case KEY_LEFT:
		return KEYS_LEFT;
	case BTN_DPAD_RIGHT:
	case KEY_RIGHT:
		return KEYS_RIGHT;
	case KEY_SELECT:
	case KEY_ENTER:
		return KEYS_ENTER;
	default:
		return KEYS_NONE;
	}
}

/* How many codes of one type a device has, and how many of those, as keys, have a name. */
struct code_count {
	unsigned int all;
	unsigned int ours;
};

/* The file has a bitmap, as hexadecimal longs with the lowest last. */
static struct code_count count_codes(const char *device, const char *file)
{
	struct code_count count = { 0 };
	char line[512];

	if (!read_line(device, file, line, sizeof(line)))
		return count;
	for (unsigned int first = 0; *line; first += WORD_BITS) {
		char *space = strrchr(line, ' ');
		unsigned long word;

		if (!space)
			space = line;
		word = strtoul(space, NULL, 16);
		*space = '\0';
		for (unsigned int bit = 0; bit < WORD_BITS; bit++) {
			if (!(word & BIT(bit)))
				continue;
			count.all++;
			if (key_from_code(first + bit) != KEYS_NONE)
				count.ours++;
		}
	}
	return count;
}

static bool has_wired_driver(const char *device)
{
	static const char *const drivers[] = {
		"auxlcd-expander", "gpio-keys", "gpio-keys-polled", "rotary-encoder",
	};
	char driver[NAME_MAX + 1];

	read_link_name(device, "device/driver", driver);
	for (size_t i = 0; i < ARRAY_SIZE(drivers); i++) {
		if (!strcmp(driver, drivers[i]))
			return true;
	}
	return false;
}

bool input_describe(const char *path, struct input_traits *traits)
{
	char device[PATH_MAX], subsystem[NAME_MAX + 1];
	unsigned int axes, switches;
	struct code_count keys;
	struct stat status;

	if (stat(path, &status) || !S_ISCHR(status.st_mode))
		return false;
	make_path(device, "/sys/dev/char/%u:%u/device", major(status.st_rdev),
		  minor(status.st_rdev));
	read_link_name(device, "subsystem", subsystem);
	if (strcmp(subsystem, "input"))
		return false;

	keys = count_codes(device, "capabilities/key");
	axes = count_codes(device, "capabilities/rel").all;
	axes += count_codes(device, "capabilities/abs").all;
	switches = count_codes(device, "capabilities/sw").all;

	traits->has_keys = keys.ours;
	traits->has_knob = axes == 1;
	traits->has_others = keys.all > keys.ours || axes > 1 || switches;
	traits->is_wired = has_wired_driver(device);
	return true;
}
