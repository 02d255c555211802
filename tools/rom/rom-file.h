/* SPDX-License-Identifier: GPL-2.0-only */
/* A ROM's table as a file, which docs/characters.md describes. */
#ifndef LCDCTL_ROM_FILE_H
#define LCDCTL_ROM_FILE_H

#include "core/charset/charset.h"

#define ROM_FILE_MAX	(256 * 1024)

/* The table as the driver takes it; or the @problem, in ASCII, and its @line, from 1. */
struct rom_file {
	char text[AUXLCD_OWN_ROM_TEXT_MAX];
	unsigned int line;
	char problem[200];
};

bool rom_file_parse(struct rom_file *file, const void *bytes, size_t size);

/* Print @table as such a file, with a row for every code. */
void rom_file_print(const struct auxlcd_rom_table *table);

#endif
