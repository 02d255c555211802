/* SPDX-License-Identifier: GPL-2.0-only */
/* What each file in this folder defines, for the table in main.c. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include <limits.h>

#include "commands/options/options.h"

#define ANY_NUMBER	INT_MAX

/* What a shell returns for a program that cannot be run, or is not there. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/**
 * struct command - a command of lcdctl
 * @name: what the user types, and the name of its file
 * @operands: their form, for the help
 * @most_operands: how many it takes
 * @summary: what it does
 * @details: more lines for its own help, if any
 * @example: what follows @name in an example
 * @needs_no_display: it takes none of the options that choose a display
 * @operands_end_options: options after the first operand are another program's
 * @options: its own options
 * @run: returns the exit status, or fails with a message
 */
struct command {
	const char *name;
	const char *operands;
	int most_operands;
	const char *summary;
	const char *details;
	const char *example;
	bool needs_no_display;
	bool operands_end_options;
	option_list options;
	int (*run)(const struct args *args);
};

/* show.c: refuse a name for --picture that would put SVG in a file of another kind. */
void check_picture_name(const char *path);

#endif
