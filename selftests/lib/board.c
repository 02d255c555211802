// SPDX-License-Identifier: GPL-2.0-only
/* The driver's side of a board: binding, the device and sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board.h"

#define DEVICES	"/sys/bus/platform/devices"
#define DRIVERS	"/sys/bus/platform/drivers"

static char *property(const char *name, const char *what)
{
	char *value = file_read(format_string(DEVICES "/%s/of_node/%s", name, what));

	if (!value)
		give_up("there is no board %s with %s", name, what);
	return value;
}

static int unbind(const char *name)
{
	return file_write(format_string(DEVICES "/%s/driver/unbind", name), name);
}

/* Unbinds the displays on @panel, or on any virtual panel if that is NULL. */
static void unbind_displays(const char *panel)
{
	static const char * const drivers[] = { OUR_DRIVER, IN_TREE_DRIVER };

	for (size_t i = 0; i < sizeof(drivers) / sizeof(*drivers); i++) {
		glob_t found;

		if (glob(format_string(DRIVERS "/%s/*/of_node/sim,panel", drivers[i]),
			 0, NULL, &found))
			continue;
		for (size_t j = 0; j < found.gl_pathc; j++) {
			char *path = found.gl_pathv[j];

			if (panel && strcmp(panel, file_read(path)))
				continue;
			*strstr(path, "/of_node/") = '\0';
			unbind(strrchr(path, '/') + 1);
		}
		globfree(&found);
	}
}

static void prepare(struct board *b, const char *name, bool alone)
{
	int error;

	if (!file_exists(DRIVERS "/auxlcd-sim"))
		skip_test("there is no virtual panel");

	*b = (struct board){ .fd = -1 };
	snprintf(b->name, sizeof(b->name), "%s", name);
	snprintf(b->panel, sizeof(b->panel), "%s", property(name, "sim,panel"));

	/* Binding the panel anew also resets what the GPIO and PWM cores remember. */
	unbind_displays(alone ? NULL : b->panel);
	panel_remove(b);
	error = panel_insert(b);
	if (error)
		give_up("cannot bind %s: %s", b->panel, strerror(-error));

	panel_control(b, "%s", property(b->name, "sim,config"));
	panel_control(b, "power_cut");
	if (sscanf(panel_read(b, "settings"), "columns=%u rows=%u", &b->columns, &b->rows) != 2)
		give_up("%s does not tell its size", b->panel);
	klog_mark();
}

void board_prepare(struct board *b, const char *name)
{
	prepare(b, name, true);
}

static void find_device(struct board *b)
{
	const char *device = "lcd";
	glob_t found = { 0 };

	if (!b->in_tree) {
		if (glob(format_string(DEVICES "/%s/misc/*", b->name), 0, NULL, &found))
			give_up("%s has no misc device", b->name);
		device = strrchr(found.gl_pathv[0], '/') + 1;
	}
	snprintf(b->device, sizeof(b->device), "/dev/%s", device);
	snprintf(b->sysfs, sizeof(b->sysfs), "/sys/class/misc/%s", device);
	globfree(&found);
}

int board_bind(struct board *b, const char *driver)
{
	int error;

	b->in_tree = !strcmp(driver, IN_TREE_DRIVER);
	if (b->in_tree && !file_exists(DRIVERS "/" IN_TREE_DRIVER))
		skip_test("the in-tree driver is not loaded");

	error = file_write(format_string(DRIVERS "/%s/bind", driver), b->name);
	if (!error)
		find_device(b);
	return error;
}

void board_unbind(struct board *b)
{
	int error = unbind(b->name);

	if (error)
		give_up("cannot unbind %s: %s", b->name, strerror(-error));
}

static void must_bind(struct board *b, const char *driver)
{
	int error = board_bind(b, driver);

	if (error)
		give_up("cannot bind %s to %s: %s", b->name, driver, strerror(-error));
}

static void start_ours(struct board *b)
{
	int fd;

	panel_control(b, "power_on");
	must_bind(b, OUR_DRIVER);

	/* Opened for reading, so that the start-up message stays. */
	fd = open(b->device, O_RDONLY | O_CLOEXEC);
	if (fd < 0 || fsync(fd))
		give_up("%s does not start: %m", b->device);
	close(fd);
}

void board_open(struct board *b, const char *name)
{
	prepare(b, name, true);
	start_ours(b);
}

void board_add(struct board *b, const char *name)
{
	prepare(b, name, false);
	start_ours(b);
}

/* The in-tree driver waits only 20 ms for the power, so its panel is ready at once. */
void board_open_in_tree(struct board *b, const char *name)
{
	prepare(b, name, true);
	must_bind(b, IN_TREE_DRIVER);
}

char *keypad_open(struct board *keypad)
{
	glob_t found;
	char *path;

	if (system("modprobe -qa evdev gpio_keys; test -d " DRIVERS "/gpio-keys"))
		skip_test("this kernel lacks gpio-keys");

	unbind("keys");
	prepare(keypad, "keys", false);
	if (file_write(DEVICES "/keys/driver_override", "gpio-keys") ||
	    file_write(DRIVERS "/gpio-keys/bind", "keys") ||
	    glob(DEVICES "/keys/input/*/event*", 0, NULL, &found))
		give_up("gpio-keys does not take the keypad");

	path = format_string("/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	return path;
}

void keypad_close(struct board *keypad)
{
	board_unbind(keypad);
}

int board_fd(struct board *b)
{
	if (b->fd < 0)
		b->fd = open(b->device, (b->in_tree ? O_WRONLY : O_RDWR) | O_CLOEXEC);
	if (b->fd < 0)
		give_up("cannot open %s: %m", b->device);
	return b->fd;
}

void board_close(struct board *b)
{
	if (b->fd >= 0)
		close(b->fd);
	b->fd = -1;
}

void board_write(struct board *b, const void *bytes, size_t size)
{
	ssize_t written = write(board_fd(b), bytes, size);

	if (written != (ssize_t)size)
		give_up("wrote %zd of %zu bytes to %s: %m", written, size, b->device);
}

void board_sync(struct board *b)
{
	if (!b->in_tree && fsync(board_fd(b)))
		give_up("cannot sync %s: %m", b->device);
}

void board_send(struct board *b, const void *bytes, size_t size)
{
	board_write(b, bytes, size);
	board_sync(b);
}

/* Without the pause one round may serve both calls, and the number of transfers would vary. */
int board_write_then_sync(struct board *b, const char *text)
{
	board_write(b, text, strlen(text));
	sleep_ms(1);
	return fsync(board_fd(b));
}

void board_print(struct board *b, const char *format, ...)
{
	va_list arguments;
	char text[8192];
	size_t size;

	va_start(arguments, format);
	size = vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	if (size >= sizeof(text))
		give_up("too long for board_print(): use board_send()");
	board_send(b, text, size);
}

char *board_read(const struct board *b)
{
	char *text = file_read(b->device);

	if (!text)
		give_up("cannot read %s: %m", b->device);
	return text;
}

char *board_get(const struct board *b, const char *attribute)
{
	return file_read(format_string("%s/%s", b->sysfs, attribute));
}

long board_get_number(const struct board *b, const char *attribute)
{
	const char *text = board_get(b, attribute);
	long number;

	if (!text || sscanf(text, "%ld", &number) != 1)
		give_up("%s/%s holds no number", b->sysfs, attribute);
	return number;
}

int board_set(const struct board *b, const char *attribute, const char *format, ...)
{
	va_list arguments;
	char text[512];

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	return file_write(format_string("%s/%s", b->sysfs, attribute), text);
}

int panel_remove(const struct board *b)
{
	return unbind(b->panel);
}

int panel_insert(const struct board *b)
{
	return file_write(DRIVERS "/auxlcd-sim/bind", b->panel);
}
