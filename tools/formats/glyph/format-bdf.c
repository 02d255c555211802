// SPDX-License-Identifier: GPL-2.0-only
/* The characters of a font in Adobe's Bitmap Distribution Format. */

#include <stdio.h>
#include <stdlib.h>

#include "core/charset/charset.h"
#include "formats/glyph/formats.h"

/* Far more than any size or offset in a font, and small enough to add up. */
#define NUMBER_MAX	0x10ffff

/* The order of the numbers after BBX and FONTBOUNDINGBOX. */
enum { WIDTH, HEIGHT, LEFT, BOTTOM, BOX_NUMBERS };

/*
 * A line of a font, without its indent, and what was read before it: how many rows of a cell
 * are above the baseline, and under which code the codes are those of Unicode.
 */
struct font {
	const char *text;
	unsigned int line;
	long ascent;
	long unicode_below;
};

struct character {
	char name[GLYPH_NAME_MAX];
	char itself[AUXLCD_UTF8_MAX + 1];
	unsigned int line;
	long code;
	long box[BOX_NUMBERS];
	struct font bitmap;
};

/* Step to the next line that is not blank. False at the end. */
static bool next_line(struct font *font)
{
	if (font->line)
		font->text += strcspn(font->text, "\n");
	else
		font->line = 1;
	for (; *font->text == ' ' || *font->text == '\n'; font->text++)
		font->line += *font->text == '\n';
	return *font->text;
}

/* What follows @keyword on the current line, or NULL if the line is another. */
static const char *after(const struct font *font, const char *keyword)
{
	size_t length = strlen(keyword);

	if (!starts_with(font->text, keyword) || !strchr(" \n", font->text[length]))
		return NULL;
	return font->text + length + strspn(font->text + length, " ");
}

static bool take_numbers(const struct font *font, const char *keyword, long *number, int count)
{
	const char *text = after(font, keyword);
	char *end;

	for (int i = 0; text && i < count; i++) {
		long value = strtol(text, &end, 10);

		if (end == text || value < -NUMBER_MAX || value > NUMBER_MAX)
			return false;
		number[i] = value;
		text = end;
	}
	return text;
}

static void take_property(struct font *font)
{
	const char *registry = after(font, "CHARSET_REGISTRY");
	const char *part = after(font, "CHARSET_ENCODING");
	long box[BOX_NUMBERS];

	if (take_numbers(font, "FONTBOUNDINGBOX", box, BOX_NUMBERS))
		font->ascent = box[HEIGHT] + box[BOTTOM];
	take_numbers(font, "FONT_ASCENT", &font->ascent, 1);
	if (registry && strncasecmp(registry, "\"ISO10646", 9))
		font->unicode_below = strncasecmp(registry, "\"ISO8859\"", 9) ? 0x80 : 0x100;
	if (part && font->unicode_below == 0x100 && strncmp(part, "\"1\"", 3))
		font->unicode_below = 0x80;
}

/* Read from STARTCHAR to ENDCHAR, but for the dots. */
static bool take_character(struct glyph_set *set, struct font *font, struct character *ch)
{
	bool sized = false;

	*ch = (struct character){ .line = font->line, .code = -1 };
	glyph_copy_title(ch->name, after(font, "STARTCHAR"));
	while (next_line(font) && !after(font, "ENDCHAR") && !after(font, "STARTCHAR")) {
		take_numbers(font, "ENCODING", &ch->code, 1);
		sized |= take_numbers(font, "BBX", ch->box, BOX_NUMBERS);
		if (after(font, "BITMAP"))
			ch->bitmap = *font;
	}
	if (!sized || !ch->bitmap.text || !after(font, "ENDCHAR"))
		return glyph_refuse(set, ch->line, "a character needs BBX, BITMAP and ENDCHAR");
	if (ch->code >= font->unicode_below || (ch->code >= 0xd800 && ch->code <= 0xdfff))
		ch->code = -1;
	if ((ch->code >= ' ' && ch->code <= '~') || ch->code >= 0xa0)
		auxlcd_utf8_encode(ch->code, ch->itself);
	return true;
}

/* A character is asked for as itself, as U+00E9, or by the name that the font gives it. */
static bool is_wanted(const struct glyph_set *set, const struct character *ch)
{
	const char *wanted = set->wanted;
	char *end;

	if (!wanted[0])
		return true;
	if (ch->code >= 0 && auxlcd_utf8_decode((const u8 *)wanted, strlen(wanted)) > 0)
		return !strcmp(wanted, ch->itself);
	if (ch->code >= 0 && !strncasecmp(wanted, "U+", 2) && wanted[2])
		return strtol(wanted + 2, &end, 16) == ch->code && !*end;
	return !strcmp(wanted, ch->name);
}

/* The lit dots of a character, in its own box. More than these do not fit a cell. */
struct ink {
	size_t count;
	long x[GLYPH_COLUMNS * GLYPH_ROWS];
	long y[GLYPH_COLUMNS * GLYPH_ROWS];
};

static bool take_ink(struct glyph_set *set, const struct character *ch, struct ink *ink)
{
	struct font in = ch->bitmap;

	for (long y = 0; y < ch->box[HEIGHT]; y++) {
		next_line(&in);
		if (after(&in, "ENDCHAR") ||
		    (long)strspn(in.text, HEX_DIGITS) < (ch->box[WIDTH] + 7) / 8 * 2)
			return glyph_refuse(set, in.line, "the character has fewer dots than its BBX says");
		for (long x = 0; x < ch->box[WIDTH]; x++) {
			if (!(notation_hex_pair(in.text + x / 8 * 2) & 0x80 >> x % 8))
				continue;
			if (ink->count == ARRAY_SIZE(ink->x))
				return glyph_refuse(set, ch->line, "too large for a cell of 5x8");
			ink->x[ink->count] = x;
			ink->y[ink->count++] = y;
		}
	}
	next_line(&in);
	if (!after(&in, "ENDCHAR"))
		return glyph_refuse(set, in.line, "the character has more dots than its BBX says");
	return true;
}

/* Change @offset as little as puts every position between 0 and @size. False if none does. */
static bool fit(const long *position, size_t count, long size, long *offset)
{
	for (size_t i = 0; i < count; i++)
		if (position[i] + *offset >= size)
			*offset = size - 1 - position[i];
	for (size_t i = 0; i < count; i++)
		if (position[i] + *offset < 0)
			*offset = -position[i];
	for (size_t i = 0; i < count; i++)
		if (position[i] + *offset >= size)
			return false;
	return true;
}

static bool add_character(struct glyph_set *set, const struct font *font,
			  const struct character *ch)
{
	long top = font->ascent - ch->box[HEIGHT] - ch->box[BOTTOM], y = top, x = ch->box[LEFT];
	char label[GLYPH_NAME_MAX + sizeof(ch->itself) + 3];
	u8 rows[GLYPH_ROWS] = { 0 };
	struct ink ink = { 0 };

	if (!take_ink(set, ch, &ink))
		return false;
	if (!fit(ink.x, ink.count, GLYPH_COLUMNS, &x) || !fit(ink.y, ink.count, GLYPH_ROWS, &y))
		return glyph_refuse(set, ch->line, "too large for a cell of 5x8");
	if (x != ch->box[LEFT] || y != top)
		glyph_note(set, ch->line, "'%s' is moved, to fit the cell", ch->name);
	for (size_t i = 0; i < ink.count; i++)
		rows[ink.y[i] + y] |= BIT(GLYPH_COLUMNS - 1 - ink.x[i] - x);

	if (ch->itself[0] && auxlcd_char_cells(ch->code) && strcmp(ch->itself, ch->name))
		snprintf(label, sizeof(label), "%s (%s)", ch->name, ch->itself);
	else
		strcpy(label, ch->name);
	return glyph_add_frame(set, ch->line, label, rows);
}

enum glyph_match glyph_parse_bdf(struct glyph_set *set, const char *text)
{
	struct font font = { .text = text, .ascent = GLYPH_ROWS - 1, .unicode_below = NUMBER_MAX };
	struct character ch;

	while (next_line(&font) && after(&font, "COMMENT"))
		;
	if (!after(&font, "STARTFONT"))
		return GLYPH_OTHER_FORMAT;
	set->font = true;
	while (next_line(&font)) {
		take_property(&font);
		if (!after(&font, "STARTCHAR"))
			continue;
		if (!take_character(set, &font, &ch))
			return GLYPH_BAD;
		if (!is_wanted(set, &ch) || add_character(set, &font, &ch))
			continue;
		if (set->wanted[0])
			return GLYPH_BAD;
		glyph_leave_out(set, set->problem.line, ch.name, set->problem.text, false);
	}
	return set->frames || !set->problem.line ? GLYPH_GOOD : GLYPH_BAD;
}
