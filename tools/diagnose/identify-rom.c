// SPDX-License-Identifier: GPL-2.0-only
/* Finding out which character ROM a panel has. */

#include "base/ask.h"
#include "diagnose/identify-rom.h"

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
