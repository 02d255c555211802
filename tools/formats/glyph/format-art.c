// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs drawn as rows of '#', with '.' or spaces for the gaps. */

#include <limits.h>
#include <sys/param.h>

#include "formats/glyph/formats.h"

/* @indent and @length count from @text, and leave out a comment and trailing spaces. */
struct line {
	const char *text;
	const char *next;
	unsigned int number;
	size_t indent;
	size_t length;
};

/**
 * struct drawing - what the spaces in a drawing mean
 * @step: 0 if they only set the dots apart, or else the characters from one dot to the next
 * @indent: where the first dot is, if they are gaps
 * @first: from this line to @last, an empty line is a dark row
 * @last: see @first
 */
struct drawing {
	size_t step;
	size_t indent;
	unsigned int first;
	unsigned int last;
};

static bool next_line(struct line *line)
{
	const char *text = line->next, *comment;
	size_t length = strcspn(text, "\n");

	if (!*text)
		return false;
	line->next = text + length + (text[length] == '\n');
	comment = memmem(text, length, "//", 2);
	if (comment)
		length = comment - text;
	while (length && text[length - 1] == ' ')
		length--;
	line->text = text;
	line->number++;
	line->indent = length ? strspn(text, " ") : 0;
	line->length = length;
	return true;
}

static size_t leading_dots(const struct line *line)
{
	return strspn(line->text, LIT_DOTS DARK_DOTS " ");
}

/* A bad byte that stands alone may be a middle dot from a code page. Two in a row are a word. */
static bool is_all_dots(const struct line *line)
{
	return strspn(line->text, LIT_DOTS DARK_DOTS " " BAD_BYTE) >= line->length &&
	       !memmem(line->text, line->length, BAD_BYTE BAD_BYTE, 2);
}

/* '#' also draws, so it starts a comment only before a space and some prose. */
static const char *prose(const struct line *line)
{
	const char *text = line->text + line->indent;

	if ((!starts_with(text, "# ") && !starts_with(text, "## ")) || is_all_dots(line))
		return NULL;
	return text + strspn(text, "# ");
}

static bool is_row(const struct line *line)
{
	return strspn(line->text, "-= ") < line->length && !prose(line);
}

/* A comment names the frame below it. The "1:" is as --list prints it. */
static const char *title(const char *comment)
{
	size_t digits = strspn(comment, "0123456789");

	if (digits && comment[digits] == ':')
		comment += digits + 1;
	return comment + strspn(comment, " ");
}

/* A slip in the first row should be reported as such, not as a bad number. */
static bool resembles_row(const struct line *line)
{
	size_t dots = 0;

	for (size_t i = line->indent; i < line->length; i++)
		dots += line->text[i] == '#' || line->text[i] == '.';
	return is_all_dots(line) || 2 * dots > line->length - line->indent;
}

/* Spaces count as dark dots only in a drawing that has no other dark dots. */
static struct drawing survey(const char *text)
{
	struct drawing drawing = { .step = 1, .indent = SIZE_MAX };
	bool ragged = false, adjacent = false, has_dot_at[2] = { false };
	struct line line = { .next = text };
	size_t right = 0;

	while (next_line(&line)) {
		if (!is_row(&line))
			continue;
		if (strcspn(line.text, DARK_DOTS "\n") < line.length)
			return (struct drawing){ 0 };
		for (size_t i = 0; i < line.length; i++)
			if (line.text[i] != ' ')
				has_dot_at[i % 2] = true;
		if (right && (line.length != right || line.indent != drawing.indent))
			ragged = true;
		if (memchr(line.text + line.indent, ' ', line.length - line.indent))
			ragged = true;
		adjacent |= drawing.last && drawing.last + 1 == line.number;
		drawing.indent = MIN(line.indent, drawing.indent);
		right = MAX(line.length, right);
		drawing.first = drawing.first ?: line.number;
		drawing.last = line.number;
	}
	if (right <= GLYPH_COLUMNS)
		drawing.indent = 0;
	else if (right - drawing.indent > GLYPH_COLUMNS && has_dot_at[0] != has_dot_at[1])
		drawing.step = 2;
	/* Editors strip the spaces of a dark row. In a file of eight lines, each is a row. */
	if (!ragged || !adjacent || drawing.last - drawing.first >= GLYPH_ROWS)
		drawing.first = UINT_MAX;
	else if (line.number == GLYPH_ROWS)
		drawing.first = 1;
	return drawing;
}

static bool is_dark_row(struct glyph_set *set, const struct drawing *drawing,
			const struct line *line)
{
	size_t spaces = strspn(line->text, " ");

	if (!drawing->step || !strchr("\n", line->text[spaces]))
		return false;
	if (spaces == drawing->indent + drawing->step * (GLYPH_COLUMNS - 1) + 1)
		return true;
	if (line->number < drawing->first || line->number > drawing->last)
		return false;
	glyph_note(set, line->number, "an empty line is taken for a dark row; draw gaps with . to be sure");
	return true;
}

static unsigned int read_dots(const struct drawing *drawing, const struct line *line, u8 *dots)
{
	unsigned int width = 0;

	*dots = 0;
	for (size_t i = drawing->indent; i < line->length; i += drawing->step ?: 1) {
		if (line->text[i] == ' ' && !drawing->step)
			continue;
		if (++width <= GLYPH_COLUMNS && strchr(LIT_DOTS, line->text[i]))
			*dots |= BIT(GLYPH_COLUMNS - width);
	}
	return width;
}

static bool add_row(struct glyph_set *set, struct loose_rows *rows, const struct drawing *drawing,
		    const struct line *line, unsigned int *first_width)
{
	const char *slip = line->text + leading_dots(line);
	unsigned int width;
	int length = 1;
	u8 dots;

	if (slip < line->text + line->length) {
		while ((slip[length] & 0xc0) == 0x80)
			length++;
		return glyph_refuse(set, line->number, "'%.*s' is not a dot; draw with # and .",
				    length, slip);
	}
	width = read_dots(drawing, line, &dots);
	if (!glyph_check_size(set, line->number, width ?: 1, 1))
		return false;
	*first_width = *first_width ?: width;
	if (!drawing->step && width != *first_width)
		return glyph_refuse(set, line->number,
				    "this row is %u wide and the first %u; write . for each gap",
				    width, *first_width);
	return loose_rows_add(set, rows, line->number, dots);
}

enum glyph_match glyph_parse_art(struct glyph_set *set, const char *text)
{
	struct line line = { .next = text };
	struct loose_rows rows = { 0 };
	struct drawing drawing;
	unsigned int width = 0;

	do {
		if (!next_line(&line))
			return GLYPH_OTHER_FORMAT;
	} while (!is_row(&line));
	if (!resembles_row(&line))
		return GLYPH_OTHER_FORMAT;

	drawing = survey(text);
	for (line = (struct line){ .next = text }; next_line(&line);) {
		if (is_row(&line) || is_dark_row(set, &drawing, &line)) {
			if (!add_row(set, &rows, &drawing, &line, &width))
				return GLYPH_BAD;
			continue;
		}
		rows.gap = true;
		if (prose(&line))
			rows.title = title(prose(&line));
	}
	return loose_rows_finish(set, &rows);
}
