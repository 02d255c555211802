// SPDX-License-Identifier: GPL-2.0-only
/* Whether there are slots enough for a word, beside all of its text that can be in view with it. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "core/panel/panel.h"
#include "draw/text/text.h"

/* Whether @use can be in view with the next cell, which has @after more in its line. */
static bool in_view(const struct slot_plan *plan, const struct slot_use *use, size_t after)
{
	const struct box *box = &plan->box;

	if (plan->overflow == OVERFLOW_WRAP)
		return plan->cell - use->cell < box->height * box->width;
	if (use->line != plan->line)
		return plan->line - use->line < box->height;

	/* The start of a scrolling line follows its end. */
	return plan->cell - use->cell < box->width ||
	       use->cell - plan->line_start + after < box->width;
}

static bool admit_letter(struct slot_plan *plan, u32 ch, size_t after)
{
	u32 glyph = auxlcd_charset_need(slots_rom(plan->slots), ch);
	struct glyph_needs needs = { 0 };

	if (!glyph)
		return true;
	if (glyph == AUXLCD_UNREADABLE)
		return false;

	for (size_t i = 0; i < plan->count; i++) {
		if (in_view(plan, &plan->uses[i], after))
			glyph_needs_add(&needs, plan->uses[i].glyph);
	}
	glyph_needs_add(&needs, glyph);
	if (!slots_suffice(plan->slots, &needs))
		return false;

	plan->uses = grow(plan->uses, plan->count, sizeof(*plan->uses));
	plan->uses[plan->count++] = (struct slot_use){ glyph, plan->cell, plan->line };
	return true;
}

bool plan_admit(struct slot_plan *plan, const u32 *text, size_t length, size_t after)
{
	size_t count = plan->count, cell = plan->cell;

	for (size_t i = 0; i < length; i++) {
		bool cut = plan->overflow == OVERFLOW_CUT &&
			   plan->cell - plan->line_start >= plan->box.width;

		if (!cut && !admit_letter(plan, text[i], length - i + after)) {
			plan->count = count;
			plan->cell = cell;
			return false;
		}
		plan->cell += auxlcd_char_cells(text[i]);
	}
	for (size_t i = count; i < plan->count; i++)
		glyph_needs_add(&plan->all, plan->uses[i].glyph);
	return true;
}

void plan_skip(struct slot_plan *plan, const u32 *text, size_t length)
{
	for (size_t i = 0; i < length; i++)
		plan->cell += auxlcd_char_cells(text[i]);
}

void plan_end_line(struct slot_plan *plan)
{
	size_t kept = 0;

	/* An empty line may be dropped, and then brings nothing out of view. */
	if (plan->cell == plan->line_start)
		return;
	plan->cell = roundup(plan->cell, plan->box.width);
	plan->line_start = plan->cell;
	plan->line++;

	for (size_t i = 0; i < plan->count; i++) {
		if (in_view(plan, &plan->uses[i], 0))
			plan->uses[kept++] = plan->uses[i];
	}
	plan->count = kept;
}

void plan_finish(struct slot_plan *plan)
{
	slots_claim(plan->slots, &plan->all);
	free(plan->uses);
}
