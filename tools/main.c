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
	row(simulate) \
	row(ask) \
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

static struct {
	bool help;
	bool version;
} opt;

static const struct option_spec opt_help = {
	'h', "--help", NULL, "describe lcdctl, or one command", .flag = &opt.help
};
static const struct option_spec opt_version = {
	'V', "--version", NULL, "print the version", .flag = &opt.version
};

static const option_list general_options = OPTIONS(&opt_encoding, &opt_help, &opt_version);
static const option_list display_choice = OPTIONS(&opt_device, &opt_size, &opt_gpio, &opt_pins,
						  &opt_rom, &opt_timing, &opt_split_row, &opt_hold);

static const struct command *find_command(const char *name)
{
	struct nearest nearest = { .typed = name };

	if (!strcmp(name, "colour"))
		name = "color";
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		nearest_offer(&nearest, commands[i]->name);
	if (nearest.name)
		fail_usage("unknown command '%s'; did you mean '%s'?", name, nearest.name);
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
	options_describe(display_choice);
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
		options_describe(OPTIONS(&opt_device, &opt_size, &opt_encoding));
	printf("\nExample:\n  lcdctl %s %s\n", command->name, command->example ?: "");
	return EXIT_SUCCESS;
}

/* Few starts need this list, so it is made only on demand. */
static const struct option_set *all_options(void)
{
	static struct option_set all;

	options_add(&all, general_options);
	options_add(&all, display_choice);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		options_add(&all, commands[i]->options);
	return &all;
}

/* The command may follow options, and only the options of all commands tell which take a value. */
static const struct command *find_named_command(int argc, char **argv)
{
	struct option_set all;
	const char *name;

	if (argc > 1 && argv[1][0] != '-' && strcmp(argv[1], "help"))
		return find_command(argv[1]);

	all = *all_options();
	while ((name = options_until_operand(&all, argc, argv)) && !strcmp(name, "help"))
		opt.help = true;
	optind = 1;
	return name ? find_command(name) : NULL;
}

/* Store every option. The operands end up side by side in @argv, over words already read. */
static const struct command *parse(struct args *args, int argc, char **argv)
{
	struct option_set known = { .all = all_options };
	const struct command *command = find_named_command(argc, argv);
	char *operand;

	options_add(&known, general_options);
	if (command) {
		set_usage_topic(command->name);
		options_add(&known, command->options);
	}
	if (!command || !command->needs_no_display)
		options_add(&known, display_choice);

	/* The first operand is the command's name. */
	options_until_operand(&known, argc, argv);
	args->operands = argv + optind;
	while (command && (operand = options_until_operand(&known, argc, argv))) {
		args->operands[args->count++] = operand;
		known.ended |= command->operands_end_options;
	}
	args->operands[args->count] = NULL;
	free(known.spec);
	return command;
}

static int run(int argc, char **argv)
{
	static struct args args;
	const struct command *command = parse(&args, argc, argv);
	int status;

	if (opt.version) {
		printf("lcdctl %s (%s)\n", LCDCTL_VERSION, gpio_library());
		return EXIT_SUCCESS;
	}
	if (opt.help)
		return command ? command_help(command) : help();
	if (!command)
		fail_usage("name a command, as in 'lcdctl print Hello'");

	if (args.count > command->most_operands)
		fail_usage("'%s' is one argument too many", args.operands[command->most_operands]);
	if (!command->needs_no_display)
		display_check_options();
	status = command->run(&args);
	if (display_options.hold && status == EXIT_SUCCESS)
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
