// SPDX-License-Identifier: GPL-2.0-only
/* simulate: run a command on a display that needs no hardware. */

#include <stdlib.h>
#include <unistd.h>

#include "commands/commands.h"
#include "simulator/simulator.h"

static struct {
	const char *size;
	const char *rom;
	const char *picture;
	bool animate;
} opt = { .size = "16x2", .rom = "a00" };

static const struct option_spec opt_panel_size = {
	's', "--size", "COLSxROWS", "the display's size (16x2)", .text = &opt.size
};
static const struct option_spec opt_panel_rom = {
	0, "--rom", "NAME", "its character ROM (a00)", .text = &opt.rom
};
static const struct option_spec opt_picture = {
	0, "--picture", "FILE.svg", "draw the panel as the command left it", .text = &opt.picture
};
static const struct option_spec opt_animate = {
	0, "--animate", NULL, "make that picture play all that was shown", .flag = &opt.animate
};

static int run_simulate(const struct args *args)
{
	const char *shell = getenv("SHELL");
	char *shell_alone[] = { (char *)(shell && *shell ? shell : "/bin/sh"), NULL };
	char **argv = args->count ? args->operands : shell_alone;
	struct simulator_config config = {
		.geometry = parse_size(opt.size),
		.rom = parse_choice("--rom", opt.rom, auxlcd_rom_names, AUXLCD_ROMS),
		.picture = opt.picture,
		.animate = opt.animate,
	};
	int status;

	if (opt.picture)
		check_picture_name(opt.picture);
	else
		options_refuse(OPTIONS(&opt_animate), "--picture is needed for");

	simulator_start(&config);
	execvp(argv[0], argv);
	status = errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
	warning("cannot run %s: %m", argv[0]);
	return status;
}

const struct command simulate_command = {
	.name = "simulate",
	.operands = "[COMMAND...]",
	.most_operands = ANY_NUMBER,
	.summary = "run a command, or a shell, on a simulated display",
	.details = "The display is \"$AUXLCD_DEVICE\". The arrow keys and Enter are its buttons.",
	.example = "--size 20x4 -- lcdctl print Hello",
	.needs_no_display = true,
	.operands_end_options = true,
	.options = OPTIONS(&opt_panel_size, &opt_panel_rom, &opt_picture, &opt_animate),
	.run = run_simulate,
};
