// SPDX-License-Identifier: GPL-2.0-only
/* Pictures that need a decoder. They are recognised, so as to name the one that they need. */

#include "formats/glyph/formats.h"

static const struct {
	const char *magic;
	const char *name;
	const char *converter;
} pictures[] = {
	/* What is transparent would otherwise come out black, and so lit. */
	{ "\x89PNG", "PNG", "pngtopnm -mix -background=white" },
	{ "GIF8", "GIF", "giftopnm" },
	{ "\xff\xd8\xff", "JPEG", "jpegtopnm" },
	{ "BM", "BMP", "bmptopnm" },
};

enum glyph_match glyph_parse_picture(struct glyph_set *set, const u8 *bytes, size_t size)
{
	/* Text could start with those letters, but it has no zeros. */
	if (size < 16 || !memchr(bytes, 0, size))
		return GLYPH_OTHER_FORMAT;
	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++) {
		if (memcmp(bytes, pictures[i].magic, strlen(pictures[i].magic)))
			continue;
		set->converter = pictures[i].converter;
		glyph_refuse(set, 1, "a %s image is not read", pictures[i].name);
		return GLYPH_BAD;
	}
	return GLYPH_OTHER_FORMAT;
}
