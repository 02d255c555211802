// SPDX-License-Identifier: GPL-2.0-only
/* The few Unicode properties that a character display needs. */
#include "lookup.h"
#include "unicode.h"

#define ASCII_END	0x80

struct char_range {
	u32 first : 21;
	u32 count : 11;
};

struct char_pair {
	u16 from;
	u16 to;
};

struct composition {
	u16 base;
	u16 mark;
	u16 composed;
};

#include "unicode-table.h"

static int compare_range(const void *key, const void *element)
{
	const struct char_range *range = element;
	u32 ch = *(const u32 *)key, first = range->first;

	if (ch < first)
		return -1;
	return ch - first >= range->count;
}

static int compare_composition(const void *key, const void *element)
{
	const struct composition *wanted = key, *found = element;

	if (wanted->base != found->base)
		return wanted->base - found->base;
	return wanted->mark - found->mark;
}

static u32 translate(const struct char_pair *pairs, size_t count, u32 ch)
{
	const struct char_pair *pair;

	pair = bsearch(&ch, pairs, count, sizeof(*pair), auxlcd_compare_char);
	return pair ? pair->to : 0;
}

unsigned int auxlcd_char_cells(u32 ch)
{
	if (ch < ASCII_END)
		return 1;
	if (bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_range))
		return 0;
	return auxlcd_voicing_mark(ch) ? 2 : 1;
}

u32 auxlcd_voicing_mark(u32 ch)
{
	return translate(voicing_marks, ARRAY_SIZE(voicing_marks), ch);
}

u32 auxlcd_compose(u32 base, u32 mark)
{
	const struct composition key = { .base = base, .mark = mark };
	const struct composition *found;

	if (key.base != base || key.mark != mark)
		return 0;

	found = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			compare_composition);
	return found ? found->composed : 0;
}

u32 auxlcd_same_shape(u32 ch)
{
	u32 shape = translate(same_shapes, ARRAY_SIZE(same_shapes), ch);

	return shape ? shape : ch;
}

u32 auxlcd_stand_in(u32 ch)
{
	u32 shape = auxlcd_same_shape(ch);

	return shape != ch ? shape : translate(stand_ins, ARRAY_SIZE(stand_ins), ch);
}
