// SPDX-License-Identifier: GPL-2.0-only
/* What a glyph file holds, what was left out of it, or what is wrong with it. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "formats/glyph/formats.h"

void glyph_copy_name(char name[GLYPH_NAME_MAX], const char *text, size_t length)
{
	if (length >= GLYPH_NAME_MAX) {
		length = GLYPH_NAME_MAX - 1;
		while (length && (text[length] & 0xc0) == 0x80)
			length--;
	}
	for (size_t i = 0; i < length; i++)
		name[i] = text[i] == *BAD_BYTE ? '?' : text[i];
	name[length] = '\0';
}

void glyph_copy_title(char name[GLYPH_NAME_MAX], const char *text)
{
	size_t length = strcspn(text, "\n");

	while (length && text[length - 1] == ' ')
		length--;
	glyph_copy_name(name, text, length);
}

bool glyph_wanted(const struct glyph_set *set, const char *name)
{
	return !set->wanted[0] || !strcmp(set->wanted, name);
}

void glyph_note(struct glyph_set *set, unsigned int line, const char *format, ...)
{
	struct glyph_message note = { .line = line };
	va_list args;

	va_start(args, format);
	vsnprintf(note.text, sizeof(note.text), format, args);
	va_end(args);
	/* The rows of a table would each say the same. */
	for (size_t i = 0; i < set->notes && i < GLYPH_NOTES_MAX; i++)
		if (!strcmp(set->note[i].text, note.text))
			return;
	if (set->notes < GLYPH_NOTES_MAX)
		set->note[set->notes] = note;
	set->notes++;
}

void glyph_leave_out(struct glyph_set *set, unsigned int line, const char *name,
		     const char *reason, bool may_pick)
{
	/* Drop the advice after the semicolon: the array may not be meant as a glyph. */
	const char *advice = strrchr(reason, ';');
	int length = advice ? advice - reason : (int)strlen(reason);

	if (!name[0])
		glyph_note(set, line, "left out one with no name: %.*s", length, reason);
	else
		glyph_note(set, line, "left out '%s': %.*s%s", name, length, reason,
			   may_pick ? "; --name takes it all the same" : "");
}

bool glyph_refuse(struct glyph_set *set, unsigned int line, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(set->problem.text, sizeof(set->problem.text), format, args);
	va_end(args);
	set->problem.line = line;
	return false;
}

bool glyph_check_size(struct glyph_set *set, unsigned int line, long columns, long rows)
{
	if (columns > GLYPH_COLUMNS)
		return glyph_refuse(set, line, "too wide: %ld dots; crop it to %d",
				    columns, GLYPH_COLUMNS);
	if (rows > GLYPH_ROWS)
		return glyph_refuse(set, line,
				    "too tall: %ld rows; crop it to %d, or set its frames apart",
				    rows, GLYPH_ROWS);
	if (columns < 1 || rows < 1)
		return glyph_refuse(set, line, "the image needs a width and a height");
	return true;
}

bool glyph_check_length(struct glyph_set *set, unsigned int line, size_t frames)
{
	if (frames > GLYPH_FRAMES_MAX)
		return glyph_refuse(set, line, "too long: keep to %d frames", GLYPH_FRAMES_MAX);
	return true;
}

bool glyph_add_frame(struct glyph_set *set, unsigned int line, const char *name,
		     const u8 rows[GLYPH_ROWS])
{
	struct glyph_frame *frame;

	/* A font knows a character by several names, and has done its own choosing. */
	if (!set->font && !glyph_wanted(set, name))
		return true;
	if (!set->font && !glyph_check_length(set, line, set->frames + 1))
		return false;
	set->frame = grow(set->frame, set->frames, sizeof(*frame));
	frame = &set->frame[set->frames++];
	memcpy(frame->rows, rows, GLYPH_ROWS);
	glyph_copy_name(frame->name, name, strlen(name));
	return true;
}

void glyph_set_free(struct glyph_set *set)
{
	free(set->frame);
}
