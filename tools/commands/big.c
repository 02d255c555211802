// SPDX-License-Identifier: GPL-2.0-only
/* big: digits two or four rows high. */

#include <stdlib.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "commands/options/box.h"
#include "text/escapes.h"
#include "text/layout.h"

#define DOT		0x2022
#define DEGREE		0xb0
#define MINUS		10

static const struct option_spec opt_narrow = {
	0, "--narrow", NULL, "make digits one column wide, even if wider ones fit"
};

/* The strokes below, and the characters that the driver draws them from. */
static const char strokes[] = " #^_=Mm][nucd8LJ";
static const u32 blocks[] = {
	' ', FULL_BLOCK, 0x2594, 0x2582, 0x268c,	/*   █ ▔ ▂ ⚌ */
	0x2580, 0x2584, 0x2590, 0x258c,			/* ▀ ▄ ▐ ▌ */
	0x2293, 0x2294, 0x228f, 0x2290, 0x25af,		/* ⊓ ⊔ ⊏ ⊐ ▯ */
	0x230a, 0x230b,					/* ⌊ ⌋ */
};

/**
 * struct digit_font - the digits and a minus sign, in at most eight glyphs
 * @rows: their height
 * @width: their width, but for the sign's
 * @colon: a colon's dots
 * @row: each row of all of them, with a bar after each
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

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

static void draw_sign(const struct digit_font *font, unsigned int sign, struct cell_row *rows)
{
	for (unsigned int row = 0; row < font->rows; row++) {
		for (const char *at = font->row[row] + sign * (font->width + 1); *at != '|'; at++) {
			const char *stroke = strchr(strokes, *at);

			cell_row_append(&rows[row], stroke ? blocks[stroke - strokes] : (u32)*at);
		}
	}
}

/* Other characters keep their size, and stand in the last row unless they belong above. */
static void draw_small(const struct digit_font *font, u32 ch, struct cell_row *rows)
{
	for (unsigned int row = 0; row < font->rows; row++) {
		bool here = ch == ':' ? row == font->rows / 2 || row == font->rows / 2 - 1 :
			    ch == DEGREE ? !row : row == font->rows - 1;

		cell_row_pad(&rows[row], rows[row].length + 1,
			  !here ? ' ' : ch == ':' ? font->colon : ch);
	}
}

/* Returns the width. */
static size_t enlarge(const struct digit_font *font, bool spaced, const struct cell_row *line,
		      struct cell_row *rows)
{
	for (unsigned int row = 0; row < font->rows; row++)
		rows[row].length = 0;
	for (size_t i = 0; i < line->length; i++) {
		u32 ch = line->cell[i];

		if (spaced && i && is_digit(ch) && is_digit(line->cell[i - 1]))
			draw_small(font, ' ', rows);
		if (is_digit(ch) || ch == '-')
			draw_sign(font, ch == '-' ? MINUS : ch - '0', rows);
		else
			draw_small(font, ch, rows);
	}
	return rows[0].length;
}

static int run_big(const struct args *args)
{
	/* The first that fits is used. */
	static const struct {
		const struct digit_font *font;
		bool spaced;
	} forms[] = {
		{ &tall, true }, { &tall_close, false }, { &wide, true }, { &wide, false },
		{ &narrow, true }, { &narrow, false },
	};
	struct cell_row line, rows[AUXLCD_MAX_ROWS];
	struct box box = box_open(args);
	struct text_source source;
	size_t width = 0;

	if (box.height < 2)
		fail_usage("big digits need two rows, and there is none below row %u", box.row + 1);
	source_from_args(&source, args);
	layout_one_row(&box, &source, &line);
	/* The last number may have been tall, even if this one is not. */
	box.bounded |= box.height == tall.rows && !option(args, &opt_narrow);

	for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
		const struct digit_font *font = forms[i].font;

		if (font->rows > box.height || (option(args, &opt_narrow) && font != &narrow))
			continue;
		width = enlarge(font, forms[i].spaced, &line, rows);
		if (width <= box.width) {
			escapes_send_rows(&box, rows, font->rows);
			return EXIT_SUCCESS;
		}
	}
	/* A number that is cut short would be read as another. */
	fail("this takes %zu columns and there are %u; use fewer digits", width, box.width);
}

const struct command big_command = {
	.name = "big",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "show digits two or four rows high",
	.example = "12:34",
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_narrow, &opt_no_transliterate),
	.run = run_big,
};
