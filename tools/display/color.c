// SPDX-License-Identifier: GPL-2.0-only
/* Colours and levels of light, as people write them. */

#include <stdio.h>
#include <stdlib.h>

#include "display/display.h"

int take_level(const char **text)
{
	char *end;
	long level = strtol(*text, &end, strncasecmp(*text, "0x", 2) ? 10 : 16);

	if (end == *text || level < 0 || level > UINT8_MAX)
		return -1;
	*text = end;
	return level;
}

/* These return 0xRRGGBB, or -1. */
static long from_levels(const char *text)
{
	long rgb = 0;

	for (int i = 0; i < 3; i++) {
		size_t gap = strspn(text, ", ");
		int level;

		text += gap;
		level = take_level(&text);
		if (level < 0 || (i && !gap))
			return -1;
		rgb = rgb << 8 | level;
	}
	return *text ? -1 : rgb;
}

static long from_word(const char *text)
{
	static const struct {
		const char *name;
		long rgb;
	} colors[] = {
		{ "white", 0xffffff }, { "red", 0xff0000 }, { "green", 0x00ff00 },
		{ "blue", 0x0000ff }, { "yellow", 0xffff00 }, { "cyan", 0x00ffff },
		{ "magenta", 0xff00ff }, { "orange", 0xff8000 }, { "purple", 0x8000ff },
		{ "pink", 0xff6080 }, { "black", 0x000000 },
	};
	const char *hex = text + (*text == '#');
	size_t digits = strspn(hex, "0123456789abcdefABCDEF");

	if (digits == 6 && !hex[digits])
		return strtol(hex, NULL, 16);
	for (size_t i = 0; i < ARRAY_SIZE(colors); i++)
		if (!strcasecmp(text, colors[i].name))
			return colors[i].rgb;
	return -1;
}

bool color_from_text(const char *text, char value[SETTING_MAX])
{
	long rgb = strpbrk(text, ", ") ? from_levels(text) : from_word(text);

	if (rgb < 0)
		return false;
	snprintf(value, SETTING_MAX, "%ld %ld %ld", rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
	return true;
}
