// SPDX-License-Identifier: GPL-2.0-only
/* doctor: find out why nothing shows. */

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "attach/attach.h"
#include "base/files.h"
#include "commands/commands.h"
#include "commands/options/display.h"
#include "diagnose/nodes.h"
#include "diagnose/pattern.h"

#define DRIVER		"auxlcd"

/* Under this, VO is above a third of the supply, where most panels show nothing. */
#define FAINT_CONTRAST	170

static const struct option_spec opt_pattern = { 0, "--pattern", NULL, "show a test pattern" };

/* What to do about the first problem. Later ones may only follow from it. */
static char next_step[400];

PRINTF_LIKE(3, 4)
static void report(const char *verdict, const char *topic, const char *format, ...)
{
	va_list args;

	printf("%-7s  %-11s  ", verdict, topic);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

#define fine(...)	report("ok", __VA_ARGS__)
#define unknown(...)	report("unknown", __VA_ARGS__)
#define problem(...)	report("PROBLEM", __VA_ARGS__)

/* Returns false, so that a check can end with it. */
PRINTF_LIKE(1, 2) static bool advise(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (!*next_step)
		vsnprintf(next_step, sizeof(next_step), format, args);
	va_end(args);
	return false;
}

static bool check_module(void)
{
	if (access("/sys/bus/platform/drivers/" DRIVER, F_OK)) {
		problem("module", DRIVER " is not loaded");
		return advise("run 'sudo modprobe " DRIVER "'; if that finds no module, 'dkms status' says whether it is built for this kernel");
	}
	fine("module", DRIVER " is loaded");
	return true;
}

static bool check_rival(const struct node *node)
{
	if (*node->driver && strcmp(node->driver, DRIVER)) {
		problem("driver", "%s is bound to %s", node->driver, node->name);
		return advise("run 'sudo lcdctl setup --write', which replaces the overlay that %s binds to, and reboot",
			      node->driver);
	}
	fine("driver", "no other driver has %s", node->name);
	return true;
}

static bool report_silence(const struct node *node)
{
	problem("bus", "nothing answers at address %#x on I2C bus %u", node->address, node->bus);
	return advise("check the I2C board's power, SDA and SCL; if they are right it is not at %#x, and 'sudo lcdctl setup --detect' finds where it is",
		      node->address);
}

static bool check_line(const struct pin *pin)
{
	const char *holder;
	struct place chip;

	if (!place_find(&chip, OVERLAY_GPIO, pin->chip)) {
		problem("lines", "the GPIO chip for %s is not there", pin->name);
		return advise("load the GPIO chip's driver; for an I2C board, also that of its bus");
	}
	if (!chip.lines) {
		unknown("lines", "you may not open /dev/%s", chip.device);
		return advise("run 'sudo lcdctl doctor', which can see who holds the lines");
	}
	if (pin->offset >= chip.lines) {
		problem("lines", "%s has no line %d for %s", pin->chip, pin->offset, pin->name);
		return advise("correct the pin for %s with 'sudo lcdctl setup --write'", pin->name);
	}

	holder = place_line_holder(&chip, pin->offset);
	if (!holder)
		return true;
	problem("lines", "%s (%s line %d) is held by '%s'", pin->name, pin->chip, pin->offset, holder);
	return advise("stop '%s' or move %s to a free pin, and reboot", holder, pin->name);
}

/* sysfs does not tell a missing driver from one whose probe got no answer. */
static bool report_missing_expander(const struct node *node)
{
	problem("lines", "no driver has taken address %#x on I2C bus %u: nothing answered there, or the driver is missing",
		node->address, node->bus);
	return advise("check the I2C board's wires, and that 'sudo lcdctl setup --detect' finds it at %#x; then reboot",
		      node->address);
}

static bool check_lines(const struct node *node, bool module)
{
	if (*node->device) {
		fine("lines", DRIVER " holds them, and made %s", node->device);
		return true;
	}
	if (*node->item) {
		problem("lines", "%s has lost its bus or GPIO chip", node->name);
		return advise("plug the adapter in; if the display is not saved, run 'sudo lcdctl attach' for it again");
	}
	if (node->address && !*node->pins[0].chip && module)
		return report_missing_expander(node);
	for (size_t i = 0; i < node->pin_count; i++)
		if (!check_line(&node->pins[i]))
			return false;
	fine("lines", "nobody else holds them");

	if (!module)
		return false;
	problem("probe", DRIVER " has not taken %s", node->name);
	return advise("read the reason in 'sudo dmesg | grep " DRIVER "'; if it has passed, run 'echo %s | sudo tee /sys/bus/platform/drivers/" DRIVER "/bind'",
		      node->name);
}

static bool check_permissions(const struct node *node)
{
	char setting[PATH_MAX];
	const char *paths[] = {
		node->device,
		make_path(setting, "/sys/class/misc/%s/repair", basename(node->device)),
	};

	for (size_t i = 0; i < ARRAY_SIZE(paths); i++) {
		if (!access(paths[i], W_OK))
			continue;
		if (errno == ENOENT) {
			problem("permissions", "there is no %s", paths[i]);
			return advise("make sure that /dev is devtmpfs; a container needs the device passed in");
		}
		problem("permissions", "you may not write to %s", paths[i]);
		return advise("%s", permission_advice(paths[i]));
	}
	fine("permissions", "you may write to %s and its settings", node->device);
	return true;
}

static void check_backlight(const struct display *display)
{
	char level[SETTING_MAX], color[SETTING_MAX];

	if (!display_get(display, "backlight", level)) {
		unknown("backlight", "no pin controls it");
	} else if (!atoi(level)) {
		problem("backlight", "it is off");
		advise("run 'lcdctl --device %s backlight on'", display->path);
	} else if (display_get(display, "color", color) && !strcmp(color, "0 0 0")) {
		problem("backlight", "its colour is black");
		advise("run 'lcdctl --device %s color white'", display->path);
	} else {
		fine("backlight", "it is at %s of 255", level);
	}
}

static void check_contrast(const struct display *display)
{
	char level[SETTING_MAX];

	if (!display_get(display, "contrast", level)) {
		unknown("contrast", "a potentiometer sets it");
	} else if (atoi(level) < FAINT_CONTRAST) {
		problem("contrast", "it is at %s of 255, too faint for most panels", level);
		advise("run 'lcdctl --device %s contrast 215'", display->path);
	} else {
		fine("contrast", "it is at %s of 255", level);
	}
}

static void check_bus(const struct node *node, struct display *display)
{
	if (display_try_set(display, "repair", "1")) {
		fine("bus", "the screen was sent again without an error");
	} else if (errno == EIO && node->address) {
		report_silence(node);
	} else {
		problem("bus", "sending the screen failed: %s", strerror(errno));
		advise("check the power and the wires of the panel and of its GPIO chip");
	}
}

static void examine(const struct node *node, bool module, bool pattern)
{
	struct display *display = NULL;

	if (check_rival(node) && check_lines(node, module) && check_permissions(node)) {
		display = display_open_device(node->device);
		check_backlight(display);
		check_contrast(display);
		check_bus(node, display);
	}
	print_pin_map(node);
	if (display && pattern)
		show_pattern(display, stdout);
}

/* Keep the node of @device. If it has none, keep the unbound ones, which may be meant. */
static size_t select_nodes(struct node *nodes, size_t count, const char *device)
{
	char path[PATH_MAX];
	size_t kept = 0;

	for (size_t i = 0; i < count; i++) {
		if (!strcmp(nodes[i].name, device) ||
		    (realpath(device, path) && !strcmp(nodes[i].device, path))) {
			nodes[0] = nodes[i];
			return 1;
		}
		if (!*nodes[i].device)
			nodes[kept++] = nodes[i];
	}
	return kept;
}

/* Whether each saved display, or the one called @device, is attached. */
static bool check_saved(const char *device)
{
	bool attached = true;

	for (int number = 0; number < DISPLAYS_MAX; number++) {
		if (!attachment_is_saved(number) || is_attached(number) ||
		    (device && display_number(device) != number))
			continue;
		problem("attach", "%s is saved, but not attached", display_name(number));
		attached = advise("run 'sudo lcdctl attach --restore', which attaches it or says why not");
	}
	return attached;
}

static void report_no_display(const char *device)
{
	if (access("/sys/firmware/devicetree/base", F_OK)) {
		problem("attach", "this machine has no device tree, and %s is attached",
			device ? "no such display" : "no display");
		advise("run 'sudo lcdctl attach --save --i2c BUS'; 'lcdctl attach --help' has more");
		return;
	}
	problem("overlay", "the device tree has no display%s%s", device ? " for " : "", device ?: "");
	advise("run 'sudo lcdctl setup --write' and reboot; after that, look for a dtoverlay line under the wrong [section] of config.txt; a board that has no such file takes 'sudo lcdctl attach'");
}

static void examine_all(const char *device, bool pattern)
{
	size_t count;
	struct node *nodes = find_nodes(&count);
	bool module;

	if (device)
		count = select_nodes(nodes, count, device);
	if (check_saved(device) && !count)
		report_no_display(device);
	for (size_t i = 0; i < count; i++)
		if (*nodes[i].item)
			fine("attach", "'lcdctl attach' made %s", nodes[i].name);
		else
			fine("overlay", "the device tree has %s", nodes[i].name);
	module = count && check_module();
	for (size_t i = 0; i < count; i++) {
		read_pins(&nodes[i]);
		examine(&nodes[i], module, pattern);
	}
	free(nodes);
}

static int run_doctor(const struct args *args)
{
	const char *device = named_device(args);
	bool pattern = option(args, &opt_pattern);

	if (device && !strcmp(device, "-"))
		fail_usage("doctor examines a real display; leave out --device -");
	if (option(args, &opt_gpio)) {
		struct display *display = open_display(args);

		fine("lines", "nobody else holds them");
		if (pattern)
			show_pattern(display, stdout);
	} else {
		examine_all(device, pattern);
	}

	if (*next_step) {
		printf("\nNext: %s.\n", next_step);
		return EXIT_FAILURE;
	}
	if (pattern)
		puts("\nNext: if it does not, turn the contrast from end to end, then compare each wire with its pin; RW must be low.");
	else
		puts("\nNext: the software is in order; add --pattern to test the panel.");
	return EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find out why nothing shows",
	.example = "--pattern",
	.options = OPTIONS(&opt_pattern),
	.run = run_doctor,
};
