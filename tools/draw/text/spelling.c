// SPDX-License-Identifier: GPL-2.0-only
/* What a line needs before the driver can show it: joining, Latin letters, visual order. */

#include <stdlib.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "core/panel/panel.h"
#include "draw/text/icu.h"
#include "draw/text/text.h"

#define ASCII_END	0x80

static bool any(bool (*test)(u32 ch), const u32 *text, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		if (test(text[i]))
			return true;
	}
	return false;
}

static bool beyond_ascii(u32 ch)
{
	return ch >= ASCII_END;
}

/* The blocks that Unicode keeps for right-to-left scripts, and the mark of that direction. */
static bool may_go_left(u32 ch)
{
	return (ch >= 0x590 && ch <= 0x8ff) || (ch >= 0xfb1d && ch <= 0xfdff) ||
	       (ch >= 0xfe70 && ch <= 0xfefc) || ch == 0x200f;
}

static bool can_draw(struct slot_plan *plan, u32 ch)
{
	return auxlcd_charset_can_draw(slots_rom(plan->slots), ch);
}

static bool has_no_glyph(struct slot_plan *plan, u32 ch)
{
	return beyond_ascii(ch) && auxlcd_char_cells(ch) && !can_draw(plan, ch);
}

/* Spell out in plain letters each character that cannot be drawn and has them. */
static size_t expand(struct slot_plan *plan, const u32 *in, size_t length, u32 *out, size_t size)
{
	size_t count = 0;

	for (size_t i = 0; i < length && count < size; i++) {
		if (has_no_glyph(plan, in[i]))
			count += icu_respell(ICU_EXPANDED, &in[i], 1, &out[count], size - count);
		else
			out[count++] = in[i];
	}
	return count;
}

static bool is_letter(enum icu_kind kind)
{
	return kind == ICU_LETTER || kind == ICU_SYLLABLE;
}

/* The end of the word, the number or the one other character that starts at @at. */
static size_t word_end(struct slot_plan *plan, const u32 *line, size_t length, size_t at)
{
	enum icu_kind first = icu_kind(line[at]);

	/* The unit after a number stands alone, as in the 21日 of 21日星期一. */
	if (first == ICU_SYLLABLE && at && icu_kind(line[at - 1]) == ICU_DIGIT &&
	    can_draw(plan, line[at]))
		return at + 1;

	while (++at < length && first != ICU_OTHER) {
		enum icu_kind kind = icu_kind(line[at]);

		if (kind != ICU_MARK && kind != first && !(is_letter(kind) && is_letter(first)))
			break;
	}
	return at;
}

static size_t spell_words(struct slot_plan *plan, const u32 *in, size_t length, u32 *out,
			  size_t size)
{
	size_t count = 0, end;

	for (size_t at = 0; at < length && count < size; at = end) {
		u32 *word = &out[count];
		size_t room = size - count, spelt;

		end = word_end(plan, in, length, at);
		spelt = icu_respell(ICU_JOINED, &in[at], end - at, word, room);
		if (!plan_admit(plan, word, spelt, length - end)) {
			if (plan->box.transliterate && icu_kind(in[at]) != ICU_OTHER)
				spelt = icu_respell(ICU_LATIN, &in[at], end - at, word, room);
			plan_skip(plan, word, spelt);
		}
		count += spelt;
	}
	return count;
}

static bool spell_with_icu(struct slot_plan *plan, u32 *line, size_t *length, size_t size)
{
	u32 *expanded = allocated(calloc(size, sizeof(*expanded)));
	size_t count = icu_respell(ICU_COMPOSED, line, *length, line, size);
	bool from_right = icu_from_right(line, count);

	count = expand(plan, line, count, expanded, size);
	*length = spell_words(plan, expanded, count, line, size);
	free(expanded);

	return from_right && any(may_go_left, line, *length);
}

/* Most text in Latin, Greek or Cyrillic letters is right as it is, and never loads ICU. */
static bool admit_as_it_is(struct slot_plan *plan, const u32 *line, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		if (may_go_left(line[i]) || has_no_glyph(plan, line[i]))
			return false;
	}
	return plan_admit(plan, line, length, 0);
}

bool spell_line(struct slot_plan *plan, u32 *line, size_t *length, size_t size)
{
	bool from_right = false;

	if (!any(beyond_ascii, line, *length))
		plan_skip(plan, line, *length);
	else if (!admit_as_it_is(plan, line, *length) && icu_load())
		from_right = spell_with_icu(plan, line, length, size);
	plan_end_line(plan);
	return from_right;
}

void visual_order(const u32 *line, size_t length, bool from_right, size_t first, size_t count,
		  u32 *row)
{
	if (count && (from_right || any(may_go_left, line, length)) && icu_load())
		icu_order(line, length, from_right, first, count, row);
	else if (count)
		memcpy(row, line + first, count * sizeof(*row));
}
