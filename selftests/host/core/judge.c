// SPDX-License-Identifier: GPL-2.0-only
/* What the panel may show for a screen, worked out without the charset or the painter. */
#include <stdio.h>
#include <stdlib.h>

#include "fixture.h"

#include "core/charset/charset.h"

/* The slots that the panel shows to be taken, and whether a character went without one. */
struct census {
	u8 slots;
	bool wanting;
};

void reject(const char *file, int line, const char *condition)
{
	printf("# %s:%d: %s\n", file, line, condition);
	fflush(stdout);
	abort();
}

static void require_dots(u64 look, const u8 *rows, unsigned int count)
{
	require(!(look & SIM_LOOK_ROM));
	for (unsigned int row = 0; row < SIM_GLYPH_ROWS; row++)
		require(sim_look_row(look, row) == (row < count ? rows[row] & 0x1f : 0));
}

static void judge_raw(const struct auxlcd_screen *screen, u8 wanted, int code, u64 look)
{
	require(code == wanted);
	if (code >= HD44780_GLYPH_CODES)
		return;

	if (auxlcd_screen_tall(screen))
		require_dots(look, &screen->glyphs[(code & 6) * 8], HD44780_TALL_ROWS);
	else
		require_dots(look, &screen->glyphs[(code & 7) * 8], AUXLCD_GLYPH_ROWS);
}

static bool has_dots(u64 look, u32 ch)
{
	u8 rows[SIM_GLYPH_ROWS] = { 0 };

	if ((look & SIM_LOOK_ROM) || !auxlcd_font_glyph(auxlcd_same_shape(ch), rows))
		return false;
	for (unsigned int row = 0; row < SIM_GLYPH_ROWS; row++) {
		if (sim_look_row(look, row) != rows[row])
			return false;
	}
	return true;
}

/* The cell shows the character or a substitute, and none that is worse than one in the ROM. */
static void judge_char(const struct auxlcd_screen *screen, u32 ch, int code, u64 look,
		       struct census *census)
{
	struct auxlcd_substitute list[AUXLCD_CHOICES];
	unsigned int count = auxlcd_substitutes(ch, list);

	require(!(auxlcd_screen_slots_of(screen, code) & screen->owned_slots));
	census->slots |= auxlcd_screen_slots_of(screen, code);

	for (unsigned int i = 0; i < count; i++) {
		u32 shape = auxlcd_same_shape(list[i].ch);
		int in_rom = auxlcd_rom_code(screen->rom, list[i].ch);

		if (in_rom < 0)
			in_rom = auxlcd_rom_code(screen->rom, shape);
		if (in_rom >= 0) {
			require(code == in_rom);
			return;
		}
		if (has_dots(look, shape))
			return;
		census->wanting |= !i && auxlcd_font_has(shape);
	}
	require(code == '?');
}

static u8 user_slots(const struct auxlcd_screen *screen)
{
	u8 slots = 0;

	for (int slot = 0; slot < HD44780_SLOTS; slot++) {
		if (screen->owned_slots & BIT(slot))
			slots |= auxlcd_screen_slots_of(screen, slot);
	}
	for (int index = 0; index < auxlcd_geometry_cells(&screen->geometry); index++) {
		if (screen->cells[index] & AUXLCD_CELL_RAW)
			slots |= auxlcd_screen_slots_of(screen, screen->cells[index] & 0xff);
	}
	return slots;
}

static u64 cursor_look(const struct auxlcd_screen *screen, int index)
{
	if (index != auxlcd_screen_cursor_index(screen))
		return 0;

	return (screen->control & HD44780_CONTROL_CURSOR ? SIM_LOOK_UNDERLINE : 0) |
	       (screen->control & HD44780_CONTROL_BLINK ? SIM_LOOK_BLINK : 0);
}

void require_visible_shows_screen(const struct fixture *fixture)
{
	const struct auxlcd_screen *screen = &fixture->term.screen;
	unsigned int columns = screen->geometry.columns;
	struct census census = { .slots = user_slots(screen) };

	for (unsigned int position = 0; position < columns * screen->geometry.rows; position++) {
		u64 look = sim_visible_look(&fixture->panel, position / columns, position % columns);
		int code = sim_visible_code(&fixture->panel, position / columns, position % columns);
		int index = auxlcd_screen_visible_index(screen, position);
		u32 cell;

		if (index == AUXLCD_NOWHERE || !(screen->control & HD44780_CONTROL_DISPLAY)) {
			require(!look);
			continue;
		}

		cell = screen->cells[index];
		require(code >= 0);
		require((look & SIM_LOOK_CURSOR) == cursor_look(screen, index));
		if (cell & AUXLCD_CELL_RAW)
			judge_raw(screen, cell & 0xff, code, look);
		else
			judge_char(screen, cell & AUXLCD_CELL_CHAR, code, look, &census);
	}

	/* After one glyph has displaced another, one slot may be kept for its return. */
	if (census.wanting && census.slots != 0xff) {
		require(fixture->painter.charset.displaced);
		require(__builtin_popcount(census.slots) == (auxlcd_screen_tall(screen) ? 6 : 7));
	}
}

void require_same_screen(const struct auxlcd_screen *a, const struct auxlcd_screen *b)
{
	require(!memcmp(a->cells, b->cells, sizeof(a->cells)));
	require(!memcmp(a->glyphs, b->glyphs, sizeof(a->glyphs)));
	require(a->owned_slots == b->owned_slots && a->shift == b->shift);
	require(a->function == b->function && a->control == b->control && a->modes == b->modes);
	require(a->cursor.x == b->cursor.x && a->cursor.y == b->cursor.y);
	require(a->cursor.at_edge == b->cursor.at_edge);
	require(a->cursor.scroll_due == b->cursor.scroll_due);
}

void require_idle_paint(struct fixture *fixture)
{
	u32 changes = fixture->panel.count[SIM_LINE_CHANGES];

	fixture_paint(fixture);
	require(fixture->panel.count[SIM_LINE_CHANGES] == changes);
}
