// SPDX-License-Identifier: GPL-2.0-only
/* Any bytes give a message with a line, or a table that the driver takes and gives back. */

#include <assert.h>

#include "formats/rom/rom.h"

static void check_round_trip(const char *text, bool must_parse)
{
	char first[AUXLCD_CUSTOM_ROM_TEXT_MAX], second[AUXLCD_CUSTOM_ROM_TEXT_MAX];
	struct auxlcd_custom_rom rom;

	if (!auxlcd_custom_rom_parse(&rom, text)) {
		assert(!must_parse);
		return;
	}
	auxlcd_custom_rom_text(&rom, first);
	assert(auxlcd_custom_rom_parse(&rom, first));
	auxlcd_custom_rom_text(&rom, second);
	assert(!strcmp(first, second));
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	char text[AUXLCD_CUSTOM_ROM_TEXT_MAX] = "";
	struct rom_file file;

	if (rom_file_parse(&file, bytes, size))
		check_round_trip(file.text, true);
	else
		assert(file.line >= 1 && file.line <= size + 1 && file.problem[0]);

	/* And as if they were written to sysfs. */
	memcpy(text, bytes, size < sizeof(text) ? size : sizeof(text) - 1);
	check_round_trip(text, false);
	return 0;
}
