// SPDX-License-Identifier: GPL-2.0-only
/* big: digits two rows high. */

#include <stdlib.h>

#include "commands.h"
#include "fail.h"
#include "page.h"

#define DOT	0x2022
#define DEGREE	0xb0

/* '#' is a full cell; '^', '_' and '=' are bars at its top, its bottom and both. */
static const char *const digits[10][2] = {
	{ "#^#", "#_#" }, { "^# ", "_#_" }, { "==#", "#__" }, { "==#", "__#" }, { "#_#", "  #" },
	{ "#==", "__#" }, { "#==", "#_#" }, { "^^#", "  #" }, { "#=#", "#_#" }, { "#=#", "__#" },
};

static void draw(struct cells rows[2], const char *const strokes[2])
{
	static const char keys[] = " #^_=";
	static const u32 blocks[] = { ' ', FULL_BLOCK, 0x2594, 0x2582, 0x268c };

	for (int row = 0; row < 2; row++)
		for (const char *stroke = strokes[row]; *stroke; stroke++)
			cells_append(&rows[row], blocks[strchr(keys, *stroke) - keys]);
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* Other characters keep their size, and stand in the lower row unless they belong above. */
static void enlarge(const struct cells *line, bool spaced, struct cells rows[2])
{
	rows[0].length = 0;
	rows[1].length = 0;
	for (size_t i = 0; i < line->length; i++) {
		u32 ch = line->cell[i];

		if (spaced && i && is_digit(ch) && is_digit(line->cell[i - 1]))
			draw(rows, (const char *[]){ " ", " " });
		if (is_digit(ch)) {
			draw(rows, digits[ch - '0']);
		} else if (ch == '-') {
			draw(rows, (const char *[]){ "_ ", "  " });
		} else {
			size_t length = rows[0].length + 1;

			cells_pad(&rows[0], length, ch == ':' ? DOT : ch == DEGREE ? ch : ' ');
			cells_pad(&rows[1], length, ch == ':' ? DOT : ch == DEGREE ? ' ' : ch);
		}
	}
}

int cmd_big(const struct args *args)
{
	struct area area = area_open(args);
	struct cells line;
	struct text text;
	struct page page;

	if (area.rows < 2)
		fail_usage("big digits need two rows, and there is none below row %u", area.row + 1);
	text_from_args(&text, args);
	if (!text_next_row(&text, 0, &line))
		line.length = 0;

	page_init(&page, &area, false);
	enlarge(&line, true, page.row);
	if (page.row[0].length > area.width)
		enlarge(&line, false, page.row);
	/* A number that is cut short would be read as another. */
	if (page.row[0].length > area.width)
		fail("this takes %zu columns and there are %u; use fewer digits",
		     page.row[0].length, area.width);
	page.filled = 2;
	page_send(&page);
	return EXIT_SUCCESS;
}
