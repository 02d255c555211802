// SPDX-License-Identifier: GPL-2.0-only
/* Starting a display without a reboot: by Raspberry Pi's dtoverlay, or else by attaching it. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "attach/attach.h"
#include "base/child.h"
#include "base/files.h"
#include "base/module.h"
#include "pi/boot-partition.h"
#include "pi/live-tree.h"
#include "setup/bring-up.h"
#include "setup/i2c-bus.h"

#define PLATFORM	"/sys/bus/platform"

/* The place in `dtoverlay -l` of the overlay for /dev/lcdN, or -1. */
static int find_overlay(int display)
{
	char said[BUFSIZ], *lines = said;

	if (!child_run((const char *[]){ "dtoverlay", "-l", NULL }, said, sizeof(said)))
		return -1;

	/* Such as "0:  auxlcd-i2c  addr=0x26 lcd1=true". */
	for (char *line; (line = strtok_r(lines, "\n", &lines)); ) {
		int index = strtol(line, &line, 10);
		const char *word = strtok_r(line, ": ", &line);
		struct wiring wiring = { };

		if (!word || (!strstr(word, overlay_names[OVERLAY_GPIO]) && !overlay_is_stock(word)))
			continue;
		while ((word = strtok_r(line, " ", &line)))
			wiring_set(&wiring, word);
		if (wiring_display(&wiring) == display)
			return index;
	}

	return -1;
}

static bool run_dtoverlay(const char *const *argv)
{
	char said[BUFSIZ];

	if (child_run(argv, said, sizeof(said)))
		return true;
	if (*said)
		warning("dtoverlay failed: %.*s", (int)strcspn(said, "\n"), said);

	return false;
}

static bool remove_overlay(int display)
{
	int index = find_overlay(display);
	char text[PATH_MAX];

	return index >= 0 &&
	       run_dtoverlay((const char *[]){ "dtoverlay", "-r", make_path(text, "%d", index), NULL });
}

static bool apply_overlay(const struct config *config, const struct wiring *wiring)
{
	const char *argv[PARAMS + 3] = { "dtoverlay", overlay_names[wiring->overlay] };
	char words[PARAMS][WORD_ROOM], prefix[PATH_MAX], path[PATH_MAX];
	size_t count = 2;

	/* The tool knows nothing of overlay_prefix. */
	if (strcmp(overlay_prefix(config, prefix), config_sibling(config, "overlays/", path)))
		argv[1] = make_path(path, "%s%s.dtbo", prefix, argv[1]);
	for_each_param(param, 0, PARAMS - 1)
		if (wiring_word(wiring, param, words[param]))
			argv[count++] = words[param];

	return run_dtoverlay(argv);
}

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
static const char *bind_node(int display)
{
	char name[PATH_MAX], device[PATH_MAX], path[PATH_MAX], driver[NAME_MAX + 1];
	bool take_over;

	require_module("auxlcd", PLATFORM "/drivers/auxlcd");

	make_path(device, PLATFORM "/devices/%s", tree_node_name(display, name));
	read_link_name(device, "driver", driver);
	take_over = !strcmp(driver, "hd44780");
	if (take_over && (in_tree_driver_is_busy() || !tell_driver(driver, "unbind", name)))
		return "a program is using the display through the kernel's own driver";
	tell_driver("auxlcd", "bind", name);

	if (wait_for_file(make_path(path, "%s/misc/%s", device, display_name(display))))
		return NULL;
	if (take_over)
		tell_driver(driver, "bind", name);
	fail("the overlay is applied, but /dev/%s did not appear; run 'sudo lcdctl doctor'",
	     display_name(display));
}

static const char *find_place(const struct config *config, const struct wiring *wiring)
{
	static const char *const pi_chips[] = { "pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835" };
	static char name[PATH_MAX];
	struct place place;
	int bus;

	if (wiring->overlay == OVERLAY_I2C) {
		bus = bus_for(wiring, config->path);
		return bus < 0 ? NULL : make_path(name, "%d", bus);
	}

	for (size_t i = 0; i < ARRAY_SIZE(pi_chips); i++)
		if (place_find(&place, OVERLAY_GPIO, pi_chips[i]))
			return pi_chips[i];
	fail("these are not a Raspberry Pi's pins; use 'lcdctl attach --gpio CHIP --save'");
}

static const char *attach_instead(const struct config *config, struct attachment *display)
{
	const char *bus_path = display->wiring.value[I2C_PATH];

	if (wiring_first(&display->wiring, PWM_BL, PWM_CONTRAST) >= 0)
		return "a PWM needs an overlay, which cannot be applied now";
	display->place = display->place ?: find_place(config, &display->wiring);
	if (!display->place)
		return "the I2C bus is off, and cannot be switched on now";

	display->replace = true;
	display->wiring.value[I2C_PATH] = NULL;
	attach(display);
	display->wiring.value[I2C_PATH] = bus_path;

	return NULL;
}

const char *bring_up(const struct config *config, struct attachment *display)
{
	int number = display->number;

	if (tree_has_display(LIVE_TREE, number)) {
		if (tree_has_wiring(LIVE_TREE, &display->wiring))
			return bind_node(number);
		if (!remove_overlay(number))
			return "the display has other parameters from boot, which cannot be changed now";
	}
	if (config->path && !is_attached(number) && apply_overlay(config, &display->wiring))
		return bind_node(number);

	return attach_instead(config, display);
}
