// SPDX-License-Identifier: GPL-2.0-only
/* LCD4Linux's icons, in which each line has one row of every frame: Row1 '..*..|.....' */

#include <stdlib.h>

#include "formats/glyph/formats.h"

/* @seen has a bit for each row that was given. A @bad icon has left its problem in the set. */
struct icon {
	char name[GLYPH_NAME_MAX];
	unsigned int line;
	unsigned int seen;
	bool bad;
	size_t frames;
	u8 rows[GLYPH_FRAMES_MAX][GLYPH_ROWS];
};

/* The number in a key such as Row1 or Bitmap.Row1 that has a quoted value, or 0. */
static long row_number(const struct lexer *before, const struct lexer *key,
		       const struct lexer *value)
{
	const char *word = key->token + (strncasecmp(key->token, "Bitmap.", 7) ? 0 : 7);

	if (strncasecmp(word, "Row", 3) || !lexer_at_string(value) || value->line != key->line ||
	    (before->line == key->line && lexer_at_word(before)))
		return 0;
	return strspn(word + 3, "0123456789") ? strtol(word + 3, NULL, 10) : 0;
}

static bool finish_icon(struct glyph_set *set, struct icon *icon)
{
	if (icon->bad)
		glyph_leave_out(set, set->problem.line, icon->name, set->problem.text, false);
	for (size_t i = 0; i < icon->frames && !icon->bad; i++)
		if (!glyph_add_frame(set, icon->line, icon->name, icon->rows[i]))
			return false;
	memset(icon->rows, 0, icon->frames * GLYPH_ROWS);
	icon->bad = false;
	icon->frames = 0;
	icon->seen = 0;
	return true;
}

/* As in LCD4Linux, a row that is missing is dark and a narrow one goes to the right. */
static bool take_row(struct glyph_set *set, struct icon *icon, long row, const struct lexer *at)
{
	const char *dots = at->token + 1;

	if (!glyph_check_size(set, at->line, GLYPH_COLUMNS, row))
		return false;
	if (icon->seen & BIT(row) && !finish_icon(set, icon))
		return false;
	icon->seen |= BIT(row);
	icon->line = at->line;
	for (size_t frame = 0; dots[-1] == '|' || !frame; frame++) {
		size_t width = strspn(dots, ".* ");

		if (dots[width] != '|' && dots[width] != *at->token)
			return glyph_refuse(set, at->line,
					    "draw a row in quotes with * and ., and | between frames");
		if (!glyph_check_size(set, at->line, width ?: 1, 1) ||
		    !glyph_check_length(set, at->line, frame + 1))
			return false;
		for (size_t i = 0; i < width; i++)
			icon->rows[frame][row - 1] |= (dots[i] == '*') << (width - 1 - i);
		if (width && frame >= icon->frames)
			icon->frames = frame + 1;
		dots += width + 1;
	}
	return true;
}

enum glyph_match glyph_parse_lcd4linux(struct glyph_set *set, const char *text)
{
	struct lexer before = { .token = "" }, key = before, at;
	enum glyph_match match = GLYPH_OTHER_FORMAT;
	struct icon icon = { 0 };

	for (lexer_start(&at, text); at.length; before = key, key = at, lexer_next(&at)) {
		long row = row_number(&before, &key, &at);

		if (lexer_is(&key, "Widget")) {
			if (!finish_icon(set, &icon))
				return GLYPH_BAD;
			glyph_copy_name(icon.name, at.token, at.length);
		} else if (row) {
			match = GLYPH_GOOD;
			if (glyph_wanted(set, icon.name) && !icon.bad)
				icon.bad = !take_row(set, &icon, row, &at);
			/* One configuration serves panels of several kinds, so it may have wider icons. */
			if (icon.bad && !icon.name[0])
				return GLYPH_BAD;
		}
	}
	if (!finish_icon(set, &icon))
		return GLYPH_BAD;
	if (match == GLYPH_GOOD && !set->frames && set->problem.line)
		return GLYPH_BAD;
	return match;
}
