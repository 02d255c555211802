// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs drawn as rows of '#' and '.'. */

#include "glyph-file.h"

#define LIT	"#Xx*@"
#define DARK	"._"

static size_t without_comment(const char *line, size_t length)
{
	const char *comment = memmem(line, length, "//", 2);

	return comment ? (size_t)(comment - line) : length;
}

static size_t leading_dots(const char *line)
{
	return strspn(line, LIT DARK " ");
}

/* '#' also draws, so it starts a comment only before a space and some prose. */
static bool is_remark(const char *line, size_t length)
{
	if (!length || strspn(line, "-= ") >= length)
		return true;
	return (!strncmp(line, "# ", 2) || !strncmp(line, "## ", 3)) && leading_dots(line) < length;
}

static unsigned int read_dots(const char *line, size_t length, u8 *dots)
{
	unsigned int width = 0;

	*dots = 0;
	for (size_t i = 0; i < length; i++) {
		if (line[i] == ' ')
			continue;
		if (width < GLYPH_COLUMNS && strchr(LIT, line[i]))
			*dots |= 1 << (GLYPH_COLUMNS - 1 - width);
		width++;
	}
	return width;
}

/* A slip in the first row should be reported as such, not as a bad number. */
static bool resembles_row(const char *line, size_t length)
{
	size_t dots = 0;

	for (size_t i = 0; i < length; i++)
		dots += line[i] == '#' || line[i] == '.';
	return leading_dots(line) >= length || 2 * dots > length;
}

static bool add_row(struct glyph *glyph, struct loose_rows *rows, unsigned int number,
		    const char *line, size_t length, unsigned int *first_width)
{
	unsigned int width;
	u8 dots;

	if (leading_dots(line) < length)
		return glyph_refuse(glyph, number, "'%c' is not a dot; draw with # and .",
				    line[leading_dots(line)]);
	width = read_dots(line, length, &dots);
	if (!glyph_check_size(glyph, number, width, 1))
		return false;
	if (!rows->count)
		*first_width = width;
	if (width != *first_width)
		return glyph_refuse(glyph, number,
				    "this row is %u wide and the first %u; write . for each gap",
				    width, *first_width);
	return glyph_add_loose_row(glyph, rows, number, dots);
}

enum glyph_match glyph_parse_art(struct glyph *glyph, const char *text)
{
	struct loose_rows rows = { 0 };
	unsigned int width = 0;

	for (unsigned int number = 1; *text; number++) {
		const char *line = text + strspn(text, " ");
		size_t length = strcspn(line, "\n");

		text = line + length + (line[length] == '\n');
		length = without_comment(line, length);
		if (is_remark(line, length))
			rows.gap = true;
		else if (!rows.count && !resembles_row(line, length))
			return GLYPH_OTHER_FORMAT;
		else if (!add_row(glyph, &rows, number, line, length, &width))
			return GLYPH_BAD;
	}
	return glyph_divide(glyph, &rows) ? GLYPH_GOOD : GLYPH_BAD;
}
