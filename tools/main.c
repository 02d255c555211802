// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: the table of commands, and help. */

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "display/display.h"
#include "display/libgpiod.h"

/* In the order of the help. Each is NAME_command, in commands/NAME.c. */
#define COMMANDS(row) \
	row(print) \
	row(clear) \
	row(marquee) \
	row(watch) \
	row(pages) \
	row(notify) \
	row(run) \
	row(menu) \
	row(keys) \
	row(big) \
	row(bar) \
	row(spark) \
	row(glyph) \
	row(backlight) \
	row(color) \
	row(contrast) \
	row(cursor) \
	row(rom) \
	row(timing) \
	row(show) \
	row(info) \
	row(charmap) \
	row(repair) \
	row(doctor) \
	row(check) \
	row(setup) \
	row(attach) \
	row(detach)

#define DECLARE(name)	extern const struct command name##_command;
#define POINT_TO(name)	&name##_command,

COMMANDS(DECLARE)
static const struct command *const commands[] = { COMMANDS(POINT_TO) };

static const struct option_spec opt_help = {
	'h', "--help", NULL, "describe lcdctl, or one command"
};
static const struct option_spec opt_version = { 'V', "--version", NULL, "print the version" };

static const option_list general_options = OPTIONS(&opt_help, &opt_version);
static const option_list display_options = OPTIONS(&opt_device, &opt_size, &opt_gpio, &opt_pins,
						   &opt_rom, &opt_timing, &opt_split_row, &opt_hold);

static const struct command *find_command(const char *name)
{
	if (!strcmp(name, "colour"))
		name = "color";
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];
	fail_usage("unknown command '%s'", name);
}

static int help(void)
{
	puts("Usage: lcdctl [OPTION...] COMMAND [ARGUMENT...]\n"
	     "Show text, glyphs and meters on a character LCD.\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %-21s %s\n", commands[i]->name, commands[i]->operands ?: "",
		       commands[i]->summary);
	puts("\nOptions for every command:");
	options_describe(display_options);
	options_describe(general_options);
	puts("\nExamples:\n"
	     "  lcdctl print Hello\n"
	     "  date +%T | lcdctl print --row 2 --align center\n"
	     "  lcdctl glyph --column 16 0 bell\n"
	     "  lcdctl --gpio 0 --pins rs=20,en=21,d4=6,d5=13,d6=19,d7=26 print Hello\n\n"
	     "'lcdctl help COMMAND' lists a command's options; 'man lcdctl' has the rest.");
	return EXIT_SUCCESS;
}

static int command_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION...] %s\n  %s\n", command->name, command->operands ?: "",
	       command->summary);
	if (command->details)
		printf("\n%s\n", command->details);
	puts("\nOptions:");
	options_describe(command->options);
	if (!command->needs_no_display)
		options_describe(OPTIONS(&opt_device, &opt_size));
	printf("\nExample:\n  lcdctl %s %s\n", command->name, command->example ?: "");
	return EXIT_SUCCESS;
}

/* The operands end up side by side in @argv, over words already read. */
static void take_operands(const struct command *command, struct args *args, int argc, char **argv)
{
	struct option_set known = { 0 };
	char *operand;

	options_add(&known, general_options);
	options_add(&known, command->options);
	if (!command->needs_no_display)
		options_add(&known, display_options);
	args->operands = argv + optind;
	while ((operand = options_until_operand(args, &known, argc, argv))) {
		args->operands[args->count++] = operand;
		while (command->operands_end_options && optind < argc)
			args->operands[args->count++] = argv[optind++];
	}
	args->operands[args->count] = NULL;
	options_refuse_others(args, &known);
	free(known.entry);
}

static int run(int argc, char **argv)
{
	static struct args args;
	const struct command *command = NULL;
	const char *name;
	int status;

	options_add(&args.every, general_options);
	options_add(&args.every, display_options);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		options_add(&args.every, commands[i]->options);
	name = options_until_operand(&args, &args.every, argc, argv);
	if (name && !strcmp(name, "help")) {
		name = options_until_operand(&args, &args.every, argc, argv);
		return name && strcmp(name, "help") ? command_help(find_command(name)) : help();
	}
	if (name) {
		command = find_command(name);
		set_usage_topic(name);
		take_operands(command, &args, argc, argv);
	}
	if (option(&args, &opt_version)) {
		printf("lcdctl %s (%s)\n", LCDCTL_VERSION, gpio_library());
		return EXIT_SUCCESS;
	}
	if (option(&args, &opt_help))
		return command ? command_help(command) : help();
	if (!command)
		fail_usage("name a command, as in 'lcdctl print Hello'");

	if (args.count > command->most_operands)
		fail_usage("'%s' is one argument too many", args.operands[command->most_operands]);
	if (!command->needs_no_display)
		display_check_options(&args);
	status = command->run(&args);
	if (option(&args, &opt_hold) && status == EXIT_SUCCESS)
		direct_hold();
	return status;
}

int main(int argc, char **argv)
{
	int status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		fail("cannot write to standard output: %m");
	return status;
}
