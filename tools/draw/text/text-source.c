// SPDX-License-Identifier: GPL-2.0-only
/* From the user's text to characters, with nothing among them to obey. */

#include "draw/text/text.h"

#define BEL	0x07
#define ESC	0x1b

static void start(struct text_source *source, bool keep_blank_lines)
{
	struct auxlcd_geometry any = { .columns = 1, .rows = 1, .chips = 1 };

	source->keep_blank_lines = keep_blank_lines;
	source->display = NULL;
	source->cut = false;
	source->rewrites = false;
	auxlcd_geometry_complete(&any);
	auxlcd_term_init(&source->unseen, &any);
	auxlcd_parser_init(&source->parser, true);
}

void source_from_fd(struct text_source *source, int fd, const char *name)
{
	decoder_from_fd(&source->decoder, fd, name);
	source->decoder.as_terminal = !source->decoder.stored;
	start(source, false);
}

void source_from_memory(struct text_source *source, const void *bytes, size_t size)
{
	decoder_from_memory(&source->decoder, bytes, size);
	source->decoder.as_terminal = true;
	start(source, true);
}

/* Whether @ch belongs to an escape, such as a colour code, which is dropped whole. */
static bool in_escape(struct text_source *source, int ch)
{
	struct auxlcd_parser *parser = &source->parser;
	bool may_belong = ch < 0x7f || parser->state == AUXLCD_IN_STRING;

	/* Only NULs, the padding that tput sends, go on with a finished sequence. */
	if (ch && parser->state == AUXLCD_IN_PADDING)
		auxlcd_parser_init(parser, true);
	if (ch != ESC && parser->state == AUXLCD_IN_TEXT)
		return false;
	if (ch == '\n' || ch == '\r')
		may_belong = false;
	if (may_belong && parser->length < AUXLCD_SEQUENCE_MAX) {
		auxlcd_parser_feed(parser, &source->unseen, ch < 0x7f ? ch : '?');
		if (!auxlcd_parser_has_pending_text(parser))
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
	if (ch == '\n' || ch == '\r')
		return false;
	return (ch >= GLYPH_SLOTS && ch < ' ') || (ch >= 0x7f && ch < 0xa0);
}

/* Programs ring the bell with byte 7, so it is a glyph only where that glyph is defined. */
static bool is_bell(const struct text_source *source, int ch)
{
	const struct display *display = source->display;

	return ch == BEL && display && (display->has_screen || !display_has_glyph(display, BEL));
}

/* Node.js and others start a progress line again with ESC[1G. */
static bool goes_to_first_column(const struct text_source *source)
{
	return source->rewrites && source->parser.csi.values[0] <= 1;
}

int source_next(struct text_source *source)
{
	int ch;

	while ((ch = decoder_next_checked(&source->decoder)) >= 0) {
		bool in_csi = source->parser.state == AUXLCD_IN_CSI;
		bool escaped = in_escape(source, ch);

		if (in_csi && ch == 'K')
			return SOURCE_ERASE;
		if (in_csi && ch == 'G' && goes_to_first_column(source))
			return '\r';
		if (escaped)
			continue;
		if (is_space(ch))
			return ' ';
		if (!is_control(ch) && !is_bell(source, ch))
			break;
	}
	return ch;
}
