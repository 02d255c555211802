// SPDX-License-Identifier: GPL-2.0-only
/* doctor: find out why nothing shows. */

#include <stdlib.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "setup/attach/attach.h"
#include "setup/diagnose/diagnose.h"
#include "setup/pi/pi.h"

static struct {
	bool pattern;
} opt;

static const struct option_spec opt_pattern = {
	0, "--pattern", NULL, "show a test pattern", .flag = &opt.pattern
};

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
		    tree_has_display(LIVE_TREE, number) || (device && display_number(device) != number))
			continue;
		problem("attach", "%s is saved, but not attached", display_name(number));
		attached = advise("run 'sudo lcdctl attach --restore', which attaches it or says why not");
	}
	return attached;
}

/* Without --detect, setup would write the GPIO overlay, and most panels have a backpack. */
static void report_no_display(const char *device)
{
	const char *path = device ?: FIRST_DEVICE;
	struct node wanted = { .number = MAX(display_number(path), 0) };

	if (file_exists(LIVE_TREE))
		problem("overlay", "the device tree has no display for %s, and none is attached", path);
	else
		problem("attach", "this machine has no device tree, and %s is not attached", path);
	advise("%s, which looks for a display on I2C; for a panel on GPIO pins, give the pins in place of --detect, as in pin_rs=20 pin_en=21",
	       setup_step(&wanted, "--detect"));
}

/* Root makes one by writing to a display that is not there. check_device() sees to the others. */
static void check_plain_file(const char *device)
{
	int number = display_number(device ?: FIRST_DEVICE);
	char path[PATH_MAX];
	struct stat status;

	if (number < 0 || display_exists(number))
		return;
	make_path(path, "/dev/%s", display_name(number));
	if (stat(path, &status) || !S_ISREG(status.st_mode))
		return;
	problem("device", "%s is a plain file, and no display", path);
	advise("run 'sudo rm %s'", path);
}

static void examine(struct node *node, bool module_loaded, bool pattern)
{
	struct display *display = NULL;

	read_wiring(node);
	if (check_binding(node, module_loaded) && check_device(node)) {
		display = display_open_device(node->device);
		check_display(node, display);
		if (!pattern)
			check_switched_on(display);
	}
	print_wiring(node);
	if (display && pattern)
		show_pattern(display, stdout);
}

static void print_no_problem(bool pattern)
{
	printf("\nNext: the software is in order, so %sgo by what the panel shows:\n",
	       pattern ? "" : "add --pattern, and ");
}

static int examine_all(const char *device, bool pattern)
{
	size_t count;
	struct node *nodes = find_nodes(&count);
	bool module_loaded, failed;

	if (device)
		count = select_nodes(nodes, count, device);
	if (check_saved(device) && !count)
		report_no_display(device);
	for (size_t i = 0; i < count; i++)
		if (*nodes[i].item)
			fine("attach", "'lcdctl attach' made %s", nodes[i].name);
		else
			fine("overlay", "the device tree has %s", nodes[i].name);
	module_loaded = count && check_module();
	for (size_t i = 0; i < count; i++)
		examine(&nodes[i], module_loaded, pattern);
	check_plain_file(device);
	check_keys();

	failed = print_next_step();
	if (!failed)
		print_no_problem(pattern);
	for (size_t i = 0; !failed && i < count; i++) {
		if (count > 1)
			printf("%s\n", nodes[i].device);
		print_symptoms(stdout, &nodes[i], display_open_device(nodes[i].device));
	}
	free(nodes);
	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int examine_simulator(bool pattern)
{
	struct display *display = open_display();

	fine("device", "%s is the simulator, and it answers", display->path);
	if (pattern)
		show_pattern(display, stdout);
	puts("\nNext: write to \"$AUXLCD_DEVICE\", and not to /dev/lcd.");
	return EXIT_SUCCESS;
}

static int run_doctor(UNUSED const struct args *args)
{
	const char *device = named_device();
	bool pattern = opt.pattern;
	struct display *display;

	if (device && !strcmp(device, "-"))
		fail_usage("doctor examines a real display; leave out --device -");
	if (device && !display_options.direct.chip && node_is_simulated(device))
		return examine_simulator(pattern);
	if (!display_options.direct.chip)
		return examine_all(device, pattern);

	display = open_display();
	fine("lines", "nobody else holds them");
	if (pattern)
		show_pattern(display, stdout);
	print_no_problem(pattern);
	print_symptoms(stdout, NULL, display);
	return EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find out why nothing shows",
	.example = "--pattern",
	.options = OPTIONS(&opt_pattern),
	.run = run_doctor,
};
