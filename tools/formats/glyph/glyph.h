/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs, and the files that they come from. */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include "base/base.h"
#include "core/charset/charset.h"

/* glyph-set.c: what a glyph file holds, what was left out of it, or what is wrong with it. */

#define GLYPH_COLUMNS		5
#define GLYPH_ROWS		AUXLCD_GLYPH_ROWS
#define GLYPH_ROW_FULL		0x1f
#define GLYPH_FRAMES_MAX	1024
#define GLYPH_NAME_MAX		64
#define GLYPH_NOTES_MAX		8

/* @rows has the top row first and bit 4 leftmost. @name may be empty, or shared by several. */
struct glyph_frame {
	u8 rows[GLYPH_ROWS];
	char name[GLYPH_NAME_MAX];
};

struct glyph_message {
	unsigned int line;
	char text[256];
};

/**
 * struct glyph_set - the result of reading a glyph file
 * @wanted: the only name to read, or "" for all
 * @frame: the frames, in the file's order
 * @frames: how many those are
 * @font: they are characters to pick from, and no animation
 * @note: the first few things that were left out or guessed
 * @notes: how many there were in all
 * @problem: why the file was refused
 * @converter: a command that makes a grey or colour Netpbm image of a refused file, or NULL
 */
struct glyph_set {
	char wanted[GLYPH_NAME_MAX];
	struct glyph_frame *frame;
	size_t frames;
	bool font;
	struct glyph_message note[GLYPH_NOTES_MAX];
	size_t notes;
	struct glyph_message problem;
	const char *converter;
};

/* Make a name of @length bytes of UTF-8, cut between characters if it is too long. */
void glyph_copy_name(char name[GLYPH_NAME_MAX], const char *text, size_t length);
/* The same, of the rest of a line without the spaces at its end. */
void glyph_copy_title(char name[GLYPH_NAME_MAX], const char *text);
bool glyph_wanted(const struct glyph_set *set, const char *name);

PRINTF_LIKE(3, 4)
void glyph_note(struct glyph_set *set, unsigned int line, const char *format, ...);
void glyph_leave_out(struct glyph_set *set, unsigned int line, const char *name,
		     const char *reason, bool may_pick);

/* Each of these returns false once it has recorded a problem. */
PRINTF_LIKE(3, 4)
bool glyph_refuse(struct glyph_set *set, unsigned int line, const char *format, ...);
bool glyph_check_size(struct glyph_set *set, unsigned int line, long columns, long rows);
bool glyph_check_length(struct glyph_set *set, unsigned int line, size_t frames);
bool glyph_add_frame(struct glyph_set *set, unsigned int line, const char *name,
		     const u8 rows[GLYPH_ROWS]);

void glyph_set_free(struct glyph_set *set);

/* glyph-file.c: glyphs in the forms that people keep them, told apart by content. */

#define GLYPH_FILE_MAX	(1024 * 1024)

/*
 * Fill @set with the frames in a file's bytes that are called @name, or with all
 * for NULL. False, with a problem, if there are none or the file is bad.
 */
bool glyph_file_parse(struct glyph_set *set, const void *bytes, size_t size, const char *name);

/* icons.c: the glyphs that lcdctl knows by name. */

/* The icon called @name, as the text of a glyph file, or NULL. */
const char *icon_find(const char *name);

/* Print every name, one a line. */
void icon_list(void);

#endif
