// SPDX-License-Identifier: GPL-2.0-only
/* The options of the commands that show text. */

#include <unistd.h>

#include "commands/options/options.h"

struct text_options text_options;

const struct option_spec opt_encoding = {
	0, "--encoding", "NAME", "the text or file is not UTF-8, but windows-1252 or another",
	.text = &input_encoding
};
const struct option_spec opt_wrap = {
	0, "--wrap", NULL, "go on in the next row, breaking between words",
	.flag = &text_options.wrap
};
const struct option_spec opt_scroll = {
	0, "--scroll", NULL, "move long rows along, or with --wrap move the text up",
	.flag = &text_options.scroll
};
const struct option_spec opt_follow = {
	'f', "--follow", NULL, "show each line of standard input as it arrives",
	.flag = &text_options.follow
};
const struct option_spec opt_keep_blank = {
	0, "--keep-blank", NULL, "give an empty line of the input a row",
	.flag = &text_options.keep_blank
};

void text_from_options(struct text *text, unsigned int flags)
{
	struct box box = box_open();
	struct frame_clock clock;

	if (text_options.wrap)
		flags |= LAYOUT_WRAP;
	if (text_options.scroll)
		flags |= LAYOUT_SCROLL;
	if (text_options.follow)
		flags |= LAYOUT_FOLLOW;
	text_init(text, &box, flags);
	if (!(flags & LAYOUT_SCROLL))
		return;

	frame_clock_start(&clock, (double)text->interval / NS_PER_SECOND);
	text->interval = clock.interval;
	text->rounds = clock.rounds;
}

void source_from_args(struct text_source *source, const struct args *args)
{
	const char *joined = join_operands(args);

	if (args->count) {
		source_from_memory(source, joined, strlen(joined));
		decoder_use_encoding(&source->decoder);
		return;
	}
	source_from_fd(source, STDIN_FILENO, "standard input");
	source->keep_blank_lines = text_options.keep_blank;
}
