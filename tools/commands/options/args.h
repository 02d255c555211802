/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line. */
#ifndef LCDCTL_OPTIONS_ARGS_H
#define LCDCTL_OPTIONS_ARGS_H

#include "base/parse.h"

/**
 * struct option_spec - an option, defined beside the code that obeys it
 * @letter: its short form, or 0
 * @name: its long form, with the dashes
 * @argument: what the help calls its value, or NULL if it takes none
 * @help: what it does
 */
struct option_spec {
	char letter;
	const char *name;
	const char *argument;
	const char *help;
};

typedef const struct option_spec *const *option_list;
#define OPTIONS(...)	((const struct option_spec *const[]){ __VA_ARGS__, NULL })

/* Options, one of each name, and with their values once they are given. */
struct option_set {
	struct given_option {
		const struct option_spec *spec;
		const char *value;
	} *entry;
	size_t count;
};

/**
 * struct args - what was typed
 * @every: the options of all commands
 * @given: those that were typed
 * @operands: the words after the command that are not options, then NULL
 * @count: how many those are
 */
struct args {
	struct option_set every;
	struct option_set given;
	char **operands;
	int count;
};

/* The option's argument, "" if it takes none, or NULL if it was not given. */
const char *option(const struct args *args, const struct option_spec *spec);

void options_add(struct option_set *set, option_list options);

/* Take @known options from argv[optind] on. Return the operand that follows, or NULL. */
char *options_until_operand(struct args *args, const struct option_set *known, int argc,
			    char **argv);

/* Fail with "@why --option" if one of @options was given. */
void options_refuse(const struct args *args, option_list options, const char *why);
void options_refuse_others(const struct args *args, const struct option_set *allowed);

void options_describe(option_list options);

/* These fail with a message when the value is bad. */
long option_integer(const struct args *args, const struct option_spec *spec, long least, long most,
		    long unset);
double option_real(const struct args *args, const struct option_spec *spec, double unset);

/* The operands with spaces between them, valid until the next call. */
const char *join_operands(const struct args *args);

#endif
