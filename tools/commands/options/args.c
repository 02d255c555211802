// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <argz.h>
#include <ctype.h>
#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "base/value.h"
#include "commands/options/options.h"

/* What getopt_long() returns for the first option that has no letter. */
#define LONG_ONLY	0x100

/* Every start comes here many times, so look at one letter first. */
static bool has_option(const struct option_set *set, const char *name)
{
	for (size_t i = 0; i < set->count; i++)
		if (set->spec[i]->name[2] == name[2] && !strcmp(set->spec[i]->name, name))
			return true;
	return false;
}

void options_add(struct option_set *set, option_list options)
{
	for (; options && *options; options++) {
		if (has_option(set, (*options)->name))
			continue;
		set->spec = grow(set->spec, set->count, sizeof(*set->spec));
		set->spec[set->count++] = *options;
	}
}

/* A unit is refused, as "--max 10k" would else mean 10. */
static double parse_real(const char *what, const char *text)
{
	struct number number = value_number(text);

	if (number.ambiguous)
		fail_usage("%s: '%s' " TWO_WAYS, what, text);
	if (isnan(number.value) || (*number.unit && strcmp(number.unit, "%")))
		fail_usage("%s takes a number such as 0.5, not '%s'", what, text);
	return number.value;
}

static void store(const struct option_spec *spec, const char *value)
{
	double seconds;

	if (spec->flag)
		*spec->flag = true;
	if (spec->text)
		*spec->text = value;
	if (spec->integer)
		*spec->integer = parse_integer(spec->name, value, spec->least, spec->most ?: INT_MAX);
	if (spec->real)
		*spec->real = parse_real(spec->name, value);
	if (!spec->duration)
		return;
	if (!read_real(value, &seconds) || seconds < SECONDS_LEAST || seconds > SECONDS_MOST)
		fail_usage("%s takes from %g to %d seconds, not '%s'", spec->name, SECONDS_LEAST,
			   SECONDS_MOST, value);
	*spec->duration = seconds * NS_PER_SECOND;
}

static NORETURN void refuse_unknown(const struct option_set *known, const char *typed)
{
	struct nearest nearest = { .typed = strndupa(typed, strcspn(typed, "=")) };
	const struct option_set *all = known->all ? known->all() : NULL;

	for (size_t i = 0; all && i < all->count; i++) {
		const struct option_spec *spec = all->spec[i];

		if (!strcmp(nearest.typed, spec->name) || (typed[1] == spec->letter && !typed[2]))
			fail_usage("this command does not take %s", spec->name);
	}
	for (size_t i = 0; i < known->count; i++)
		nearest_offer(&nearest, known->spec[i]->name);
	if (nearest.name)
		fail_usage("unknown option '%s'; did you mean %s?", typed, nearest.name);
	fail_usage("unknown option '%s'; put -- before text that starts with a dash", typed);
}

/* Take one option. False if it was the "--" that ends them. */
static bool take_option(const struct option_set *known, int argc, char **argv)
{
	struct option longs[known->count + 1];
	char letters[2 * known->count + 3], *end = stpcpy(letters, "+:");
	const char *typed = argv[optind];
	int code;

	for (size_t i = 0; i < known->count; i++) {
		const struct option_spec *spec = known->spec[i];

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
		refuse_unknown(known, typed);
	for (size_t i = 0; known->all && i < known->count; i++)
		if (code == longs[i].val)
			store(known->spec[i], optarg);
	return code != -1;
}

/* Text such as "-5 C", "->" and "-- menu --" is no option. */
static bool is_option(const char *word)
{
	return word[0] == '-' && (isalpha((u8)word[word[1] == '-' ? 2 : 1]) || !strcmp(word, "--"));
}

char *options_until_operand(struct option_set *known, int argc, char **argv)
{
	while (!known->ended && optind < argc && is_option(argv[optind]))
		known->ended = !take_option(known, argc, argv);
	return optind < argc ? argv[optind++] : NULL;
}

static bool is_given(const struct option_spec *spec)
{
	return (spec->flag && *spec->flag) || (spec->text && *spec->text) ||
	       (spec->integer && *spec->integer) || (spec->real && !isnan(*spec->real)) ||
	       (spec->duration && *spec->duration);
}

void options_refuse(option_list options, const char *why)
{
	for (; *options; options++)
		if (is_given(*options))
			fail_usage("%s %s", why, (*options)->name);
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
