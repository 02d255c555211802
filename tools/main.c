// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: show text, glyphs and meters on a character LCD. */

#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "direct.h"
#include "display.h"
#include "fail.h"
#include "gpio.h"
#include "setup.h"

#define PLACE	(OPT(ROW) | OPT(COLUMN) | OPT(WIDTH))
#define PACE	(OPT(INTERVAL) | OPT(COUNT))
#define METER	(PLACE | OPT(LABEL) | OPT(MIN) | OPT(MAX))
#define ANY	INT_MAX

static const struct command {
	const char *name;
	int (*run)(const struct args *args);
	unsigned long options;
	int most_operands;
	const char *operands;
	const char *summary;
	const char *example;
} commands[] = {
	{ "print", cmd_print, PLACE | OPT(ALIGN) | OPT(WRAP) | OPT(FOLLOW) | OPT(RAW), ANY,
	  "[TEXT...]", "show text, or standard input", "--row 2 --align right 21.5°C" },
	{ "clear", cmd_clear, PLACE, 0,
	  "", "empty the screen, or one row", "--row 2" },
	{ "marquee", cmd_marquee, PLACE | PACE, ANY,
	  "[TEXT...]", "scroll text along a row", "--row 2 A title too long for the display" },
	{ "watch", cmd_watch, PLACE | PACE | OPT(ALIGN) | OPT(WRAP), ANY,
	  "COMMAND...", "show a command's output, again and again", "date +%T" },
	{ "big", cmd_big, PLACE | OPT(ALIGN), ANY,
	  "[TEXT...]", "show digits two rows high", "12:34" },
	{ "bar", cmd_bar, METER, 1,
	  "[VALUE]", "draw a bar, from 0 to 100", "--row 2 --label CPU 42" },
	{ "spark", cmd_spark, METER, ANY,
	  "[VALUE...]", "chart numbers, live from standard input", "3 1 4 1 5 9 2 6" },
	{ "glyph", cmd_glyph, OPT(ROW) | OPT(COLUMN) | PACE | OPT(SHOW) | OPT(LIST) | OPT(RELEASE), 2,
	  "SLOT FILE|NAME", "load a glyph into slot 0 to 7", "--column 16 0 bell" },
	{ "backlight", cmd_backlight, 0, 1,
	  "[on|off|0-255]", "set or print the backlight", "on" },
	{ "color", cmd_color, 0, 3,
	  "[NAME|#RRGGBB|R G B]", "set or print the backlight's colour", "orange" },
	{ "contrast", cmd_contrast, 0, 1,
	  "[0-255]", "set or print the contrast", "200" },
	{ "cursor", cmd_cursor, OPT(ROW) | OPT(COLUMN), 1,
	  "[STYLE]", "set or print: off, underline, blink or both", "--row 2 --column 5 blink" },
	{ "rom", cmd_rom, 0, 1,
	  "[NAME]", "set or print the character ROM", "a00" },
	{ "timing", cmd_timing, 0, 1,
	  "[NAME]", "set or print the controller's timing", "slow" },
	{ "show", cmd_show, 0, 0,
	  "", "draw the screen in the terminal", "" },
	{ "info", cmd_info, OPT(JSON), 0,
	  "", "print the settings", "--json" },
	{ "charmap", cmd_charmap, OPT(IDENTIFY) | OPT(INTERVAL), 1,
	  "[CODE]", "page through the ROM, or identify it", "0xb0" },
	{ "repair", cmd_repair, 0, 0,
	  "", "restore a garbled panel now", "" },
	{ "doctor", cmd_doctor, OPT(PATTERN), 0,
	  "", "find out why nothing shows", "--pattern" },
	{ "check", cmd_check, 0, 0,
	  "", "confirm a panel by eye, and get a report", "" },
	/* It needs no display, and reads its own command line. */
	{ "setup", NULL, 0, ANY,
	  "[PARAMETER=VALUE...]", "put the overlay into config.txt", "" },
};

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	fail_usage("unknown command '%s'", name);
}

static int help(void)
{
	puts("Usage: lcdctl [OPTION...] COMMAND [ARGUMENT...]\n"
	     "Show text, glyphs and meters on a character LCD.\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %-21s %s\n", commands[i].name, commands[i].operands,
		       commands[i].summary);
	puts("\nOptions for every command:");
	options_describe(OPTS_COMMON);
	puts("\nExamples:\n"
	     "  lcdctl print Hello\n"
	     "  date +%T | lcdctl print --row 2 --align center\n"
	     "  lcdctl glyph --column 16 0 bell\n"
	     "  lcdctl --gpio 0 --pins rs=20,en=21,d4=6,d5=13,d6=19,d7=26 print Hello\n\n"
	     "'lcdctl COMMAND --help' lists a command's options; 'man lcdctl' has the rest.");
	return EXIT_SUCCESS;
}

static int command_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION...] %s\n  %s\n\nOptions:\n", command->name,
	       command->operands, command->summary);
	options_describe(command->options | OPT(DEVICE) | OPT(SIZE));
	printf("\nExample:\n  lcdctl %s %s\n", command->name, command->example);
	return EXIT_SUCCESS;
}

/* The operands end up side by side in @argv, over words already read. */
static void take_operands(const struct command *command, struct args *args, int argc, char **argv)
{
	char *operand;

	args->operands = argv + optind;
	while ((operand = options_until_operand(args, argc, argv))) {
		args->operands[args->count++] = operand;
		/* The options after watch's first operand are that program's. */
		while (command->run == cmd_watch && optind < argc)
			args->operands[args->count++] = argv[optind++];
	}
	args->operands[args->count] = NULL;
}

static int run(int argc, char **argv)
{
	struct args args = { 0 };
	const char *name = options_until_operand(&args, argc, argv);
	const struct command *command = name ? find_command(name) : NULL;
	int status;

	if (command) {
		set_usage_topic(name);
		if (!command->run) {
			int first = optind - 1;

			options_refuse(&args, ~0UL, "setup cannot come after");
			optind = 0;
			return cmd_setup(argc - first, argv + first);
		}
		take_operands(command, &args, argc, argv);
	}
	if (args.value[OPT_VERSION]) {
		printf("lcdctl %s (%s)\n", LCDCTL_VERSION, gpio_library());
		return EXIT_SUCCESS;
	}
	if (args.value[OPT_HELP])
		return command ? command_help(command) : help();
	if (!command)
		fail_usage("name a command, as in 'lcdctl print Hello'");

	options_refuse(&args, ~(command->options | OPTS_COMMON), "this command does not take");
	if (args.count > command->most_operands)
		fail_usage("'%s' is one argument too many", args.operands[command->most_operands]);
	display_check_options(&args);
	status = command->run(&args);
	if (args.value[OPT_HOLD] && status == EXIT_SUCCESS)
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
