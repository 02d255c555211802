// SPDX-License-Identifier: GPL-2.0-only
/* The table of the character ROM that a display is set to. */

#include "base/base.h"
#include "core/charset/charset.h"
#include "formats/rom/rom.h"

const struct auxlcd_rom_table *display_rom_table(const struct display *display)
{
	static struct auxlcd_custom_rom own;
	char text[sizeof(struct auxlcd_rom_text)];
	struct node_file file = display->shared;

	if (!display_get(display, "rom", text))
		return &auxlcd_rom_tables[AUXLCD_ROM_A00];

	for (enum auxlcd_rom rom = 0; rom < AUXLCD_ROMS; rom++) {
		if (!strcmp(text, auxlcd_rom_names[rom]))
			return &auxlcd_rom_tables[rom];
	}
	if (!node_ioctl(&file, AUXLCD_IOC_ROM_TABLE, text) && auxlcd_custom_rom_parse(&own, text))
		return &own.table;

	return &auxlcd_rom_tables[AUXLCD_ROM_ASCII];
}
