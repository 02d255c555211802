// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <argz.h>
#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/options/options.h"

/* What getopt_long() returns for the first option that has no letter. */
#define LONG_ONLY	0x100

/* Every start comes here for each option of each command, so look at one letter first. */
static struct given_option *find(const struct option_set *set, const char *name)
{
	for (size_t i = 0; i < set->count; i++)
		if (set->entry[i].spec->name[2] == name[2] && !strcmp(set->entry[i].spec->name, name))
			return &set->entry[i];
	return NULL;
}

static struct given_option *add(struct option_set *set, const struct option_spec *spec)
{
	struct given_option *found = find(set, spec->name);

	if (found)
		return found;
	set->entry = grow(set->entry, set->count, sizeof(*set->entry));
	set->entry[set->count] = (struct given_option){ .spec = spec };
	return &set->entry[set->count++];
}

void options_add(struct option_set *set, option_list options)
{
	for (; options && *options; options++)
		add(set, *options);
}

const char *option(const struct args *args, const struct option_spec *spec)
{
	const struct given_option *given = find(&args->given, spec->name);

	return given ? given->value : NULL;
}

static NORETURN void refuse_unknown(const struct args *args, const char *typed)
{
	for (size_t i = 0; i < args->every.count; i++) {
		const struct option_spec *spec = args->every.entry[i].spec;

		if (!strcmp(typed, spec->name) || (typed[1] == spec->letter && !typed[2]))
			fail_usage("this command does not take %s", spec->name);
	}
	fail_usage("unknown option '%s'; put -- before text that starts with a dash", typed);
}

/* Take one option. False if it was the "--" that ends them. */
static bool take_option(struct args *args, const struct option_set *known, int argc, char **argv)
{
	struct option longs[known->count + 1];
	char letters[2 * known->count + 3], *end = stpcpy(letters, "+:");
	const char *typed = argv[optind];
	int code;

	for (size_t i = 0; i < known->count; i++) {
		const struct option_spec *spec = known->entry[i].spec;

		longs[i] = (struct option){ spec->name + 2, !!spec->argument, NULL,
					    spec->letter ?: LONG_ONLY + (int)i };
		if (spec->letter)
			end += sprintf(end, spec->argument ? "%c:" : "%c", spec->letter);
	}
	longs[known->count] = (struct option){ 0 };

	code = getopt_long(argc, argv, letters, longs, NULL);
	if (code == ':')
		fail_usage("%s needs a value", typed);
	/* optopt is 0 for a long option that is not known. */
	if (code == '?' && optopt && typed[1] == '-')
		fail_usage("%.*s takes no value", (int)strcspn(typed, "="), typed);
	if (code == '?')
		refuse_unknown(args, typed);
	for (size_t i = 0; i < known->count; i++)
		if (code == longs[i].val)
			add(&args->given, known->entry[i].spec)->value = optarg ?: "";
	return code != -1;
}

/* Text such as "-5 C", "->" and "-- menu --" is no option. */
static bool is_option(const char *word)
{
	return word[0] == '-' && (isalpha((u8)word[word[1] == '-' ? 2 : 1]) || !strcmp(word, "--"));
}

char *options_until_operand(struct args *args, const struct option_set *known, int argc,
			    char **argv)
{
	static bool ended;

	while (!ended && optind < argc && is_option(argv[optind]))
		ended = !take_option(args, known, argc, argv);
	return optind < argc ? argv[optind++] : NULL;
}

void options_refuse(const struct args *args, option_list options, const char *why)
{
	for (; *options; options++)
		if (option(args, *options))
			fail_usage("%s %s", why, (*options)->name);
}

void options_refuse_others(const struct args *args, const struct option_set *allowed)
{
	for (size_t i = 0; i < args->given.count; i++)
		if (!find(allowed, args->given.entry[i].spec->name))
			refuse_unknown(args, args->given.entry[i].spec->name);
}

void options_describe(option_list options)
{
	for (; options && *options; options++) {
		const struct option_spec *spec = *options;
		char letter[] = { '-', spec->letter, ',', '\0' };
		char usage[32];

		snprintf(usage, sizeof(usage), "%s %s", spec->name, spec->argument ?: "");
		printf("  %3s %-19s %s\n", spec->letter ? letter : "", usage, spec->help);
	}
}

long option_integer(const struct args *args, const struct option_spec *spec, long least, long most,
		    long unset)
{
	const char *text = option(args, spec);

	return text ? parse_integer(spec->name, text, least, most) : unset;
}

double option_real(const struct args *args, const struct option_spec *spec, double unset)
{
	double value = unset;

	if (option(args, spec) && !read_real(option(args, spec), &value))
		fail_usage("%s takes a number such as 0.5, not '%s'", spec->name,
			   option(args, spec));
	return value;
}

const char *join_operands(const struct args *args)
{
	static char *joined;
	size_t size;

	free(joined);
	if (argz_create(args->operands, &joined, &size))
		fail("out of memory");
	argz_stringify(joined, size, ' ');
	return joined ?: "";
}
