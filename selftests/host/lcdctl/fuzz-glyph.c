// SPDX-License-Identifier: GPL-2.0-only
/* Any bytes give frames that fit a cell, or a message with a line. A listed name can be picked. */

#include <assert.h>

#include "formats/glyph/glyph.h"

/* Names and messages quote the file, and go to a terminal. */
static void check_printable(const char *text)
{
	for (const u8 *byte = (const u8 *)text; *byte; byte++)
		assert(*byte >= ' ' && *byte != 0x7f && (*byte != 0xc2 || !byte[1] || byte[1] >= 0xa0));
}

static void check_message(const struct glyph_message *message, size_t size)
{
	assert(message->line >= 1 && message->line <= size + 1);
	assert(message->text[0]);
	check_printable(message->text);
}

static bool parse(struct glyph_set *set, const u8 *bytes, size_t size, const char *name)
{
	bool good = glyph_file_parse(set, bytes, size, name);

	for (size_t i = 0; i < set->notes && i < GLYPH_NOTES_MAX; i++)
		check_message(&set->note[i], size);
	if (!good) {
		check_message(&set->problem, size);
		return false;
	}
	assert(set->frames >= 1 && (set->font || set->frames <= GLYPH_FRAMES_MAX));
	for (size_t i = 0; i < set->frames; i++) {
		check_printable(set->frame[i].name);
		for (int row = 0; row < GLYPH_ROWS; row++)
			assert(set->frame[i].rows[row] < BIT(GLYPH_COLUMNS));
	}
	return true;
}

static bool holds(const struct glyph_set *set, const struct glyph_frame *frame)
{
	for (size_t i = 0; i < set->frames; i++)
		if (!memcmp(set->frame[i].rows, frame->rows, GLYPH_ROWS))
			return true;
	return false;
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct glyph_set all, named = { 0 };
	bool good = parse(&all, bytes, size, NULL);

	/* A font's list has more than the name, as in "eacute (é)". */
	if (good && !all.font && all.frame[0].name[0])
		assert(parse(&named, bytes, size, all.frame[0].name) && holds(&named, &all.frame[0]));
	else
		parse(&named, bytes, size, "A");
	glyph_set_free(&all);
	glyph_set_free(&named);
	return 0;
}
