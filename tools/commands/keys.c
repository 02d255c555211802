// SPDX-License-Identifier: GPL-2.0-only
/* keys: print a line for each press of a button. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/stage/keys.h"

const char *input_device;

const struct option_spec opt_input = {
	0, "--input", "DEVICE", "take keys from this input device, not from those found",
	.text = &input_device
};

static struct {
	bool knob;
	const char *classify;
} opt;

static const struct option_spec opt_knob = {
	0, "--knob", NULL, "also print clockwise, counterclockwise and long", .flag = &opt.knob
};
static const struct option_spec opt_classify = {
	0, "--classify", "DEVICE", "for udev: print keys or knob, if it has nothing else",
	.text = &opt.classify
};

struct keys_run {
	struct loop loop;
	struct keys keys;
	struct event output;
	long left;
};

static int classify(const char *path)
{
	struct input_traits traits;

	if (!input_describe(path, &traits))
		fail("%s is no input device; name one such as /dev/input/event0", path);
	if (traits.has_others || (!traits.has_keys && !traits.has_knob))
		return EXIT_FAILURE;
	puts(traits.has_keys ? "keys" : "knob");
	return EXIT_SUCCESS;
}

static void print_key(void *context, enum key_name key)
{
	static const char *const names[] = {
		[KEYS_UP] = "up", [KEYS_DOWN] = "down", [KEYS_LEFT] = "left",
		[KEYS_RIGHT] = "right", [KEYS_ENTER] = "enter", [KEYS_CLOCKWISE] = "clockwise",
		[KEYS_COUNTERCLOCKWISE] = "counterclockwise", [KEYS_LONG] = "long",
	};
	struct keys_run *run = context;

	puts(names[key]);
	if (fflush(stdout))
		fail("cannot write to standard output: %m");
	if (run->left && !--run->left)
		run->loop.quit = true;
}

static int run_keys(UNUSED const struct args *args)
{
	static struct keys_run run;
	int number;

	if (opt.classify)
		return classify(opt.classify);

	run.left = frame_options.count;
	run.keys.pressed = print_key;
	run.keys.context = &run;
	run.keys.path = input_device;
	run.keys.display_path = named_device();
	run.keys.knob = opt.knob;
	run.keys.warn = true;
	keys_listen(&run.keys, &run.loop);
	/* Or a pipeline whose loop has ended would wait for one more press. */
	loop_add(&run.loop, &run.output, loop_quit, &run.loop);
	run.output.fd = STDOUT_FILENO;
	run.output.mask = 0;
	number = loop_run(&run.loop);
	if (number)
		exit_for_signal(number);
	return EXIT_SUCCESS;
}

const struct command keys_command = {
	.name = "keys",
	.summary = "print up, down, left, right or enter for each press",
	.details = "A knob prints down when it turns clockwise, and up otherwise. With --knob it\n"
		   "prints its turns, and enter prints when it is let go, or long if it is held.",
	.example = "--count 1",
	.needs_no_display = true,
	.options = OPTIONS(&opt_knob, &opt_input, &opt_count, &opt_classify),
	.run = run_keys,
};
