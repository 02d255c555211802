// SPDX-License-Identifier: GPL-2.0-only
/* From the user's text to rows of cells, with nothing in them to obey. */

#include "text.h"

#define ESC	0x1b

static void start(struct text *text, bool keep_blank_lines)
{
	struct auxlcd_geometry any = { .columns = 1, .rows = 1, .chips = 1 };

	text->keep_blank_lines = keep_blank_lines;
	text->wrapped = false;
	text->skipping = false;
	text->line.length = 0;
	auxlcd_geometry_complete(&any);
	auxlcd_term_init(&text->unseen, &any);
	auxlcd_parser_init(&text->parser, true);
}

void text_from_fd(struct text *text, int fd, const char *name)
{
	reader_from_fd(&text->reader, fd, name);
	start(text, false);
}

void text_from_memory(struct text *text, const void *bytes, size_t size)
{
	reader_from_memory(&text->reader, bytes, size);
	start(text, true);
}

/* Whether @ch belongs to an escape, such as a colour code, which is dropped whole. */
static bool in_escape(struct text *text, int ch)
{
	struct auxlcd_parser *parser = &text->parser;
	bool may_belong = ch < 0x7f || parser->state == AUXLCD_IN_STRING;

	/* Only NULs, the padding that tput sends, go on with a finished sequence. */
	if (ch && parser->state == AUXLCD_IN_PADDING)
		auxlcd_parser_init(parser, true);
	if (ch != ESC && parser->state == AUXLCD_IN_TEXT)
		return false;
	if (ch != '\n' && may_belong && parser->length < AUXLCD_SEQUENCE_MAX) {
		auxlcd_parser_feed(parser, &text->unseen, ch < 0x7f ? ch : '?');
		if (!auxlcd_parser_holds_text(parser))
			return true;
	}
	auxlcd_parser_init(parser, true);
	return false;
}

static bool is_space(int ch)
{
	return ch == '\t' || ch == 0xa0 || (ch >= 0x2000 && ch <= 0x200a) || ch == 0x202f ||
	       ch == 0x3000;
}

static bool is_control(int ch)
{
	return (ch >= GLYPH_SLOTS && ch < ' ' && ch != '\n') || (ch >= 0x7f && ch < 0xa0);
}

static int next_char(struct text *text)
{
	int ch;

	while ((ch = reader_next(&text->reader)) != READER_END) {
		if (in_escape(text, ch))
			continue;
		if (is_space(ch))
			return ' ';
		if (!is_control(ch))
			break;
	}
	return ch;
}

/* Move the first @count cells of the line to @row, and drop the spaces around the cut. */
static void cut(struct cells *line, size_t count, struct cells *row)
{
	memcpy(row->cell, line->cell, count * sizeof(*line->cell));
	row->length = count;
	cells_trim(row);
	while (count < line->length && line->cell[count] == ' ')
		count++;
	cells_shift(line, count);
}

/* Where to break a line that is longer than @width: at a space, if it has one. */
static size_t break_point(const struct cells *line, size_t width)
{
	for (size_t at = width; at; at--)
		if (line->cell[at] == ' ')
			return at;
	return width > 1 && cell_is_double(line->cell[width - 1]) ? width - 1 : width;
}

/* Read until a row is complete, and return its length, or -1 at the end. */
static long fill(struct text *text, size_t wrap_at)
{
	struct cells *line = &text->line;

	while (!wrap_at || line->length <= wrap_at) {
		int ch = next_char(text);

		if (ch == READER_END && !line->length)
			return -1;
		if (ch == READER_END || ch == '\n') {
			bool returned = !line->length && (text->wrapped || text->skipping);

			text->wrapped = false;
			text->skipping = false;
			if (!returned)
				return line->length;
		} else if (text->skipping || (ch == ' ' && text->wrapped && !line->length)) {
			continue;
		} else if (!cells_append(line, ch)) {
			text->skipping = true;
			return line->length;
		}
	}
	text->wrapped = true;
	return break_point(line, wrap_at);
}

bool text_next_row(struct text *text, size_t wrap_at, struct cells *row)
{
	do {
		long length = fill(text, wrap_at);

		if (length < 0)
			return false;
		cut(&text->line, length, row);
	} while (!row->length && (!text->keep_blank_lines || text->wrapped));
	return true;
}
