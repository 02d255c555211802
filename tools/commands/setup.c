// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup: from parameters, or a look at the bus, to config.txt and a running display. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/attach.h"
#include "base/files.h"
#include "commands/commands.h"
#include "pi/boot-partition.h"
#include "pi/clashes.h"
#include "pi/config-edit.h"
#include "pi/config-update.h"
#include "pi/live-tree.h"
#include "setup/bring-up.h"
#include "setup/detect.h"
#include "setup/i2c-bus.h"
#include "setup/trial.h"
#include "wiring/carry-over.h"
#include "wiring/wiring-check.h"

#define EXIT_REBOOT	3

static const struct option_spec opt_detect = {
	0, "--detect", NULL, "look for an I2C backpack, without changing any chip"
};
static const struct option_spec opt_now = {
	0, "--now", NULL, "start the display at once, without a reboot"
};
static const struct option_spec opt_yes = {
	0, "--yes", NULL, "take the one backpack that answers, without asking"
};
static const struct option_spec opt_i2c = {
	0, "--i2c", "BUS", "the backpack's bus, if not that of the Pi's header"
};
static const struct option_spec opt_write = {
	0, "--write", NULL, "put the lines into config.txt, and keep a backup"
};
static const struct option_spec opt_overlay = {
	0, "--overlay", "NAME", "auxlcd or auxlcd-i2c, if the parameters do not tell"
};
static const struct option_spec opt_config = { 0, "--config", "FILE", "use FILE as config.txt" };
static const struct option_spec opt_model = {
	0, "--model", "NAME", "obey sections as this model does, such as pi4"
};
static const struct option_spec opt_list = {
	0, "--list", NULL, "list the parameters (of one overlay, with --overlay)"
};
static const struct option_spec opt_root = {
	0, "--root", "DIR", "set up the system that is mounted on DIR"
};
static const struct option_spec opt_overlay_dirs = {
	0, "--overlay-dirs", NULL, "list where the firmware may look for overlays"
};

static int chosen_overlay(const struct args *args)
{
	const char *name = option(args, &opt_overlay);

	if (name && overlay_find(name) < 0)
		fail_usage("--overlay %s: give auxlcd or auxlcd-i2c", name);

	return name ? overlay_find(name) : -1;
}

static struct config chosen_config(const struct args *args, const char *root)
{
	const char *model = option(args, &opt_model);
	struct config config = {
		.path = option(args, &opt_config) ?: find_config(root),
		.model = model ? model_find(model) : model_of_system(root),
	};

	if (model && !config.model)
		fail_usage("--model %s: give a section name such as pi4 or pi02", model);
	config_read(&config);

	return config;
}

static void list_params(int overlay)
{
	for (const struct param_info *info = params; info < params + PARAMS; info++)
		if (overlay < 0 || info->in[overlay])
			printf("%s%s\n", info->name, info->type >= NUMBER ? "=" : "");
}

/* The overlay is told of any other bus than the header's by its place in the device tree. */
static void request_bus(struct request *request, struct config *config, const char *name)
{
	char header[PATH_MAX] = "", node[PATH_MAX];
	int bus = bus_by_name(name);

	if (request->overlay == OVERLAY_GPIO)
		fail_usage("--i2c is for a backpack, and these parameters are for the Pi's own pins");
	request->overlay = OVERLAY_I2C;
	if (!config->path)
		return;

	if (bus_node(bus, node)) {
		tree_find_bus(LIVE_TREE, &(struct wiring){ }, header);
		request_add(request, "i2c-path=%s", strcmp(node, header) ? node : "");
	} else {
		puts("# config.txt cannot describe that bus, and is left out of this.");
		config_free(config);
		*config = (struct config){ };
	}
}

static void suggest_command(const struct request *request, const char *bus)
{
	printf("# To use it: sudo lcdctl setup --write --now%s%s", bus ? " --i2c " : "", bus ?: "");
	for (char **word = request->words; *word; word++)
		if (!bus || param_find(*word) != I2C_PATH)
			printf(" %s", *word);
	putchar('\n');
}

/* Add the board that answers to @request. False if none does, but the display is up. */
static bool request_detected(const struct args *args, struct request *request,
			     const struct config *config, bool drives)
{
	const char *name = option(args, &opt_i2c);
	int bus = name ? bus_by_name(name) : bus_for(&request->typed, config->path);
	char number[PATH_MAX];
	struct finding found;

	if (bus < 0 && request->typed.value[I2C_PATH])
		fail("there is no I2C bus at %s", request->typed.value[I2C_PATH]);
	if (bus < 0)
		fail("I2C is off, and dtparam cannot switch it on here; add dtparam=i2c_arm=on to %s and reboot, or name the board",
		     config_home(config));

	if (!detect_backpack(bus, !drives ? CONSENT_NEEDLESS :
			     option(args, &opt_yes) ? CONSENT_GIVEN : CONSENT_TO_ASK, &found)) {
		if (display_is_up(wiring_display(&request->typed)))
			return false;
		fail("no free backpack answers on I2C bus %d; check its four wires (on a Pi, SDA to pin 3 and SCL to pin 5), or give the pins of a panel without one",
		     bus);
	}

	request_add(request, "%s", params[found.board].name);
	request_add(request, "addr=%#x", found.address);
	if (found.board == PCF8574)
		puts("# A board marked mjkdz reads the same, but needs mjkdz in place of pcf8574.");
	if (!drives)
		suggest_command(request, name ? make_path(number, "%d", bus) : NULL);

	return true;
}

static int report_up(int number)
{
	printf("# /dev/%s is up.\n", display_name(number));
	return EXIT_SUCCESS;
}

/* It has no line to amend, and a driver holds its chip, so there is nothing to go by. */
static int leave_alone(const struct request *request, int number)
{
	if (wiring_first(&request->typed, DISPLAY_WIDTH, PARAMS - 1) >= 0)
		fail("/dev/%s is up, but not through setup; to change it, name its board or pins too",
		     display_name(number));
	puts("# This display was not made by setup, and stays as it is.");

	return report_up(number);
}

static int start(const struct config *config, struct attachment *display, bool write)
{
	const char *obstacle = bring_up(config, display);

	if (obstacle && write && config->path) {
		warning("%s; run 'sudo reboot'", obstacle);
		return EXIT_REBOOT;
	}
	if (obstacle)
		fail("%s%s", obstacle, config->path ? "; add --write, and reboot" : "");

	if (!write) {
		trial_note(display);
	} else if (!config->path && is_attached(display->number)) {
		attachment_save(display);
		printf("# Saved in " SAVED_DIRECTORY "/%s.\n", display_name(display->number));
	}

	return report_up(display->number);
}

/* Fill in what @display has been so far, if that is known: by @line, as saved or as tried. */
static bool recall(struct attachment *display, const struct config *config, const struct line *line,
		   bool drives)
{
	if (line)
		return config_display(config, line, &display->wiring);

	return drives && ((!config->path && attachment_load(display, display->number)) ||
			  (display_is_up(display->number) && trial_recall(display)));
}

static int set_up(const struct args *args, const struct config *config, struct request *request)
{
	bool write = option(args, &opt_write), now = option(args, &opt_now), drives = write || now;
	int number = wiring_display(&request->typed);
	const struct line *old = config_find_display(config, number);
	struct attachment display = { .number = number };
	bool known = recall(&display, config, old, now || (write && option(args, &opt_detect)));
	bool stays = known && (request->overlay < 0 || request->overlay == (int)display.wiring.overlay);

	if (option(args, &opt_detect)) {
		if (request_names_hardware(request) || (drives && stays))
			puts("# The wiring is known. To look for a backpack anyway, give --detect alone.");
		else if (drives && !known && display_is_up(number))
			return leave_alone(request, number);
		else if (!request_detected(args, request, config, drives))
			return report_up(number);
	}

	if (old)
		printf("# Carrying over from %s:%u.\n", old->file, old->number);
	carry_over(&display.wiring, old && overlay_is_stock(old->words[0]), request);
	wiring_check(&display.wiring);
	check_header(config->model, &display.wiring, &request->typed);
	warn_of_clashes(config, &display.wiring);

	if (config->path || !now)
		wiring_print(&display.wiring, stdout, "\n");
	if (config->path && config_update(config, old, &display.wiring, write) && !now)
		puts("# Reboot to use it, or add --now.");
	if (!now)
		return EXIT_SUCCESS;

	if (option(args, &opt_i2c) || !stays)
		display.place = option(args, &opt_i2c);
	return start(config, &display, write);
}

static int run_request(const struct args *args, struct config *config)
{
	struct request request = {
		.words = split_parameters(args->operands),
		.overlay = chosen_overlay(args),
	};
	int status;

	request_read(&request);
	if (option(args, &opt_now) && option(args, &opt_root))
		fail_usage("--now is for the running system, and --root for another");
	if (option(args, &opt_now) && geteuid())
		fail("--now needs root; run this with sudo");
	if (option(args, &opt_i2c))
		request_bus(&request, config, option(args, &opt_i2c));
	if (option(args, &opt_write) && !option(args, &opt_now) && !config->path)
		fail("there is no config.txt for this in /boot/firmware or /boot; name it with --config, or add --now to do without");

	status = set_up(args, config, &request);
	free(request.words);

	return status;
}

static int run_setup(const struct args *args)
{
	const char *root = option(args, &opt_root) ?: "";
	int status = EXIT_SUCCESS;
	struct config config;

	if (option(args, &opt_list)) {
		list_params(chosen_overlay(args));
		return EXIT_SUCCESS;
	}

	config = chosen_config(args, root);
	if (!option(args, &opt_overlay_dirs))
		status = run_request(args, &config);
	else if (config.path)
		print_overlay_prefixes(&config, root);
	config_free(&config);

	return status;
}

const struct command setup_command = {
	.name = "setup",
	.operands = "[PARAMETER=VALUE...]",
	.most_operands = ANY_NUMBER,
	.summary = "find a display, put it into config.txt and start it",
	.example = "--detect --write --now display_width=20 display_height=4",
	.details = "Those of an earlier auxlcd or hd44780 line carry over; PARAMETER= drops one.",
	.needs_no_display = true,
	.options = OPTIONS(&opt_detect, &opt_write, &opt_now, &opt_yes, &opt_i2c, &opt_overlay,
			   &opt_config, &opt_model, &opt_root, &opt_list, &opt_overlay_dirs),
	.run = run_setup,
};
