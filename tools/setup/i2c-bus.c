// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus a backpack is likely to be on, and switching it on. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "base/child.h"
#include "base/files.h"
#include "pi/live-tree.h"
#include "setup/i2c-bus.h"

bool bus_node(int bus, char node[PATH_MAX])
{
	char path[PATH_MAX], real[PATH_MAX];

	if (!realpath(make_path(path, I2C_DEVICES "/i2c-%d/of_node", bus), real) ||
	    strncmp(real, LIVE_TREE, strlen(LIVE_TREE)))
		return false;

	return strcpy(node, real + strlen(LIVE_TREE));
}

/* A PC's own SMBus has its memory and its regulators on it, and no backpack. */
static bool is_suitable(int bus, const char *wanted_node)
{
	char path[PATH_MAX], text[PATH_MAX];

	if (wanted_node)
		return bus_node(bus, text) && !strcmp(text, wanted_node);

	return read_line(make_path(path, I2C_DEVICES "/i2c-%d", bus), "name", text, sizeof(text)) &&
	       strncmp(text, "SMBus", strlen("SMBus"));
}

/* The one bus that has that node, or with NULL any; -1 if there is not just one. */
static int only_bus(const char *node)
{
	int count = 0, only = -1;
	glob_t found = { };

	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *end;
		int bus = strtol(found.gl_pathv[i] + strlen(I2C_DEVICES "/i2c-"), &end, 10);

		if (!*end && is_suitable(bus, node) && !count++)
			only = bus;
	}
	globfree(&found);

	return count == 1 ? only : -1;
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

int bus_by_name(const char *name)
{
	struct place place;

	if (place_find(&place, OVERLAY_I2C, name))
		return place.number;

	warning("there is no I2C bus '%s'; this machine has:", name);
	place_list(OVERLAY_I2C);
	fail("name one of them with --i2c");
}

int bus_for(const struct wiring *wiring, bool on_pi)
{
	char node[PATH_MAX];
	int bus;

	if (on_pi && tree_find_bus(LIVE_TREE, wiring, node)) {
		bus = only_bus(node);
		return bus >= 0 || wiring->value[I2C_PATH] ? bus : switch_on(node);
	}

	bus = only_bus(NULL);
	if (bus >= 0)
		return bus;

	warning("which I2C bus is the display on? This machine has:");
	place_list(OVERLAY_I2C);
	fail("name one with --i2c BUS; for a panel on GPIO pins, give the pins");
}
