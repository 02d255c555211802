// SPDX-License-Identifier: GPL-2.0-only
/* The display's glyph slots, shared out among all that a screen shows. */

#include "core/panel/panel.h"
#include "draw/text/text.h"
#include "formats/rom/rom.h"

void glyph_needs_add(struct glyph_needs *needs, u32 glyph)
{
	for (unsigned int i = 0; i < needs->count; i++) {
		if (needs->glyph[i] == glyph)
			return;
	}
	if (needs->count < ARRAY_SIZE(needs->glyph))
		needs->glyph[needs->count++] = glyph;
}

static void add_all(struct glyph_needs *to, const struct glyph_needs *from)
{
	for (unsigned int i = 0; i < from->count; i++)
		glyph_needs_add(to, from->glyph[i]);
}

void slots_init(struct slots *slots, const struct box *box)
{
	*slots = (struct slots){ .display = box->display, .count = HD44780_SLOTS };
	if (box->bounded)
		slots_replace(slots, box, box->height);
}

void slots_replace(struct slots *slots, const struct box *box, unsigned int rows)
{
	for (unsigned int row = box->row; row < box->row + rows; row++) {
		for (unsigned int column = box->column; column < box->column + box->width; column++)
			slots->replaced[row] |= 1ULL << column;
	}
}

const struct auxlcd_rom_table *slots_rom(struct slots *slots)
{
	if (slots->rom)
		return slots->rom;
	slots->rom = display_rom_table(slots->display);
	/* A layer starts blank, and has every slot to itself. */
	if (slots->display->has_screen)
		return slots->rom;

	slots->count = display_get_number(slots->display, "free_slots", HD44780_SLOTS);
	display_read_shared(slots->display, &slots->before);
	return slots->rom;
}

bool slots_suffice(struct slots *slots, const struct glyph_needs *needs)
{
	const struct auxlcd_rom_table *rom = slots_rom(slots);
	struct glyph_needs all = slots->claimed;

	add_all(&all, needs);
	for (unsigned int row = 0; row < slots->display->geometry.rows; row++) {
		for (unsigned int column = 0; column < slots->display->geometry.columns; column++) {
			u32 ch = slots->before.cell[row][column];
			u32 glyph;

			if (!ch || slots->replaced[row] & 1ULL << column)
				continue;
			glyph = auxlcd_charset_need(rom, ch);
			if (glyph && glyph != AUXLCD_UNREADABLE)
				glyph_needs_add(&all, glyph);
		}
	}
	return all.count <= slots->count;
}

void slots_claim(struct slots *slots, const struct glyph_needs *needs)
{
	add_all(&slots->claimed, needs);
}
