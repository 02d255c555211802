// SPDX-License-Identifier: GPL-2.0-only
/* The options that choose a box. */

#include "base/base.h"
#include "commands/options/options.h"

struct box_options box_options;

const struct option_spec opt_row = {
	'r', "--row", "N", "the row, counted from 1", .integer = &box_options.row, .least = 1
};
const struct option_spec opt_column = {
	'c', "--column", "N", "the column, counted from 1",
	.integer = &box_options.column, .least = 1
};
const struct option_spec opt_width = {
	'w', "--width", "N", "use N cells, not all up to the right edge",
	.integer = &box_options.width, .least = 1
};
const struct option_spec opt_height = {
	0, "--height", "N", "use N rows, and blank those that have no text",
	.integer = &box_options.height, .least = 1
};
const struct option_spec opt_align = {
	'a', "--align", "HOW", ALIGN_NAMES, .text = &box_options.align
};
const struct option_spec opt_no_transliterate = {
	0, "--no-transliterate", NULL, "never put a word in Latin letters",
	.flag = &box_options.no_transliterate
};

/* The value of an option whose limit depends on the display, or @unset if it was not given. */
static unsigned int at_most(const struct option_spec *spec, unsigned int most, unsigned int unset)
{
	long given = *spec->integer;

	if (given > (long)most)
		fail_usage("%s takes a number from 1 to %u, not '%ld'", spec->name, most, given);
	return given ? given : (long)unset;
}

struct box box_open(void)
{
	const char *align = box_options.align;
	struct box box = box_whole(open_display());

	if (align && !align_from_name(align, &box.align))
		fail_usage("--align takes " ALIGN_NAMES ", not '%s'", align);
	box.row = at_most(&opt_row, box.height, 1) - 1;
	box.height -= box.row;
	box.height = at_most(&opt_height, box.height, box.height);
	box.bounded = box_options.height;
	box.transliterate = !box_options.no_transliterate;
	box.column = at_most(&opt_column, box.width, 1) - 1;
	box.width -= box.column;
	box.width = at_most(&opt_width, box.width, box.width);
	return box;
}
