// SPDX-License-Identifier: GPL-2.0-only
/* Pictures that need a decoder. They are recognised, so as to name the one that they need. */

#include "glyph/formats.h"

/* What is transparent would otherwise come out black, and so lit. */
#define FROM_PNG	"pngtopnm -mix -background=white"

static const struct {
	const char *magic;
	size_t length;
	const char *name;
	const char *converter;
} pictures[] = {
	{ "\x89PNG", 4, "PNG", FROM_PNG },
	{ "GIF8", 4, "GIF", "giftopnm" },
	{ "\xff\xd8\xff", 3, "JPEG", "jpegtopnm" },
	{ "BM", 2, "BMP", "bmptopnm" },
};

enum glyph_match glyph_parse_picture(struct glyph_set *set, const u8 *bytes, size_t size)
{
	/* Text could start with those letters, but it has no zeros. */
	if (size < 16 || !memchr(bytes, 0, size))
		return GLYPH_OTHER_FORMAT;
	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++) {
		if (memcmp(bytes, pictures[i].magic, pictures[i].length))
			continue;
		set->converter = pictures[i].converter;
		glyph_refuse(set, 1, "a %s image is not read", pictures[i].name);
		return GLYPH_BAD;
	}
	return GLYPH_OTHER_FORMAT;
}
