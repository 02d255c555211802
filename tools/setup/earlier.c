// SPDX-License-Identifier: GPL-2.0-only
/* The parameters that a display has had so far, and the bus that it is on. */

#include "setup/attach/attach.h"
#include "setup/detect/detect.h"
#include "setup/pi/pi.h"
#include "setup/setup.h"

static void leave_config_out(struct setup *setup)
{
	puts("# config.txt cannot describe that bus or chip, and is left out of this.");
	setup->config = (struct config){ };
}

/* config.txt names a bus by its path in the device tree, unless it is the header's. */
void name_bus_in_config(struct setup *setup, const char *name)
{
	static char node[PATH_MAX];
	char header[PATH_MAX] = "";
	struct host bus;

	host_require(&bus, OVERLAY_I2C, name);
	if (!setup->config.path)
		return;
	if (!bus_node(bus.number, node)) {
		leave_config_out(setup);
		return;
	}
	tree_find_bus(LIVE_TREE, &(struct wiring){ }, header);
	request_set(&setup->request, I2C_PATH, strcmp(node, header) ? node : "");
}

/* Take the parameters of the running display, if lcdctl started it. */
static bool load_running(struct setup *setup)
{
	int number = setup->display.number;
	struct attachment record;

	if (!attachment_load_running(&record, number))
		return false;
	/* A record has its number in its name, and a wiring in lcd1, lcd2 or lcd3. */
	if (number)
		record.wiring.value[LCD1 + number - 1] = "on";
	if (!is_attached_as(&record) && !tree_has_wiring(LIVE_TREE, &record.wiring))
		return false;
	setup->display = record;

	if (setup->request.mentioned[I2C_PATH] || changes_overlay(setup)) {
		setup->display.host = NULL;
		return true;
	}

	/* An attached display may be on another bus or chip than an overlay would use. */
	if (!record.host || !setup->config.path)
		return true;
	if (is_i2c(setup))
		name_bus_in_config(setup, record.host);
	else if (!is_on_header(&record.wiring, record.host))
		leave_config_out(setup);
	return true;
}

bool load_earlier(struct setup *setup)
{
	struct attachment *display = &setup->display;

	setup->line = config_find_display(&setup->config, display->number);
	if (setup->line)
		return config_display(&setup->config, setup->line, &display->wiring);
	/* --write alone starts from config.txt only. */
	if (setup->other_system || (!setup->now && !(setup->write && setup->detect)))
		return false;
	if (!setup->config.path && attachment_load_saved(display, display->number))
		return true;
	return load_running(setup);
}
