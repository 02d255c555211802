// SPDX-License-Identifier: GPL-2.0-only
/* Starting a display without a reboot: by Raspberry Pi's dtoverlay, or else by attaching it. */

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/detect/detect.h"
#include "setup/pi/pi.h"
#include "setup/setup.h"

#define PLATFORM	"/sys/bus/platform"

static bool tell_driver(const char *driver, const char *verb, const char *device)
{
	char path[PATH_MAX];

	return write_file(make_path(path, PLATFORM "/drivers/%s", driver), verb, device);
}

static bool wait_for_file(const char *path)
{
	for (int tenths = 0; tenths < PATIENCE_TENTHS && !file_exists("%s", path); tenths++)
		usleep(100000);

	return file_exists("%s", path);
}

/* The in-tree driver admits one program at a time, and crashes if it is unbound under that. */
static bool in_tree_driver_is_busy(void)
{
	int fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);

	if (fd >= 0)
		close(fd);
	return fd < 0 && errno == EBUSY;
}

/* A stock overlay's node suits us too, but the in-tree driver may have been first. */
static enum start bind_node(const struct attachment *display)
{
	char name[PATH_MAX], device[PATH_MAX], path[PATH_MAX], driver[NAME_MAX + 1];
	int number = display->number;
	bool take_over;

	require_module("auxlcd", OUR_DRIVER);
	remove_plain_file(number);

	make_path(device, PLATFORM "/devices/%s", tree_node_name(number, name));
	read_link_name(device, "driver", driver);
	take_over = !strcmp(driver, "hd44780");
	if (take_over && (in_tree_driver_is_busy() || !tell_driver(driver, "unbind", name))) {
		warning("a program is using the display through the kernel's own driver");
		return START_NEEDS_REBOOT;
	}
	tell_driver("auxlcd", "bind", name);

	if (wait_for_file(make_path(path, "%s/misc/%s", device, display_name(number)))) {
		attachment_record(display);
		return START_DONE;
	}
	if (take_over)
		tell_driver(driver, "bind", name);
	warning("the overlay is applied, but /dev/%s did not appear; run 'sudo lcdctl doctor'",
		display_name(number));
	return START_FAILED;
}

const char *header_chip(void)
{
	static const char *const labels[] = { "pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835" };
	struct place place;

	for (size_t i = 0; i < ARRAY_SIZE(labels); i++)
		if (place_find(&place, OVERLAY_GPIO, labels[i]))
			return labels[i];
	return NULL;
}

static enum start attach_instead(const struct config *config, struct attachment *display)
{
	static char bus_name[PATH_MAX];

	if (wiring_first(&display->wiring, PWM_BL, PWM_CONTRAST) >= 0) {
		warning("a PWM needs an overlay, which cannot be applied now");
		return START_NEEDS_REBOOT;
	}

	if (display->wiring.overlay == OVERLAY_I2C) {
		int bus = find_or_enable_bus(display, config->path);

		if (bus < 0) {
			warning("the I2C bus is off, and cannot be switched on now");
			return START_NEEDS_REBOOT;
		}
		display->place = make_path(bus_name, "%d", bus);
	}
	if (!display->place)
		display->place = header_chip();
	if (!display->place) {
		warning("these are not a Raspberry Pi's pins; use 'lcdctl attach --gpio CHIP --save'");
		return START_FAILED;
	}

	display->replace = true;
	display->wiring.value[I2C_PATH] = NULL;
	return attach(display) == ATTACH_FAILED ? START_FAILED : START_DONE;
}

static enum start start_new(const struct config *config, struct attachment *display)
{
	struct wiring wrong;

	if (is_attached(display->number) || !dtoverlay_apply(config, &display->wiring))
		return attach_instead(config, display);
	if (tree_has_wiring(LIVE_TREE, &display->wiring))
		return bind_node(display);

	puts("# The overlay did not come out right, as with an old dtoverlay, and is removed again.");
	dtoverlay_remove(display->number, &wrong);
	return attach_instead(config, display);
}

enum start bring_up(const struct config *config, struct attachment *display)
{
	struct wiring old, refused;
	enum start result;

	if (!tree_has_display(LIVE_TREE, display->number))
		return start_new(config, display);
	if (tree_has_wiring(LIVE_TREE, &display->wiring))
		return bind_node(display);

	if (!dtoverlay_remove(display->number, &old)) {
		warning("the display has other parameters from boot, which cannot be changed now");
		return START_NEEDS_REBOOT;
	}
	result = start_new(config, display);
	if (result != START_DONE) {
		dtoverlay_remove(display->number, &refused);
		dtoverlay_apply(config, &old);
	}
	return result;
}
