// SPDX-License-Identifier: GPL-2.0-only
/* Any bytes give frames that fit a cell, or a message with a line. */

#include <assert.h>

#include "glyph-file.h"

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	static struct glyph glyph;

	glyph.line = 0;
	glyph.problem[0] = '\0';
	if (!glyph_parse(&glyph, bytes, size)) {
		assert(glyph.line >= 1 && glyph.line <= size + 1);
		assert(glyph.problem[0]);
		/* It quotes the file, and goes to a terminal. */
		for (const char *ch = glyph.problem; *ch; ch++)
			assert(*ch >= ' ' && *ch <= '~');
		return 0;
	}
	assert(!glyph.problem[0]);
	assert(glyph.frames >= 1 && glyph.frames <= GLYPH_FRAMES_MAX);
	for (size_t frame = 0; frame < glyph.frames; frame++)
		for (int row = 0; row < GLYPH_ROWS; row++)
			assert(glyph.rows[frame][row] < BIT(GLYPH_COLUMNS));
	return 0;
}
