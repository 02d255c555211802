// SPDX-License-Identifier: GPL-2.0-only
/* The devices that keys are read from, which may come and go. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "base/base.h"
#include "display/node.h"
#include "draw/stage/keys.h"

#define INPUT_DIRECTORY	"/dev/input"

/* A key that is down for longer than this may be stuck, and no longer delays the grab. */
#define GRAB_PATIENCE	(3 * NS_PER_SECOND)
#define GRAB_RETRY	(NS_PER_SECOND / 20)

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

static bool any_key_is_down(int fd)
{
	unsigned long down[KEY_CNT / LONG_BIT] = { 0 };

	ioctl(fd, EVIOCGKEY(sizeof(down)), down);
	for (unsigned int code = 0; code < KEY_CNT; code++) {
		if (down[code / LONG_BIT] >> code % LONG_BIT & 1 && key_from_code(code) != KEYS_NONE)
			return true;
	}
	return false;
}

/*
 * The grab waits until the keys are up. Programs that saw a press must see its release too, or
 * they would take it for a long one. It also waits while another program has a grab.
 */
static void try_to_grab(struct key_device *device)
{
	u64 now = monotonic_ns();
	bool patient = now < device->patient_until;
	int fd = device->event.fd;

	device->awaits_grab = (patient && any_key_is_down(fd)) || ioctl(fd, EVIOCGRAB, 1);
	device->event.due = device->awaits_grab ? now + GRAB_RETRY : NEVER;
	if (device->awaits_grab && !patient && device->patient_until) {
		warning("waiting for the keys, which another program has grabbed");
		device->patient_until = 0;
	}
}

static void read_device(struct key_device *device)
{
	ssize_t length = read(device->event.fd, device->inputs, sizeof(device->inputs));

	device->count = 0;
	device->taken = 0;
	if (!length || (length < 0 && errno != EAGAIN && errno != EINTR))
		close_device(device);
	else if (device->awaits_grab)
		try_to_grab(device);
	else if (length > 0)
		device->count = length / sizeof(*device->inputs);
}

/* The device whose next event is the oldest, or NULL. */
static struct key_device *first_in_time(const struct keys *keys)
{
	struct key_device *first = NULL;

	for (struct key_device *device = keys->devices; device; device = device->next) {
		if (device->taken == device->count)
			continue;
		if (!first || input_time(&device->inputs[device->taken]) <
			      input_time(&first->inputs[first->taken]))
			first = device;
	}
	return first;
}

/* A knob and its switch are two devices. On a busy machine, a press must not overtake a turn. */
static void on_input(void *context)
{
	struct keys *keys = context;
	struct key_device *device, *next;
	u64 now = monotonic_ns();

	for (device = keys->devices; device; device = next) {
		next = device->next;
		read_device(device);
	}
	while ((device = first_in_time(keys)))
		presses_take(device, &device->inputs[device->taken++]);
	for (device = keys->devices; device; device = device->next) {
		if (!device->awaits_grab)
			presses_catch_up(device, now);
	}
}

static struct key_device *add_device(struct keys *keys, int fd)
{
	struct key_device *device = allocated(calloc(1, sizeof(*device)));

	device->keys = keys;
	device->long_at = NEVER;
	device->next = keys->devices;
	keys->devices = device;
	loop_add(keys->loop, &device->event, on_input, keys);
	device->event.fd = fd;
	return device;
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
	ioctl(fd, EVIOCSCLOCKID, &(int){ CLOCK_MONOTONIC });

	device = add_device(keys, fd);
	device->number = status.st_rdev;
	device->is_knob = traits->has_knob;
	device->patient_until = monotonic_ns() + GRAB_PATIENCE;
	if (keys->grab)
		try_to_grab(device);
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

/* The simulator sends input events on a socket beside its node, and takes a 'g' as a grab. */
static bool open_simulator(struct keys *keys)
{
	const char *node = keys->display ? keys->display->path : keys->display_path;
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	size_t room = sizeof(address.sun_path);
	int fd;

	if (!node || (size_t)snprintf(address.sun_path, room, "%s" NODE_KEYS_SUFFIX, node) >= room ||
	    access(address.sun_path, F_OK))
		return false;
	fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	if (fd < 0 || connect(fd, (struct sockaddr *)&address, sizeof(address)) ||
	    (keys->grab && send(fd, "g", 1, MSG_NOSIGNAL) < 0) || fcntl(fd, F_SETFL, O_NONBLOCK))
		fail("cannot read the simulator's keys from %s: %m", address.sun_path);
	add_device(keys, fd);
	return true;
}

void keys_listen(struct keys *keys, struct loop *loop)
{
	keys->loop = loop;
	if (!keys->path && open_simulator(keys))
		return;
	if (keys->terminal && terminal_listen(keys))
		keys->warn = false;

	loop_add(loop, &keys->hotplug, on_hotplug, keys);
	keys->hotplug.fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	scan(keys, true);
	if (keys->warn && !keys->devices)
		warning("waiting for buttons or a knob; --input names any other input device");
}

void keys_stop(struct keys *keys)
{
	terminal_restore();
	while (keys->devices)
		close_device(keys->devices);
}

bool keys_held(const struct keys *keys, enum key_name key)
{
	for (const struct key_device *device = keys->devices; device; device = device->next) {
		if (device->held & BIT(key))
			return true;
	}
	return false;
}
