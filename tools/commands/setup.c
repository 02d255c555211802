// SPDX-License-Identifier: GPL-2.0-only
/*
 * setup: work out a display's parameters and print them as lines for config.txt.
 *
 * It starts from the display's earlier parameters, if any are known, and changes them as
 * the command line asks. --detect adds the board that it finds on the I2C bus, unless the
 * earlier parameters work. --write keeps the result for later boots: in a Raspberry Pi's
 * config.txt, or on other machines as a saved display. --now starts the display.
 */

#include <ctype.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "setup/attach/attach.h"
#include "setup/pi/pi.h"
#include "setup/setup.h"

/* config.txt has the display, but only a reboot can start it. */
#define EXIT_REBOOT	3

static struct {
	bool detect;
	bool now;
	bool yes;
	bool force;
	const char *i2c;
	const char *size;
	bool write;
	const char *overlay;
	const char *config;
	const char *model;
	bool list;
	const char *root;
	bool overlay_dirs;
	const char *old_release;
} opt;

static const struct option_spec opt_detect = {
	0, "--detect", NULL, "look for a display on the I2C bus", .flag = &opt.detect
};
static const struct option_spec opt_now = {
	0, "--now", NULL, "start the display at once, without a reboot", .flag = &opt.now
};
static const struct option_spec opt_yes = {
	0, "--yes", NULL, "take the one board that answers, without asking", .flag = &opt.yes
};
static const struct option_spec opt_force = {
	0, "--force", NULL, "go ahead with a pin that is taken, or with read_back", .flag = &opt.force
};
static const struct option_spec opt_i2c = {
	0, "--i2c", "BUS", "the display's bus, if not that of the Pi's header", .text = &opt.i2c
};
static const struct option_spec opt_panel_size = {
	's', "--size", "COLSxROWS", "the panel's size, such as 20x4", .text = &opt.size
};
static const struct option_spec opt_write = {
	0, "--write", NULL, "put the lines into config.txt, and keep a backup", .flag = &opt.write
};
static const struct option_spec opt_overlay = {
	0, "--overlay", "NAME", "auxlcd, auxlcd-i2c or auxlcd-keys, if nothing tells",
	.text = &opt.overlay
};
static const struct option_spec opt_config = {
	0, "--config", "FILE", "use FILE as config.txt", .text = &opt.config
};
static const struct option_spec opt_model = {
	0, "--model", "NAME", "obey sections as this model does, such as pi4", .text = &opt.model
};
static const struct option_spec opt_list = {
	0, "--list", NULL, "list the parameters (of one overlay, with --overlay)", .flag = &opt.list
};
static const struct option_spec opt_root = {
	0, "--root", "DIR", "set up the system that is mounted on DIR", .text = &opt.root
};
static const struct option_spec opt_overlay_dirs = {
	0, "--overlay-dirs", NULL, "list where the firmware may look for overlays",
	.flag = &opt.overlay_dirs
};
static const struct option_spec opt_upgrade = {
	0, "--upgrade-from", "RELEASE", "adapt what that release stored; the installers do this",
	.text = &opt.old_release
};

/* Whether the command line says what the panel is wired to, which leaves nothing to detect. */
static bool names_hardware(const struct setup *setup)
{
	return setup->request.overlay == OVERLAY_GPIO || wiring_names_hardware(&setup->request.typed);
}

static int report_up(const struct setup *setup)
{
	printf("# /dev/%s is up.\n", display_name(setup->display.number));
	return EXIT_SUCCESS;
}

/* The display runs, but its parameters are unknown, and its chip is held and cannot be detected. */
static int leave_alone(const struct setup *setup)
{
	int number = setup->display.number;

	/* The parameters before DISPLAY_WIDTH only say which display is meant. */
	if (wiring_first(&setup->request.typed, DISPLAY_WIDTH, PARAMS - 1) >= 0)
		fail("/dev/%s is up, but not through setup; to change it, name its board or pins too",
		     display_name(number));
	puts("# This display was not made by setup, and stays as it is.");
	if (setup->now)
		remove_plain_file(number);
	return report_up(setup);
}

/* The search found no board. That is no error if the display works: a search skips its address. */
static int give_up(const struct setup *setup)
{
	int number = setup->display.number;

	if (display_exists(number) && !display_fails_repair(number))
		return report_up(setup);
	fail("nothing was changed; check the four wires (on a Pi, SDA to pin 3 and SCL to pin 5), or name the board, as in 'pcf8574 addr=0x27', or the pins of a panel without one");
}

static void apply_request(struct setup *setup)
{
	struct attachment *display = &setup->display;

	if (setup->line)
		printf("# Carrying over from %s:%u.\n", setup->line->file, setup->line->number);
	/* The earlier bus or chip is of no use to the other overlay. */
	if (changes_overlay(setup))
		display->host = setup->bus;
	/* A line for Raspberry Pi's own overlay keeps the timing and encoding that it implies. */
	request_apply(&setup->request, &display->wiring, has_stock_line(setup));

	wiring_check(&display->wiring);
	if (setup->config.path || !will_use_display(setup))
		wiring_check_lines(&display->wiring);
	request_settle(&setup->request, &display->wiring);
	refuse_hazards(setup, &display->wiring);
}

/* Installing auxlcd stops scripts that drive the backpack themselves, so say what to do. */
static void tell_of_scripts(const struct setup *setup)
{
	if (is_i2c(setup) && !wiring_has_i2c_inside(&setup->display.wiring))
		puts("# While auxlcd holds the backpack, i2cdetect shows UU, and scripts that drive it get\n"
		     "# \"Errno 16\" (busy). Start those with 'lcdctl run -- PROGRAM'.");
}

/* With no config.txt to use, --write saves the running display, as 'attach --save' does. */
static void save_attached(const struct setup *setup)
{
	if (setup->other_system)
		fail("%s has no Raspberry Pi's config.txt for this; name it with --config", opt.root);
	if (!is_attached_as(&setup->display))
		fail("there is no Raspberry Pi's config.txt for this in /boot/firmware or /boot; name it with --config, or add --now to do without");
	attachment_save(&setup->display);
	printf("# Saved in " SAVED_DIRECTORY "/%s.\n", display_name(setup->display.number));
}

static int ask_for_reboot(const struct setup *setup)
{
	if (!setup->write)
		fail("add --write, and reboot");
	warning("run 'sudo reboot'");
	return EXIT_REBOOT;
}

/* bring_up() says why it fails. An I2C display is up only if it has answered. */
static int start(struct setup *setup)
{
	enum start result = bring_up(&setup->config, &setup->display);
	int number = setup->display.number;

	if (result == START_NEEDS_REBOOT && setup->config.path)
		return ask_for_reboot(setup);
	if (result != START_DONE)
		return EXIT_FAILURE;
	if (is_i2c(setup) && display_fails_repair(number))
		fail_no_answer(setup);

	if (setup->write && !setup->config.path && is_attached(number))
		save_attached(setup);
	return report_up(setup);
}

static int set_up(struct setup *setup)
{
	const struct wiring *wiring = &setup->display.wiring;
	const struct config *config = &setup->config;
	int status = EXIT_SUCCESS;
	bool written = false;

	/* This clears config->path if the bus is one that an overlay cannot name. */
	if (setup->bus) {
		setup->request.overlay = OVERLAY_I2C;
		name_bus_in_config(setup, setup->bus);
	}
	setup->known = load_earlier(setup);
	if (setup->bus)
		setup->display.host = setup->bus;

	if (setup->detect && names_hardware(setup)) {
		puts("# The wiring is given. To look at the bus, give --detect alone.");
	} else if (setup->detect && needs_search(setup)) {
		bool can_go_on = setup->known && will_use_display(setup);
		bool found = search_bus(setup);

		if (!found && !can_go_on)
			return give_up(setup);
	} else if (setup->detect) {
		if (!setup->known)
			return leave_alone(setup);
		puts("# The wiring is known. To look at the bus anyway, give --detect alone.");
	}

	apply_request(setup);
	/* Look first, so that a wrong address replaces neither a good line nor a running display. */
	if (setup->now && is_i2c(setup) && address_is_wrong(setup))
		fail_no_answer(setup);

	/* With --now, start() saves it once it has answered. */
	if (setup->write && !setup->now && !config->path)
		save_attached(setup);
	if (config->path || !will_use_display(setup))
		wiring_print(wiring, stdout, "\n");
	if (config->path)
		written = config_update(config, setup->line, wiring, setup->write);
	if (written && !setup->now)
		puts("# Reboot to use it, or add --now.");
	if (setup->now)
		status = start(setup);
	if (will_use_display(setup) && status != EXIT_FAILURE)
		tell_of_scripts(setup);
	return status;
}

static int set_up_keys(struct setup *setup)
{
	options_refuse(OPTIONS(&opt_detect, &opt_i2c), "buttons cannot go with");
	if (update_keys_line(setup) && !setup->now)
		puts("# Reboot to use it.");
	if (!setup->now)
		return EXIT_SUCCESS;
	warning("buttons are loaded only at boot");
	return ask_for_reboot(setup);
}

static void list_params(int overlay)
{
	for_all_params(param)
		if (overlay < 0 || params[param].in[overlay])
			printf("%s%s\n", params[param].name, param_needs_value(param) ? "=" : "");
}

/* Other boards have a config.txt too, which their boot loaders read in their own way. */
static bool is_no_pi(const struct setup *setup, const char *root)
{
	return is_other_board(root) || (setup->now && !file_exists(LIVE_TREE));
}

static void find_config_and_model(struct setup *setup, const char *root)
{
	const char *model = opt.model;
	/* These two also serve to prepare a Pi's card on another machine. */
	bool meant_for_pi = model || opt.overlay_dirs;
	struct config *config = &setup->config;

	config->path = opt.config;
	if (!config->path && (meant_for_pi || !is_no_pi(setup, root)))
		config->path = find_config(root);
	config->model = model ? model_find(model) : model_of_system(root);
	if (model && !config->model)
		fail_usage("--model %s: give a section name such as pi4 or pi02", model);
}

static int run_setup(const struct args *args)
{
	const char *overlay = opt.overlay;
	const char *root = opt.root ?: "";
	struct setup setup = {
		.detect = opt.detect,
		.write = opt.write,
		.now = opt.now,
		.yes = opt.yes,
		.force = opt.force,
		.other_system = root[strspn(root, "/")],
		.on_this_machine = opt.now || (!*root && !opt.config && !opt.model),
		.bus = opt.i2c,
		.request.overlay = overlay ? overlay_find(overlay) : -1,
	};

	if (overlay && setup.request.overlay < 0)
		fail_usage("--overlay %s: give auxlcd, auxlcd-i2c or auxlcd-keys", overlay);
	if (opt.list) {
		list_params(setup.request.overlay);
		return EXIT_SUCCESS;
	}

	find_config_and_model(&setup, root);
	if (opt.old_release) {
		if (!isdigit((u8)*opt.old_release))
			fail_usage("--upgrade-from %s: give a release such as 0.3.0", opt.old_release);
		return upgrade_stored(opt.old_release, setup.config.path, root) ? EXIT_SUCCESS : EXIT_FAILURE;
	}

	config_read(&setup.config);
	if (opt.overlay_dirs) {
		if (setup.config.path)
			print_overlay_prefixes(&setup.config, root);
		return EXIT_SUCCESS;
	}

	if (opt.size)
		request_size(&setup.request, opt.size);
	request_parse(&setup.request, args->operands);
	request_find_overlay(&setup.request);
	setup.display.number = wiring_display(&setup.request.typed);
	if (setup.now && *root)
		fail_usage("--now is for the running system, and --root for another");
	if (setup.now && geteuid())
		fail("--now needs root; run this with sudo");
	if (setup.bus && setup.request.overlay == OVERLAY_GPIO)
		fail_usage("these parameters do not go with --i2c: they are for the Pi's own pins");

	return setup.request.overlay == OVERLAY_KEYS ? set_up_keys(&setup) : set_up(&setup);
}

const struct command setup_command = {
	.name = "setup",
	.operands = "[PARAMETER=VALUE...]",
	.most_operands = ANY_NUMBER,
	.summary = "find a display, put it into config.txt and start it",
	.example = "--detect --write --now --size 20x4",
	.details = "The parameters of an earlier line carry over; PARAMETER= drops one.\n"
		   "Buttons and a knob have a line of their own, as in up=17 down=27 enter=22.",
	.needs_no_display = true,
	.options = OPTIONS(&opt_detect, &opt_write, &opt_now, &opt_yes, &opt_force, &opt_i2c,
			   &opt_panel_size, &opt_overlay, &opt_config, &opt_model, &opt_root,
			   &opt_list, &opt_overlay_dirs, &opt_upgrade),
	.run = run_setup,
};
