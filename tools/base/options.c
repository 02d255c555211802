// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "fail.h"
#include "numbers.h"
#include "options.h"

/* What getopt_long() returns for the first option that has no letter. */
#define LONG_ONLY	0x100

static const struct {
	char letter;
	const char *name;
	const char *argument;
	const char *help;
} table[OPTIONS] = {
	[OPT_ROW] = { 'r', "--row", "N", "the row, counted from 1" },
	[OPT_COLUMN] = { 'c', "--column", "N", "the column, counted from 1" },
	[OPT_WIDTH] = { 'w', "--width", "N", "use N cells, not all up to the right edge" },
	[OPT_ALIGN] = { 'a', "--align", "HOW", "left, center or right" },
	[OPT_WRAP] = { 0, "--wrap", NULL, "go on in the next row, breaking between words" },
	[OPT_FOLLOW] = { 'f', "--follow", NULL, "keep reading, and scroll" },
	[OPT_RAW] = { 0, "--raw", NULL, "send the bytes as they are; escape codes are obeyed" },
	[OPT_LABEL] = { 'l', "--label", "TEXT", "put TEXT before the meter" },
	[OPT_MIN] = { 0, "--min", "X", "the value of an empty meter" },
	[OPT_MAX] = { 0, "--max", "X", "the value of a full meter" },
	[OPT_INTERVAL] = { 'i', "--interval", "SECONDS", "the time between frames" },
	[OPT_COUNT] = { 'n', "--count", "N", "stop after N rounds, not at Ctrl-C" },
	[OPT_SHOW] = { 0, "--show", NULL, "draw the glyph in the terminal, and send nothing" },
	[OPT_LIST] = { 0, "--list", NULL, "name the built-in glyphs" },
	[OPT_RELEASE] = { 0, "--release", NULL, "give SLOT, or every slot, back to the driver" },
	[OPT_JSON] = { 0, "--json", NULL, "print JSON" },
	[OPT_IDENTIFY] = { 0, "--identify", NULL, "ask what the panel shows, and name its ROM" },
	[OPT_PATTERN] = { 0, "--pattern", NULL, "show a test pattern" },
	[OPT_DEVICE] = { 'd', "--device", "PATH", "use this display; - is standard output" },
	[OPT_SIZE] = { 's', "--size", "COLSxROWS", "the size for --device - and --gpio (16x2)" },
	[OPT_GPIO] = { 0, "--gpio", "CHIP", "drive the panel directly, without the driver" },
	[OPT_PINS] = { 0, "--pins", "LIST", "with --gpio: rs=20,en=21,d4=6,d5=13,d6=19,d7=26" },
	[OPT_ROM] = { 0, "--rom", "NAME", "with --gpio: the panel's character ROM (a00)" },
	[OPT_TIMING] = { 0, "--timing", "NAME", "with --gpio: standard, fast, slow or ws0010" },
	[OPT_SPLIT_ROW] = { 0, "--split-row", NULL, "with --gpio: a 16x1 that is wired as 8x2" },
	[OPT_HOLD] = { 0, "--hold", NULL, "with --gpio: keep the lines until Ctrl-C" },
	[OPT_HELP] = { 'h', "--help", NULL, "describe lcdctl, or one command" },
	[OPT_VERSION] = { 'V', "--version", NULL, "print the version" },
};

static int code_of(enum option_id id)
{
	return table[id].letter ? table[id].letter : LONG_ONLY + (int)id;
}

/* Take one option. False if it was the "--" that ends them. */
static bool take_option(struct args *args, int argc, char **argv)
{
	struct option longs[OPTIONS + 1] = { 0 };
	char letters[2 * OPTIONS + 3] = "+:", *end = letters + 2;
	const char *typed = argv[optind];
	int code;

	for (int id = 0; id < OPTIONS; id++) {
		longs[id] = (struct option){ table[id].name + 2, !!table[id].argument, NULL,
					     code_of(id) };
		if (table[id].letter)
			*end++ = table[id].letter;
		if (table[id].letter && table[id].argument)
			*end++ = ':';
	}

	code = getopt_long(argc, argv, letters, longs, NULL);
	if (code == ':')
		fail_usage("%s needs a value", typed);
	if (code == '?')
		fail_usage("unknown option '%s'; put -- before text that starts with a dash", typed);
	for (int id = 0; id < OPTIONS; id++)
		if (code == code_of(id))
			args->value[id] = table[id].argument ? optarg : "";
	return code != -1;
}

/* Text such as "-5 C", "->" and "-- menu --" is no option. */
static bool is_option(const char *word)
{
	return word[0] == '-' && (isalpha((u8)word[word[1] == '-' ? 2 : 1]) || !strcmp(word, "--"));
}

char *options_until_operand(struct args *args, int argc, char **argv)
{
	static bool ended;

	while (!ended && optind < argc && is_option(argv[optind]))
		ended = !take_option(args, argc, argv);
	return optind < argc ? argv[optind++] : NULL;
}

void options_refuse(const struct args *args, unsigned long options, const char *why)
{
	for (int id = 0; id < OPTIONS; id++)
		if (options & BIT(id) && args->value[id])
			fail_usage("%s %s", why, table[id].name);
}

void options_describe(unsigned long options)
{
	for (int id = 0; id < OPTIONS; id++) {
		char letter[] = { '-', table[id].letter, ',', '\0' };
		char usage[32];

		if (!(options & BIT(id)))
			continue;
		snprintf(usage, sizeof(usage), "%s %s", table[id].name, table[id].argument ?: "");
		printf("  %3s %-19s %s\n", table[id].letter ? letter : "", usage, table[id].help);
	}
}

long parse_integer(const char *what, const char *text, long least, long most)
{
	char *end;
	long long value = strtoll(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < least || value > most)
		fail_usage("%s takes a number from %ld to %ld, not '%s'", what, least, most, text);
	return value;
}

int parse_choice(const char *what, const char *text, const char *const *names, size_t count)
{
	char list[200] = "";

	for (size_t i = 0; i < count; i++) {
		size_t used = strlen(list);

		if (!strcasecmp(text, names[i]))
			return i;
		snprintf(list + used, sizeof(list) - used, "%s%s",
			 !i ? "" : i + 1 < count ? ", " : " or ", names[i]);
	}
	fail_usage("%s takes %s, not '%s'", what, list, text);
}

long option_integer(const struct args *args, enum option_id id, long least, long most, long unset)
{
	const char *text = args->value[id];

	return text ? parse_integer(table[id].name, text, least, most) : unset;
}

double option_real(const struct args *args, enum option_id id, double unset)
{
	double value = unset;

	if (args->value[id] && !read_real(args->value[id], &value))
		fail_usage("%s takes a number such as 0.5, not '%s'", table[id].name,
			   args->value[id]);
	return value;
}

const char *join_operands(const struct args *args)
{
	static char *joined;
	size_t size = 1;
	char *end;

	for (int i = 0; i < args->count; i++)
		size += strlen(args->operands[i]) + 1;
	free(joined);
	joined = calloc(size, 1);
	if (!joined)
		fail("out of memory");
	end = joined;
	for (int i = 0; i < args->count; i++)
		end = stpcpy(stpcpy(end, i ? " " : ""), args->operands[i]);
	return joined;
}
