// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus a backpack is likely to be on, and switching it on. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/base.h"
#include "base/child.h"
#include "setup/attach/attach.h"
#include "setup/detect/detect.h"
#include "setup/pi/pi.h"

bool bus_node(int bus, char node[PATH_MAX])
{
	char path[PATH_MAX], real[PATH_MAX];

	if (!realpath(make_path(path, I2C_DEVICES "/i2c-%d/of_node", bus), real) ||
	    !starts_with(real, LIVE_TREE))
		return false;

	return strcpy(node, real + strlen(LIVE_TREE));
}

/* A PC's own SMBus has its memory and its regulators on it, and no backpack. */
static bool is_suitable(const struct host *bus, const char *wanted_node)
{
	char node[PATH_MAX];

	if (wanted_node)
		return bus_node(bus->number, node) && !strcmp(node, wanted_node);

	return !starts_with(bus->label, "SMBus");
}

/* The one bus that has that node, or with NULL any; -1 if there is not just one. */
static int only_bus(const char *node)
{
	size_t count, matches = 0;
	struct host *buses = hosts_list(OVERLAY_I2C, &count);
	int number = -1;

	for (size_t i = 0; i < count; i++) {
		if (is_suitable(&buses[i], node)) {
			number = buses[i].number;
			matches++;
		}
	}
	free(buses);

	return matches == 1 ? number : -1;
}

static int switch_on(const char *node)
{
	if (geteuid())
		fail("I2C is off; run this with sudo to switch it on");
	if (!child_run((const char *[]){ "dtparam", "i2c_arm=on", NULL }, NULL, 0))
		return -1;
	puts("# I2C was off. It is now on, until the next boot.");

	for (int tenths = 0; tenths < PATIENCE_TENTHS && only_bus(node) < 0; tenths++)
		usleep(100000);

	return only_bus(node);
}

int find_or_enable_bus(const struct attachment *display, bool on_pi)
{
	const struct wiring *wiring = &display->wiring;
	char node[PATH_MAX];
	struct host host;
	int bus;

	if (display->host) {
		host_require(&host, OVERLAY_I2C, display->host);
		return host.number;
	}

	if (on_pi && tree_find_bus(LIVE_TREE, wiring, node)) {
		bus = only_bus(node);
		if (bus < 0 && !wiring->value[I2C_PATH])
			bus = switch_on(node);
		return bus;
	}

	bus = only_bus(NULL);
	if (bus >= 0)
		return bus;

	warning("which I2C bus is the display on? This machine has:");
	hosts_print(OVERLAY_I2C);
	fail("name one with --i2c BUS; for a panel on GPIO pins, give the pins");
}
