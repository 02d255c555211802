// SPDX-License-Identifier: GPL-2.0-only
/* The few Unicode properties that a character display needs. */
#include "lookup.h"
#include "charset.h"

#define ASCII_END	0x80
#define SECOND_PLANE	0x10000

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

#include "../tables/unicode-table.h"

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

static u32 translate_char(const struct char_pair *pairs, size_t count, u32 ch)
{
	const struct char_pair *pair;

	if (ch < pairs->from)
		return 0;

	pair = auxlcd_find(&ch, pairs, count, sizeof(*pair), auxlcd_compare_char);
	return pair ? pair->to : 0;
}

unsigned int auxlcd_char_cells(u32 ch)
{
	if (ch < ASCII_END)
		return 1;
	if (auxlcd_find(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width),
			compare_range))
		return 0;
	return auxlcd_voicing_mark(ch) ? 2 : 1;
}

bool auxlcd_is_emoji(u32 ch)
{
	return auxlcd_find(&ch, emoji, ARRAY_SIZE(emoji), sizeof(*emoji), compare_range);
}

u32 auxlcd_voicing_mark(u32 ch)
{
	return translate_char(voicing_marks, ARRAY_SIZE(voicing_marks), ch);
}

u32 auxlcd_compose(u32 base, u32 mark)
{
	const struct composition key = { .base = base, .mark = mark };
	const struct composition *found;

	if (key.base != base || key.mark != mark)
		return 0;

	found = auxlcd_find(&key, compositions, ARRAY_SIZE(compositions), sizeof(key),
			    compare_composition);
	return found ? found->composed : 0;
}

u32 auxlcd_same_shape(u32 ch)
{
	u32 shape;

	if (ch >= SECOND_PLANE)
		shape = translate_char(emoji_shapes, ARRAY_SIZE(emoji_shapes), ch - SECOND_PLANE);
	else
		shape = translate_char(same_shapes, ARRAY_SIZE(same_shapes), ch);

	return shape ? shape : ch;
}

/* The first of @ch's own substitutes, which follow each other, or NULL. */
static const struct char_pair *first_substitute(u32 ch)
{
	const struct char_pair *pair;

	pair = auxlcd_find(&ch, substitutes, ARRAY_SIZE(substitutes), sizeof(*pair),
			   auxlcd_compare_char);
	while (pair && pair > substitutes && pair[-1].from == ch)
		pair--;

	return pair;
}

/* A character's own substitutes are followed by those of the last of them. */
unsigned int auxlcd_substitutes(u32 ch, struct auxlcd_substitute list[AUXLCD_CHOICES])
{
	const struct char_pair *end = substitutes + ARRAY_SIZE(substitutes), *first, *pair;
	unsigned int count = 1;

	list[0] = (struct auxlcd_substitute){ ch, AUXLCD_LOSS_NONE };
	for (;;) {
		struct auxlcd_substitute last = list[count - 1];

		first = first_substitute(last.ch);
		if (!first)
			first = first_substitute(auxlcd_same_shape(last.ch));
		if (!first)
			return count;

		for (pair = first; pair < end && pair->from == first->from; pair++) {
			enum auxlcd_loss loss = substitute_losses[pair - substitutes];

			if (count == AUXLCD_CHOICES)
				return count;
			if (loss < last.loss)
				loss = last.loss;
			list[count++] = (struct auxlcd_substitute){ pair->to, loss };
		}
	}
}
