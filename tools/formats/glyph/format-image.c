// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs as images: portable bitmaps, plain (P1) or binary (P4), one image a frame. */

#include <ctype.h>

#include "formats/glyph/formats.h"

struct scanner {
	const char *next;
	const char *end;
	unsigned int line;
};

static int peek(const struct scanner *in)
{
	return in->next < in->end ? (u8)*in->next : -1;
}

static void skip_blanks(struct scanner *in)
{
	while (isspace(peek(in)) || peek(in) == '#') {
		if (peek(in) == '#')
			in->next = memchr(in->next, '\n', in->end - in->next) ?: in->end;
		else if (*in->next++ == '\n')
			in->line++;
	}
}

/* The digit of a Netpbm magic number that comes next, or 0. */
static int take_magic(struct scanner *in)
{
	skip_blanks(in);
	if (in->end - in->next < 3 || in->next[0] != 'P' || !isdigit((u8)in->next[1]) ||
	    !(isspace((u8)in->next[2]) || in->next[2] == '#'))
		return 0;
	in->next += 2;
	return in->next[-1];
}

static long take_size(struct scanner *in)
{
	long value = 0;

	skip_blanks(in);
	for (; isdigit(peek(in)); in->next++)
		if (value < 100000000)
			value = value * 10 + peek(in) - '0';
	return value;
}

static bool take_plain_row(struct glyph_set *set, struct scanner *in, long columns, u8 *dots)
{
	for (long column = 0; column < columns; column++) {
		unsigned int line = in->line;

		skip_blanks(in);
		if (peek(in) < 0)
			return glyph_refuse(set, line, "the image has fewer dots than its size says");
		if (peek(in) != '0' && peek(in) != '1')
			return glyph_refuse(set, in->line, "bad number: a dot in a PBM is 0 or 1");
		*dots |= (*in->next++ - '0') << (GLYPH_COLUMNS - 1 - column);
	}
	return true;
}

static bool take_binary_rows(struct glyph_set *set, struct scanner *in, long columns, long rows,
			     u8 *frame)
{
	/* One blank ends the header, unless its line ends were turned into CRLF. */
	if (in->end - in->next == rows + 2 && !memcmp(in->next, "\r\n", 2))
		in->next++;
	if (in->end - in->next <= rows || !isspace(peek(in)))
		return glyph_refuse(set, in->line, "the image has fewer dots than its size says");
	if (*in->next++ == '\n')
		in->line++;
	for (long row = 0; row < rows; row++)
		frame[row] = (u8)*in->next++ >> (8 - columns) << (GLYPH_COLUMNS - columns);
	return true;
}

static bool take_image(struct glyph_set *set, struct scanner *in, int magic)
{
	u8 frame[GLYPH_ROWS] = { 0 };
	long columns, rows;

	if (!magic)
		return glyph_refuse(set, in->line, "the image has more dots than its size says");
	if (magic != '1' && magic != '4') {
		set->converter = "pamtopnm";
		return glyph_refuse(set, in->line, "not black and white");
	}
	columns = take_size(in);
	rows = take_size(in);
	if (!glyph_check_size(set, in->line, columns, rows))
		return false;

	if (magic == '4' && !take_binary_rows(set, in, columns, rows, frame))
		return false;
	for (long row = 0; magic == '1' && row < rows; row++)
		if (!take_plain_row(set, in, columns, &frame[row]))
			return false;
	return glyph_add_frame(set, in->line, "", frame);
}

static enum glyph_match parse(struct glyph_set *set, const char *text, size_t size)
{
	struct scanner in = { .next = text, .end = text + size, .line = 1 };
	int magic = take_magic(&in);

	if (!magic)
		return GLYPH_OTHER_FORMAT;
	do {
		if (!take_image(set, &in, magic))
			return GLYPH_BAD;
		magic = take_magic(&in);
	} while (magic || peek(&in) >= 0);
	return GLYPH_GOOD;
}

enum glyph_match glyph_parse_pbm(struct glyph_set *set, const char *text)
{
	return parse(set, text, strlen(text));
}

/* Pictures that need a decoder. They are recognised, so as to name the one that they need. */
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

enum glyph_match glyph_parse_binary(struct glyph_set *set, const u8 *bytes, size_t size)
{
	if (size >= 2 && !memcmp(bytes, "P4", 2))
		return parse(set, (const char *)bytes, size);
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
