// SPDX-License-Identifier: GPL-2.0-only
/* attach: make a display at run time, with no device tree. */

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "setup/setup.h"

static struct {
	const char *bus;
	const char *chip;
	const char *size;
	bool save;
	bool force;
	bool restore;
} opt;

static const struct option_spec opt_bus = {
	0, "--i2c", "BUS", "it is on this I2C bus: a number or name", .text = &opt.bus
};
static const struct option_spec opt_chip = {
	0, "--gpio", "CHIP", "it is on lines of this chip: a number, name or label",
	.text = &opt.chip
};
static const struct option_spec opt_panel_size = {
	's', "--size", "COLSxROWS", "the panel's size, such as 20x4", .text = &opt.size
};
static const struct option_spec opt_save = {
	0, "--save", NULL, "and bring it back at each boot and plugging", .flag = &opt.save
};
static const struct option_spec opt_force = {
	0, "--force", NULL, "go ahead with read_back on a Pi's own pins", .flag = &opt.force
};
static const struct option_spec opt_restore = {
	0, "--restore", NULL, "attach the saved displays, or those on one bus or chip",
	.flag = &opt.restore
};

/* A board that does not answer is attached all the same: it may be plugged in later. */
static enum attach_result attach_and_say(struct attachment *display)
{
	enum attach_result result = attach(display);

	if (result == ATTACH_FAILED)
		exit(EXIT_FAILURE);
	if (result == ATTACH_WAS_THERE)
		return result;

	printf("Attached /dev/%s.\n", display_name(display->number));
	if (display->wiring.overlay == OVERLAY_I2C && display_fails_repair(display->number))
		warning("nothing answers at %#lx on bus %s yet; check the wires, and the address",
			wiring_number(&display->wiring, ADDR), display->host);
	return result;
}

/* In a process of its own, so that one bad display does not hold up the others. */
static bool restore_one(int number, const char *device)
{
	struct attachment saved;
	struct host host;
	int status;
	pid_t child;

	if (tree_has_display(LIVE_TREE, number)) {
		printf("The saved %s gives way to the one in the device tree.\n", display_name(number));
		return true;
	}
	if (!attachment_load_saved(&saved, number))
		return false;
	if (!host_find(&host, saved.wiring.overlay, saved.host)) {
		if (!device)
			warning("%s waits for '%s', which is not there", display_name(number), saved.host);
		return true;
	}
	if (device && strcmp(device, host.device))
		return true;

	fflush(stdout);
	child = fork();
	if (!child) {
		attach_and_say(&saved);
		exit(EXIT_SUCCESS);
	}
	if (child > 0 && waitpid(child, &status, 0) > 0 && !status)
		return true;
	warning("could not restore " SAVED_DIRECTORY "/%s", display_name(number));
	return false;
}

/* Restore the displays on the bus or chip @device, or with NULL all. */
static int restore(const char *device)
{
	bool restored = true;

	attach_require_root();
	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (attachment_is_saved(number))
			restored &= restore_one(number, device);
	return restored ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* One of @bus and @chip is NULL. */
static int attach_new(const struct request *request, const char *bus, const char *chip, bool save)
{
	struct attachment display = { .wiring = request->typed, .host = bus ?: chip, .number = -1 };
	char word[WORD_ROOM];

	display.wiring.overlay = bus ? OVERLAY_I2C : OVERLAY_GPIO;
	for_all_params(param)
		if (!params[param].in[display.wiring.overlay] && wiring_word(&display.wiring, param, word))
			fail_usage("'%s' is not for %s", word, bus ? "--i2c" : "--gpio");

	attach_require_root();
	attachment_check(&display);
	request_settle(request, &display.wiring);
	if (warn_of_read_back(&display.wiring, display.host) && !opt.force)
		fail("nothing was attached; if you are sure, add --force");

	/* With --save it may well be the display that has just been tried. */
	if (attach_and_say(&display) == ATTACH_WAS_THERE && !save)
		fail("the %s taken: this display is attached already, as /dev/%s",
		     bus ? "address is" : "lines are", display_name(display.number));
	if (save) {
		attachment_save(&display);
		printf("Saved " SAVED_DIRECTORY "/%s.\n", display_name(display.number));
	}
	return EXIT_SUCCESS;
}

static int run_attach(const struct args *args)
{
	const char *bus = opt.bus, *chip = opt.chip;
	struct request request = { 0 };

	if (opt.restore) {
		options_refuse(OPTIONS(&opt_bus, &opt_chip, &opt_panel_size, &opt_save),
			       "--restore cannot go with");
		if (args->count > 1)
			fail_usage("--restore takes one bus or chip at most, as in i2c-1 or gpiochip0");
		return restore(args->operands[0]);
	}

	if (!bus == !chip)
		fail_usage("give either --i2c BUS or --gpio CHIP");
	if (opt.size)
		request_size(&request, opt.size);
	request_parse(&request, args->operands);
	return attach_new(&request, bus, chip, opt.save);
}

const struct command attach_command = {
	.name = "attach",
	.operands = "[PARAMETER...]",
	.most_operands = ANY_NUMBER,
	.summary = "make a display now, with no device tree",
	.details = "The parameters are the overlays'; 'lcdctl setup --list' names them.",
	.example = "--i2c 1 pcf8574 display_width=20 display_height=4",
	.needs_no_display = true,
	.options = OPTIONS(&opt_bus, &opt_chip, &opt_panel_size, &opt_save, &opt_force, &opt_restore),
	.run = run_attach,
};
