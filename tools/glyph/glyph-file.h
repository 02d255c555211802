/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs in the forms that people keep them, told apart by content. */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "core/font.h"
#include "fail.h"

#define GLYPH_COLUMNS		5
#define GLYPH_ROWS		AUXLCD_GLYPH_ROWS
#define GLYPH_FRAMES_MAX	1024
#define GLYPH_FILE_MAX		(1024 * 1024)

/**
 * struct glyph - what a glyph file holds, or what is wrong with it
 * @frames: how many of @rows are used; more than one is an animation
 * @rows: each frame's dots, top row first and bit 4 leftmost
 * @line: where @problem is
 * @problem: why the file was refused
 */
struct glyph {
	size_t frames;
	u8 rows[GLYPH_FRAMES_MAX][GLYPH_ROWS];
	unsigned int line;
	char problem[200];
};

/* Recognise and read a file's bytes. False, with a problem, if they are bad. */
bool glyph_parse(struct glyph *glyph, const void *bytes, size_t size);

/* The rest is for the formats, whose @text is ASCII with '\n' for line ends. */

enum glyph_match { GLYPH_OTHER_FORMAT, GLYPH_GOOD, GLYPH_BAD };

enum glyph_match glyph_parse_pbm(struct glyph *glyph, const char *text, size_t size);
enum glyph_match glyph_parse_art(struct glyph *glyph, const char *text);
enum glyph_match glyph_parse_source(struct glyph *glyph, const char *text);

/* Rows as they come in a file that has no brackets to divide it into frames. */
struct loose_rows {
	size_t count;
	bool gap;
	struct {
		u8 dots;
		bool after_gap;
		unsigned int line;
	} row[GLYPH_FRAMES_MAX * GLYPH_ROWS];
};

/* Each of these returns false once it has recorded a problem. */
PRINTF_LIKE(3, 4)
bool glyph_refuse(struct glyph *glyph, unsigned int line, const char *format, ...);
bool glyph_check_size(struct glyph *glyph, unsigned int line, long columns, long rows);
bool glyph_add_frame(struct glyph *glyph, unsigned int line, const u8 rows[GLYPH_ROWS]);
bool glyph_add_loose_row(struct glyph *glyph, struct loose_rows *rows, unsigned int line, u8 dots);
bool glyph_divide(struct glyph *glyph, const struct loose_rows *rows);

#endif
