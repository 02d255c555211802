// SPDX-License-Identifier: GPL-2.0-only
/* Leaving a box to another program that has written in it. */

#include "base/decoder.h"
#include "base/frame-clock.h"
#include "core/unicode.h"
#include "text/step-back.h"

#define FNV_BASIS	0xcbf29ce484222325
#define FNV_PRIME	0x100000001b3

static u64 digest(const struct box *box)
{
	unsigned int row = 0, column = 0;
	char text[AUXLCD_TEXT_MAX];
	struct decoder decoder;
	u64 sum = FNV_BASIS;
	int ch;

	decoder_from_memory(&decoder, text, display_read(box->display, text));
	/* Glyphs could pass for UTF-16. */
	decoder.unit = 1;
	while ((ch = decoder_next(&decoder)) != DECODER_END) {
		if (row - box->row < box->height && column - box->column < box->width)
			sum = (sum ^ ch) * FNV_PRIME;
		column = ch == '\n' ? 0 : column + auxlcd_char_cells(ch);
		row += ch == '\n';
	}
	return sum;
}

bool step_back_holds(struct step_back *step_back, const struct box *box)
{
	u64 seen;

	if (!step_back->patience || !step_back->ours)
		return false;
	seen = digest(box);
	/* As it also is once an alert has gone. */
	if (seen == step_back->ours)
		return false;
	if (seen != step_back->theirs)
		step_back->until = monotonic_ns() + step_back->patience;
	step_back->theirs = seen;
	return monotonic_ns() < step_back->until;
}

void step_back_note_ours(struct step_back *step_back, const struct box *box)
{
	if (step_back->patience && box->display->kind == DISPLAY_DEVICE)
		step_back->ours = digest(box);
	step_back->theirs = 0;
}
