// SPDX-License-Identifier: GPL-2.0-only
/* The part of a display that a command may change. */

#include "draw/text/text.h"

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

unsigned int box_indent(const struct box *box, size_t count)
{
	if (count >= box->width)
		return 0;
	if (box->align == ALIGN_RIGHT)
		return box->width - count;
	if (box->align == ALIGN_CENTER)
		return (box->width - count) / 2;
	return 0;
}
