// SPDX-License-Identifier: GPL-2.0-only
/* Whether the display has slots enough for a word, beside all that can be in view with it. */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/decoder.h"
#include "base/fail.h"
#include "core/charset.h"
#include "core/unicode.h"
#include "rom/rom-table.h"
#include "text/slots.h"

/* A letter that needs @glyph, at a cell of the text and in one of its lines. */
struct need {
	u32 glyph;
	size_t cell;
	size_t line;
};

/* A set that stops growing once it is too large for any display. */
struct glyph_set {
	unsigned int count;
	u32 glyph[HD44780_SLOTS + 1];
};

/**
 * struct slot_plan - the text so far
 * @box: where it goes
 * @rom: the display's, or NULL until a letter makes us ask
 * @slots: how many the user has left free
 * @outside: what the text outside @box needs
 * @needs: what this text needs, in order
 * @count: how many those are
 * @cell: the cells so far
 * @line: the lines so far
 * @line_start: the first cell of this line
 */
static struct slot_plan {
	const struct spelling_box *box;
	const struct auxlcd_rom_table *rom;
	unsigned int slots;
	struct glyph_set outside;
	struct need *needs;
	size_t count;
	size_t cell;
	size_t line;
	size_t line_start;
} plan;

void slots_begin(const struct spelling_box *box)
{
	free(plan.needs);
	plan = (struct slot_plan){ .box = box };
}

static void add_glyph(struct glyph_set *set, u32 glyph)
{
	for (unsigned int i = 0; i < set->count; i++) {
		if (set->glyph[i] == glyph)
			return;
	}
	if (set->count < ARRAY_SIZE(set->glyph))
		set->glyph[set->count++] = glyph;
}

static void read_outside(const struct spelling_box *box)
{
	int fd = open(box->display->path, O_RDONLY | O_CLOEXEC), ch;
	unsigned int row = 0, column = 0;
	struct decoder decoder;
	char text[AUXLCD_TEXT_MAX];
	ssize_t length;

	if (fd < 0)
		return;
	length = read(fd, text, sizeof(text));
	close(fd);
	/* Glyph 0 could pass for UTF-16. */
	for (ssize_t i = 0; i < length; i++) {
		if ((u8)text[i] < HD44780_SLOTS)
			text[i] = ' ';
	}

	decoder_from_memory(&decoder, text, length < 0 ? 0 : length);
	while ((ch = decoder_next(&decoder)) != DECODER_END) {
		u32 glyph = auxlcd_charset_need(plan.rom, ch);

		if (glyph && glyph != AUXLCD_UNREADABLE &&
		    (row - box->row >= box->rows || column - box->column >= box->width))
			add_glyph(&plan.outside, glyph);
		row += ch == '\n';
		column = ch == '\n' ? 0 : column + auxlcd_char_cells(ch);
	}
}

static const struct auxlcd_rom_table *rom(void)
{
	const struct display *display = plan.box->display;
	char slots[SETTING_MAX];

	if (plan.rom)
		return plan.rom;
	plan.rom = display_rom_table(display);
	plan.slots = display_get(display, "free_slots", slots) ? atoi(slots) : HD44780_SLOTS;
	if (display->kind == DISPLAY_DEVICE)
		read_outside(plan.box);
	return plan.rom;
}

bool slots_can_draw(u32 ch)
{
	return auxlcd_charset_can_draw(rom(), ch);
}

/* Whether @need can be in view with the next cell, which has @after more in its line. */
static bool in_view(const struct need *need, size_t after)
{
	const struct spelling_box *box = plan.box;

	if (box->overflow == OVERFLOW_WRAP)
		return plan.cell - need->cell < box->rows * box->width;
	if (need->line != plan.line)
		return plan.line - need->line < box->rows;

	/* The start of a scrolling line follows its end. */
	return plan.cell - need->cell < box->width ||
	       need->cell - plan.line_start + after < box->width;
}

static bool admit_letter(u32 ch, size_t after)
{
	u32 glyph = auxlcd_charset_need(rom(), ch);
	struct glyph_set set = plan.outside;

	if (!glyph || glyph == AUXLCD_UNREADABLE)
		return !glyph;

	for (size_t i = 0; i < plan.count; i++) {
		if (in_view(&plan.needs[i], after))
			add_glyph(&set, plan.needs[i].glyph);
	}
	add_glyph(&set, glyph);
	if (set.count > plan.slots)
		return false;

	plan.needs = allocated(realloc(plan.needs, (plan.count + 1) * sizeof(*plan.needs)));
	plan.needs[plan.count++] = (struct need){ glyph, plan.cell, plan.line };
	return true;
}

bool slots_admit(const u32 *text, size_t length, size_t after)
{
	size_t count = plan.count, cell = plan.cell;

	for (size_t i = 0; i < length; i++) {
		bool cut = plan.box->overflow == OVERFLOW_CUT &&
			   plan.cell - plan.line_start >= plan.box->width;

		if (!cut && !admit_letter(text[i], length - i + after)) {
			plan.count = count;
			plan.cell = cell;
			return false;
		}
		plan.cell += auxlcd_char_cells(text[i]);
	}
	return true;
}

void slots_skip(const u32 *text, size_t length)
{
	for (size_t i = 0; i < length; i++)
		plan.cell += auxlcd_char_cells(text[i]);
}

void slots_end_line(void)
{
	size_t kept = 0;

	/* An empty line may be dropped, and then brings nothing out of view. */
	if (plan.cell == plan.line_start)
		return;
	plan.cell += plan.box->width - 1;
	plan.cell -= plan.cell % plan.box->width;
	plan.line_start = plan.cell;
	plan.line++;

	for (size_t i = 0; i < plan.count; i++) {
		if (in_view(&plan.needs[i], 0))
			plan.needs[kept++] = plan.needs[i];
	}
	plan.count = kept;
}
