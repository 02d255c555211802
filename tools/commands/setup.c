// SPDX-License-Identifier: GPL-2.0-only
/*
 * setup: work out a display's parameters and print them as lines for config.txt.
 *
 * The display's earlier parameters are the start, and those on the command line change
 * them. --detect adds the board that it finds on the I2C bus. --write keeps the result for
 * later boots, and --now starts the display.
 */

#include <stdlib.h>
#include <unistd.h>

#include "attach/attach-place.h"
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
#include "wiring/request.h"

/* config.txt has the display, but only a reboot can start it. */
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

/**
 * struct setup - what to do, from the command line
 * @detect: --detect
 * @write: --write
 * @now: --now
 * @yes: --yes
 * @bus: --i2c, or NULL
 * @request: the parameters, and --overlay
 * @number: N of the /dev/lcdN that they are for
 * @config: config.txt. With no path there is none, and --write saves an attached display instead
 */
struct setup {
	bool detect, write, now, yes;
	const char *bus;
	struct request request;
	int number;
	struct config config;
};

/* Whether the display will be driven, now or after a reboot. If not, we only print. */
static bool will_drive(const struct setup *setup)
{
	return setup->write || setup->now;
}

/* config.txt names a bus by its path in the device tree, unless it is the header's. */
static void use_bus(struct setup *setup)
{
	static char node[PATH_MAX];
	char header[PATH_MAX] = "";
	struct place bus;

	place_require(&bus, OVERLAY_I2C, setup->bus);
	setup->request.overlay = OVERLAY_I2C;
	if (!setup->config.path)
		return;

	if (!bus_node(bus.number, node)) {
		puts("# config.txt cannot describe that bus, and is left out of this.");
		setup->config = (struct config){ };
		return;
	}
	tree_find_bus(LIVE_TREE, &(struct wiring){ }, header);
	request_set(&setup->request, I2C_PATH, strcmp(node, header) ? node : "");
}

static int bus_to_search(const struct setup *setup)
{
	const struct wiring *typed = &setup->request.typed;
	struct place named;
	int bus;

	if (setup->bus) {
		place_require(&named, OVERLAY_I2C, setup->bus);
		return named.number;
	}

	bus = bus_for(typed, setup->config.path);
	if (bus < 0 && typed->value[I2C_PATH])
		fail("there is no I2C bus at %s", typed->value[I2C_PATH]);
	if (bus < 0)
		fail("I2C is off, and dtparam cannot switch it on here; add dtparam=i2c_arm=on to %s and reboot, or name the board",
		     config_home(&setup->config));
	return bus;
}

static void suggest_command(const struct setup *setup, int bus)
{
	char word[WORD_ROOM];

	printf("# To use it: sudo lcdctl setup --write --now");
	if (setup->bus)
		printf(" --i2c %d", bus);
	for_all_params(param)
		if (wiring_word(&setup->request.typed, param, word) && !(setup->bus && param == I2C_PATH))
			printf(" %s", word);
	putchar('\n');
}

/* Add the board that answers to the request. False if none does, but the display exists. */
static bool detect(struct setup *setup)
{
	static char address[PATH_MAX];
	enum consent consent = CONSENT_NEEDLESS;
	int bus = bus_to_search(setup);
	struct finding found;

	if (will_drive(setup))
		consent = setup->yes ? CONSENT_GIVEN : CONSENT_TO_ASK;
	if (!detect_backpack(bus, consent, &found)) {
		if (display_exists(setup->number))
			return false;
		fail("no free backpack answers on I2C bus %d; check its four wires (on a Pi, SDA to pin 3 and SCL to pin 5), or give the pins of a panel without one",
		     bus);
	}

	request_set(&setup->request, found.board, "on");
	request_set(&setup->request, ADDR, make_path(address, "%#x", found.address));
	setup->request.overlay = OVERLAY_I2C;
	if (found.board == PCF8574)
		puts("# A board marked mjkdz reads the same, but needs mjkdz in place of pcf8574.");
	if (!will_drive(setup))
		suggest_command(setup, bus);
	return true;
}

static int report_up(int number)
{
	printf("# /dev/%s is up.\n", display_name(number));
	return EXIT_SUCCESS;
}

/* The display runs, but its parameters are unknown, and its chip is held and cannot be detected. */
static int leave_alone(const struct setup *setup)
{
	if (wiring_first(&setup->request.typed, DISPLAY_WIDTH, PARAMS - 1) >= 0)
		fail("/dev/%s is up, but not through setup; to change it, name its board or pins too",
		     display_name(setup->number));
	puts("# This display was not made by setup, and stays as it is.");
	return report_up(setup->number);
}

static int start(const struct setup *setup, struct attachment *display)
{
	const char *why_reboot = bring_up(&setup->config, display);
	bool has_config = setup->config.path;

	if (why_reboot && setup->write && has_config) {
		warning("%s; run 'sudo reboot'", why_reboot);
		return EXIT_REBOOT;
	}
	if (why_reboot)
		fail("%s%s", why_reboot, has_config ? "; add --write, and reboot" : "");

	if (!setup->write) {
		trial_note(display);
	} else if (!has_config && is_attached(display->number)) {
		attachment_save(display);
		printf("# Saved in " SAVED_DIRECTORY "/%s.\n", display_name(display->number));
	}
	return report_up(display->number);
}

/* Fill in the parameters that @display has had so far. False if they are unknown. */
static bool load_earlier(const struct setup *setup, const struct line *line,
			 struct attachment *display)
{
	if (line)
		return config_display(&setup->config, line, &display->wiring);
	if (!setup->now && !(setup->write && setup->detect))
		return false;
	if (!setup->config.path && attachment_load(display, display->number))
		return true;
	return display_exists(display->number) && trial_recall(display);
}

static int set_up(struct setup *setup)
{
	const struct config *config = &setup->config;
	const struct request *request = &setup->request;
	const struct line *line = config_find_display(config, setup->number);
	struct attachment display = { .number = setup->number };
	bool known = load_earlier(setup, line, &display);
	bool same_overlay = request->overlay < 0 || request->overlay == (int)display.wiring.overlay;

	if (setup->detect) {
		if (request->overlay == OVERLAY_GPIO || wiring_names_hardware(&request->typed) ||
		    (will_drive(setup) && known && same_overlay))
			puts("# The wiring is known. To look for a backpack anyway, give --detect alone.");
		else if (will_drive(setup) && !known && display_exists(setup->number))
			return leave_alone(setup);
		else if (!detect(setup))
			return report_up(setup->number);
	}

	if (line)
		printf("# Carrying over from %s:%u.\n", line->file, line->number);
	request_apply(request, &display.wiring, line && overlay_is_stock(line->words[0]));
	wiring_check(&display.wiring);
	check_header(config->model, &display.wiring, &request->typed);
	warn_of_clashes(config, &display.wiring);

	if (config->path || !setup->now)
		wiring_print(&display.wiring, stdout, "\n");
	if (config->path && config_update(config, line, &display.wiring, setup->write) && !setup->now)
		puts("# Reboot to use it, or add --now.");
	if (!setup->now)
		return EXIT_SUCCESS;

	if (setup->bus || !same_overlay)
		display.place = setup->bus;
	return start(setup, &display);
}

static void list_params(int overlay)
{
	for_all_params(param)
		if (overlay < 0 || params[param].in[overlay])
			printf("%s%s\n", params[param].name, param_needs_value(param) ? "=" : "");
}

static void read_config(struct config *config, const struct args *args, const char *root)
{
	const char *model = option(args, &opt_model);

	config->path = option(args, &opt_config) ?: find_config(root);
	config->model = model ? model_find(model) : model_of_system(root);
	if (model && !config->model)
		fail_usage("--model %s: give a section name such as pi4 or pi02", model);
	config_read(config);
}

static int run_setup(const struct args *args)
{
	const char *overlay = option(args, &opt_overlay), *root = option(args, &opt_root) ?: "";
	struct setup setup = {
		.detect = option(args, &opt_detect),
		.write = option(args, &opt_write),
		.now = option(args, &opt_now),
		.yes = option(args, &opt_yes),
		.bus = option(args, &opt_i2c),
		.request.overlay = overlay ? overlay_find(overlay) : -1,
	};

	if (overlay && setup.request.overlay < 0)
		fail_usage("--overlay %s: give auxlcd or auxlcd-i2c", overlay);
	if (option(args, &opt_list)) {
		list_params(setup.request.overlay);
		return EXIT_SUCCESS;
	}

	read_config(&setup.config, args, root);
	if (option(args, &opt_overlay_dirs)) {
		if (setup.config.path)
			print_overlay_prefixes(&setup.config, root);
		return EXIT_SUCCESS;
	}

	request_parse(&setup.request, args->operands);
	request_find_overlay(&setup.request);
	setup.number = wiring_display(&setup.request.typed);
	if (setup.now && *root)
		fail_usage("--now is for the running system, and --root for another");
	if (setup.now && geteuid())
		fail("--now needs root; run this with sudo");
	if (setup.bus && setup.request.overlay == OVERLAY_GPIO)
		fail_usage("--i2c is for a backpack, and these parameters are for the Pi's own pins");
	if (setup.bus)
		use_bus(&setup);
	if (setup.write && !setup.now && !setup.config.path)
		fail("there is no config.txt for this in /boot/firmware or /boot; name it with --config, or add --now to do without");

	return set_up(&setup);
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
