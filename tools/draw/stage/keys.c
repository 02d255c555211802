// SPDX-License-Identifier: GPL-2.0-only
/* Presses of buttons, and turns of a knob, from input devices that may come and go. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "draw/stage/keys.h"

#define INPUT_DIRECTORY	"/dev/input"

/* The value of an EV_KEY event. */
#define PRESSED		1
#define REPEATED	2

/* No hand turns a knob further between two reports. */
#define STEPS_MAX	100

/*
 * An open input device. If it @is_knob, its one axis counts as up and down, and @axis has the
 * range and the last position of an absolute one.
 */
struct key_device {
	struct keys *keys;
	dev_t number;
	bool is_knob;
	struct input_absinfo axis;
	struct event event;
	struct key_device *next;
};

void keys_press(struct keys *keys, enum key_name key)
{
	if (keys->loop->quit)
		return;
	if (keys->display && display_wake(keys->display))
		return;
	keys->pressed(keys->context, key);
}

static void take_key(struct keys *keys, const struct input_event *input)
{
	enum key_name key = key_from_code(input->code);
	bool repeats = keys->repeat && (key == KEYS_UP || key == KEYS_DOWN);

	if (key == KEYS_NONE)
		return;
	if (input->value == PRESSED || (input->value == REPEATED && repeats))
		keys_press(keys, key);
}

static void take_steps(struct keys *keys, long long steps)
{
	for (int i = 0; i < MIN(llabs(steps), STEPS_MAX); i++)
		keys_press(keys, steps > 0 ? KEYS_DOWN : KEYS_UP);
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

static void close_device(struct key_device *device)
{
	struct key_device **link = &device->keys->devices;

	while (*link != device)
		link = &(*link)->next;
	*link = device->next;
	loop_remove(device->keys->loop, &device->event);
	close(device->event.fd);
	free(device);
}

static void on_input(void *context)
{
	struct key_device *device = context;
	struct input_event inputs[64];
	ssize_t length = read(device->event.fd, inputs, sizeof(inputs));

	if (length < 0) {
		if (errno != EAGAIN && errno != EINTR)
			close_device(device);
		return;
	}
	for (size_t i = 0; i < length / sizeof(*inputs); i++) {
		const struct input_event *input = &inputs[i];

		if (input->type == EV_KEY)
			take_key(device->keys, input);
		else if (input->type == EV_REL && device->is_knob)
			take_steps(device->keys, input->value);
		else if (input->type == EV_ABS && device->is_knob)
			take_steps(device->keys, steps_to(&device->axis, input->value));
	}
}

static void find_absolute_axis(struct key_device *device)
{
	for (int code = 0; code < ABS_CNT && !device->axis.maximum; code++) {
		if (ioctl(device->event.fd, EVIOCGABS(code), &device->axis))
			return;
	}
}

/* False, with errno set, on failure. */
static bool open_device(struct keys *keys, const char *path, const struct input_traits *traits)
{
	struct key_device *device;
	struct stat status;
	int fd;

	if (stat(path, &status))
		return false;
	for (device = keys->devices; device; device = device->next) {
		if (device->number == status.st_rdev)
			return true;
	}
	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		return false;
	if (keys->grab && ioctl(fd, EVIOCGRAB, 1))
		warning("cannot have %s alone: %m", path);

	device = allocated(calloc(1, sizeof(*device)));
	device->keys = keys;
	device->number = status.st_rdev;
	device->is_knob = traits->has_knob;
	device->next = keys->devices;
	keys->devices = device;
	loop_add(keys->loop, &device->event, on_input, device);
	device->event.fd = fd;
	if (device->is_knob)
		find_absolute_axis(device);
	return true;
}

/* A keyboard is somebody's, unless it is named. */
static bool is_for_a_display(const struct input_traits *traits)
{
	if (!traits->has_keys && !traits->has_knob)
		return false;
	return traits->is_wired || !traits->has_others;
}

static void open_all(struct keys *keys, bool warn)
{
	struct input_traits traits;
	glob_t found;

	if (glob(INPUT_DIRECTORY "/event*", 0, NULL, &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (!input_describe(path, &traits) || !is_for_a_display(&traits))
			continue;
		if (!open_device(keys, path, &traits) && warn)
			warning("cannot read %s: %m; join the group %s", path,
				traits.has_others ? "input" : "lcd");
	}
	globfree(&found);
}

static void open_named(struct keys *keys, bool must)
{
	struct input_traits traits;

	if (must && access(keys->path, R_OK))
		fail("cannot read %s: %m", keys->path);
	if (input_describe(keys->path, &traits) && open_device(keys, keys->path, &traits))
		return;
	if (must)
		fail("%s is no input device; name one such as /dev/input/event0", keys->path);
}

/* A node comes first, and udev's permissions later. The directory itself may come and go. */
static void scan(struct keys *keys, bool first)
{
	char path[PATH_MAX];

	inotify_add_watch(keys->hotplug.fd, "/dev", IN_CREATE);
	inotify_add_watch(keys->hotplug.fd, INPUT_DIRECTORY, IN_CREATE | IN_ATTRIB | IN_MOVED_TO);
	if (!keys->path) {
		open_all(keys, first && keys->warn);
		return;
	}
	make_path(path, "%s", keys->path);
	inotify_add_watch(keys->hotplug.fd, dirname(path), IN_CREATE | IN_MOVED_TO | IN_MASK_ADD);
	open_named(keys, first);
}

static void on_hotplug(void *context)
{
	struct keys *keys = context;
	char news[4096];

	while (read(keys->hotplug.fd, news, sizeof(news)) > 0)
		;
	scan(keys, false);
}

void keys_listen(struct keys *keys, struct loop *loop)
{
	keys->loop = loop;
	loop_add(loop, &keys->hotplug, on_hotplug, keys);
	keys->hotplug.fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	scan(keys, true);
	if (keys->warn && !keys->devices)
		warning("waiting for buttons or a knob; --input names any other input device");
}

void keys_stop(struct keys *keys)
{
	while (keys->devices)
		close_device(keys->devices);
}
