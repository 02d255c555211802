// SPDX-License-Identifier: GPL-2.0-only
/* The options that choose a box. */

#include "base/base.h"
#include "commands/options/options.h"

const struct option_spec opt_row = { 'r', "--row", "N", "the row, counted from 1" };
const struct option_spec opt_column = { 'c', "--column", "N", "the column, counted from 1" };
const struct option_spec opt_width = {
	'w', "--width", "N", "use N cells, not all up to the right edge"
};
const struct option_spec opt_height = {
	0, "--height", "N", "use N rows, and blank those that have no text"
};
const struct option_spec opt_align = { 'a', "--align", "HOW", ALIGN_NAMES };
const struct option_spec opt_no_transliterate = {
	0, "--no-transliterate", NULL, "never put a word in Latin letters"
};

struct box box_open(const struct args *args)
{
	const char *align = option(args, &opt_align);
	struct box box = box_whole(open_display(args));

	if (align && !align_from_name(align, &box.align))
		fail_usage("--align takes " ALIGN_NAMES ", not '%s'", align);
	box.row = option_integer(args, &opt_row, 1, box.height, 1) - 1;
	box.height -= box.row;
	box.height = option_integer(args, &opt_height, 1, box.height, box.height);
	box.bounded = option(args, &opt_height);
	box.transliterate = !option(args, &opt_no_transliterate);
	box.column = option_integer(args, &opt_column, 1, box.width, 1) - 1;
	box.width -= box.column;
	box.width = option_integer(args, &opt_width, 1, box.width, box.width);
	return box;
}
