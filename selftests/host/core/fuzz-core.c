// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer, from bytes to the panel. Two bytes choose the panel and one the size
 * of the writes. The rest goes to one terminal whole, and to another in pieces
 * that are each painted.
 */
#include "fixture.h"

#define HEADER	3

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct fixture whole, pieces;
	char text[AUXLCD_TEXT_MAX];
	size_t step, length;

	if (size <= HEADER)
		return 0;

	fixture_init(&whole, data[0] << 8 | data[1]);
	fixture_init(&pieces, data[0] << 8 | data[1]);
	fixture_write(&whole, data + HEADER, size - HEADER);

	step = 1 + data[2] + size / 16;
	for (size_t done = HEADER; done < size; done += step) {
		fixture_write(&pieces, data + done, size - done < step ? size - done : step);
		fixture_paint(&pieces);
		require_visible_shows_screen(&pieces);
	}

	require_same_screen(&whole.term.screen, &pieces.term.screen);
	require_idle_paint(&pieces);
	require(!sim_panel_breaches(&pieces.panel));
	length = auxlcd_screen_text(&pieces.term.screen, text);
	require(text[length - 1] == '\n');
	return 0;
}
