// SPDX-License-Identifier: GPL-2.0-only
/* detach: remove a display that attach made. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "setup/attach/attach.h"

static struct {
	const char *device;
	bool all;
	bool forget;
} opt;

static const struct option_spec opt_which = {
	'd', "--device", "PATH", "the display, if several are attached", .text = &opt.device
};
static const struct option_spec opt_all = {
	0, "--all", NULL, "every attached display, if any", .flag = &opt.all
};
static const struct option_spec opt_forget = {
	0, "--forget", NULL, "and undo 'attach --save'", .flag = &opt.forget
};

static bool is_ours(int number, bool forget)
{
	return is_attached(number) || (forget && attachment_is_saved(number));
}

static int the_only_one(bool forget)
{
	int found = -1;

	for (int number = 0; number < DISPLAYS_MAX; number++) {
		if (!is_ours(number, forget))
			continue;
		if (found >= 0)
			fail_usage("there are several; name one, as in 'lcdctl detach %s', or give --all",
				   display_name(number));
		found = number;
	}
	if (found < 0)
		fail("no display is attached");
	return found;
}

static void remove_display(int number, bool forget)
{
	bool detached = detach(number);

	if (detached)
		printf("Detached /dev/%s.\n", display_name(number));
	if (forget && attachment_forget(number))
		printf("Removed " SAVED_DIRECTORY "/%s.\n", display_name(number));
	else if (detached && attachment_is_saved(number))
		printf("It is saved, and comes back at the next boot; 'lcdctl detach --forget %s' ends that.\n",
		       display_name(number));
}

static int run_detach(const struct args *args)
{
	const char *name = args->operands[0] ?: opt.device;
	bool forget = opt.forget;
	int number;

	if (args->count + !!opt.device + !!opt.all > 1)
		fail_usage("name one display, or give --all");
	attach_require_root();

	if (opt.all) {
		for (number = 0; number < DISPLAYS_MAX; number++)
			remove_display(number, forget);
		return EXIT_SUCCESS;
	}

	number = name ? display_number(name) : the_only_one(forget);
	if (number < 0)
		fail_usage("'%s' is no display's name; give one such as lcd or /dev/lcd1", name);
	if (!is_ours(number, forget))
		fail("%s is not a display that 'lcdctl attach' made", display_name(number));
	remove_display(number, forget);
	return EXIT_SUCCESS;
}

const struct command detach_command = {
	.name = "detach",
	.operands = "[DISPLAY]",
	.most_operands = 1,
	.summary = "remove a display that attach made",
	.example = "--forget lcd1",
	.needs_no_display = true,
	.options = OPTIONS(&opt_which, &opt_all, &opt_forget),
	.run = run_detach,
};
