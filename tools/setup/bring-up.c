// SPDX-License-Identifier: GPL-2.0-only
/* Starting a display without a reboot. */

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/detect/detect.h"
#include "setup/pi/pi.h"
#include "setup/setup.h"

static bool tell_driver(const char *driver, const char *verb, const char *device)
{
	char path[PATH_MAX];

	return write_file(make_path(path, "/sys/bus/platform/drivers/%s", driver), verb, device);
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

	make_path(device, PLATFORM_DEVICES "/%s", tree_node_name(number, name));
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
	warning("the device tree has the display, but /dev/%s did not appear; run 'sudo lcdctl doctor'",
		display_name(number));
	return START_FAILED;
}

static enum start attach_now(const struct config *config, struct attachment *display)
{
	static char bus_name[PATH_MAX];

	if (wiring_first(&display->wiring, PWM_BL, PWM_CONTRAST) >= 0) {
		warning("a PWM needs the overlay, which is loaded at boot");
		return START_NEEDS_REBOOT;
	}

	if (display->wiring.overlay == OVERLAY_I2C) {
		int bus = find_or_enable_bus(display, config->path);

		if (bus < 0) {
			warning("the I2C bus is off, and cannot be switched on now");
			return START_NEEDS_REBOOT;
		}
		display->host = make_path(bus_name, "%d", bus);
	}
	if (!display->host)
		display->host = header_chip();
	if (!display->host) {
		warning("these are not a Raspberry Pi's pins; use 'lcdctl attach --gpio CHIP --save'");
		return START_FAILED;
	}

	display->replace = true;
	display->wiring.value[I2C_PATH] = NULL;
	return attach(display) == ATTACH_FAILED ? START_FAILED : START_DONE;
}

enum start bring_up(const struct config *config, struct attachment *display)
{
	if (!tree_has_display(LIVE_TREE, display->number))
		return attach_now(config, display);
	if (tree_has_wiring(LIVE_TREE, &display->wiring))
		return bind_node(display);

	warning("the display has other parameters from boot, which cannot be changed now");
	return START_NEEDS_REBOOT;
}
