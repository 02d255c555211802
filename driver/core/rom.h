/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters each character ROM holds, and where. */
#ifndef AUXLCD_CORE_ROM_H
#define AUXLCD_CORE_ROM_H

#include "types.h"

enum auxlcd_rom {
	AUXLCD_ROM_A00,
	AUXLCD_ROM_A02,
	AUXLCD_ROM_CYRILLIC,
	AUXLCD_ROM_EUROPEAN_0B,
	AUXLCD_ROM_HEBREW,
	AUXLCD_ROM_ASCII,
	AUXLCD_ROMS
};

extern const char *const auxlcd_rom_names[AUXLCD_ROMS];

/* The code that shows @ch or a look-alike, or -1. */
int auxlcd_rom_code(enum auxlcd_rom rom, u32 ch);

/* The character that @code shows, or 0 if it has none. */
u32 auxlcd_rom_char(enum auxlcd_rom rom, u8 code);

#endif
