// SPDX-License-Identifier: GPL-2.0-only
/* The part of a display that a command may change. */

#include "base/fail.h"
#include "text/box.h"
#include "text/spelling.h"

const struct option_spec opt_row = { 'r', "--row", "N", "the row, counted from 1" };
const struct option_spec opt_column = { 'c', "--column", "N", "the column, counted from 1" };
const struct option_spec opt_width = {
	'w', "--width", "N", "use N cells, not all up to the right edge"
};
const struct option_spec opt_height = {
	0, "--height", "N", "use N rows, and blank those that have no text"
};
const struct option_spec opt_align = { 'a', "--align", "HOW", ALIGN_NAMES };

bool align_from_name(const char *name, enum align *align)
{
	if (!strcasecmp(name, "left"))
		*align = ALIGN_LEFT;
	else if (!strcasecmp(name, "center") || !strcasecmp(name, "centre"))
		*align = ALIGN_CENTER;
	else if (!strcasecmp(name, "right"))
		*align = ALIGN_RIGHT;
	else
		return false;
	return true;
}

struct box box_whole(struct display *display)
{
	return (struct box){
		.display = display,
		.height = display->geometry.rows,
		.width = display->geometry.columns,
	};
}

struct box box_open(const struct args *args)
{
	const char *align = option(args, &opt_align);
	struct box box = box_whole(display_open(args));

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
