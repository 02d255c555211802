/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "core/types.h"

enum option_id {
	OPT_ROW,
	OPT_COLUMN,
	OPT_WIDTH,
	OPT_ALIGN,
	OPT_WRAP,
	OPT_FOLLOW,
	OPT_RAW,
	OPT_LABEL,
	OPT_MIN,
	OPT_MAX,
	OPT_INTERVAL,
	OPT_COUNT,
	OPT_SHOW,
	OPT_LIST,
	OPT_RELEASE,
	OPT_JSON,
	OPT_IDENTIFY,
	OPT_PATTERN,
	/* Every command takes the rest. */
	OPT_DEVICE,
	OPT_SIZE,
	OPT_GPIO,
	OPT_PINS,
	OPT_ROM,
	OPT_TIMING,
	OPT_SPLIT_ROW,
	OPT_HOLD,
	OPT_HELP,
	OPT_VERSION,
	OPTIONS
};

#define OPT(name)	BIT(OPT_##name)
#define OPTS_COMMON	(BIT(OPTIONS) - OPT(DEVICE))

/**
 * struct args - what was typed
 * @value: each option's argument, "" if it takes none, or NULL if not given
 * @operands: the words after the command that are not options, then NULL
 * @count: how many those are
 */
struct args {
	const char *value[OPTIONS];
	char **operands;
	int count;
};

/* Take options from argv[optind] on. Return the operand that follows, or NULL. */
char *options_until_operand(struct args *args, int argc, char **argv);

/* Fail with "@why --option" if one of @options, a set of OPT()s, was given. */
void options_refuse(const struct args *args, unsigned long options, const char *why);

void options_describe(unsigned long options);

/* These fail with a message, which calls the value @what, when it is bad. */
long parse_integer(const char *what, const char *text, long least, long most);
int parse_choice(const char *what, const char *text, const char *const *names, size_t count);
long option_integer(const struct args *args, enum option_id id, long least, long most, long unset);
double option_real(const struct args *args, enum option_id id, double unset);

/* The operands with spaces between them, valid until the next call. */
const char *join_operands(const struct args *args);

#endif
