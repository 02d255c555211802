// SPDX-License-Identifier: GPL-2.0-only
#include "charset.h"
#include "font.h"
#include "unicode.h"

#define NO_CODE		(-1)

static u32 shape_of(u32 cell)
{
	return auxlcd_same_shape(cell & AUXLCD_CELL_CHAR);
}

/* The code that shows @cell with no help from the font, or NO_CODE. */
static int direct_code(enum auxlcd_rom rom, u32 cell)
{
	int code;

	if (cell == AUXLCD_BLANK || (cell & AUXLCD_CELL_RAW))
		return cell & 0xff;

	code = auxlcd_rom_code(rom, cell & AUXLCD_CELL_CHAR);

	return code == NO_CODE ? auxlcd_rom_code(rom, shape_of(cell)) : code;
}

u8 auxlcd_charset_plain(enum auxlcd_rom rom, u32 cell)
{
	int code = direct_code(rom, cell);
	u32 ch = shape_of(cell);

	while (code == NO_CODE) {
		ch = auxlcd_stand_in(ch);
		code = ch ? auxlcd_rom_code(rom, ch) : '?';
	}

	return code < HD44780_GLYPH_CODES ? AUXLCD_BLANK : code;
}

static int find_slot(const struct auxlcd_charset *charset, u32 shape)
{
	int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		if (charset->shapes[slot] == shape)
			return slot;
	}

	return NO_CODE;
}

static void assign_slot(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			int slot, u32 shape)
{
	if (charset->shapes[slot] != shape)
		charset->reassigned |= auxlcd_screen_slots_of(screen, slot);
	charset->shapes[slot] = shape;
}

/*
 * Best is a slot that is not on the glass, as it can be redrawn unseen; then one
 * that keeps no glyph for later; then a high one, as users start at 0.
 */
static int choose_slot(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
		       u8 taken)
{
	int step = auxlcd_screen_tall(screen) ? 2 : 1;
	int slot, best = NO_CODE, best_cost = 0;

	for (slot = HD44780_SLOTS - step; slot >= 0; slot -= step) {
		u8 mask = auxlcd_screen_slots_of(screen, slot);
		int cost = (charset->shown & mask ? 2 : 0) + (charset->shapes[slot] ? 1 : 0);

		if (!(taken & mask) && (best == NO_CODE || cost < best_cost)) {
			best = slot;
			best_cost = cost;
		}
	}

	return best;
}

/* The shape that visible cell @index needs from the font, or 0. */
static u32 needed_shape(const struct auxlcd_screen *screen, unsigned int index)
{
	int place = auxlcd_screen_visible_place(screen, index);

	if (place == AUXLCD_NOWHERE || direct_code(screen->rom, screen->cells[place]) != NO_CODE)
		return 0;

	return shape_of(screen->cells[place]);
}

/* Glyphs that stay in view keep their slots; then the rest are served in reading order. */
static u8 share_slots(struct auxlcd_charset *charset, const struct auxlcd_screen *screen, u8 taken)
{
	unsigned int visible = screen->geometry.rows * screen->geometry.columns, index;
	u8 rows[AUXLCD_GLYPH_ROWS];

	for (index = 0; index < visible; index++) {
		u32 shape = needed_shape(screen, index);
		int slot = shape ? find_slot(charset, shape) : NO_CODE;

		if (slot != NO_CODE)
			taken |= auxlcd_screen_slots_of(screen, slot) & charset->shown;
	}

	for (index = 0; index < visible; index++) {
		u32 shape = needed_shape(screen, index);
		int slot;

		if (!shape)
			continue;
		slot = find_slot(charset, shape);
		if (slot == NO_CODE && auxlcd_font_glyph(shape, rows))
			slot = choose_slot(charset, screen, taken);
		if (slot == NO_CODE)
			continue;
		assign_slot(charset, screen, slot, shape);
		taken |= auxlcd_screen_slots_of(screen, slot);
	}

	return taken;
}

static void map_indirect_cells(const struct auxlcd_charset *charset,
			       const struct auxlcd_screen *screen, struct auxlcd_image *image)
{
	int places = auxlcd_geometry_places(&screen->geometry), place;

	for (place = 0; place < places; place++) {
		u32 cell = screen->cells[place];
		int slot;

		if (direct_code(screen->rom, cell) != NO_CODE)
			continue;
		slot = find_slot(charset, shape_of(cell));
		image->codes[place] = slot != NO_CODE ? slot :
				      auxlcd_charset_plain(screen->rom, cell);
	}
}

static void draw_glyphs(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			struct auxlcd_image *image)
{
	int slot;

	memcpy(image->glyphs, screen->glyphs, sizeof(image->glyphs));
	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		u8 *rows = &image->glyphs[slot * HD44780_SLOT_SIZE];

		if (!charset->shapes[slot])
			continue;
		if (auxlcd_screen_tall(screen))
			memset(rows, 0, HD44780_TALL_ROWS);
		auxlcd_font_glyph(charset->shapes[slot], rows);
	}
}

void auxlcd_charset_map(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			struct auxlcd_image *image)
{
	int places = auxlcd_geometry_places(&screen->geometry), place, slot;
	/* A slot that is printed by number is the user's too: its glyph may yet come. */
	u8 taken = screen->owned_slots;
	bool indirect = false;

	for (place = 0; place < places; place++) {
		int code = direct_code(screen->rom, screen->cells[place]);

		image->codes[place] = code;
		if (code == NO_CODE)
			indirect = true;
		else
			taken |= auxlcd_screen_slots_of(screen, code);
	}

	charset->reassigned = 0;
	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		if (taken & auxlcd_screen_slots_of(screen, slot))
			assign_slot(charset, screen, slot, 0);
	}

	if (indirect) {
		taken = share_slots(charset, screen, taken);
		map_indirect_cells(charset, screen, image);
	}
	charset->shown = taken;
	draw_glyphs(charset, screen, image);
}
