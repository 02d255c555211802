// SPDX-License-Identifier: GPL-2.0-only
/* Test patterns, for a person to compare with the panel. */

#include "base/base.h"
#include "core/text/text.h"
#include "draw/picture/picture.h"
#include "setup/diagnose/diagnose.h"

/* Each row is its number, letters and a block, so that a missing row or column stands out. */
void show_pattern(struct display *display, FILE *out)
{
	struct box box = box_whole(display);
	struct escapes escapes = { .box = &box };
	char text[AUXLCD_TEXT_MAX];
	size_t length = 0;

	/* An earlier program may have switched the display off, or shifted it. */
	escapes_printf(&escapes, "%s", USE_UTF8 "\033c");
	for (unsigned int row = 0; row < box.height; row++) {
		char first_letter = row % 2 ? 'a' : 'A';
		u32 cell[COLUMNS_MAX];

		cell[0] = '1' + row;
		for (unsigned int i = 1; i < box.width; i++)
			cell[i] = first_letter + (i - 1) % 26;
		cell[box.width - 1] = FULL_BLOCK;
		escapes_row(&escapes, row, cell, box.width);
		length += cell_row_encode(cell, box.width, text + length);
		text[length++] = '\n';
	}
	display_write(display, escapes.bytes, escapes.length);

	fputs("\nThe panel should now show:\n", out);
	picture_print_text(out, &display->geometry, text, length);
}

/* Print what @code is in @rom, for comparison with the panel. */
void print_code(FILE *out, const struct auxlcd_rom_table *rom, u8 code)
{
	char bytes[AUXLCD_UTF8_MAX];
	size_t length = auxlcd_utf8_encode(auxlcd_rom_shows(rom, code) ?: ' ', bytes);

	fprintf(out, " %.*s", (int)length, bytes);
}

void put_codes(struct escapes *escapes, unsigned int row, const char *label,
		      const u8 *codes, size_t count)
{
	escapes_row(escapes, row, NULL, 0);
	escapes_move(escapes, row);
	escapes_printf(escapes, "%s%s%.*s%s", label, USE_ROM_CODES, (int)count, (const char *)codes,
		       USE_UTF8);
}

enum auxlcd_rom identify_rom(struct display *display)
{
	/* No two ROMs agree on both of the first two. */
	static const u8 telling[] = { 0xb1, 0xe0, 0xb6, 0x5c };
	struct box box = box_whole(display);
	struct escapes escapes;

	escapes_begin(&escapes, &box);
	for (unsigned int row = 0; row < box.height; row++)
		put_codes(&escapes, row, "", telling, row ? 0 : sizeof(telling));
	escapes_send(&escapes);

	fputs("The panel shows four characters.\n", stderr);
	for (enum auxlcd_rom rom = 0; rom < AUXLCD_ROMS; rom++) {
		fprintf(stderr, "  %d) ", rom + 1);
		if (rom == AUXLCD_ROM_ASCII) {
			fputs(" none of the others\n", stderr);
			continue;
		}
		for (size_t i = 0; i < sizeof(telling); i++)
			print_code(stderr, &auxlcd_rom_tables[rom], telling[i]);
		fputc('\n', stderr);
	}
	return ask_number("Which are they?", AUXLCD_ROMS) - 1;
}
