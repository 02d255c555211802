// SPDX-License-Identifier: GPL-2.0-only
/*
 * Buttons and a knob, as LCDd's keys. Its own driver for them, linux_input, reads one device,
 * only if that is there at the start, takes no knob, and takes a held key for many presses.
 */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/input.h>
#include <sys/param.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#include "clients/lcdd/lcdd.h"
#include "display/node.h"

#define INPUTS_MAX	8
#define LONG_PRESS_MS	600
/* No hand turns a knob further between two reports. */
#define STEPS_MAX	100

/* The value of an EV_KEY event. */
enum { RELEASED, PRESSED, REPEATED };

static struct input {
	char path[PATH_MAX];
	int fd;
	bool is_knob;
} inputs[INPUTS_MAX];
static int input_count;
static bool simulated;

/* The steps that LCDd has yet to get, clockwise; and when Enter went down, or 0. */
static int steps;
static long long enter_since;

#define for_each_input(i)	for (struct input *i = inputs; i < inputs + input_count; i++)

void keys_configure(const char *display_path)
{
	const char *path;

	input_count = 0;
	while (input_count < INPUTS_MAX &&
	       (path = config_get_string(SECTION, "Input", input_count, NULL))) {
		inputs[input_count] = (struct input){ .fd = -1 };
		snprintf(inputs[input_count++].path, PATH_MAX, "%s", path);
	}
	simulated = input_count && node_is_simulated(display_path);
	if (simulated) {
		snprintf(inputs[0].path, PATH_MAX, "%s" NODE_KEYS_SUFFIX, display_path);
		input_count = 1;
	}
}

static int connect_to_simulator(const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);

	snprintf(address.sun_path, sizeof(address.sun_path), "%.*s", (int)sizeof(address.sun_path) - 1,
		 path);
	if (fd < 0 || !connect(fd, (struct sockaddr *)&address, sizeof(address)))
		return fd;
	close(fd);
	return -1;
}

void keys_open(void)
{
	for_each_input(input) {
		unsigned long types = 0;

		if (input->fd >= 0)
			continue;
		if (simulated)
			input->fd = connect_to_simulator(input->path);
		else
			input->fd = open(input->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
		input->is_knob = input->fd >= 0 &&
				 ioctl(input->fd, EVIOCGBIT(0, sizeof(types)), &types) > 0 &&
				 (types & 1 << EV_REL);
	}
}

static void close_input(struct input *input)
{
	if (input->fd >= 0)
		close(input->fd);
	input->fd = -1;
	input->is_knob = false;
}

void keys_close(void)
{
	for_each_input(input)
		close_input(input);
}

static bool have_knob(void)
{
	for_each_input(input)
		if (input->is_knob)
			return true;
	return false;
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Beside a knob a long press stands for Left, so a short one counts only when it is let go. */
static const char *take_enter(int value)
{
	bool was_down = enter_since;

	if (!have_knob())
		return value == PRESSED ? "Enter" : NULL;
	if (value != REPEATED)
		enter_since = value == PRESSED ? now_ms() : 0;
	return value == RELEASED && was_down ? "Enter" : NULL;
}

static const char *take_key(const struct input_event *event)
{
	switch (event->code) {
	case KEY_UP:
	case BTN_DPAD_UP:
		return event->value != RELEASED ? "Up" : NULL;
	case KEY_DOWN:
	case BTN_DPAD_DOWN:
		return event->value != RELEASED ? "Down" : NULL;
	case KEY_LEFT:
	case BTN_DPAD_LEFT:
		return event->value == PRESSED ? "Left" : NULL;
	case KEY_RIGHT:
	case BTN_DPAD_RIGHT:
		return event->value == PRESSED ? "Right" : NULL;
	case KEY_ENTER:
	case KEY_SELECT:
		return take_enter(event->value);
	default:
		return NULL;
	}
}

/* Read until there is a key, or steps, or nothing more. */
static const char *read_key(struct input *input)
{
	const char *key = NULL;

	while (input->fd >= 0 && !key && !steps) {
		struct input_event event;
		ssize_t length = read(input->fd, &event, sizeof(event));

		if (length < 0 && errno == EAGAIN)
			break;
		if (length != sizeof(event))
			close_input(input);
		else if (event.type == EV_KEY)
			key = take_key(&event);
		else if (event.type == EV_REL)
			steps = MAX(-STEPS_MAX, MIN(event.value, STEPS_MAX));
	}
	return key;
}

/* LCDd calls this 32 times a second, and then again for as long as it gets a key. */
EXPORT const char *auxlcd_get_key(DRIVER)
{
	for_each_input(input) {
		const char *key = read_key(input);

		if (key)
			return key;
	}
	if (steps) {
		bool clockwise = steps > 0;

		steps += clockwise ? -1 : 1;
		return clockwise ? "Down" : "Up";
	}
	if (enter_since && now_ms() - enter_since >= LONG_PRESS_MS) {
		enter_since = 0;
		return "Left";
	}
	return NULL;
}
