// SPDX-License-Identifier: GPL-2.0-only
/* What the glyph formats share: decoding, limits, and division into frames. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "cells.h"
#include "core/unicode.h"
#include "glyph-file.h"
#include "reader.h"

bool glyph_refuse(struct glyph *glyph, unsigned int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(glyph->problem, sizeof(glyph->problem), format, args);
	va_end(args);
	glyph->line = line;
	return false;
}

bool glyph_check_size(struct glyph *glyph, unsigned int line, long columns, long rows)
{
	if (columns > GLYPH_COLUMNS)
		return glyph_refuse(glyph, line, "too wide: %ld dots; crop it to %d",
				    columns, GLYPH_COLUMNS);
	if (rows > GLYPH_ROWS)
		return glyph_refuse(glyph, line,
				    "too tall: %ld rows; crop it to %d, or set its frames apart",
				    rows, GLYPH_ROWS);
	if (columns < 1 || rows < 1)
		return glyph_refuse(glyph, line, "the image needs a width and a height");
	return true;
}

static bool refuse_length(struct glyph *glyph, unsigned int line)
{
	return glyph_refuse(glyph, line, "too long: keep to %d frames", GLYPH_FRAMES_MAX);
}

bool glyph_add_frame(struct glyph *glyph, unsigned int line, const u8 rows[GLYPH_ROWS])
{
	if (glyph->frames == GLYPH_FRAMES_MAX)
		return refuse_length(glyph, line);
	memcpy(glyph->rows[glyph->frames++], rows, GLYPH_ROWS);
	return true;
}

bool glyph_add_loose_row(struct glyph *glyph, struct loose_rows *rows, unsigned int line, u8 dots)
{
	if (rows->count == ARRAY_SIZE(rows->row))
		return refuse_length(glyph, line);
	rows->row[rows->count].dots = dots;
	rows->row[rows->count].after_gap = rows->gap;
	rows->row[rows->count].line = line;
	rows->count++;
	rows->gap = false;
	return true;
}

static bool divides_at(const struct loose_rows *rows, size_t height)
{
	for (size_t i = height; i < rows->count; i += height)
		if (!rows->row[i].after_gap)
			return false;
	return rows->count % height == 0;
}

static bool refuse_division(struct glyph *glyph, const struct loose_rows *rows)
{
	size_t start = 0;

	for (size_t i = 1; i <= rows->count; i++) {
		if (i < rows->count && !rows->row[i].after_gap)
			continue;
		if (i - start > GLYPH_ROWS)
			return glyph_check_size(glyph, rows->row[start + GLYPH_ROWS].line,
						GLYPH_COLUMNS, i - start);
		start = i;
	}
	return glyph_refuse(glyph, rows->row[GLYPH_ROWS].line,
			    "too tall: %zu rows; give the glyph, or each of its frames, %d",
			    rows->count, GLYPH_ROWS);
}

/*
 * A blank line may part two frames or be a stray, so it counts only where a
 * whole frame ends. Frames of seven rows leave out the cursor's row.
 */
bool glyph_divide(struct glyph *glyph, const struct loose_rows *rows)
{
	size_t height = rows->count;

	if (height > GLYPH_ROWS) {
		height = divides_at(rows, GLYPH_ROWS) ? GLYPH_ROWS : GLYPH_ROWS - 1;
		if (!divides_at(rows, height))
			return refuse_division(glyph, rows);
	}
	for (size_t first = 0; first < rows->count; first += height) {
		u8 frame[GLYPH_ROWS] = { 0 };

		for (size_t i = 0; i < height; i++)
			frame[i] = rows->row[first + i].dots;
		if (!glyph_add_frame(glyph, rows->row[first].line, frame))
			return false;
	}
	return true;
}

/* The ASCII that plays the part of @ch in a glyph file, or 0 to skip it. */
static char plain(int ch)
{
	switch (ch) {
	case '\n':
		return '\n';
	case '\t':
	case '\f':
	case 0xa0:	/* no-break space, from a web page */
		return ' ';
	case 0x1a:	/* the end of a DOS file */
		return 0;
	case FULL_BLOCK:
		return '#';
	case 0xb7:	/* middle dot */
		return '.';
	}
	if (ch >= ' ' && ch <= '~')
		return ch;
	return ch < 0xa0 || auxlcd_char_cells(ch) ? '?' : 0;
}

static char *decode(const void *bytes, size_t size)
{
	char *text = malloc(size + 1), *end = text;
	struct reader reader;
	int ch;

	if (!text)
		fail("out of memory");
	reader_from_memory(&reader, bytes, size);
	while ((ch = reader_next(&reader)) != READER_END)
		if (plain(ch))
			*end++ = plain(ch);
	*end = '\0';
	return text;
}

bool glyph_parse(struct glyph *glyph, const void *bytes, size_t size)
{
	char *text = decode(bytes, size);
	enum glyph_match match;

	glyph->frames = 0;
	/* Only a binary PBM would not survive decoding. */
	if (size >= 2 && !memcmp(bytes, "P4", 2))
		match = glyph_parse_pbm(glyph, bytes, size);
	else
		match = glyph_parse_pbm(glyph, text, strlen(text));
	if (match == GLYPH_OTHER_FORMAT)
		match = glyph_parse_art(glyph, text);
	if (match == GLYPH_OTHER_FORMAT)
		match = glyph_parse_source(glyph, text);
	free(text);

	if (match == GLYPH_BAD)
		return false;
	return glyph->frames ||
	       glyph_refuse(glyph, 1,
			    "no glyph here; use rows of # and ., an array, hex digits, PBM or XBM");
}
