// SPDX-License-Identifier: GPL-2.0-only
/* The one reader of glyph files: it decodes a file, and offers it to each format. */

#include <stdlib.h>

#include "base/decoder.h"
#include "core/charset/charset.h"
#include "formats/glyph/formats.h"
#include "formats/glyph/glyph.h"

/* Those with the plainest marks come first. A program may well start like a drawing. */
static enum glyph_match (*const text_formats[])(struct glyph_set *set, const char *text) = {
	glyph_parse_pbm,
	glyph_parse_bdf,
	glyph_parse_lcd4linux,
	glyph_parse_source,
	glyph_parse_art,
	glyph_parse_grid,
	glyph_parse_list,
};

/* The character that the readers get for @ch, or 0 to skip it. */
static u32 plain(int ch)
{
	switch (ch) {
	case '\n':
	case '\t':
		return ch;
	case '\f':
	case 0xa0:	/* no-break space, from a web page */
		return ' ';
	case 0x1a:	/* the end of a DOS file */
		return 0;
	case 0x2588:	/* full block */
		return '#';
	case 0xb7:	/* middle dot */
		return '.';
	case DECODER_BAD:
	case '\0':	/* UTF-16 that has no byte-order mark */
		return *BAD_BYTE;
	}
	if (ch < ' ' || (ch > '~' && ch < 0xa0))
		return '?';
	return auxlcd_char_cells(ch) ? ch : 0;
}

static char *decode(const void *bytes, size_t size)
{
	char *text = allocated(malloc(size * AUXLCD_UTF8_MAX + 1)), *end = text;
	struct decoder decoder;
	int ch;

	decoder_from_memory(&decoder, bytes, size);
	decoder_use_encoding(&decoder);
	while ((ch = decoder_next(&decoder)) != DECODER_END)
		if (plain(ch))
			end += auxlcd_utf8_encode(plain(ch), end);
	*end = '\0';
	return text;
}

/* The first line that has a bad byte outside a comment, or 0. */
static unsigned int bad_line(const char *text)
{
	struct lexer at;

	for (lexer_start(&at, text); at.length; lexer_next(&at))
		if (memchr(at.token, *BAD_BYTE, at.length))
			return at.line;
	return 0;
}

static bool has_bad_byte(const char *text, unsigned int line)
{
	for (; *text && line; text++) {
		if (line == 1 && *text == *BAD_BYTE)
			return true;
		line -= *text == '\n';
	}
	return false;
}

static enum glyph_match parse_text(struct glyph_set *set, char *text)
{
	enum glyph_match match = glyph_parse_sheet(set, text);
	unsigned int line;

	for (char *tab = strchr(text, '\t'); tab; tab = strchr(tab, '\t'))
		*tab = ' ';
	for (size_t i = 0; i < ARRAY_SIZE(text_formats) && match == GLYPH_OTHER_FORMAT; i++)
		match = text_formats[i](set, text);

	/* The lexer knows neither a font's comments, nor that a drawn row may start with '#'. */
	line = set->font ? 0 : bad_line(text);
	if (match == GLYPH_BAD && (!line || set->problem.line < line) &&
	    has_bad_byte(text, set->problem.line))
		line = set->problem.line;
	if (!line)
		return match;
	set->notes = 0;
	glyph_refuse(set, line, "%s", encoding_mistake());
	return GLYPH_BAD;
}

static enum glyph_match parse(struct glyph_set *set, const void *bytes, size_t size)
{
	enum glyph_match match = glyph_parse_binary(set, bytes, size);
	char *text;

	if (match != GLYPH_OTHER_FORMAT)
		return match;
	text = decode(bytes, size);
	match = parse_text(set, text);
	free(text);
	return match;
}

bool glyph_file_parse(struct glyph_set *set, const void *bytes, size_t size, const char *name)
{
	*set = (struct glyph_set){ 0 };
	if (name)
		glyph_copy_name(set->wanted, name, strlen(name));
	if (parse(set, bytes, size) == GLYPH_BAD)
		return false;
	if (set->frames)
		return true;
	if (name)
		return glyph_refuse(set, 1, "no glyph here is called '%s'; --list shows their names",
				    set->wanted);
	return glyph_refuse(set, 1,
			    "no glyph here; use rows of # and ., an array, hex digits, PBM, XBM or BDF");
}
