// SPDX-License-Identifier: GPL-2.0-only
/* attach: make a display at run time, with no device tree. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "attach/attach.h"
#include "base/files.h"
#include "commands/commands.h"

static const struct option_spec opt_bus = {
	0, "--i2c", "BUS", "it is behind a backpack on this bus: a number or name"
};
static const struct option_spec opt_chip = {
	0, "--gpio", "CHIP", "it is on lines of this chip: a number, name or label"
};
static const struct option_spec opt_save = {
	0, "--save", NULL, "and bring it back at each boot and plugging"
};
static const struct option_spec opt_restore = {
	0, "--restore", NULL, "attach the saved displays, or those on one bus or chip"
};

/* Not for writing, which would end the start-up message. */
static void warn_if_silent(const struct attachment *attachment)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "/dev/%s", display_name(attachment->number)), O_RDONLY);

	if (fd < 0)
		return;
	if (fsync(fd) && errno == EIO && attachment->wiring.overlay == OVERLAY_I2C)
		warning("nothing answers at %#lx on bus %s yet; check the wires, and the address",
			wiring_number(&attachment->wiring, ADDR), attachment->place);
	close(fd);
}

static enum attach_result attach_and_say(struct attachment *attachment)
{
	enum attach_result result = attach(attachment);

	if (result == ATTACH_MADE) {
		printf("Attached /dev/%s.\n", display_name(attachment->number));
		warn_if_silent(attachment);
	}
	return result;
}

/* In a process of its own, so that one bad display does not hold up the others. */
static bool restore_one(int number, const char *device)
{
	struct attachment saved;
	struct place place;
	int status;
	pid_t child;

	if (!attachment_load(&saved, number))
		return false;
	if (!place_find(&place, saved.wiring.overlay, saved.place)) {
		if (!device)
			warning("%s waits for '%s', which is not there", display_name(number), saved.place);
		return true;
	}
	if (device && strcmp(device, place.device))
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

static int restore(const struct args *args)
{
	bool restored = true;

	options_refuse(args, OPTIONS(&opt_bus, &opt_chip, &opt_save), "--restore cannot go with");
	if (args->count > 1)
		fail_usage("--restore takes one bus or chip at most, as in i2c-1 or gpiochip0");
	attach_require_root();
	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (attachment_is_saved(number))
			restored &= restore_one(number, args->operands[0]);
	return restored ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run_attach(const struct args *args)
{
	const char *bus = option(args, &opt_bus), *chip = option(args, &opt_chip);
	struct attachment attachment = {
		.wiring.overlay = bus ? OVERLAY_I2C : OVERLAY_GPIO,
		.place = bus ?: chip,
		.number = -1,
	};
	char **words;

	if (option(args, &opt_restore))
		return restore(args);
	if (!bus == !chip)
		fail_usage("give either --i2c BUS or --gpio CHIP");

	words = split_parameters(args->operands);
	for (char **word = words; *word; word++)
		if (!wiring_set(&attachment.wiring, *word))
			fail_usage("'%s' is not for %s", *word, bus ? opt_bus.name : opt_chip.name);
	free(words);

	/* With --save it may well be the display that has just been tried. */
	if (attach_and_say(&attachment) == ATTACH_WAS_THERE && !option(args, &opt_save))
		fail("the %s taken: this display is attached already, as /dev/%s",
		     bus ? "address is" : "lines are", display_name(attachment.number));
	if (option(args, &opt_save)) {
		attachment_save(&attachment);
		printf("Saved " SAVED_DIRECTORY "/%s.\n", display_name(attachment.number));
	}
	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.operands = "[PARAMETER...]",
	.most_operands = ANY_NUMBER,
	.summary = "make a display now, with no device tree",
	.details = "The parameters are the overlays'; 'lcdctl setup --list' names them.",
	.example = "--i2c 1 pcf8574 display_width=20 display_height=4",
	.needs_no_display = true,
	.options = OPTIONS(&opt_bus, &opt_chip, &opt_save, &opt_restore),
	.run = run_attach,
};
