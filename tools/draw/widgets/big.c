// SPDX-License-Identifier: GPL-2.0-only
/* Digits two or four rows high. */

#include <sys/param.h>

#include "draw/widgets/widgets.h"

#define DOT		0x2022
#define DEGREE		0xb0
#define MINUS		10

/* The strokes below, and the characters that the driver draws them from. */
static const char strokes[] = " #^_=Mm][nucd8LJ";
static const u32 blocks[] = {
	' ', FULL_BLOCK, 0x2594, 0x2582, 0x268c,	/*   █ ▔ ▂ ⚌ */
	0x2580, 0x2584, 0x2590, 0x258c,			/* ▀ ▄ ▐ ▌ */
	0x2293, 0x2294, 0x228f, 0x2290, 0x25af,		/* ⊓ ⊔ ⊏ ⊐ ▯ */
	0x230a, 0x230b,					/* ⌊ ⌋ */
};

/*
 * The digits and a minus sign, in at most eight glyphs. Each @row has that row of all of them,
 * with a bar after each. The sign need not have the digits' @width.
 */
struct digit_font {
	unsigned int rows;
	unsigned int width;
	u32 colon;
	const char *row[AUXLCD_MAX_ROWS];
};

static const struct digit_font tall = { 4, 3, DOT, {
	"#M#|m# |MM#|MM#|# #|#MM|#MM|MM#|#M#|#M#|  |",
	"# #| # |mm#|mm#|#m#|#mm|#mm|  #|#m#|#m#|mm|",
	"# #| # |#  |  #|  #|  #|# #|  #|# #|  #|  |",
	"#m#|m#m|#mm|mm#|  #|mm#|#m#|  #|#m#|mm#|  |",
} };

/* The sides are half cells, which leaves a gap where there is no column for one. */
static const struct digit_font tall_close = { 4, 3, DOT, {
	"]^[| [ | ^[| ^[|] [|]^ |]^ | ^[|]^[|]^[|  |",
	"] [| [ | _[| _[|]_[|]_ |]_ |  [|]_[|]_[|_ |",
	"] [| [ |]  |  [|  [|  [|] [|  [|] [|  [|  |",
	"]_[| [ |]_ | _[|  [| _[|]_[|  [|]_[| _[|  |",
} };

static const struct digit_font wide = { 2, 3, DOT, {
	"#^#|^# |==#|==#|#_#|#==|#==|^^#|#=#|#=#|_ |",
	"#_#|_#_|#__|__#|  #|__#|#_#|  #|#_#|__#|  |",
} };

/* These take every slot, so the rest has to come from the ROM. */
static const struct digit_font narrow = { 2, 1, '.', {
	"n|]|d|d|u|c|c|n|8|8|-|",
	"u|]|L|J|]|J|u|]|u|J| |",
} };

static const struct digit_font plain = { 1, 1, ':', { "0|1|2|3|4|5|6|7|8|9|-|" } };

/* From the largest down. @spaced puts a blank column between two digits. */
static const struct form {
	const struct digit_font *font;
	bool spaced;
} forms[] = {
	{ &tall, true }, { &tall_close, false },
	{ &wide, true }, { &wide, false },
	{ &narrow, true }, { &narrow, false },
	{ &plain, false },
};

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* What lies past the widest display is only counted. */
static void set_cell(struct big *big, unsigned int row, size_t column, u32 ch)
{
	if (column < COLUMNS_MAX)
		big->cell[row][column] = ch;
}

static void append_sign(struct big *big, const struct digit_font *font, unsigned int sign)
{
	size_t start = sign * (font->width + 1);

	for (size_t at = start; font->row[0][at] != '|'; at++, big->width++) {
		for (unsigned int row = 0; row < font->rows; row++) {
			u32 ch = font->row[row][at];
			const char *stroke = strchr(strokes, ch);

			if (stroke && font != &plain)
				ch = blocks[stroke - strokes];
			set_cell(big, row, big->width, ch);
		}
	}
}

/* Other characters keep their size, and stand in the last row unless they belong above. */
static void append_small(struct big *big, const struct digit_font *font, u32 ch)
{
	for (unsigned int row = 0; row < font->rows; row++)
		set_cell(big, row, big->width, ' ');

	if (ch == ':') {
		set_cell(big, (font->rows - 1) / 2, big->width, font->colon);
		set_cell(big, font->rows / 2, big->width, font->colon);
	} else {
		set_cell(big, ch == DEGREE ? 0 : font->rows - 1, big->width, ch);
	}
	big->width++;
}

static void enlarge(struct big *big, const struct form *form, const struct layout_row *line)
{
	big->width = 0;
	big->height = form->font->rows;
	for (size_t i = 0; i < line->length; i++) {
		u32 ch = line->cell[i];

		if (form->spaced && i && is_digit(ch) && is_digit(line->cell[i - 1]))
			append_small(big, form->font, ' ');
		if (is_digit(ch))
			append_sign(big, form->font, ch - '0');
		else if (ch == '-')
			append_sign(big, form->font, MINUS);
		else
			append_small(big, form->font, ch);
	}
}

/* A digit with a substitute for one of its strokes would be read as another, or not at all. */
static bool claim_strokes(const struct big *big, struct slots *slots)
{
	struct glyph_needs needs = { 0 };

	slots_replace(slots, &big->widget.box, big->height);
	for (unsigned int row = 0; row < big->height; row++) {
		for (size_t column = 0; column < big->width; column++) {
			u32 ch = big->cell[row][column];

			for (size_t i = 1; i < ARRAY_SIZE(blocks); i++) {
				if (ch == blocks[i] && auxlcd_rom_find(slots_rom(slots), ch) < 0)
					glyph_needs_add(&needs, ch);
			}
		}
	}
	if (needs.count && !slots_suffice(slots, &needs))
		return false;
	slots_claim(slots, &needs);
	return true;
}

static unsigned int big_layout(struct widget *widget, struct slots *slots)
{
	struct big *big = (struct big *)widget;
	struct widget *line = &big->line.widget;

	line->box = widget->box;
	line->box.height = 1;
	widgets_layout(line, slots);

	for (const struct form *form = forms; form < forms + ARRAY_SIZE(forms); form++) {
		if (form->font->rows > widget->box.height || (big->narrow && form->font->width > 1))
			continue;
		enlarge(big, form, big->line.layout.row);
		if (big->width <= widget->box.width && claim_strokes(big, slots))
			break;
	}
	return MIN(big->width, widget->box.width);
}

static u64 big_draw(struct widget *widget, struct canvas *canvas, u64 now)
{
	struct big *big = (struct big *)widget;
	const struct box *box = &widget->box;

	(void)now;
	/* A number that is cut short would be read as another. */
	for (size_t i = 0; big->width > box->width && i < box->width; i++)
		big->cell[0][i] = '#';
	for (unsigned int row = 0; row < big->height; row++)
		canvas_put(canvas, box, row, big->cell[row], big->width);
	return NEVER;
}

void big_init(struct big *big, const struct box *box)
{
	static const struct widget_ops ops = { .layout = big_layout, .draw = big_draw };

	*big = (struct big){ .widget = { .ops = &ops, .box = *box, .stretches = true } };
	/* With this flag a line that is too long is kept whole, and so can be measured. */
	text_init(&big->line, box, LAYOUT_SCROLL);
}
