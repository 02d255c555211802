// SPDX-License-Identifier: GPL-2.0-only
/* print: show text. */

#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/pages/pages.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"

static struct {
	bool raw;
	const char *template;
} opt;

static const struct option_spec opt_raw = {
	0, "--raw", NULL, "send the bytes as they are; escape codes are obeyed", .flag = &opt.raw
};
static const struct option_spec opt_template = {
	0, "--template", "TEXT", "show TEXT, whose {fields} lines NAME VALUE on standard input set",
	.text = &opt.template
};

/* Nothing is put aside here: the user's escapes are meant to last. */
static void print_raw(const struct args *args)
{
	const char *rest = join_operands(args);
	struct box box = box_open();
	struct escapes escapes = { .box = &box };
	ssize_t got;

	escapes_printf(&escapes, "%s", USE_UTF8);
	escapes_move(&escapes, 0);
	do {
		size_t room = ESCAPES_MAX - escapes.length;

		if (args->count) {
			got = strnlen(rest, room);
			memcpy(escapes.bytes + escapes.length, rest, got);
			rest += got;
		} else {
			got = read(STDIN_FILENO, escapes.bytes + escapes.length, room);
		}
		if (got < 0)
			fail("cannot read standard input: %m");
		if (escapes.length + got)
			display_write(box.display, escapes.bytes, escapes.length + got);
		escapes.length = 0;
	} while (got);
	display_warn_if_silent(box.display);
}

static void print_template(const struct args *args)
{
	struct text style;
	const char *mistake;

	options_refuse(OPTIONS(&opt_raw, &opt_wrap, &opt_follow, &opt_count),
		       "--template cannot go with");
	if (args->count)
		fail_usage("--template takes one TEXT; put it in quotes");
	text_from_options(&style, 0);
	mistake = dashboard_run_template(opt.template, &style);
	if (mistake)
		fail_usage("%s", mistake);
}

static int run_print(const struct args *args)
{
	static struct text text;
	static struct reader reader;

	if (opt.template) {
		print_template(args);
		return EXIT_SUCCESS;
	}
	if (opt.raw) {
		options_refuse(OPTIONS(&opt_width, &opt_height, &opt_align, &opt_wrap, &opt_scroll,
				       &opt_encoding), "--raw cannot go with");
		print_raw(args);
		return EXIT_SUCCESS;
	}
	if (!text_options.scroll)
		options_refuse(OPTIONS(&opt_interval, &opt_count), "--scroll is needed for");

	text_from_options(&text, 0);
	source_from_args(&reader.source, args);
	play_text(&text, &reader);
	return EXIT_SUCCESS;
}

const struct command print_command = {
	.name = "print",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "show text, or standard input",
	.example = "--row 2 --align right 21.5°C",
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_wrap, &opt_scroll, &opt_interval,
			   &opt_count, &opt_follow, &opt_keep_blank, &opt_no_transliterate, &opt_raw,
			   &opt_template),
	.run = run_print,
};
