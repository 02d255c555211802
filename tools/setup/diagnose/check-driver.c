// SPDX-License-Identifier: GPL-2.0-only
/* Why a display has no device, or none that we may write to. */

#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/diagnose/diagnose.h"

bool check_module(void)
{
	if (!file_exists(OUR_DRIVER)) {
		problem("module", "auxlcd is not loaded");
		return advise("run 'sudo modprobe auxlcd'; if that finds no module, 'dkms status' says whether it is built for this kernel");
	}
	fine("module", "auxlcd is loaded");
	return true;
}

static bool check_other_driver(const struct node *node)
{
	if (*node->driver && strcmp(node->driver, "auxlcd")) {
		problem("driver", "%s is bound to %s", node->driver, node->name);
		return advise("run 'sudo lcdctl setup --write --now', which replaces the overlay that %s binds to; with a device tree of your own, blacklist that module and reboot",
			      node->driver);
	}
	fine("driver", "no other driver has %s", node->name);
	return true;
}

static bool report_missing_chip(const struct node *node, const struct pin *pin)
{
	if (*node->pins[0].chip) {
		problem("lines", "%s is not on a GPIO chip that is there, though %s is", pin->name,
			node->pins[0].name);
		return advise("load the driver of its chip, if that is another; or else %s",
			      setup_step(node, ""));
	}
	/* sysfs does not tell a missing driver from one whose probe got no answer. */
	if (node->address) {
		problem("lines", "no driver has taken address %#x on I2C bus %u: nothing answered there, or the driver is missing",
			node->address, node->bus);
		return advise("check the I2C board's wires, and that 'i2cdetect -y %u' finds it at %#x; then reboot",
			      node->bus, node->address);
	}
	problem("lines", "the GPIO chip for %s is not there", pin->name);
	return advise("load the GPIO chip's driver; for an I2C board, also that of its bus");
}

static bool check_line(const struct node *node, const struct pin *pin)
{
	const char *holder;
	struct host chip;

	if (!host_find(&chip, OVERLAY_GPIO, pin->chip))
		return report_missing_chip(node, pin);
	if (!chip.lines) {
		unknown("lines", "you may not open /dev/%s", chip.device);
		return advise("run 'sudo lcdctl doctor', which can see who holds the lines");
	}
	if (pin->offset >= chip.lines) {
		problem("lines", "%s has no line %d for %s", pin->chip, pin->offset, pin->name);
		return advise("give %s a line under %d; 'lcdctl setup --list' names the pins' parameters",
			      pin->name, chip.lines);
	}

	holder = host_line_holder(&chip, pin->offset);
	if (!holder)
		return true;
	problem("lines", "%s (%s line %d) is held by '%s'", pin->name, pin->chip, pin->offset, holder);
	return advise("stop '%s', or move %s to a free pin; then ask the doctor again", holder,
		      pin->name);
}

bool check_binding(const struct node *node, bool module_loaded)
{
	if (!check_other_driver(node))
		return false;
	if (*node->device) {
		fine("lines", "auxlcd holds %s, and made %s", node->pin_count ? "them" : "the address",
		     node->device);
		return true;
	}
	if (*node->item) {
		problem("lines", "%s has lost its bus or GPIO chip", node->name);
		return advise("plug the adapter in; if the display is not saved, give it to 'sudo lcdctl attach' again");
	}

	for (size_t i = 0; i < node->pin_count; i++)
		if (!check_line(node, &node->pins[i]))
			return false;
	if (node->pin_count)
		fine("lines", "nobody else holds them");
	if (!module_loaded)
		return false;

	problem("probe", "auxlcd has not taken %s", node->name);
	return advise("read the reason in 'sudo dmesg | grep auxlcd'; if it has passed, run 'echo %s | sudo tee " OUR_DRIVER "/bind'",
		      node->name);
}

static bool check_permission(const char *path)
{
	if (!access(path, W_OK))
		return true;
	problem("permissions", "you may not write to %s", path);
	return advise("%s", permission_advice(path));
}

bool check_device(const struct node *node)
{
	char setting[PATH_MAX];
	struct stat status;
	bool absent = stat(node->device, &status);

	/* devtmpfs makes a node only as its device is added. */
	if (absent || !S_ISCHR(status.st_mode)) {
		if (absent)
			problem("device", "there is no %s; a container needs it passed in", node->device);
		else
			problem("device", "%s is a plain file, in the device's place", node->device);
		return advise("run 'sudo rm -f %s; echo %s | sudo tee " OUR_DRIVER "/unbind " OUR_DRIVER "/bind'",
			      node->device, node->name);
	}

	make_path(setting, "/sys/class/misc/%s/repair", basename(node->device));
	if (!check_permission(node->device) || !check_permission(setting))
		return false;
	fine("permissions", "you may write to %s and its settings", node->device);
	return true;
}
